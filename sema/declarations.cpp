// Constants, types and variables, and their initial values.
#include "sema/checker.h"

namespace duet::sema {
namespace {

// For all the variables of one block. Code for x86-64 reaches its data with 32-bit offsets.
constexpr std::uint64_t kMaxBytesOfVariables = std::uint64_t{1800} << 20;

}  // namespace

void Checker::declarations(const ast::Block& block) {
  for (const ast::Declaration* declaration : block.declarations) {
    if (const auto* labels = declaration->as<ast::LabelSection>()) {
      for (const ast::Expr* label : labels->labels) jumps_.declare(*label);
    } else if (const auto* constants = declaration->as<ast::ConstSection>()) {
      for (const ast::ConstDefinition* each : constants->definitions) const_definition(*each);
    } else if (const auto* section = declaration->as<ast::TypeSection>()) {
      type_section(*section);
    } else if (const auto* vars = declaration->as<ast::VarSection>()) {
      for (const ast::Variables* each : vars->variables) variables(*each);
    } else {
      routine(declaration->to<ast::Routine>());
    }
  }
}

const Expr* Checker::constant(const ast::Expr& source, const Type* wanted) {
  const Expr* result = expression(source, wanted);
  if (result->type->is_error()) return invalid(source.span);
  if (is_constant(*result)) return result;
  std::string found;
  if (const auto* use = result->as<VarRef>()) {
    found = fmt::format("'{}' is {}, but ", use->variable->spelling,
                        use->variable->role == Role::TypedConstant
                            ? "a typed constant, which is a kind of variable"
                        : use->variable->role == Role::Bound ? "the bound of an array"
                                                             : "a variable");
  }
  report(Code::NotConstant, source.span, "{}a constant is needed here", found)
      .with_help("this value has to be known before the program runs");
  return invalid(source.span);
}

void Checker::const_definition(const ast::ConstDefinition& definition) {
  if (definition.type != nullptr) {
    const Type* declared = type(*definition.type);
    const Expr* value = initial_value(*definition.value, declared);
    Variable* variable = declare_variable(*definition.name, declared, Role::TypedConstant);
    variable->initial_value = value;
    variable->set = true;
    return;
  }
  const Expr* value = constant(*definition.value);
  declare(*definition.name, {.kind = SymbolKind::Constant, .type = value->type, .constant = value});
}

void Checker::type_section(const ast::TypeSection& section) {
  pending_pointers_.emplace();
  for (const ast::TypeDefinition* definition : section.definitions) {
    being_defined_ = definition->name->name;
    const Type* defined = type(*definition->type, context_.sources.text(definition->name->span));
    declare(*definition->name, {.kind = SymbolKind::Type, .type = defined});
  }
  being_defined_.reset();
  for (const auto& [pointer, name] : *pending_pointers_) {
    pointer->element = type_named(*name);
    if (pointer->element->is_error()) pointer->kind = TypeKind::Error;
  }
  pending_pointers_.reset();
}

void Checker::variables(const ast::Variables& declaration) {
  const Type* declared = type(*declaration.type);
  const Expr* value = nullptr;
  if (declaration.initial_value != nullptr) {
    value = initial_value(*declaration.initial_value, declared);
    if (declaration.names.size() > 1) {
      report(Code::BadInitialValue, declaration.initial_value->span,
             "an initial value can be given to only one variable at a time")
          .with_help("declare each of these variables on its own");
    }
  }
  for (const ast::Identifier* name : declaration.names) {
    Variable* variable = declare_variable(*name, declared, Role::Declared);
    variable->initial_value = value;
    variable->set = value != nullptr || declared->is_error();
  }
}

Variable* Checker::declare_variable(const ast::Identifier& name, const Type* type, Role role) {
  Variable* variable = add_variable(context_.sources.text(name.span), name.span, type, role);
  declare(name, {.kind = SymbolKind::Variable, .type = type, .variable = variable});
  if (role != Role::Parameter) make_room_for(*variable);
  return variable;
}

void Checker::make_room_for(const Variable& variable) {
  if (bytes_of_variables_ + variable.type->size <= kMaxBytesOfVariables) {
    bytes_of_variables_ += variable.type->size;
    return;
  }
  report(Code::TooLarge, variable.span, "'{}' is too large: it needs {} MiB", variable.spelling,
         variable.type->size >> 20)
      .with_help("the variables of a block may take {} MiB in all; use 'new' or a dynamic array",
                 kMaxBytesOfVariables >> 20);
}

Variable* Checker::add_variable(std::string_view spelling, Span span, const Type* type, Role role) {
  const int number = static_cast<int>(program_.variables.size());
  Variable* variable =
      &program_.variables.emplace_back(Variable{spelling, span, type, routine_, role, number});
  variable->set = role != Role::Declared && role != Role::Result;
  routine_->variables.push_back(variable);
  return variable;
}

const Expr* Checker::initial_value(const ast::Expr& source, const Type* type) {
  if (type->is_error()) return invalid(source.span);
  const auto* brackets = source.as<ast::Parenthesized>();
  if (type->is_array() && (source.as<ast::ArrayValue>() || brackets != nullptr)) {
    return array_value(source, type);
  }
  if (const auto* record = source.as<ast::RecordValue>(); record && type->is(TypeKind::Record)) {
    return record_value(*record, type);
  }
  if (type->is(TypeKind::Array) && source.as<ast::SetConstructor>()) {
    report(Code::BadInitialValue, source.span, "this is written as a set, but an array is needed")
        .with_help("the values of an array go in round brackets, as in (1, 2)");
    return invalid(source.span);
  }
  if (const auto* list = source.as<ast::ArrayValue>(); list || source.as<ast::RecordValue>()) {
    if (list != nullptr && list->elements.empty() && type->is(TypeKind::Record)) {
      return record_value({{{{ast::Kind::RecordValue, source.span}}}}, type);
    }
    report(Code::BadInitialValue, source.span, "this is written as {}, but {} is needed",
           list != nullptr ? "an array" : "a record", a_value_of(*type))
        .with_help("write an array as (1, 2), a record as (x: 1; y: 2) and a set as [1, 2]");
    return invalid(source.span);
  }
  const Expr* value = constant(source, type);
  const auto* characters = value->as<StringConstant>();
  if (characters != nullptr && type->is_char_array() && characters->value.size() > type->size) {
    report(Code::BadInitialValue, source.span, "this string has {} bytes, but the array holds {}",
           characters->value.size(), type->size);
  }
  return coerce(value, type, {Purpose::Other, "this initial value"});
}

const Expr* Checker::array_value(const ast::Expr& source, const Type* type) {
  Exprs elements{};
  if (const auto* only = source.as<ast::Parenthesized>()) {
    if (type->is_char_array() && type->size > 1) return initial_value(*only->inner, type);
    append(elements, initial_value(*only->inner, type->element));
  } else {
    for (const ast::Expr* element : source.to<ast::ArrayValue>().elements) {
      append(elements, initial_value(*element, type->element));
      // The others are most likely wrong in the same way.
      if (elements.back()->type->is_error()) return invalid(source.span);
    }
  }
  if (type->is(TypeKind::Array) && type->range.count() != Int{elements.count}) {
    report(Code::BadInitialValue, source.span, "the array has {} elements, but this gives {}",
           static_cast<std::uint64_t>(type->range.count()), elements.count);
  }
  return make<Aggregate>(source.span, type, elements);
}

const Expr* Checker::record_value(const ast::RecordValue& source, const Type* type) {
  const std::vector<const Field*>& fields = type->record->fields;
  Exprs values{};
  std::uint64_t filled = 0;
  for (const ast::FieldValue* given : source.fields) {
    const Field* field = type->record->find(given->field->name);
    if (field == nullptr) {
      report(Code::UnknownField, given->field->span, "the record has no field '{}'",
             this->source(given->field->span));
      return invalid(source.span);
    }
    while (values.size() < fields.size() && fields[values.size()] != field) append(values, nullptr);
    if (values.size() == fields.size() || field->offset < filled) {
      report(Code::BadInitialValue, given->field->span, "the field '{}' is out of order",
             field->spelling)
          .with_help("give each field once, in the order of the record's declaration");
      return invalid(source.span);
    }
    append(values, initial_value(*given->value, field->type));
    filled = field->offset + field->type->size;
  }
  return make<Aggregate>(source.span, type, values);
}

}  // namespace duet::sema
