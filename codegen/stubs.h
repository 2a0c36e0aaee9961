// Makes unoptimised code quicker to compile, by giving calls that recur and are costly to compile
// a small function to share.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

// Changes the `optnone` functions, or with `everywhere` all functions.
void share_costly_calls(llvm::Module& module, bool everywhere);

}  // namespace duet::codegen
