// Several of LLVM's passes take time that grows with the square of a function's size. These keep
// every function small, so that ten times the program takes about ten times as long to optimise.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

inline constexpr unsigned kLargeFunction = 8000;  // instructions

// Moves runs of blocks into functions of their own, and returns those.
std::vector<llvm::Function*> split(llvm::Function& function);

// Forbids inlining wherever it would make the caller large.
void bound_inlining(llvm::Module& module);

}  // namespace duet::codegen
