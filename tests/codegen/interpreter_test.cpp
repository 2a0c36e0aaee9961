// What the interpreter does with instructions that no Pascal program can make it meet.
#include <gmock/gmock.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Instructions.h>

#include "codegen/step/arithmetic.h"
#include "support/failure.h"

namespace duet::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Property;
using testing::Throws;

TEST(Interpreter, RefusesAnInstructionThatItDoesNotKnow) {
  llvm::LLVMContext context;
  llvm::Constant* two = llvm::ConstantFP::get(context, llvm::APFloat(2.0));
  const auto evaluate = [&](llvm::Instruction::BinaryOps opcode) {
    const llvm::unique_value instruction(llvm::BinaryOperator::Create(opcode, two, two));
    const llvm::APInt bits = llvm::APInt::doubleToBits(2);
    return codegen::step::evaluate(llvm::cast<llvm::Instruction>(*instruction), {bits, bits});
  };
  EXPECT_EQ(evaluate(llvm::Instruction::FAdd)->bitsToDouble(), 4);
  EXPECT_THAT([&] { evaluate(llvm::Instruction::FRem); },
              Throws<Failure>(AllOf(Property(&Failure::status, ExitStatus::InternalError),
                                    Property(&Failure::what, HasSubstr("'frem'")))));
}

}  // namespace
}  // namespace duet::test
