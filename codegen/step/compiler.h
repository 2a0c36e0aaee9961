// What the interpreter needs of a just-in-time compiler, to hand over the routines and loops that
// run often. codegen/jit/ has the compiler.
#pragma once

#include <llvm/IR/BasicBlock.h>

#include <vector>

#include "codegen/step/memory.h"

namespace duet::codegen::step {

// A routine, or a loop.
struct Region {
  // Each call or iteration takes one. When there is none left, the compiler is asked what to do.
  std::int64_t fuel = 0;

  // Its machine code, if it has any, for a caller that has the arguments in a row of words.
  void (*enter)(const Word* arguments, Word* result) = nullptr;

  // A loop's arguments are these values, and its result is the index of the block to go on at.
  std::vector<const llvm::Value*> inputs{};
  std::vector<const llvm::BasicBlock*> exits{};
};

class Compiler {
 public:
  // `first` is a routine's entry, or the target of a backward jump.
  virtual Region& region_at(const llvm::BasicBlock& first) = 0;

  // Gives the region more fuel, or better code, or both.
  virtual void refuel(Region& region, bool must_compile) = 0;

 protected:
  ~Compiler() = default;
};

}  // namespace duet::codegen::step
