// The meaning of LLVM's instructions that only compute. A value of any type is a string of bits:
// the lanes of a vector lie side by side, and each member of a struct takes 64 bits.
#pragma once

#include <llvm/ADT/APInt.h>
#include <llvm/IR/Instruction.h>

#include <optional>

namespace duet::codegen::step {

unsigned bits_in(const llvm::Type* type);
inline unsigned words_for(const llvm::Type* type) { return (bits_in(type) + 63) / 64; }

// The operands of a call leave out its callee. There is no result for a division by zero.
// Throws Failure if the instruction is not one that lowering is known to make.
std::optional<llvm::APInt> evaluate(const llvm::Instruction& instruction,
                                    llvm::ArrayRef<llvm::APInt> operands);

}  // namespace duet::codegen::step
