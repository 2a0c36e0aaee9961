// The second tier: the whole program, compiled without optimisation. It differs from `-O0` in two
// ways. Each region counts how often it runs. And a routine with loops keeps its
// variables in a frame like the interpreter's, and can be entered at any of its loops or their
// exits. To change code in the middle of a routine like this is known as on-stack replacement.
#pragma once

#include "codegen/jit/copier.h"

namespace duet::codegen::jit {

// kCopySymbol is an array of these, one for each routine.
struct BaselineEntry {
  void* code;
  // Calls code of this routine's type for the interpreter, whose values are rows of words.
  void (*enter)(void* code, const step::Word* arguments, step::Word* result);
};

// While `entry` is not 0, the next routine to be called goes on at the entry of that number
// (Loops::entries), in that frame. The routine sets it back to 0.
struct Resumption {
  step::Word entry = 0;
  step::Word* frame = nullptr;
};

struct BaselineHooks {
  Resumption* resumption;

  // A routine has some fuel for each of its entries, and each call or iteration takes one from that
  // of its region. When there is none left, `refuel` is called. It returns the entry to go on at.
  std::int64_t fuel;
  step::Word (*refuel)(const llvm::Function* routine, step::Word entry, std::int64_t* fuels,
                       step::Word* frame);
};

std::unique_ptr<llvm::Module> copy_as_baseline(RunningProgram& program, const BaselineHooks& hooks);

}  // namespace duet::codegen::jit
