// Calls, and how each argument (an "actual parameter") must suit its formal parameter
// (ISO 7185 6.6.3). Calls of the predefined routines go on to builtins/.
#include "sema/checker.h"

namespace duet::sema {
namespace {

// A call with no arguments has no brackets, so it is just its callee.
std::pair<const ast::Expr*, ast::Nodes<ast::Expr>> split_call(const ast::Expr& node) {
  if (const auto* call = node.as<ast::Call>()) return {call->callee, call->arguments};
  return {&node, {}};
}

bool is_packed_part(const Expr& place) {
  const Expr* whole = whole_of(without_alias(place));
  return whole != nullptr && (whole->type->packed || is_packed_part(*whole));
}

// ISO 7185 6.6.3.7.1: the arguments for one section of conformant arrays are of the same type.
bool can_share_bounds(const Expr& a, const Expr& b, const Dialect& dialect) {
  if (a.type->is_error() || b.type->is_error()) return true;
  if (a.as<StringConstant>() && b.as<StringConstant>() && a.type->size == b.type->size) return true;
  return dialect.strict_types ? a.type == b.type : equivalent(*a.type, *b.type, dialect);
}

}  // namespace

// ISO 7185 6.8.2.3: a procedure statement calls a procedure.
const Stmt* Checker::check_call_statement(const ast::CallStatement& node) {
  const auto [callee, arguments] = split_call(*node.call);
  if (const Symbol* symbol = scopes.peek(*callee, SymbolKind::Builtin)) {
    if (look_up(callee->to<ast::Identifier>()) == nullptr) return make_block(node.span);
    return check_builtin_statement(*this, *symbol->builtin, node.span, arguments);
  }
  const Expr* call = check_call(*node.call, /*as_statement=*/true);
  if (call->as<Call>()) {
    if (call->type != nullptr) refuses(node.span, ext::kDiscardedResult);
  } else if (!call->type->is_error()) {
    advice.not_a_statement(node);
  }
  return make_statement(call);
}

// ISO 7185 6.7.3: a call in an expression calls a function. A cast is written in the same way.
const Expr* Checker::check_call(const ast::Expr& node, bool as_statement) {
  const auto [written, arguments] = split_call(node);
  const auto* name = written->as<ast::Identifier>();
  const Symbol* symbol = nullptr;
  if (name != nullptr && scopes.find_field(name->name).field == nullptr) {
    symbol = look_up(*name, arguments.empty() ? NameUse::Plain : NameUse::Called);
    if (symbol == nullptr) return abandon_call(node.span, arguments);
  }
  const auto names = [&](SymbolKind kind) { return symbol != nullptr && symbol->kind == kind; };
  if (names(SymbolKind::Builtin))
    return check_builtin_value(*this, *symbol->builtin, node.span, arguments);
  if (names(SymbolKind::Type) && node.as<ast::Call>())
    return check_cast(node.to<ast::Call>(), look_up_type(*name));

  const Span span = written->span;
  const Expr* callee = names(SymbolKind::Routine)
                           ? make<RoutineValue>(span, symbol->routine->type, symbol->routine)
                       : names(SymbolKind::Variable) ? refer_to(symbol->variable, span)
                                                     : check_expression(*written);
  const Signature* signature = callee->type->signature;
  if (signature == nullptr) {
    if (!node.as<ast::Call>()) return callee;
    if (!callee->type->is_error()) advice.not_callable(*written, *callee->type);
  } else if (signature->result == nullptr && !as_statement) {
    report({span, signature->span}, diag::kNoValue, span);
  } else {
    return check_arguments(node.span, mark_read(callee), arguments);
  }
  return abandon_call(node.span, arguments);
}

// ISO 7185 6.7.3 and 6.8.2.3: there is one argument for each parameter, in the same order.
const Expr* Checker::check_arguments(Span span, const Expr* callee,
                                     ast::Nodes<ast::Expr> arguments) {
  const Signature& signature = *callee->type->signature;
  const std::size_t count = signature.parameters.size();
  if (arguments.size() != count) {
    report({arguments.size() > count ? arguments[count]->span : span, signature.span},
           diag::kArgumentCount, callee->span, count_of_arguments(count), arguments.size());
    return abandon_call(span, arguments);
  }
  Exprs values{};
  for (std::size_t i = 0; i < count; ++i) {
    const Parameter& parameter = signature.parameters[i];
    const std::size_t errors = error_count();
    const Expr* value = check_argument(*arguments[i], parameter);
    if (parameter.type->is_conformant() && !parameter.starts_section &&
        !can_share_bounds(*value, *values.back(), dialect)) {
      report(value->span, diag::kUnsharedBounds);
    }
    advice.note_callee(*callee, arguments[i]->span, errors);
    append(values, value);
  }
  ++call_count_;
  const auto* direct = callee->as<RoutineValue>();
  if (direct != nullptr) threats_.note_call(*routine_, *direct->routine, span, control_variables_);
  // Every cycle of calls has one to a routine whose body is not yet complete, or to a variable.
  const bool may_recurse = direct == nullptr || direct->routine->body == nullptr;
  return make<Call>(span, signature.result, callee, values, may_recurse);
}

// ISO 7185 6.6.3.2: a value parameter is given its argument as if by assignment. By 6.6.3.4 and
// 6.6.3.5, a routine parameter is given the name of a routine.
const Expr* Checker::check_argument(const ast::Expr& node, const Parameter& parameter) {
  if (parameter.by_reference()) return check_var_argument(node, parameter);
  if (parameter.type->is(TypeKind::OpenArray)) return check_array_argument(node, parameter);
  if (parameter.passing == ast::Passing::Routine && !dialect.routines_are_values &&
      !node.as<ast::Identifier>()) {
    return error_expr(node.span, diag::kNotRoutineName, parameter.spelling);
  }
  if (parameter.type->is_error()) return invalid(node.span);
  return check_value_as(node, parameter.type, {parameter.spelling, Destination::Parameter});
}

// ISO 7185 6.6.3.3: the argument is a variable of the same type, and is neither a tag nor a part of
// something packed. Extension: any short string will do for another, and any pointer for `pointer`.
const Expr* Checker::check_var_argument(const ast::Expr& node, const Parameter& parameter) {
  const Expr* place = check_modifiable(check_expression(node), Modification::PassByReference,
                                       {parameter.spelling, Destination::Parameter});
  const Type& actual = *place->type;
  const Type& formal = *parameter.type;
  if (actual.is_error() || formal.is_error()) return invalid(node.span);
  const bool short_strings = actual.is(TypeKind::ShortString) && formal.is(TypeKind::ShortString);
  const bool any_pointer = actual.is(TypeKind::Pointer) && &formal == types.pointer;
  program.has_type_punning |= any_pointer;
  if (const Expr* array = try_array_of_one(place, formal)) return array;
  if (!conforms(actual, formal, dialect) && !short_strings && !any_pointer)
    return advice.wrong_variable_type(node.span, parameter, actual);
  if (!dialect.strict_types) return place;
  if (place->as<FieldAccess>() && place->to<FieldAccess>().field->selects != nullptr) {
    report(node.span, diag::kTagByReference);
  } else if (is_packed_part(*place)) {
    report(node.span, diag::kPackedByReference);
  }
  return place;
}

// ISO 7185 6.6.3.7.2: the argument for a value conformant array is an array that conforms to it.
const Expr* Checker::check_array_argument(const ast::Expr& node, const Parameter& parameter) {
  const Type& formal = *parameter.type;
  const Expr* array = check_value(node, &formal);
  if (const auto* text = array->as<StringConstant>();
      text != nullptr && !text->value.empty() && formal.element->is(TypeKind::Char)) {
    const Type* index = types.subrange(types.integer, {1, Int{text->value.size()}});
    array =
        make<StringConstant>(text->span, types.array(index, types.character, true), text->value);
  }
  if (dialect.strict_types && array->type->is(TypeKind::OpenArray))
    return error_expr(node.span, diag::kConformantByValue, parameter.spelling);
  if (conforms(*array->type, formal, dialect)) return array;
  if (const Expr* one = try_array_of_one(array, formal)) return one;
  return advice.mismatch(*array, formal, {parameter.spelling, Destination::Parameter});
}

// Extension: one element will do for an open array. Returns null if `value` is not that.
const Expr* Checker::try_array_of_one(const Expr* value, const Type& formal) {
  if (!formal.is(TypeKind::OpenArray) || formal.is_conformant()) return nullptr;
  if (!equivalent(*value->type, *formal.element, dialect)) return nullptr;
  return make<Reinterpret>(value->span, types.zero_based_array(1, formal.element), value);
}

// Checks what can be checked in the arguments of a call that has gone wrong.
const Expr* Checker::abandon_call(Span span, ast::Nodes<ast::Expr> arguments) {
  for (const ast::Expr* each : arguments) {
    if (const auto* formatted = each->as<ast::Formatted>()) each = formatted->value;
    if (!needs_hint(*each)) check_expression(*each);
  }
  return invalid(span);
}

// The meaning of a bare name or of `[…]` may depend on where it goes, so it cannot be judged alone.
bool Checker::needs_hint(const ast::Expr& node) const {
  return scopes.peek(node) != nullptr || node.as<ast::SetConstructor>();
}

// The value of a nested routine is a closure: its code, with a static link.
const Expr* Checker::make_routine_value(Routine* routine, Span span, const Type* hint) {
  routine->used_as_value = true;
  const bool closure = routine->is_nested() || (hint != nullptr && hint->closure);
  const Type* type = closure ? types.routine(*routine->type->signature, true) : routine->type;
  return make<RoutineValue>(span, type, routine);
}

}  // namespace duet::sema
