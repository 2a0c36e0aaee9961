// What the interpreter needs of a just-in-time compiler, to hand over a program that runs for long.
// codegen/jit/ has the compiler.
#pragma once

#include <llvm/IR/BasicBlock.h>

#include "codegen/step/memory.h"

namespace duet::codegen::step {

class Compiler {
 public:
  // Whether the program has machine code yet. The interpreter asks at each call and at the start of
  // each loop, once it has executed `ask_after` operations in all.
  virtual bool has_code(Word executed, bool must_wait) = 0;
  Word ask_after = 0;

  // These run machine code until the routine returns. Arguments and results are rows of words.
  virtual void call(Word routine, const Word* arguments, Word* result) = 0;
  virtual void resume(const llvm::BasicBlock& loop_start, Word* frame, Word* result) = 0;

 protected:
  ~Compiler() = default;
};

}  // namespace duet::codegen::step
