// Formal parameters (ISO 7185 6.6.3): the signature that a heading gives its routine, and the
// variables that stand for the parameters inside the body.
#include "sema/checker.h"

namespace duet::sema {

// ISO 7185 6.6.3.1: the list is a region of its own, so its names must differ, and none may hide a
// type that the list uses.
Signature Checker::check_signature(const ast::RoutineType& heading) {
  Signature signature{.span = heading.span};
  const Scopes::Time start = scopes.now();
  std::unordered_map<Name, Span> seen;
  const auto define = [&](const ast::Identifier& name) {
    const auto [earlier, is_new] = seen.emplace(name.name, name.span);
    if (is_new) return;
    report({name.span, earlier->second}, diag::kDuplicateParameter, name.span);
    for (Parameter& other : signature.parameters) {
      if (other.name->name == name.name) other.type = types.error;
    }
  };
  for (const ast::Parameters* section : heading.parameters) {
    const ast::Passing passing = section->passing;
    if (passing == ast::Passing::Routine) {
      const auto& inner = section->type->to<ast::RoutineType>();
      define(*inner.name);
      const Type* type = types.routine(check_signature(inner), /*closure=*/true);
      signature.parameters.push_back({spelling(inner.name->span), inner.name, passing, type, true});
      continue;
    }
    const Type* type = check_parameter_type(*section->type);
    if (type->holds_file && passing == ast::Passing::Value)
      type = error_type(section->span, diag::kFileByValue);
    for (const Type* array = type; array->is_conformant(); array = array->element) {
      define(*bound_names_.at(array->low_bound));
      define(*bound_names_.at(array->high_bound));
    }
    for (const ast::Identifier* name : section->names) {
      define(*name);
      // Conformant arrays in one section share their bounds. Open arrays do not.
      const bool first = name == section->names.front();
      const bool open = type->is(TypeKind::OpenArray) && !type->is_conformant();
      if (open && !first) type = make_open_array(type->element, section->type->span);
      signature.parameters.push_back({spelling(name->span), name, passing, type, first || open});
    }
  }
  for (const auto& [name, span] : seen) check_not_used_since(name, span, start);
  if (heading.is_function) signature.result = check_result_type(heading);
  return signature;
}

// ISO 7185 6.6.3.1: the type is a name, or a conformant array. Extension: or an open array.
const Type* Checker::check_parameter_type(const ast::Type& node) {
  if (const auto* named = node.as<ast::NamedType>(); named && named->length == nullptr)
    return look_up_type(*named->name);
  if (const auto* array = node.as<ast::ConformantArrayType>())
    return check_conformant_array(*array, 0);
  if (const auto* open = node.as<ast::ArrayType>(); open && open->indices.empty()) {
    const Type* element = check_type(*open->element);
    return element->is_error() ? element : make_open_array(element, node.span);
  }
  if (const auto* enumeration = node.as<ast::EnumerationType>()) {
    for (const ast::Identifier* name : enumeration->names) advice.suppress(name->name);
  }
  return error_type(node.span, diag::kUnnamedParameterType);
}

const Type* Checker::make_open_array(const Type* element, Span span) {
  Type* type = types.open_array(types.int64, element, false);
  type->high_bound = make_variable("high", span, types.int64, Role::Bound);
  return type;
}

// ISO 7185 6.6.3.7: each dimension has two new names, which take the bounds of the argument.
const Type* Checker::check_conformant_array(const ast::ConformantArrayType& node,
                                            std::size_t dimension) {
  if (dimension == node.bounds.size()) {
    if (!node.element->as<ast::ArrayType>()) return check_parameter_type(*node.element);
    return error_type(node.element->span, diag::kUnnamedElementType);
  }
  const ast::Bounds& bounds = *node.bounds[dimension];
  const Type* index = require_ordinal(look_up_type(*bounds.index), bounds.index->span, "an index");
  const Type* element = check_conformant_array(node, dimension + 1);
  const auto* low = bounds.names->low->as<ast::Identifier>();
  const auto* high = bounds.names->high->as<ast::Identifier>();
  if (low == nullptr || high == nullptr)
    index = error_type(bounds.names->span, diag::kBoundsNotNames);
  if (index->is_error() || element->is_error()) {
    if (low != nullptr) advice.suppress(low->name);
    if (high != nullptr) advice.suppress(high->name);
    return types.error;
  }
  Type* type = types.open_array(index, element, node.packed);
  type->low_bound = make_variable(spelling(low->span), low->span, index, Role::Bound);
  type->high_bound = make_variable(spelling(high->span), high->span, index, Role::Bound);
  bound_names_.insert({{type->low_bound, low}, {type->high_bound, high}});
  return type;
}

// ISO 7185 6.6.2: the result is of a simple type or a pointer type.
const Type* Checker::check_result_type(const ast::RoutineType& heading) {
  if (heading.result == nullptr) return error_type(heading.span, diag::kNoResultType);
  const Span span = heading.result->span;
  const Type* type = check_parameter_type(*heading.result);
  if (type->holds_file) return error_type(span, diag::kFileResult);
  if (type->is(TypeKind::OpenArray)) return error_type(span, diag::kOpenArrayResult);
  const bool is_structured = type->kind > TypeKind::Pointer;
  return is_structured && refuses(span, ext::kStructuredResult) ? types.error : type;
}

// Makes the parameter a variable of the current routine, and settles how it is passed.
void Checker::declare_parameter(const Parameter& parameter) {
  const Type& type = *parameter.type;
  if (parameter.starts_section) declare_bounds(&type);
  if (scopes.find_here(parameter.name->name) != nullptr) return;  // reported with the heading
  Variable* variable = declare_variable(*parameter.name, &type, Role::Parameter);
  variable->read_only = parameter.passing == ast::Passing::Const || type.closure;
  // As in Free Pascal, a `const` record that would fit in two registers is a copy.
  const bool in_registers = type.is_scalar() || (type.is(TypeKind::Record) && type.size <= 16) ||
                            type.is(TypeKind::LongString) || type.is(TypeKind::DynamicArray);
  variable->by_reference = parameter.by_reference() || type.is(TypeKind::OpenArray) ||
                           (variable->read_only && !in_registers);
  variable->copied = variable->by_reference && parameter.passing == ast::Passing::Value;
  if (!variable->by_reference) reserve_storage(*variable);
  routine_->parameters.push_back(variable);
}

// The bounds of an open or conformant array are hidden parameters, which cannot be changed.
void Checker::declare_bounds(const Type* array) {
  for (; array->is(TypeKind::OpenArray); array = array->element) {
    for (Variable* bound : {array->low_bound, array->high_bound}) {
      if (bound == nullptr) continue;
      bound->owner = routine_;
      bound->read_only = true;
      routine_->variables.push_back(bound);
      const ast::Identifier* name = array->is_conformant() ? bound_names_.at(bound) : nullptr;
      if (name != nullptr && !scopes.find_here(name->name)) declare(*name, bound->symbol());
    }
  }
}

}  // namespace duet::sema
