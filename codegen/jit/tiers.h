// Tiered execution, which is how `duet run` finds out what is worth compiling. A program starts in
// the interpreter, at once. Each routine and each loop counts how often it runs, and moves up a
// tier when the time that it has taken is large enough beside that of compiling it:
//
//     interpreted  →  compiled without optimisation  →  optimised
//
// The optimiser works on another thread. Machine code never calls the interpreter, so a routine is
// also compiled when such code first calls it.
#pragma once

#include <span>

#include "codegen/native/parts.h"

namespace duet::codegen::jit {

// Ends the process when the program ends. `arguments` are those of C's `main`.
[[noreturn]] void run_in_tiers(Module::Parts& parts, std::span<char*> arguments);

}  // namespace duet::codegen::jit
