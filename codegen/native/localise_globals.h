// The main block's variables are globals, and a global has to stay in memory, where any call might
// look at it. But the main block runs once, and outlasts all else. So a scalar that no other
// routine names can as well be one of its locals, which later passes promote to a register.
#pragma once

#include <llvm/IR/Module.h>

namespace duet::codegen {

// A larger variable is not worth registers.
inline constexpr std::uint64_t kMaxLocalisedBytes = 128;

void localise_globals(llvm::Module& module);

}  // namespace duet::codegen
