// The predefined routines on numbers and ordinals.
#include <cmath>

#include "sema/invocation.h"

namespace duet::sema {
namespace {

const Expr* number_argument(const Invocation& call, std::size_t i) {
  const Expr* value = call.value(i);
  return call.expect(value, value->type->is_number(), "a number");
}

const Expr* expect_ordinal(const Invocation& call, const Expr* value) {
  return call.expect(value, value->type->is_ordinal(),
                     "an ordinal value, such as an integer or a char");
}

const Expr* as_number(Checker& checker, const Expr* value) {
  return value->type->is(TypeKind::Integer)
             ? value
             : checker.convert_unchecked(value, checker.types.integer);
}

}  // namespace

const Expr* abs_or_sqr(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* x = number_argument(call, 0);
  const bool squares = call.name == "sqr";
  // Unchecked, the result keeps to 32 bits if the argument does, and wraps round.
  const bool checked = checker.switches(call.span).overflow_checks;
  const bool wraps = !checked && x->type->is(TypeKind::Integer) &&
                     call.types.integer->range.contains(x->type->range);
  if (is_constant(*x)) {
    if (squares) return checker.binary(call.span, Operator::Multiply, x, x);
    if (const auto* real = x->as<RealConstant>())
      return checker.real_constant(call.span, std::fabs(real->value));
    const auto* whole = x->as<OrdinalConstant>();
    if (whole == nullptr) return x;
    const Expr* size =
        checker.integer_constant(call.span, std::max(whole->value(), -whole->value()));
    return wraps ? checker.convert_unchecked(size, call.types.integer) : size;
  }
  const Operator like = squares || checked ? Operator::Multiply : Operator::Add;
  const Type* type = x->type->is(TypeKind::Real) ? x->type
                     : wraps                     ? call.types.integer
                                                 : checker.arithmetic_type(x->type, x->type, like);
  return call.intrinsic(type, squares ? Operation::Sqr : Operation::Abs, {x});
}

const Expr* square_root(const Invocation& call) {
  const Expr* x = number_argument(call, 0);
  if (x->type != call.types.single) x = call.checker.convert(x, call.types.real);
  if (const auto* known = x->as<RealConstant>(); known != nullptr && known->value >= 0) {
    return call.checker.real_constant(call.span, std::sqrt(known->value));
  }
  return call.intrinsic(x->type, Operation::Sqrt, {x});
}

const Expr* trunc_or_round(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* x = number_argument(call, 0);
  if (x->type->is(TypeKind::Integer)) {
    if (checker.dialect.strict_types) return call.expect(x, false, "a real");
    const Expr* whole = checker.convert(x, call.types.int64);
    return is_variable(*whole) ? checker.make<Convert>(call.span, whole->type, whole) : whole;
  }
  const bool rounds = call.name == "round";
  const Type* type = checker.dialect.wide_arithmetic ? call.types.int64 : call.types.integer;
  if (const auto* known = x->as<RealConstant>();
      known != nullptr && std::fabs(known->value) < static_cast<double>(type->range.high)) {
    const double whole = !rounds                           ? std::trunc(known->value)
                         : checker.dialect.round_half_away ? std::round(known->value)
                                                           : std::nearbyint(known->value);
    return checker.ordinal(call.span, static_cast<Int>(whole), type);
  }
  return call.intrinsic(type, rounds ? Operation::Round : Operation::Trunc,
                        {checker.convert(x, call.types.real)});
}

const Expr* min_or_max(const Invocation& call) {
  const Expr* a = number_argument(call, 0);
  const Expr* b = number_argument(call, 1);
  const Type* type = call.checker.real_type(a, b);
  if (a->type->is(TypeKind::Integer) && b->type->is(TypeKind::Integer)) {
    const bool small = call.types.integer->range.contains(hull(a->type->range, b->type->range));
    type =
        small ? call.types.integer : call.checker.arithmetic_type(a->type, b->type, Operator::Add);
  }
  return call.intrinsic(type, call.name == "min" ? Operation::Min : Operation::Max,
                        {call.checker.convert(a, type), call.checker.convert(b, type)});
}

const Expr* random(const Invocation& call) {
  if (call.count() == 0) return call.runtime(call.types.real, Runtime::random_real, {});
  const Expr* limit = call.integer(0);
  // Free Pascal chooses by the argument's type, and its two generators give different numbers.
  const auto* inner = limit->as<Intrinsic>();
  const bool keeps_type = inner != nullptr && (inner->operation == Operation::Abs ||
                                               inner->operation == Operation::Sqr);
  if (call.types.integer->range.contains((keeps_type ? inner->operands[0] : limit)->type->range)) {
    return call.runtime(call.types.integer, Runtime::random_integer, {limit});
  }
  return call.runtime(call.types.int64, Runtime::random_int64, {limit});
}

const Expr* odd(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* x = call.integer(0);
  if (const auto* known = x->as<OrdinalConstant>())
    return checker.ordinal(call.span, known->bits & 1, call.types.boolean);
  if (x->type->is_error()) return x;
  const Expr* low_bit = checker.make_binary(call.span, x->type, Operator::And, x,
                                            checker.ordinal(call.span, 1, x->type));
  return checker.make<Convert>(call.span, call.types.boolean, low_bit);
}

const Expr* ord(const Invocation& call) {
  const Expr* x = expect_ordinal(call, call.value(0));
  if (const auto* known = x->as<OrdinalConstant>())
    return call.checker.integer_constant(call.span, known->value());
  if (x->type->is_error()) return x;
  const Type* type = x->type->is(TypeKind::Integer)     ? x->type
                     : !call.checker.dialect.extensions ? call.types.integer
                     : x->type->size == 1               ? call.types.byte
                                                        : call.types.integer;
  return call.checker.make<Convert>(call.span, type, x);
}

const Expr* chr(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* c = checker.convert(call.integer(0), call.types.character);
  // The value is that of the whole call, which is where a message about it must point.
  if (const auto* known = c->as<OrdinalConstant>())
    return checker.ordinal(call.span, known->value(), c->type);
  const auto* converted = c->as<Convert>();
  if (converted == nullptr) return c;
  return Checker::checked_if(c->is_checked,
                             checker.make<Convert>(call.span, c->type, converted->operand));
}

const Expr* succ_or_pred(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* x = expect_ordinal(call, call.value(0));
  if (x->type->is_error()) return x;
  const Expr* next =
      checker.binary(call.span, call.name == "succ" ? Operator::Add : Operator::Subtract,
                     as_number(checker, x), checker.ordinal(call.span, 1, call.types.integer));
  if (!x->type->is(TypeKind::Integer)) return checker.convert(next, x->type->host);
  if (is_constant(*next) || x->type->size == 8) return next;
  if (!checker.switches(call.span).range_checks && checker.dialect.wide_arithmetic)
    return checker.convert_unchecked(next, call.types.narrowest_integer(x->type->storage_range()));
  if (x->type->size != 4) return next;
  const bool is_cardinal = !x->type->host->range.contains(x->type->range);
  return checker.convert(next, is_cardinal ? call.types.cardinal : x->type->host);
}

const Stmt* inc_or_dec(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* target = expect_ordinal(call, call.variable(0, Access::Update));
  const Expr* step =
      call.count() > 1 ? call.integer(1) : checker.ordinal(call.span, 1, call.types.integer);
  return checker.update(call.span, target, step, [&](const Expr* place, const Expr* amount) {
    const Expr* sum =
        checker.binary(call.span, call.name == "inc" ? Operator::Add : Operator::Subtract,
                       as_number(checker, place), amount);
    return checker.statement<Assign>(call.span, place, checker.convert(sum, place->type));
  });
}

}  // namespace duet::sema
