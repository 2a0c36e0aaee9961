// Real arithmetic. An infinity or a NaN spreads through an expression, so one check at its end
// catches an overflow anywhere in it. Only a divisor needs its own, since x / ∞ is 0.
#include "codegen/emitter.h"

namespace duet::codegen {

using sema::Operation;

Value* Emitter::real(const Expr& expression) {
  bool may_overflow = false;
  Value* result = unchecked_real(expression, may_overflow);
  if (may_overflow) {
    Value* size = builder_.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, result);
    check(builder_.CreateFCmpOLT(size, llvm::ConstantFP::getInfinity(result->getType()), "finite"),
          "real", [&] {
            call_runtime(Runtime::fail_real, {builder_.CreateFPExt(result, builder_.getDoubleTy())},
                         expression.span);
          });
  }
  return result;
}

Value* Emitter::unchecked_real(const Expr& expression, bool& may_overflow) {
  const Inside inside(*this, expression);
  llvm::Type* type = types_.in_register(*expression.type);
  Value* zero = llvm::ConstantFP::getZero(type);
  const auto operand = [&](const Expr* each) { return unchecked_real(*each, may_overflow); };
  if (const auto* known = expression.as<sema::RealConstant>())
    return llvm::ConstantFP::get(type, known->value);
  if (const auto* negation = expression.as<sema::Unary>())
    return builder_.CreateFNeg(operand(negation->operand), "negated");
  if (const auto* conversion = expression.as<sema::Convert>()) {
    const Type& from = *conversion->operand->type;
    if (from.is(TypeKind::Real)) {
      may_overflow |= expression.is_checked && from.size > expression.type->size;
      return builder_.CreateFPCast(operand(conversion->operand), type);
    }
    Value* whole = value(*conversion->operand);
    return from.is_signed() ? builder_.CreateSIToFP(whole, type)
                            : builder_.CreateUIToFP(whole, type);
  }
  if (const auto* node = expression.as<sema::Binary>()) {
    may_overflow |= node->is_checked;
    Value* a = operand(node->left);
    Value* b = node->op == Operator::Divide ? real(*node->right) : operand(node->right);
    if (node->op == Operator::Add) return builder_.CreateFAdd(a, b, "sum");
    if (node->op == Operator::Subtract) return builder_.CreateFSub(a, b, "difference");
    if (node->op == Operator::Multiply) return builder_.CreateFMul(a, b, "product");
    if (node->is_checked) {
      check(builder_.CreateFCmpUNE(b, zero), "divisor", [&] {
        call_runtime(Runtime::fail,
                     {builder_.CreateSelect(builder_.CreateFCmpOEQ(a, zero),
                                            number(static_cast<Int>(Fault::ZeroByZero)),
                                            number(static_cast<Int>(Fault::RealDivisionByZero)))},
                     node->span);
      });
    }
    return builder_.CreateFDiv(a, b, "quotient");
  }
  const auto* call = expression.as<sema::Intrinsic>();
  if (call == nullptr) return other_value(expression);
  if (call->operation == Operation::Min || call->operation == Operation::Max) {
    Value* a = real(*call->operands[0]);
    Value* b = real(*call->operands[1]);
    return builder_.CreateSelect(call->operation == Operation::Min ? builder_.CreateFCmpOLT(a, b)
                                                                   : builder_.CreateFCmpOGT(a, b),
                                 a, b);
  }
  Value* x = operand(call->operands[0]);
  if (call->operation == Operation::Abs)
    return builder_.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, x, nullptr, "abs");
  if (call->operation == Operation::Sqr) {
    may_overflow |= call->is_checked;
    return builder_.CreateFMul(x, x, "square");
  }
  if (call->is_checked)
    check(builder_.CreateFCmpUGE(x, zero), "root", Fault::NegativeRoot, call->span);
  return builder_.CreateUnaryIntrinsic(llvm::Intrinsic::sqrt, x, nullptr, "root");
}

Value* Emitter::compare_reals(const sema::Binary& expression) {
  Value* a = real(*expression.left);
  Value* b = real(*expression.right);
  switch (expression.op) {
    case Operator::Equal: return builder_.CreateFCmpOEQ(a, b);
    case Operator::NotEqual: return builder_.CreateFCmpUNE(a, b);
    case Operator::Less: return builder_.CreateFCmpOLT(a, b);
    case Operator::LessEqual: return builder_.CreateFCmpOLE(a, b);
    case Operator::Greater: return builder_.CreateFCmpOGT(a, b);
    default: return builder_.CreateFCmpOGE(a, b);
  }
}

// trunc or round
Value* Emitter::real_to_integer(const sema::Intrinsic& call) {
  Value* x = real(*call.operands[0]);
  const bool rounds = call.operation == Operation::Round;
  const bool to_even = rounds && !lowering_.program.dialect.round_half_away;
  if (rounds && !to_even) x = builder_.CreateUnaryIntrinsic(llvm::Intrinsic::round, x);
  if (call.is_checked) {
    Value* limit =
        llvm::ConstantFP::get(x->getType(), static_cast<double>(call.type->range.high + 1));
    check(builder_.CreateFCmpOLT(builder_.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, x), limit),
          "whole", Fault::NotAnInteger, call.span);
  }
  llvm::Type* type = types_.in_register(*call.type);
  Value* whole = to_even ? builder_.CreateIntrinsic(type, llvm::Intrinsic::lrint, {x})
                         : builder_.CreateFPToSI(x, type, "whole");
  // Out of range, the result is poison. Unchecked, it must at least be some number.
  return call.is_checked ? whole : builder_.CreateFreeze(whole);
}

}  // namespace duet::codegen
