// Floating-point expressions. In IEEE 754 an infinity or a NaN spreads through an expression, so
// one check at its end catches an overflow anywhere in it. Only a divisor needs its own, since
// x / ∞ is 0.
#include <cmath>

#include "codegen/lower/emitter.h"

namespace duet::codegen {

Value* Emitter::emit_real(const Expr& node) {
  bool may_overflow = false;
  Value* result = emit_unchecked_real(node, may_overflow);
  if (!may_overflow) return result;
  check(emit_is_smaller(result, INFINITY, "finite"), "real", [&] {
    call_runtime(Runtime::fail_real, builder_.CreateFPExt(result, builder_.getDoubleTy()),
                 node.span);
  });
  return result;
}

// Sets `may_overflow` if the result is still to be checked.
Value* Emitter::emit_unchecked_real(const Expr& node, bool& may_overflow) {
  const LocationScope location(*this, node);
  llvm::Type* type = types_.in_register(*node.type);
  if (const auto* constant = node.as<sema::RealConstant>())
    return llvm::ConstantFP::get(type, constant->value);
  if (const auto* negation = node.as<sema::Unary>())
    return builder_.CreateFNeg(emit_unchecked_real(*negation->operand, may_overflow), "negated");
  if (const auto* binary = node.as<sema::Binary>()) return emit_real_binary(*binary, may_overflow);
  if (const auto* call = node.as<sema::Intrinsic>())
    return emit_real_intrinsic(*call, may_overflow);
  if (!node.as<sema::Convert>()) return emit_load_or_call(node);

  const Expr& operand = *node.to<sema::Convert>().operand;
  if (operand.type->is(TypeKind::Real)) {
    may_overflow |= node.is_checked && operand.type->size > node.type->size;
    return builder_.CreateFPCast(emit_unchecked_real(operand, may_overflow), type, "real");
  }
  Value* integer = emit_scalar(operand);
  return operand.type->is_signed() ? builder_.CreateSIToFP(integer, type, "real")
                                   : builder_.CreateUIToFP(integer, type, "real");
}

Value* Emitter::emit_real_binary(const sema::Binary& node, bool& may_overflow) {
  may_overflow |= node.is_checked;
  Value* a = emit_unchecked_real(*node.left, may_overflow);
  Value* b = node.op == Operator::Divide ? emit_real(*node.right)
                                         : emit_unchecked_real(*node.right, may_overflow);
  if (node.op == Operator::Add) return builder_.CreateFAdd(a, b, "sum");
  if (node.op == Operator::Subtract) return builder_.CreateFSub(a, b, "difference");
  if (node.op == Operator::Multiply) return builder_.CreateFMul(a, b, "product");
  DUET_ASSERT(node.op == Operator::Divide);
  if (node.is_checked) {
    check(builder_.CreateFCmpUNE(b, llvm::ConstantFP::getZero(b->getType()), "nonzero"), "divisor",
          [&] {
            call_runtime(Runtime::fail_real_division,
                         builder_.CreateFPExt(a, builder_.getDoubleTy()), node.span);
          });
  }
  return builder_.CreateFDiv(a, b, "quotient");
}

Value* Emitter::emit_real_intrinsic(const sema::Intrinsic& node, bool& may_overflow) {
  using enum sema::Operation;
  if (node.operation == Min || node.operation == Max) {
    Value* a = emit_real(*node.operands[0]);
    Value* b = emit_real(*node.operands[1]);
    Value* is_a =
        node.operation == Min ? builder_.CreateFCmpOLT(a, b) : builder_.CreateFCmpOGT(a, b);
    return builder_.CreateSelect(is_a, a, b);
  }
  Value* x = emit_unchecked_real(*node.operands[0], may_overflow);
  if (node.operation == Abs)
    return builder_.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, x, nullptr, "abs");
  if (node.operation == Sqr) {
    may_overflow |= node.is_checked;
    return builder_.CreateFMul(x, x, "square");
  }
  DUET_ASSERT(node.operation == Sqrt);
  if (node.is_checked) {
    check(builder_.CreateFCmpUGE(x, llvm::ConstantFP::getZero(x->getType())), "root",
          Runtime::fail_negative_root, node.span);
  }
  return builder_.CreateUnaryIntrinsic(llvm::Intrinsic::sqrt, x, nullptr, "root");
}

// A NaN is unequal to everything, and in no other relation.
Value* Emitter::emit_real_comparison(const sema::Binary& node) {
  using llvm::FCmpInst;
  // In the order of Operator.
  static constexpr FCmpInst::Predicate kPredicates[] = {FCmpInst::FCMP_OEQ, FCmpInst::FCMP_UNE,
                                                        FCmpInst::FCMP_OLT, FCmpInst::FCMP_OLE,
                                                        FCmpInst::FCMP_OGT, FCmpInst::FCMP_OGE};
  DUET_ASSERT(node.op <= Operator::GreaterEqual);
  Value* a = emit_real(*node.left);
  Value* b = emit_real(*node.right);
  return builder_.CreateFCmp(kPredicates[static_cast<int>(node.op)], a, b, "comparison");
}

// trunc or round
Value* Emitter::emit_real_to_integer(const sema::Intrinsic& node) {
  Value* x = emit_real(*node.operands[0]);
  const bool is_round = node.operation == sema::Operation::Round;
  const bool to_even = is_round && !module_.program.dialect.round_half_away;
  if (is_round && !to_even) x = builder_.CreateUnaryIntrinsic(llvm::Intrinsic::round, x);
  if (node.is_checked) {
    check(emit_is_smaller(x, static_cast<double>(node.type->range.high + 1), "fits"), "whole",
          Runtime::fail_real_to_integer, node.span);
  }
  llvm::Type* type = types_.in_register(*node.type);
  // Not lrint, which LLVM 19 wrongly narrows when only the low 32 bits of its result are used.
  Value* whole = to_even ? builder_.CreateIntrinsic(type, llvm::Intrinsic::llrint, {x})
                         : builder_.CreateFPToSI(x, type, "whole");
  // Out of range, the result is poison. Unchecked, it must at least be some number.
  return node.is_checked ? whole : builder_.CreateFreeze(whole);
}

// |x| < limit, which is false of a NaN.
Value* Emitter::emit_is_smaller(Value* x, double limit, const Twine& name) {
  Value* size = builder_.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, x, nullptr, "magnitude");
  return builder_.CreateFCmpOLT(size, llvm::ConstantFP::get(x->getType(), limit), name);
}

}  // namespace duet::codegen
