// Takes range checks out of loops, by loop versioning. If a checked value changes by a constant in
// each iteration, and passes in the first and the last, then it passes in all. That is tested once,
// before the loop, and chooses between two copies of it:
//
//         if a[first] and a[last] both exist goto fast else goto slow
// fast:   the loop without those checks
// slow:   the loop as it was, in which a check fails just where it would have
#pragma once

#include <llvm/IR/PassManager.h>

namespace duet::codegen {

// It wants SSA form, and loops in LLVM's simplified form.
struct HoistChecksPass : llvm::PassInfoMixin<HoistChecksPass> {
  static llvm::PreservedAnalyses run(llvm::Function& function,
                                     llvm::FunctionAnalysisManager& analyses);
};

}  // namespace duet::codegen
