// A guess at how many instructions each function will execute in a whole run of the program.
// Optimising takes about as long as running a million, so it pays only where there are more.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

namespace duet::codegen {

// On the branch that closes a `for` loop: the most rounds that it can run.
inline constexpr const char* kMaxRounds = "duet.rounds";

llvm::DenseMap<const llvm::Function*, double> guess_workloads(llvm::Module& module);

}  // namespace duet::codegen
