// Constant folding: an operation whose operands are constants is done here, and its node is never
// made. That is more than an optimisation, since `array[1..n + 1]` needs the value to make a type.
#include "sema/folding.h"

#include <cmath>

#include "sema/checker.h"

namespace duet::sema {
namespace {

// No integer type holds this.
constexpr Int kTooLarge = Int{1} << 100;

Int multiply(Int a, Int b) {
  Int product = 0;
  return __builtin_mul_overflow(a, b, &product) ? kTooLarge : product;
}

Int power(Int base, Int exponent) {
  if (base >= -1 && base <= 1) return exponent == 0 || (base == -1 && exponent % 2 == 0) ? 1 : base;
  Int result = exponent < 0 ? 0 : 1;
  for (; exponent > 0 && result < kTooLarge && result > -kTooLarge; --exponent) {
    result = multiply(result, base);
  }
  return result;
}

double evaluate_real(Operator op, double a, double b) {
  switch (op) {
    case Operator::Add: return a + b;
    case Operator::Subtract: return a - b;
    case Operator::Multiply: return a * b;
    case Operator::Divide: return a / b;
    case Operator::Power: return std::pow(a, b);
    default: DUET_UNREACHABLE();
  }
}

bool holds(Operator op, std::partial_ordering order) {
  switch (op) {
    case Operator::Equal: return std::is_eq(order);
    case Operator::NotEqual: return std::is_neq(order);
    case Operator::Less: return std::is_lt(order);
    case Operator::LessEqual: return std::is_lteq(order);
    case Operator::Greater: return std::is_gt(order);
    case Operator::GreaterEqual: return std::is_gteq(order);
    default: DUET_UNREACHABLE();
  }
}

// Whether the result has a value, given whether each set has it. For a comparison, the result is
// the set of the values that are on one side only, where that matters.
bool is_in_result(Operator op, bool in_left, bool in_right) {
  switch (op) {
    case Operator::Add: return in_left || in_right;
    case Operator::Multiply: return in_left && in_right;
    case Operator::Subtract:
    case Operator::LessEqual: return in_left && !in_right;
    case Operator::GreaterEqual: return in_right && !in_left;
    case Operator::Equal:
    case Operator::NotEqual: return in_left != in_right;
    default: DUET_UNREACHABLE();
  }
}

}  // namespace

Int evaluate(Operator op, Int a, Int b, const Dialect& dialect) {
  const auto bits = static_cast<std::uint64_t>(a);
  const auto count = static_cast<unsigned>(b) % 64;
  switch (op) {
    case Operator::Add: return a + b;
    case Operator::Subtract: return a - b;
    case Operator::Multiply: return multiply(a, b);
    case Operator::Div: return a / b;
    case Operator::Mod: return dialect.mod_is_positive && a % b < 0 ? a % b + b : a % b;
    case Operator::Power: return power(a, b);
    case Operator::And: return a & b;
    case Operator::Or: return a | b;
    case Operator::Xor: return a ^ b;
    case Operator::Shl:
      return a > INT64_MAX ? Int{bits << count} : Int{static_cast<std::int64_t>(bits << count)};
    case Operator::Shr: return count == 0 ? a : Int{bits >> count};
    default: DUET_UNREACHABLE();
  }
}

bool has_member(const Expr& set, Int value) {
  return std::ranges::any_of(set.to<SetValue>().members,
                             [&](const Member& member) { return member.range().contains(value); });
}

// ISO 7185 6.3. Extension: any expression that folds will do for a constant.
const Expr* Checker::check_constant(const ast::Expr& node, const Type* hint) {
  const Expr* value = check_expression(node, hint);
  if (value->type->is_error()) return invalid(node.span);
  return is_constant(*value) ? value : advice.not_constant(node.span, *value);
}

// The value of a named constant at the place where it is used, so that any error points there.
const Expr* Checker::copy_constant(const Expr* value, Span span) {
  const Type* type = value->type;
  if (const auto* c = value->as<OrdinalConstant>()) return make_ordinal(span, c->bits, type);
  if (const auto* c = value->as<RealConstant>()) return make<RealConstant>(span, type, c->value);
  if (const auto* c = value->as<StringConstant>())
    return make<StringConstant>(span, type, c->value);
  if (const auto* c = value->as<SetValue>()) return make<SetValue>(span, type, c->members);
  return value;
}

// ISO 7185 6.7.2.2: the integers run from -maxint to maxint. Extension: there are wider types.
const Expr* Checker::build_integer(Span span, Int value) {
  if (types.integer->range.contains(value)) return make_ordinal(span, value, types.integer);
  if (!dialect.wide_arithmetic) return error_expr(span, diag::kBeyondInteger);
  const Type* type = types.narrowest_integer({value, value});
  if (!type->range.contains(value)) return error_expr(span, diag::kBeyondIntegers);
  return make_ordinal(span, value, type);
}

const Expr* Checker::build_real(Span span, double value) {
  if (std::isnan(value)) return error_expr(span, diag::kNotANumber);
  if (std::isinf(value)) return error_expr(span, diag::kBeyondReal);
  return make<RealConstant>(span, types.real, value);
}

// ISO 7185 6.7.2.2: it is an error to divide by zero, or to take a negative modulus.
const Expr* Checker::fold_integers(Span span, Operator op, const Expr* left, const Expr* right) {
  const auto* a = left->as<OrdinalConstant>();
  const auto* b = right->as<OrdinalConstant>();
  if (b == nullptr) return nullptr;
  if ((op == Operator::Div || op == Operator::Mod) && b->value() == 0)
    return rejects_value(b->span, diag::kDivisionByZero) ? invalid(span) : nullptr;
  if (op == Operator::Mod && dialect.mod_is_positive && b->value() < 0)
    return rejects_value(b->span, diag::kNegativeModulus) ? invalid(span) : nullptr;
  if (a == nullptr) return nullptr;
  const Int result = evaluate(op, a->value(), b->value(), dialect);
  if (!dialect.wide_arithmetic && !types.integer->range.contains(result))
    return rejects_value(span, diag::kOverflow) ? invalid(span) : nullptr;
  return build_integer(span, result);
}

const Expr* Checker::fold_reals(Span span, Operator op, const Expr* left, const Expr* right) {
  const auto* a = left->as<RealConstant>();
  const auto* b = right->as<RealConstant>();
  if (a == nullptr || b == nullptr) return nullptr;
  DUET_ASSERT(a->type == b->type);
  if (op == Operator::Divide && b->value == 0)
    return rejects_value(b->span, diag::kDivisionByZero) ? invalid(span) : nullptr;
  return convert(build_real(span, evaluate_real(op, a->value, b->value)), a->type);
}

const Expr* Checker::fold_comparison(Span span, Operator op, const Expr* left, const Expr* right) {
  if (left->kind != right->kind) return nullptr;
  const auto result = [&](const auto& a, const auto& b) {
    return make_ordinal(span, holds(op, a <=> b), types.boolean);
  };
  if (const auto* a = left->as<OrdinalConstant>(); a != nullptr && a->type->is_ordinal())
    return result(a->value(), right->to<OrdinalConstant>().value());
  if (const auto* a = left->as<RealConstant>())
    return result(a->value, right->to<RealConstant>().value);
  if (const auto* a = left->as<StringConstant>())
    return result(a->value, right->to<StringConstant>().value);
  return nullptr;
}

// Tries each value that `type` has room for, and gathers those in the result into ranges.
const Expr* Checker::fold_sets(Span span, Operator op, const Expr* a, const Expr* b,
                               const Type* type) {
  if (!is_constant(*a) || !is_constant(*b)) return nullptr;
  const Type* element = a->type->element != nullptr ? a->type->element : b->type->element;
  const auto has = [&](Int x) { return is_in_result(op, has_member(*a, x), has_member(*b, x)); };
  List<Member> members{};
  for (Int low = type->range.low; low <= type->range.high; ++low) {
    if (!has(low)) continue;
    Int high = low;
    while (high < type->range.high && has(high + 1)) ++high;
    append(members, {make_ordinal(span, low, element),
                     high > low ? make_ordinal(span, high, element) : nullptr});
    low = high;
  }
  if (!ast::is_comparison(op)) return make<SetValue>(span, type, members);
  return make_ordinal(span, members.empty() != (op == Operator::NotEqual), types.boolean);
}

}  // namespace duet::sema
