// Tiered execution, which is how `duet run` spends on compiling only what a program repays. There
// are three tiers:
//
//     the interpreter  →  the whole program, unoptimised  →  a hot routine or loop, optimised
//     (step/)             (baseline.h)                       (hot_region.h)
//
// Another process does the compiling, while the program runs on in the tier that it has. If a
// compilation fails, the program stays there.
#pragma once

#include <span>

#include "codegen/native/parts.h"

namespace duet::codegen::jit {

// Ends the process when the program ends. `arguments` are those of C's `main`.
[[noreturn]] void run_in_tiers(Module::Parts& parts, std::span<char*> arguments);

}  // namespace duet::codegen::jit
