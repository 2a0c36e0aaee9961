// Static profile estimation: a guess at how many instructions each function will execute in a whole
// run, from the trip counts of its loops and of those around its calls. Optimising takes about as
// long as running a million instructions, so it pays only where there are more.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

namespace duet::codegen {

using Workloads = llvm::DenseMap<const llvm::Function*, double>;

Workloads estimate_workloads(llvm::Module& module);

}  // namespace duet::codegen
