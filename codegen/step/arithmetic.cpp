#include "codegen/step/arithmetic.h"

#include <llvm/IR/IntrinsicInst.h>

#include <cmath>

#include "support/failure.h"

namespace duet::codegen::step {
namespace {

using llvm::APInt;
using llvm::Instruction;
using Operands = llvm::ArrayRef<APInt>;

double real_of(const APInt& x) {
  return x.getBitWidth() == 32 ? x.bitsToFloat() : x.bitsToDouble();
}

APInt from_real(auto value, unsigned bits) {
  return bits == 32 ? APInt::floatToBits(static_cast<float>(value))
                    : APInt::doubleToBits(static_cast<double>(value));
}

// LLVM leaves the result open if it does not fit. This is what x86-64 gives.
APInt truncated(double value, unsigned bits) {
  if (!(std::abs(value) < 0x1p63)) return APInt::getSignedMinValue(bits);
  return APInt(64, static_cast<std::int64_t>(value), true).trunc(bits);
}

APInt with_overflow(APInt (APInt::*operation)(const APInt&, bool&) const, Operands x) {
  bool overflow = false;
  const APInt result = (x[0].*operation)(x[1], overflow);
  return APInt(128, {result.getZExtValue(), std::uint64_t{overflow}});
}

[[noreturn]] void refuse_unknown(llvm::StringRef instruction) {
  throw Failure(ExitStatus::InternalError,
                "duet has a bug: its interpreter does not know '" + instruction.str() + "'");
}

APInt evaluate_intrinsic(const llvm::CallInst& call, Operands x, unsigned bits) {
  using namespace llvm::Intrinsic;
  switch (call.getIntrinsicID()) {
    case llvm::Intrinsic::abs: return x[0].abs();
    case smax: return llvm::APIntOps::smax(x[0], x[1]);
    case smin: return llvm::APIntOps::smin(x[0], x[1]);
    case sadd_with_overflow: return with_overflow(&APInt::sadd_ov, x);
    case ssub_with_overflow: return with_overflow(&APInt::ssub_ov, x);
    case smul_with_overflow: return with_overflow(&APInt::smul_ov, x);
    case uadd_with_overflow: return with_overflow(&APInt::uadd_ov, x);
    case usub_with_overflow: return with_overflow(&APInt::usub_ov, x);
    case umul_with_overflow: return with_overflow(&APInt::umul_ov, x);
    case llvm::Intrinsic::fabs: return from_real(std::abs(real_of(x[0])), bits);
    case llvm::Intrinsic::sqrt: return from_real(std::sqrt(real_of(x[0])), bits);
    case llvm::Intrinsic::round: return from_real(std::round(real_of(x[0])), bits);
    case llvm::Intrinsic::llrint: return truncated(std::nearbyint(real_of(x[0])), bits);
    case vector_reduce_or: {
      APInt any(bits, 0);
      for (unsigned low = 0; low < x[0].getBitWidth(); low += bits)
        any |= x[0].extractBits(bits, low);
      return any;
    }
    default: refuse_unknown(call.getCalledOperand()->getName());
  }
}

// Of a scalar, or of one lane of a vector. The result has `bits` bits.
APInt evaluate_lane(const Instruction& instruction, Operands x, unsigned bits) {
  switch (instruction.getOpcode()) {
    case Instruction::Add: return x[0] + x[1];
    case Instruction::Sub: return x[0] - x[1];
    case Instruction::Mul: return x[0] * x[1];
    case Instruction::SDiv: return x[0].sdiv(x[1]);
    case Instruction::UDiv: return x[0].udiv(x[1]);
    case Instruction::SRem: return x[0].srem(x[1]);
    case Instruction::URem: return x[0].urem(x[1]);
    case Instruction::Shl: return x[0].shl(x[1]);
    case Instruction::LShr: return x[0].lshr(x[1]);
    case Instruction::AShr: return x[0].ashr(x[1]);
    case Instruction::And: return x[0] & x[1];
    case Instruction::Or: return x[0] | x[1];
    case Instruction::Xor: return x[0] ^ x[1];
    case Instruction::FAdd: return from_real(real_of(x[0]) + real_of(x[1]), bits);
    case Instruction::FSub: return from_real(real_of(x[0]) - real_of(x[1]), bits);
    case Instruction::FMul: return from_real(real_of(x[0]) * real_of(x[1]), bits);
    case Instruction::FDiv: return from_real(real_of(x[0]) / real_of(x[1]), bits);
    case Instruction::FNeg: return x[0] ^ APInt::getSignMask(bits);
    case Instruction::Trunc:
    case Instruction::ZExt:
    case Instruction::PtrToInt:
    case Instruction::IntToPtr: return x[0].zextOrTrunc(bits);
    case Instruction::SExt: return x[0].sext(bits);
    case Instruction::FPExt:
    case Instruction::FPTrunc: return from_real(real_of(x[0]), bits);
    case Instruction::SIToFP: return from_real(x[0].getSExtValue(), bits);
    case Instruction::UIToFP: return from_real(x[0].getZExtValue(), bits);
    case Instruction::FPToSI: return truncated(real_of(x[0]), bits);
    case Instruction::Select: return x[0].isZero() ? x[2] : x[1];
    case Instruction::ICmp:
      return {1, llvm::ICmpInst::compare(x[0], x[1],
                                         llvm::cast<llvm::CmpInst>(instruction).getPredicate())};
    case Instruction::FCmp:
      return {1, llvm::FCmpInst::compare(llvm::APFloat(real_of(x[0])), llvm::APFloat(real_of(x[1])),
                                         llvm::cast<llvm::CmpInst>(instruction).getPredicate())};
    case Instruction::Call:
      return evaluate_intrinsic(llvm::cast<llvm::CallInst>(instruction), x, bits);
    default: refuse_unknown(instruction.getOpcodeName());
  }
}

APInt with_part(APInt whole, const APInt& part, unsigned index) {
  whole.insertBits(part, index * part.getBitWidth());
  return whole;
}

}  // namespace

unsigned bits_in(const llvm::Type* type) {
  if (type->isPointerTy()) return 64;
  if (type->isStructTy()) return 64 * type->getStructNumElements();
  return type->getPrimitiveSizeInBits();
}

std::optional<APInt> evaluate(const Instruction& instruction, Operands x) {
  if (instruction.isIntDivRem() && x[1].isZero()) return std::nullopt;
  const unsigned lane = bits_in(instruction.getType()->getScalarType());
  switch (instruction.getOpcode()) {
    case Instruction::Freeze:  // no value here is poison
    case Instruction::BitCast: return x[0];
    case Instruction::ExtractElement: return x[0].extractBits(lane, lane * x[1].getZExtValue());
    case Instruction::InsertElement: return with_part(x[0], x[1], x[2].getZExtValue());
    case Instruction::InsertValue:
      return with_part(x[0], x[1], llvm::cast<llvm::InsertValueInst>(instruction).getIndices()[0]);
    default: break;
  }
  if (!instruction.getType()->isVectorTy()) return evaluate_lane(instruction, x, lane);

  APInt result(bits_in(instruction.getType()), 0);
  const auto* shuffle = llvm::dyn_cast<llvm::ShuffleVectorInst>(&instruction);
  const APInt both = shuffle != nullptr ? x[1].concat(x[0]) : APInt();
  llvm::SmallVector<APInt, 3> lanes(x.size());
  for (unsigned i = 0; i * lane < result.getBitWidth(); ++i) {
    if (shuffle != nullptr) {
      result.insertBits(both.extractBits(lane, lane * shuffle->getMaskValue(i)), lane * i);
      continue;
    }
    for (unsigned n = 0; n < x.size(); ++n) {
      const llvm::Type* type = instruction.getOperand(n)->getType();
      const unsigned width = type->getScalarSizeInBits();
      lanes[n] = type->isVectorTy() ? x[n].extractBits(width, width * i) : x[n];
    }
    result.insertBits(evaluate_lane(instruction, lanes, lane), lane * i);
  }
  return result;
}

}  // namespace duet::codegen::step
