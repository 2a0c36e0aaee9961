// Declarations of labels, constants, types and variables. Each enters its names in the symbol
// table. The initial values that Free Pascal allows are here too.
#include "sema/checker.h"

namespace duet::sema {
namespace {

// For all the variables of one block. Code reaches its data with 32-bit offsets.
constexpr std::uint64_t kMaxBytesOfVariables = std::uint64_t{1800} << 20;

}  // namespace

// ISO 7185 6.2.1: the parts of a block that come before its statements.
void Checker::check_declaration(const ast::Declaration& node) {
  switch (node.declaration_kind()) {
    case ast::DeclarationKind::LabelSection:
      for (const auto* each : node.to<ast::LabelSection>().labels) jumps_.declare(*each);
      return;
    case ast::DeclarationKind::ConstSection:
      for (const auto* each : node.to<ast::ConstSection>().definitions)
        check_const_definition(*each);
      return;
    case ast::DeclarationKind::TypeSection: return check_type_section(node.to<ast::TypeSection>());
    case ast::DeclarationKind::VarSection:
      for (const auto* each : node.to<ast::VarSection>().variables) check_variables(*each);
      return;
    case ast::DeclarationKind::Routine: return check_routine(node.to<ast::Routine>());
  }
}

// ISO 7185 6.3: the name stands for the value. Extension: with a type, it is a static variable.
void Checker::check_const_definition(const ast::ConstDefinition& node) {
  if (node.type == nullptr) {
    const Expr* value = check_constant(*node.value);
    return declare(*node.name,
                   {.kind = SymbolKind::Constant, .type = value->type, .constant = value});
  }
  const Type* type = check_type(*node.type);
  const Expr* value = check_initial_value(*node.value, type);
  declare_variable(*node.name, type, Role::TypedConstant)->initial_value = value;
}

// ISO 7185 6.4.1. By 6.2.2.9 a pointer type may name a target that comes later in the section, so
// the targets are filled in at its end.
void Checker::check_type_section(const ast::TypeSection& node) {
  pending_pointers_.emplace();
  for (const ast::TypeDefinition* definition : node.definitions) {
    being_defined_ = definition->name->name;
    const Type* type = check_type(*definition->type, spelling(definition->name->span));
    declare(*definition->name, {.kind = SymbolKind::Type, .type = type});
  }
  being_defined_.reset();
  for (const auto& [pointer, target] : *pending_pointers_) {
    pointer->element = look_up_type(*target);
    if (pointer->element->is_error()) pointer->kind = TypeKind::Error;
  }
  pending_pointers_.reset();
}

// ISO 7185 6.5.1: each name is a new variable of the type.
void Checker::check_variables(const ast::Variables& node) {
  const Type* type = check_type(*node.type);
  const Expr* value = node.initial_value ? check_initial_value(*node.initial_value, type) : nullptr;
  if (value && node.names.size() > 1) report(node.initial_value->span, diag::kSharedInitialValue);
  for (const ast::Identifier* name : node.names) {
    Variable* variable = declare_variable(*name, type, Role::Declared);
    variable->initial_value = value;
    variable->set = value != nullptr || type->is_error();
  }
}

Variable* Checker::declare_variable(const ast::Identifier& name, const Type* type, Role role) {
  Variable* variable = make_variable(spelling(name.span), name.span, type, role);
  declare(name, variable->symbol());
  if (role != Role::Parameter) reserve_storage(*variable);
  return variable;
}

Variable* Checker::make_variable(std::string_view name, Span span, const Type* type, Role role) {
  const int number = static_cast<int>(program.variables.size());
  program.variables.push_back({name, span, type, routine_, role, number});
  Variable* variable = &program.variables.back();
  variable->set = role != Role::Declared && role != Role::Result;
  // A bound is made with its heading, and `declare_bounds` hands it over if there is a body.
  if (role != Role::Bound) routine_->variables.push_back(variable);
  return variable;
}

void Checker::reserve_storage(const Variable& variable) {
  const std::uint64_t size = variable.type->size;
  if (bytes_of_variables_ + size <= kMaxBytesOfVariables) {
    bytes_of_variables_ += size;
  } else {
    report(variable.span, diag::kVariableTooLarge, variable.spelling, size >> 20,
           kMaxBytesOfVariables >> 20);
  }
}

// Extension: an initial value is a constant, an array as (1, 2), or a record as (x: 1; y: 2).
const Expr* Checker::check_initial_value(const ast::Expr& node, const Type* type) {
  const Span span = node.span;
  const auto* array = node.as<ast::ArrayValue>();
  const auto* record = node.as<ast::RecordValue>();
  if (type->is_error()) return invalid(span);
  if (type->is_array() && (array || node.as<ast::Parenthesized>()))
    return check_array_value(node, type);
  if (type->is(TypeKind::Record)) {
    if (record) return check_record_value(span, record->fields, type);
    if (array && array->elements.empty()) return check_record_value(span, {}, type);
  }
  if (type->is(TypeKind::Array) && node.as<ast::SetConstructor>())
    return error_expr(span, diag::kSetForArray);
  if (array || record)
    return error_expr(span, diag::kWrongAggregate, array ? "an array" : "a record", type);
  const Expr* value = check_constant(node, type);
  const auto* text = value->as<StringConstant>();
  if (text != nullptr && type->is_char_array() && text->value.size() > type->size)
    report(span, diag::kStringTooLong, text->value.size(), type->size);
  return coerce(value, type, {"this initial value"});
}

// Extension: there is one value for each element.
const Expr* Checker::check_array_value(const ast::Expr& node, const Type* type) {
  Exprs elements{};
  if (const auto* only = node.as<ast::Parenthesized>()) {
    if (type->is_char_array() && type->size > 1) return check_initial_value(*only->inner, type);
    append(elements, check_initial_value(*only->inner, type->element));
  } else {
    for (const ast::Expr* element : node.to<ast::ArrayValue>().elements) {
      append(elements, check_initial_value(*element, type->element));
      // The others are most likely wrong in the same way.
      if (elements.back()->type->is_error()) return invalid(node.span);
    }
  }
  if (type->is(TypeKind::Array) && type->range.count() != Int{elements.count})
    report(node.span, diag::kElementCount, type->range.count(), elements.count);
  return make<Aggregate>(node.span, type, elements);
}

// Extension: the fields come in the order of their declaration, and any may be left out.
const Expr* Checker::check_record_value(Span span, ast::Nodes<ast::FieldValue> given,
                                        const Type* type) {
  const std::vector<const Field*>& fields = type->record->fields;
  Exprs values{};
  std::uint64_t bytes_filled = 0;
  for (const ast::FieldValue* each : given) {
    const Span name = each->field->span;
    const Field* field = type->record->find(each->field->name);
    if (field == nullptr) return error_expr(name, diag::kNoSuchField, name);
    while (values.size() < fields.size() && fields[values.size()] != field) append(values, nullptr);
    if (values.size() == fields.size() || field->offset < bytes_filled)
      return error_expr(name, diag::kFieldOutOfOrder, field->spelling);
    append(values, check_initial_value(*each->value, field->type));
    bytes_filled = field->offset + field->type->size;
  }
  return make<Aggregate>(span, type, values);
}

// Extension: [a, b, c] is an array where an open or a dynamic one is expected.
const Expr* Checker::check_array_constructor(const ast::SetConstructor& node, const Type* type) {
  if (refuses(node.span, ext::kArrayConstructor)) return invalid(node.span);
  Exprs elements{};
  for (const ast::Expr* each : node.members) {
    append(elements, check_value_as(*each, type->element, {"an element of this array"}));
  }
  if (type->is(TypeKind::OpenArray)) type = types.zero_based_array(elements.count, type->element);
  return make<Aggregate>(node.span, type, elements);
}

}  // namespace duet::sema
