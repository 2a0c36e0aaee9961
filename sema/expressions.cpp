// Type checking of expressions (ISO 7185 6.7). The type of an expression is a synthesized
// attribute: the operands are checked first, and the operator's rule then gives the type of the
// result. Where an operand has to be converted, the conversion becomes a node of its own.
//
// This file has names, literals, arithmetic and comparison. The other operators are in
// operators.cpp and sets.cpp, and the evaluation of constants is in folding.cpp.
#include "sema/checker.h"
#include "sema/standard_syntax.h"

namespace duet::sema {

// The result may be a variable, which has not yet been either read or changed.
const Expr* Checker::check_expression(const ast::Expr& node, const Type* hint) {
  const Expr* checked = dispatch_expression(node, hint);
  if (context_.keep_statements) program.written_expressions.push_back(checked);
  return checked;
}

const Expr* Checker::dispatch_expression(const ast::Expr& node, const Type* hint) {
  using Kind = ast::ExprKind;
  switch (node.expr_kind()) {
    case Kind::Identifier: return check_name(node.to<ast::Identifier>(), hint);
    case Kind::IntegerLiteral: return check_integer(node.to<ast::IntegerLiteral>());
    case Kind::RealLiteral: return build_real(node.span, node.to<ast::RealLiteral>().value);
    case Kind::StringLiteral: return check_string(node.to<ast::StringLiteral>());
    case Kind::Nil: return make_ordinal(node.span, 0, types.nil);
    case Kind::Parenthesized: return check_parenthesized(node.to<ast::Parenthesized>(), hint);
    case Kind::Unary: return check_unary(node.to<ast::Unary>(), hint);
    case Kind::Binary: return check_binary(node.to<ast::Binary>(), hint);
    case Kind::Index: return check_index(node.to<ast::Index>());
    case Kind::Select: return check_select(node.to<ast::Select>());
    case Kind::Dereference: return check_dereference(node.to<ast::Dereference>());
    case Kind::Call: return check_call(node, /*as_statement=*/false);
    case Kind::SetConstructor: return check_set(node.to<ast::SetConstructor>(), hint, false);
    case Kind::Formatted: return advice.misplaced_width(*node.to<ast::Formatted>().width);
    case Kind::Range:
    case Kind::ArrayValue:
    case Kind::RecordValue: return error_expr(node.span, diag::kNotSingleValue);
  }
  DUET_UNREACHABLE();
}

// An expression whose value is used.
const Expr* Checker::check_value(const ast::Expr& node, const Type* hint) {
  return mark_read(check_expression(node, hint));
}

// The same, where the value must suit a type. It is converted to that type.
const Expr* Checker::check_value_as(const ast::Expr& node, const Type* type,
                                    Destination destination) {
  return coerce(check_value(node, type), type, destination);
}

// ISO 7185 6.7.1: a name stands for a constant, a variable, or a call with no arguments.
const Expr* Checker::check_name(const ast::Identifier& node, const Type* hint) {
  const Span span = node.span;
  if (const auto [record, field] = scopes.find_field(node.name); field != nullptr)
    return make<FieldAccess>(span, field->type, refer_to(record, span), field);
  if (advice.mistaken_for_builtin(node)) return invalid(span);
  const Symbol* symbol =
      look_up(node, hint && hint->is_textual() ? NameUse::AsText : NameUse::Plain);
  if (symbol == nullptr) return invalid(span);

  // Where a routine is expected, the name of one stands for the routine and does not call it.
  const bool expects_routine = hint != nullptr && hint->is(TypeKind::Routine);
  switch (symbol->kind) {
    case SymbolKind::Constant: return copy_constant(symbol->constant, span);
    case SymbolKind::Variable:
      if (!symbol->type->closure || expects_routine) return refer_to(symbol->variable, span);
      break;
    case SymbolKind::Type: return advice.wrong_kind(*symbol, span, Expected::Value);
    case SymbolKind::Routine: {
      Routine* routine = symbol->routine;
      const Type* result = routine->type->signature->result;
      if (expects_routine && (result == nullptr || !equivalent(*result, *hint, dialect)))
        return make_routine_value(routine, span, hint);
      if (dialect.bare_name_is_result && result != nullptr && routine->encloses(*routine_))
        return refer_to(routine->result, span);
      break;
    }
    case SymbolKind::Builtin:
      if (expects_routine) return error_expr(span, diag::kBuiltinAsValue, symbol->spelling);
      break;
  }
  return check_call(node, /*as_statement=*/false);
}

// ISO 7185 6.1.5: a number with no point and no exponent is an integer.
const Expr* Checker::check_integer(const ast::IntegerLiteral& node) {
  const Int value = node.negative ? Int{static_cast<std::int64_t>(node.bits)} : Int{node.bits};
  return build_integer(node.span, value);
}

// ISO 7185 6.1.7: a string of one character is a char.
const Expr* Checker::check_string(const ast::StringLiteral& node) {
  if (node.value.size() != 1) return make_string(node.span, node.value);
  return make_ordinal(node.span, static_cast<unsigned char>(node.value[0]), types.character);
}

// ISO 7185 6.7.1: (x) is only the value of x. In Free Pascal it is still the variable.
const Expr* Checker::check_parenthesized(const ast::Parenthesized& node, const Type* hint) {
  const Expr* inner = check_expression(*node.inner, hint);
  if (dialect.brackets_keep_variable || !is_variable(*inner)) return inner;
  if (inner->type->is(TypeKind::File) && refuses(node.span, ext::kFileInBrackets))
    return invalid(node.span);
  return make<Convert>(node.span, inner->type, mark_read(inner));
}

// ISO 7185 6.7.2: an operator takes only operands of certain types.
const Expr* Checker::check_binary(const ast::Binary& node, const Type* hint) {
  if (lacks_brackets(node)) return check_chained_comparison(node);
  if (node.op == Operator::In || node.left->as<ast::SetConstructor>())
    return check_set_operator(node, hint);
  const Expr* left = check_value(*node.left, hint_if_set(hint));
  const Expr* right = check_right_operand(node, left, hint);
  if (const Expr* result = try_binary(node.span, node.op, left, right)) return result;
  return advice.bad_operands(node.operator_span, node.op, *left, *right);
}

// The same, for an operation that is implied and not written, such as the `+` of `inc(i)`.
const Expr* Checker::build_binary(Span span, Operator op, const Expr* left, const Expr* right) {
  if (const Expr* result = try_binary(span, op, left, right)) return result;
  return advice.bad_operands(span, op, *left, *right);
}

// The operators are overloaded: the types of the operands choose the operation.
const Expr* Checker::try_binary(Span span, Operator op, const Expr* left, const Expr* right) {
  if (left->type->is_error() || right->type->is_error()) return invalid(span);
  const auto both = [&](TypeKind kind) { return left->type->is(kind) && right->type->is(kind); };
  if (both(TypeKind::Set)) return build_set_operation(span, op, left, right);
  if (ast::is_comparison(op)) return build_comparison(span, op, left, right);
  if (both(TypeKind::Integer) && is_bitwise(op)) return build_bitwise(span, op, left, right);
  if (both(TypeKind::Integer) && op != Operator::Divide)
    return build_integer_operation(span, op, left, right);
  if (left->type->is_number() && right->type->is_number())
    return build_real_operation(span, op, left, right);
  if (both(TypeKind::Boolean) && is_logical(op)) return build_logical(span, op, left, right);
  if (op == Operator::Add && left->type->is_textual() && right->type->is_textual())
    return build_concatenation(span, left, right);
  return nullptr;
}

// ISO 7185 6.7.2.2: `+`, `-`, `*`, `div` and `mod` of two integers give an integer.
const Expr* Checker::build_integer_operation(Span span, Operator op, const Expr* left,
                                             const Expr* right) {
  if (const Expr* constant = fold_integers(span, op, left, right)) return constant;
  if (op == Operator::Power) {
    const Exprs operands = list({convert(left, types.int64), convert(right, types.int64)});
    return make_runtime_call(span, types.int64, Runtime::integer_power, operands);
  }
  const Type* type = common_integer_type(op, operand_type(left, right), operand_type(right, left));
  // An operand that is sure to fit needs no conversion, since codegen widens it.
  if (!type->storage_range().contains(right->type->storage_range())) right = convert(right, type);
  if (!type->storage_range().contains(left->type->storage_range())) left = convert(left, type);
  return checked_if(switches(span).overflow_checks, make_binary(span, type, op, left, right));
}

// ISO 7185 6.7.2.2: `/` always gives a real, and so do `+`, `-` and `*` if either operand is one.
const Expr* Checker::build_real_operation(Span span, Operator op, const Expr* left,
                                          const Expr* right) {
  if (op == Operator::Div || op == Operator::Mod || is_bitwise(op)) return nullptr;
  const Type* type = op == Operator::Power ? types.real : common_real_type(left, right);
  left = convert(left, type);
  right = convert(right, type);
  if (const Expr* constant = fold_reals(span, op, left, right)) return constant;
  if (op == Operator::Power)
    return make_runtime_call(span, type, Runtime::power, list({left, right}));
  return checked_if(switches(span).overflow_checks, make_binary(span, type, op, left, right));
}

// ISO 7185 6.7.2.5: the operands are of compatible types, or one is a real and the other an
// integer. Pointers can only be equal or unequal. The result is a boolean.
const Expr* Checker::build_comparison(Span span, Operator op, const Expr* left, const Expr* right) {
  const Type& a = *left->type;
  const Type& b = *right->type;
  if (compatible_ordinals(a, b)) {
    // They are compared as they are.
  } else if (a.is_number() && b.is_number()) {
    const Type* type = common_real_type(left, right);
    left = convert(left, type);
    right = convert(right, type);
  } else if (a.is_textual() && b.is_textual()) {
    return build_string_comparison(span, op, left, right);
  } else if (!is_equality(op) || !compatible_references(a, b, dialect)) {
    return nullptr;
  }
  if (const Expr* constant = fold_comparison(span, op, left, right)) return constant;
  return make_binary(span, types.boolean, op, left, right);
}

}  // namespace duet::sema
