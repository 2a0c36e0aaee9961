// The predefined routines on numbers and ordinals. Most are polymorphic: the type of the result
// follows that of the argument. Those of the standard are folded if the argument is a constant.
#include <cmath>
#include <numbers>

#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

const Expr* expect_ordinal(const BuiltinCall& call, const Expr* value) {
  return call.expect(value, value->type->is_ordinal(),
                     "an ordinal value, such as an integer or a char");
}

const Expr* as_integer(Checker& checker, const Expr* value) {
  return value->type->is(TypeKind::Integer)
             ? value
             : checker.convert_unchecked(value, checker.types.integer);
}

}  // namespace

// ISO 7185 6.6.6.2: `abs` and `sqr` take an integer or a real, and give the same.
const Expr* check_abs_or_sqr(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* x = call.number(0);
  const bool squares = call.tag<Operation>() == Operation::Sqr;
  // Unchecked, the result keeps to 32 bits if the argument does, and wraps round.
  const bool checked = checker.switches(call.span).overflow_checks;
  const bool wraps = !checked && x->type->is(TypeKind::Integer) &&
                     call.types.integer->range.contains(x->type->range);
  if (is_constant(*x)) {
    if (squares) return call.binary(Operator::Multiply, x, x);
    if (const auto* real = x->as<RealConstant>())
      return checker.build_real(call.span, std::fabs(real->value));
    const auto* whole = x->as<OrdinalConstant>();
    if (whole == nullptr) return x;
    const Expr* size = checker.build_integer(call.span, std::max(whole->value(), -whole->value()));
    return wraps ? checker.convert_unchecked(size, call.types.integer) : size;
  }
  const Operator like = squares || checked ? Operator::Multiply : Operator::Add;
  const Type* type = x->type->is(TypeKind::Real) ? x->type
                     : wraps                     ? call.types.integer
                             : checker.common_integer_type(like, x->type, x->type);
  return call.intrinsic(type, call.tag<Operation>(), {x});
}

// ISO 7185 6.6.6.2: `sqrt` takes an integer or a real, and gives a real.
const Expr* check_sqrt(const BuiltinCall& call) {
  const Expr* x = call.number(0);
  if (x->type != call.types.single) x = call.checker.convert(x, call.types.real);
  if (const auto* constant = x->as<RealConstant>(); constant != nullptr && constant->value >= 0) {
    return call.checker.build_real(call.span, std::sqrt(constant->value));
  }
  return call.intrinsic(x->type, Operation::Sqrt, {x});
}

// ISO 7185 6.6.6.3: these take a real, and give an integer. Extension: they take an integer too.
const Expr* check_trunc_or_round(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* x = call.number(0);
  if (x->type->is(TypeKind::Integer)) {
    if (checker.dialect.strict_types) return call.expect(x, false, "a real");
    const Expr* whole = checker.convert(x, call.types.int64);
    return is_variable(*whole) ? checker.make<Convert>(call.span, whole->type, whole) : whole;
  }
  const bool rounds = call.tag<Operation>() == Operation::Round;
  const Type* type = checker.dialect.wide_arithmetic ? call.types.int64 : call.types.integer;
  if (const auto* constant = x->as<RealConstant>();
      constant != nullptr && std::fabs(constant->value) < static_cast<double>(type->range.high)) {
    const double whole = !rounds                           ? std::trunc(constant->value)
                         : checker.dialect.round_half_away ? std::round(constant->value)
                                                           : std::nearbyint(constant->value);
    return checker.make_ordinal(call.span, static_cast<Int>(whole), type);
  }
  return call.intrinsic(type, call.tag<Operation>(), {checker.convert(x, call.types.real)});
}

const Expr* check_pi(const BuiltinCall& call) {
  return call.checker.build_real(call.span, std::numbers::pi);
}

// Extension: the result is of a type that holds both arguments.
const Expr* check_min_or_max(const BuiltinCall& call) {
  const Expr* a = call.number(0);
  const Expr* b = call.number(1);
  const Type* type = call.checker.common_real_type(a, b);
  if (a->type->is(TypeKind::Integer) && b->type->is(TypeKind::Integer)) {
    const bool small = call.types.integer->range.contains(hull(a->type->range, b->type->range));
    type = small ? call.types.integer
                 : call.checker.common_integer_type(Operator::Add, a->type, b->type);
  }
  return call.intrinsic(type, call.tag<Operation>(),
                        {call.checker.convert(a, type), call.checker.convert(b, type)});
}

// Extension: `random` is a real below 1, and `random(n)` an integer below n.
const Expr* check_random(const BuiltinCall& call) {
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

// ISO 7185 6.6.6.5: `odd` takes an integer, and gives a boolean.
const Expr* check_odd(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* x = call.integer(0);
  if (const auto* constant = x->as<OrdinalConstant>())
    return checker.make_ordinal(call.span, constant->bits & 1, call.types.boolean);
  if (x->type->is_error()) return x;
  const Expr* low_bit = checker.make_binary(call.span, x->type, Operator::And, x,
                                            checker.make_ordinal(call.span, 1, x->type));
  return checker.make<Convert>(call.span, call.types.boolean, low_bit);
}

// ISO 7185 6.6.6.4: `ord` gives the number of an ordinal value.
const Expr* check_ord(const BuiltinCall& call) {
  const Expr* x = expect_ordinal(call, call.value(0));
  if (const auto* constant = x->as<OrdinalConstant>())
    return call.checker.build_integer(call.span, constant->value());
  if (x->type->is_error()) return x;
  const bool gives_byte = call.checker.dialect.ord_gives_byte && x->type->size == 1;
  const Type* type = gives_byte ? call.types.byte : call.types.integer;
  return call.checker.make<Convert>(call.span, x->type->is(TypeKind::Integer) ? x->type : type, x);
}

// ISO 7185 6.6.6.4: `chr` gives the char that has a number. It is an error if none has.
const Expr* check_chr(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* c = checker.convert(call.integer(0), call.types.character);
  // The value is that of the whole call, which is where a message about it must point.
  if (const auto* constant = c->as<OrdinalConstant>())
    return checker.make_ordinal(call.span, constant->value(), c->type);
  const auto* converted = c->as<Convert>();
  if (converted == nullptr) return c;
  return Checker::checked_if(c->is_checked,
                             checker.make<Convert>(call.span, c->type, converted->operand));
}

// ISO 7185 6.6.6.4: these give the next value up or down. It is an error if there is none.
const Expr* check_succ_or_pred(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* x = expect_ordinal(call, call.value(0));
  if (x->type->is_error()) return x;
  const Expr* next = call.binary(call.tag<Operator>(), as_integer(checker, x),
                                 checker.make_ordinal(call.span, 1, call.types.integer));
  if (!x->type->is(TypeKind::Integer)) return checker.convert(next, x->type->host);
  if (is_constant(*next) || x->type->size == 8) return next;
  if (!checker.switches(call.span).range_checks && checker.dialect.wide_arithmetic)
    return checker.convert_unchecked(next, call.types.narrowest_integer(x->type->storage_range()));
  if (x->type->size != 4) return next;
  const bool is_cardinal = !x->type->host->range.contains(x->type->range);
  return checker.convert(next, is_cardinal ? call.types.cardinal : x->type->host);
}

// Extension: `inc(x, n)` is `x := x + n` for any ordinal x, which is found only once.
const Stmt* check_inc_or_dec(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* target = expect_ordinal(call, call.variable(0, Modification::Update));
  const Expr* step =
      call.count() > 1 ? call.integer(1) : checker.make_ordinal(call.span, 1, call.types.integer);
  return checker.read_modify_write(
      call.span, target, step, [&](const Expr* place, const Expr* amount) {
        const Expr* sum = call.binary(call.tag<Operator>(), as_integer(checker, place), amount);
        return checker.make<Assign>(call.span, place, checker.convert(sum, place->type));
      });
}

}  // namespace duet::sema
