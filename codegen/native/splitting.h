// Several of LLVM's passes take time that grows with the square of a function's size. Outlining,
// which is inlining in reverse, and a budget for inlining keep every function small, so that ten
// times the program takes about ten times as long to optimise.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

inline constexpr std::size_t kLargeFunction = 8000;

// In instructions, where a case of a switch is one more, and a loop is many.
std::size_t size_cost(const llvm::Function& function);

// Even without optimisation, allocating registers is quadratic in the length of a block.
void cut_long_blocks(llvm::Function& function);

// Moves runs of blocks into functions of their own, and returns those.
std::vector<llvm::Function*> outline_regions(llvm::Function& function);

// Forbids inlining wherever it would make the caller large.
void bound_inlining(llvm::Module& module);

}  // namespace duet::codegen
