// Several of LLVM's passes take time that grows with the square of a function's size. Outlining,
// which is inlining in reverse, and a budget for inlining keep every function small, so that ten
// times the program takes about ten times as long to optimise.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

inline constexpr std::size_t kLargeFunction = 16'000;
inline constexpr std::size_t kSmallFunction = 400;  // it may be worth inlining
inline constexpr std::size_t kMaxInlined = 4000;    // into one caller
inline constexpr std::size_t kTinyFunction = 30;    // these may bring that to kLargeFunction

// The time that LLVM takes over a nest of loops grows much faster than its depth.
inline constexpr unsigned kMaxLoopDepth = 32;

// In instructions, where a case of a switch is one more, and a loop is many.
std::size_t size_cost(const llvm::Function& function);

// Even without optimisation, allocating registers is quadratic in the length of a block.
void cut_long_blocks(llvm::Function& function);

void leave_unoptimised(llvm::Function& function);

// Moves each region into a function of its own, with the blocks that report its failed checks. A
// region is entered only at its first block.
void outline(llvm::Function& function, std::vector<std::vector<llvm::BasicBlock*>> regions);

// The same for the whole of a function, in runs of statements.
void outline_regions(llvm::Function& function);

// Forbids inlining wherever it would make the caller large.
void bound_inlining(llvm::Module& module);

}  // namespace duet::codegen
