// Ordinal expressions, each with the interval that its value must lie in.
#include <algorithm>

#include "codegen/emitter.h"

namespace duet::codegen {
namespace {

using sema::Operation;

constexpr Interval kInt32{INT32_MIN, INT32_MAX};
constexpr Interval kInt64{INT64_MIN, INT64_MAX};

// Past anything that 64 bits hold, and far from the end of 128.
Int times(Int a, Int b) {
  const Int huge = Int{1} << 100;
  Int product = 0;
  if (__builtin_mul_overflow(a, b, &product)) return (a < 0) == (b < 0) ? huge : -huge;
  return std::clamp(product, -huge, huge);
}

Interval result_range(Operator op, Interval a, Interval b) {
  if (op == Operator::Add) return {a.low + b.low, a.high + b.high};
  if (op == Operator::Subtract) return {a.low - b.high, a.high - b.low};
  const auto [low, high] = std::minmax(
      {times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)});
  return {low, high};
}

Int magnitude(Interval range) { return std::max(-range.low, range.high); }

Interval clipped(Interval range, Interval limits) {
  const Interval both = intersection(range, limits);
  return both.empty() ? limits : both;
}

}  // namespace

// The temporaries that an ordinal needed are of no use once it is known.
Ranged Emitter::ordinal(const Expr& expression) {
  const Inside inside(*this, expression);
  const std::size_t temporaries = busy_temporaries_.size();
  const Ranged result = evaluate_ordinal(expression);
  release_shared_temporaries(temporaries);
  // A char can go into a string without being stored as a char.
  if (expression.type->is(TypeKind::Char) && !sema::is_variable(expression))
    note_defined(result.value, *expression.type);
  return result;
}

Ranged Emitter::evaluate_ordinal(const Expr& expression) {
  const Type& type = *expression.type;
  const Interval any = type.storage_range();
  if (const auto* known = expression.as<sema::OrdinalConstant>()) {
    return {lowering_.ordinal(known->value(), types_.in_register(type)),
            {known->value(), known->value()},
            &type};
  }
  if (const auto* use = expression.as<sema::VarRef>()) {
    const auto counter = counters_.find(use->variable);
    return {load_scalar(expression), counter != counters_.end() ? counter->second : any, &type};
  }
  if (const auto* conversion = expression.as<sema::Convert>()) {
    return narrow(ordinal(*conversion->operand), type, expression.is_checked, expression.span);
  }
  if (const auto* cast = expression.as<sema::Reinterpret>();
      cast && cast->operand->type->is(TypeKind::Pointer)) {
    return {builder_.CreatePtrToInt(untagged(value(*cast->operand)), types_.in_register(type)), any,
            &type};
  }
  if (const auto* negation = expression.as<sema::Unary>())
    return {builder_.CreateNot(value(*negation->operand), "not"), any, &type};
  if (const auto* call = expression.as<sema::Intrinsic>()) return ordinal_intrinsic(*call);
  const auto* node = expression.as<sema::Binary>();
  if (node == nullptr || type.is(TypeKind::Boolean)) return {other_value(expression), any, &type};
  const Ranged left = ordinal(*node->left);
  const Ranged right = ordinal(*node->right);
  switch (node->op) {
    case Operator::Add:
    case Operator::Subtract:
    case Operator::Multiply: return arithmetic(*node, node->op, left, right);
    case Operator::Div:
    case Operator::Mod: return divide(*node, left, right);
    default: return bitwise(*node, left, right);
  }
}

Value* Emitter::widen(const Ranged& x, unsigned bits) {
  return builder_.CreateIntCast(x.value, builder_.getIntNTy(bits), x.type->is_signed());
}

Ranged Emitter::narrow(Ranged x, const Type& type, bool checked, Span span) {
  if (checked) check_range(x, type, span);
  const Interval range = type.storage_range().contains(x.range) ? x.range : type.storage_range();
  if (!type.is(TypeKind::Boolean)) return {widen(x, 8 * type.size), range, &type};
  return {x.type->is(TypeKind::Boolean) ? x.value : builder_.CreateIsNotNull(widen(x, 8)), range,
          &type};
}

// +, - or *, in the type of `node`.
Ranged Emitter::arithmetic(const Expr& node, Operator op, const Ranged& a, const Ranged& b) {
  const Type& type = *node.type;
  const Interval range = result_range(op, a.range, b.range);
  const auto opcode = op == Operator::Add        ? llvm::Instruction::Add
                      : op == Operator::Subtract ? llvm::Instruction::Sub
                                                 : llvm::Instruction::Mul;
  const char* name = op == Operator::Add        ? "sum"
                     : op == Operator::Subtract ? "difference"
                                                : "product";
  const Type& wide = type.size == 8 ? type : *pascal_.int64;
  Value* left = widen(a);
  Value* right = widen(b);
  if (wide.range.contains(range) || !node.is_checked) {
    Value* result = builder_.CreateBinOp(opcode, left, right, name);
    const bool exact = wide.range.contains(range);
    if (auto* instruction = llvm::dyn_cast<llvm::BinaryOperator>(result); instruction && exact) {
      wide.is_signed() ? instruction->setHasNoSignedWrap() : instruction->setHasNoUnsignedWrap();
    }
    return fit({result, exact ? range : wide.range, &wide}, node);
  }
  namespace id = llvm::Intrinsic;
  const id::ID operation =
      op == Operator::Add ? (wide.is_signed() ? id::sadd_with_overflow : id::uadd_with_overflow)
      : op == Operator::Subtract
          ? (wide.is_signed() ? id::ssub_with_overflow : id::usub_with_overflow)
          : (wide.is_signed() ? id::smul_with_overflow : id::umul_with_overflow);
  Value* both = builder_.CreateIntrinsic(operation, {left->getType()}, {left, right});
  Value* result = builder_.CreateExtractValue(both, 0, name);
  check(builder_.CreateNot(builder_.CreateExtractValue(both, 1, "overflow")), "overflow",
        Fault::Overflow, node.span);
  return fit({result, clipped(range, wide.range), &wide}, node);
}

// From the width that an operation was done in to the type of its node.
Ranged Emitter::fit(Ranged result, const Expr& node) {
  if (node.is_checked) {
    check(within(result, node.type->range), "overflow", Fault::Overflow, node.span);
    result.range = clipped(result.range, node.type->range);
  }
  return narrow(result, *node.type, false, node.span);
}

// Dividing by zero traps whether or not checks are on, so it is always checked for.
Ranged Emitter::divide(const sema::Binary& node, const Ranged& a, Ranged b) {
  const bool is_div = node.op == Operator::Div;
  if (b.range.contains(0))
    check(builder_.CreateIsNotNull(b.value), "divisor", Fault::DivisionByZero, node.span);
  const bool positive_mod = !is_div && lowering_.program.dialect.mod_is_positive;
  if (positive_mod) {
    check(within(b, {0, INT64_MAX}), "modulus", Fault::NegativeModulus, node.span);
    b.range = clipped(b.range, {1, INT64_MAX});
  }
  const bool is_signed = a.range.low < 0 || b.range.low < 0;
  const auto overflows = [&](Interval limits) {
    return a.range.contains(limits.low) && b.range.contains(-1);
  };
  // Dividing in 32 bits is several times faster.
  const bool small = kInt32.contains(hull(a.range, b.range)) && !overflows(kInt32);
  Value* left = widen(a, small ? 32 : 64);
  Value* right = widen(b, small ? 32 : 64);
  if (overflows(kInt64)) {
    Value* not_least = builder_.CreateICmpNE(left, number(INT64_MIN));
    check(builder_.CreateOr(not_least, builder_.CreateICmpNE(right, number(-1))), "overflow",
          Fault::Overflow, node.span);
  }
  const Type* type = small ? pascal_.integer : node.type->size == 8 ? node.type : pascal_.int64;
  if (is_div) {
    const Int least = std::max<Int>(b.range.low, 1);
    const Interval range = b.range.low < 0 ? Interval{-magnitude(a.range), magnitude(a.range)}
                                           : Interval{std::min<Int>(a.range.low / least, 0),
                                                      std::max<Int>(a.range.high / least, 0)};
    Value* quotient = is_signed ? builder_.CreateSDiv(left, right, "quotient")
                                : builder_.CreateUDiv(left, right, "quotient");
    return fit({quotient, clipped(range, type->storage_range()), type}, node);
  }
  Value* remainder = is_signed ? builder_.CreateSRem(left, right, "remainder")
                               : builder_.CreateURem(left, right, "remainder");
  const Int most = std::max<Int>(magnitude(b.range) - 1, 0);
  if (!positive_mod || !is_signed) {
    return fit({remainder,
                {std::clamp<Int>(a.range.low, -most, 0), std::clamp<Int>(a.range.high, 0, most)},
                type},
               node);
  }
  Value* is_negative = builder_.CreateIsNeg(remainder);
  Value* raised =
      builder_.CreateSelect(is_negative, builder_.CreateAdd(remainder, right), remainder, "modulo");
  return fit({raised, {0, most}, type}, node);
}

// Both operands have the type of the result. A shift counts modulo the width, as the processor
// does.
Ranged Emitter::bitwise(const sema::Binary& node, const Ranged& a, const Ranged& b) {
  const Type* type = node.type;
  Interval range = type->storage_range();
  const auto count = [&] { return builder_.CreateAnd(b.value, 8 * type->size - 1); };
  switch (node.op) {
    case Operator::And:
      for (const Interval mask : {a.range, b.range}) {
        if (mask.low >= 0) range = {0, std::min(range.high, mask.high)};
      }
      return {builder_.CreateAnd(a.value, b.value, "and"), range, type};
    case Operator::Or: return {builder_.CreateOr(a.value, b.value, "or"), range, type};
    case Operator::Xor: return {builder_.CreateXor(a.value, b.value, "xor"), range, type};
    case Operator::Shl: return {builder_.CreateShl(a.value, count(), "shl"), range, type};
    default:
      return {builder_.CreateLShr(a.value, count(), "shr"),
              a.range.low >= 0 ? Interval{0, a.range.high} : range, type};
  }
}

Ranged Emitter::ordinal_intrinsic(const sema::Intrinsic& node) {
  const Expr& operand = *node.operands[0];
  const Type* type = node.type;
  switch (node.operation) {
    case Operation::Trunc:
    case Operation::Round: return {real_to_integer(node), type->storage_range(), type};
    case Operation::SizeOf: return {size_of(*operand.type), {0, kLongest}, type};
    case Operation::Length: {
      Value* length =
          !operand.type->is_string() ? length_of(value(operand))
          : operand.type->is(TypeKind::ShortString) && sema::is_variable(operand)
              ? widen({load_stored(string_address(operand), *pascal_.byte), {}, pascal_.byte})
              : view(operand).length;
      return narrow({length, {0, kLongest}, pascal_.int64}, *type, false, node.span);
    }
    default: break;
  }
  const Ranged x = ordinal(operand);
  if (node.operation == Operation::Sqr) {
    Ranged square = arithmetic(node, Operator::Multiply, x, x);
    if (node.is_checked) square.range.low = std::max<Int>(square.range.low, 0);
    return square;
  }
  if (node.operation == Operation::Abs) {
    if (x.range.low >= 0) return narrow(x, *type, false, node.span);
    if (node.is_checked)
      check(within(x, {-Int{INT64_MAX}, INT64_MAX}), "overflow", Fault::Overflow, node.span);
    Value* result = builder_.CreateBinaryIntrinsic(llvm::Intrinsic::abs, widen(x),
                                                   builder_.getFalse(), nullptr, "abs");
    const bool wraps = !node.is_checked && x.range.contains(INT64_MIN);
    return fit({result, wraps ? kInt64 : clipped({0, magnitude(x.range)}, kInt64), pascal_.int64},
               node);
  }
  const Ranged y = ordinal(*node.operands[1]);
  Value* first =
      compare(node.operation == Operation::Min ? Operator::Less : Operator::Greater, x, y);
  return {builder_.CreateSelect(first, x.value, y.value), hull(x.range, y.range), type};
}

// In the narrowest width that holds both. A qword and a negative number need more than 64 bits.
Value* Emitter::compare(Operator op, const Ranged& a, const Ranged& b) {
  using Compare = llvm::CmpInst;
  const Interval both = hull(a.range, b.range);
  const bool is_signed = both.low < 0;
  unsigned bits =
      std::max(a.value->getType()->getIntegerBitWidth(), b.value->getType()->getIntegerBitWidth());
  while (is_signed && both.high >= Int{1} << (bits - 1) && bits < 64) bits *= 2;
  if (is_signed && !kInt64.contains(both)) bits = 128;
  Compare::Predicate predicate = op == Operator::Equal       ? Compare::ICMP_EQ
                                 : op == Operator::NotEqual  ? Compare::ICMP_NE
                                 : op == Operator::Less      ? Compare::ICMP_ULT
                                 : op == Operator::LessEqual ? Compare::ICMP_ULE
                                 : op == Operator::Greater   ? Compare::ICMP_UGT
                                                             : Compare::ICMP_UGE;
  if (is_signed) predicate = llvm::ICmpInst::getSignedPredicate(predicate);
  Value* left = widen(a, bits);
  return builder_.CreateICmp(predicate, left, widen(b, bits));
}

}  // namespace duet::codegen
