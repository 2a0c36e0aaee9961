// The rest of the ordinal expressions: conversions between widths, division, the operations on
// bits and the predefined functions. Each works out its result's interval as well as its value.
#include <algorithm>

#include "codegen/lower/emitter.h"

namespace duet::codegen {

// ---- Conversions

// With its sign or with zeros, as its type has it. It truncates if `bits` is fewer than x has.
Value* Emitter::extend(const Ordinal& x, unsigned bits) {
  const llvm::StringRef stem = x.value->getName().split('.').first;
  const bool widens = bits > x.value->getType()->getIntegerBitWidth();
  return builder_.CreateIntCast(x.value, builder_.getIntNTy(bits), x.type->is_signed(),
                                stem + (stem.empty() ? "" : ".") + (widens ? "wide" : "narrow"));
}

Ordinal Emitter::convert_ordinal(Ordinal x, const Type& type, bool is_checked, Span span) {
  if (is_checked) check_range(x, type, span);
  const Interval range = type.storage_range().contains(x.range) ? x.range : type.storage_range();
  if (type.is(TypeKind::Boolean) && x.type->is(TypeKind::Boolean)) return {x.value, range, &type};
  return {from_raw(extend(x, 8 * type.size), type), range, &type};
}

// From the width that an operation was done in to the type of its node.
Ordinal Emitter::convert_result(Ordinal result, const Expr& node) {
  if (node.is_checked) {
    check(emit_in_range(result, node.type->range), "overflow", Runtime::fail_overflow, node.span);
    result.range = clipped(result.range, node.type->range);
  }
  return convert_ordinal(result, *node.type, false, node.span);
}

Ordinal Emitter::emit_ordinal_cast(const sema::Reinterpret& node) {
  const Type& type = *node.type;
  if (!node.operand->type->is(TypeKind::Pointer)) return any_of_type(emit_load_or_call(node), type);
  Value* address = strip_generation(emit_scalar(*node.operand));
  return any_of_type(builder_.CreatePtrToInt(address, types_.in_register(type)), type);
}

// ---- Operations

// Dividing by zero traps whether or not checks are on, so it is always checked for.
Ordinal Emitter::emit_division(const sema::Binary& node, const Ordinal& a, Ordinal b) {
  if (b.range.contains(0)) {
    check(builder_.CreateIsNotNull(b.value, "nonzero"), "divisor", Runtime::fail_division_by_zero,
          node.span);
  }
  // ISO 7185 6.7.2.2: `i mod j` needs a positive j, and is never negative.
  const bool is_modulo = node.op == Operator::Mod && module_.program.dialect.mod_is_positive;
  if (is_modulo) {
    check(emit_in_range(b, {0, INT64_MAX}), "modulus", Runtime::fail_negative_modulus, node.span);
    b.range = clipped(b.range, {1, INT64_MAX});
  }
  const bool is_signed = a.range.low < 0 || b.range.low < 0;
  const auto may_overflow = [&](Interval limits) {
    return a.range.contains(limits.low) && b.range.contains(-1);
  };
  // Dividing in 32 bits is several times faster.
  const bool is_small = kInt32.contains(hull(a.range, b.range)) && !may_overflow(kInt32);
  const Type* type = is_small ? pascal_.integer : node.type->size == 8 ? node.type : pascal_.int64;
  Value* left = extend(a, is_small ? 32 : 64);
  Value* right = extend(b, is_small ? 32 : 64);
  if (may_overflow(kInt64)) {
    Value* not_least = builder_.CreateICmpNE(left, int64(INT64_MIN));
    check(builder_.CreateOr(not_least, builder_.CreateICmpNE(right, int64(-1))), "overflow",
          Runtime::fail_overflow, node.span);
  }
  if (node.op == Operator::Div) {
    Value* quotient = is_signed ? builder_.CreateSDiv(left, right, "quotient")
                                : builder_.CreateUDiv(left, right, "quotient");
    const Interval range = clipped(quotient_range(a.range, b.range), type->storage_range());
    return convert_result({quotient, range, type}, node);
  }
  Value* remainder = is_signed ? builder_.CreateSRem(left, right, "remainder")
                               : builder_.CreateURem(left, right, "remainder");
  if (!is_modulo || !is_signed)
    return convert_result({remainder, remainder_range(a.range, b.range), type}, node);
  Value* is_negative = builder_.CreateIsNeg(remainder);
  Value* modulo =
      builder_.CreateSelect(is_negative, builder_.CreateAdd(remainder, right), remainder, "modulo");
  return convert_result({modulo, {0, b.range.high - 1}, type}, node);
}

// Both operands have the type of the result. A shift counts modulo the width, as on the processor.
Ordinal Emitter::emit_bitwise(const sema::Binary& node, const Ordinal& a, const Ordinal& b) {
  const Type& type = *node.type;
  if (node.op == Operator::Or) return any_of_type(builder_.CreateOr(a.value, b.value, "or"), type);
  if (node.op == Operator::Xor)
    return any_of_type(builder_.CreateXor(a.value, b.value, "xor"), type);
  Interval range = type.storage_range();
  if (node.op == Operator::And) {
    for (const Interval mask : {a.range, b.range}) {
      if (mask.low >= 0 && !type.is(TypeKind::Boolean))
        range = {0, std::min(range.high, mask.high)};
    }
    return {builder_.CreateAnd(a.value, b.value, "and"), range, &type};
  }
  Value* count = builder_.CreateAnd(b.value, 8 * type.size - 1, "count");
  if (node.op == Operator::Shl) return any_of_type(builder_.CreateShl(a.value, count, "shl"), type);
  DUET_ASSERT(node.op == Operator::Shr);
  if (a.range.low >= 0) range = {0, a.range.high};
  return {builder_.CreateLShr(a.value, count, "shr"), range, &type};
}

Ordinal Emitter::emit_ordinal_intrinsic(const sema::Intrinsic& node) {
  using enum sema::Operation;
  const Expr& operand = *node.operands[0];
  const Type& type = *node.type;
  switch (node.operation) {
    case Abs: return emit_abs(node);
    case Sqr: {
      const Ordinal x = emit_ordinal(operand);
      Ordinal square = emit_arithmetic(node, Operator::Multiply, x, x);
      if (node.is_checked) square.range.low = std::max<Int>(square.range.low, 0);
      return square;
    }
    case Min:
    case Max: {
      const Ordinal x = emit_ordinal(operand);
      const Ordinal y = emit_ordinal(*node.operands[1]);
      Value* is_x =
          emit_comparison(node.operation == Min ? Operator::Less : Operator::Greater, x, y);
      return {builder_.CreateSelect(is_x, x.value, y.value), hull(x.range, y.range), &type};
    }
    case Trunc:
    case Round: return any_of_type(emit_real_to_integer(node), type);
    case SizeOf: return {emit_size_of(*operand.type), kLengths, &type};
    case Length:
      return convert_ordinal({emit_length(operand), kLengths, pascal_.int64}, type, false,
                             node.span);
    case Sqrt:
    case Substring:
    case Layout:
    case Allocate:
    case Dispose: break;
  }
  DUET_UNREACHABLE();
}

Ordinal Emitter::emit_abs(const sema::Intrinsic& node) {
  const Ordinal x = emit_ordinal(*node.operands[0]);
  if (x.range.low >= 0) return convert_ordinal(x, *node.type, false, node.span);
  if (node.is_checked)
    check(emit_in_range(x, {-INT64_MAX, INT64_MAX}), "overflow", Runtime::fail_overflow, node.span);
  Value* result = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::abs, extend(x),
                                                 builder_.getFalse(), nullptr, "abs");
  const bool may_wrap = !node.is_checked && x.range.contains(INT64_MIN);
  const Interval range = may_wrap ? kInt64 : clipped({0, magnitude(x.range)}, kInt64);
  return convert_result({result, range, pascal_.int64}, node);
}

// ---- What the intervals are used for

// Compares only with those bounds that `x` could pass. Both take one unsigned comparison, since
// x - low wraps round to a large number if x is below low.
Value* Emitter::emit_in_range(const Ordinal& x, Interval bounds) {
  const auto [low, high] = intersection(x.range, bounds);
  if (low > high || bounds.contains(x.range)) return builder_.getInt1(low <= high);
  using llvm::ICmpInst;
  const auto compare = [&](ICmpInst::Predicate predicate, Value* value, Int limit) {
    return builder_.CreateICmp(predicate, value, integer_constant(limit, value->getType()),
                               "in_range");
  };
  const bool is_signed = x.range.low < 0;
  if (low == high) return compare(ICmpInst::ICMP_EQ, x.value, low);
  if (high == x.range.high)
    return compare(is_signed ? ICmpInst::ICMP_SGE : ICmpInst::ICMP_UGE, x.value, low);
  if (low == x.range.low)
    return compare(is_signed ? ICmpInst::ICMP_SLE : ICmpInst::ICMP_ULE, x.value, high);
  Value* above_low = x.value;
  if (low != 0)
    above_low = builder_.CreateSub(x.value, integer_constant(low, x.value->getType()), "above_low");
  return compare(ICmpInst::ICMP_ULE, above_low, high - low);
}

// The narrowest that holds both. A qword and a negative number need more than 64 bits.
unsigned Emitter::comparison_width(const Ordinal& a, const Ordinal& b) {
  const Interval both = hull(a.range, b.range);
  unsigned bits =
      std::max(a.value->getType()->getIntegerBitWidth(), b.value->getType()->getIntegerBitWidth());
  if (both.low >= 0) return bits;
  while (bits < 64 && both.high >= Int{1} << (bits - 1)) bits *= 2;
  return kInt64.contains(both) ? bits : 128;
}

Interval Emitter::range_of(const sema::VarRef& use) const {
  const auto known = induction_ranges_.find(use.variable);
  if (known != induction_ranges_.end()) return known->second;
  // The pattern that marks a variable as unset may pass for a value.
  if (module_.checked_variables[use.variable->number] && !module_.checks_unset)
    return hull(use.type->range, {0, 0});
  return use.type->storage_range();
}

// The control variable of a `for` stays between its bounds if only the loop changes it. The body
// cannot, but a routine that it calls might, or a store by another name.
void Emitter::assume_induction_range(const sema::For& loop, Interval values) {
  const sema::Variable& variable = *loop.variable->variable;
  const bool calls_may_change_it =
      variable.changed_elsewhere || (variable.is_static() && !routine_.is_main());
  const bool is_induction_variable =
      !variable.address_taken && !(loop.has_calls && calls_may_change_it);
  if (is_induction_variable && !values.empty()) induction_ranges_[&variable] = values;
}

}  // namespace duet::codegen
