// Makes unoptimised code quicker to compile. LLVM's fast instruction selector hands some intrinsics
// over to the slow one, so each of those is compiled only once, in a small function: a stub.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

// Changes the `optnone` functions, or with `everywhere` all functions.
void outline_slow_intrinsics(llvm::Module& module, bool everywhere);

}  // namespace duet::codegen
