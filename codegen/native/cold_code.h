// Most of a large program gains little from the optimiser: its routines run once, or spend their
// time in one another and in writing. `duet build` cannot watch the program run, so it goes by the
// shape of the code. Code is *tight* if it can run over and over without doing anything slow, and
// only there does its own speed matter.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

// In instructions. This many are optimised in any case, which takes about a second.
inline constexpr std::size_t kLargeProgram = 12'000;

// Marks as not to be optimised the functions of a large program that have least tight code. Their
// tight loops are first moved into functions of their own.
void set_aside_cold_code(llvm::Module& module);

}  // namespace duet::codegen
