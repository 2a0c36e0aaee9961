// The third tier: one routine or loop, optimised together with those of its callees that are worth
// inlining.
#pragma once

#include <llvm/Target/TargetMachine.h>

#include "codegen/jit/copier.h"

namespace duet::codegen::jit {

// For a routine, kCopySymbol is its code. For a loop it is one of these, which runs the loop in the
// frame of its routine, and returns the number of the exit that it takes (Loops::entries).
using LoopCode = step::Word (*)(step::Word* frame);

std::unique_ptr<llvm::Module> copy_and_optimise(RunningProgram& program, const Region& region,
                                                llvm::TargetMachine& target);

}  // namespace duet::codegen::jit
