// The activation record of an interpreted routine. Machine code keeps to the same layout wherever
// it may have to take a routine over in the middle, so nothing is copied when that happens.
//
//     variables | parameters, and other values that outlive their blocks | the interpreter's
//     scratch
//               ↑ the frame's address
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/DenseSet.h>
#include <llvm/IR/Function.h>

#include "codegen/step/memory.h"

namespace duet::codegen::step {

struct FrameLayout {
  explicit FrameLayout(const llvm::Function& routine);

  // Each `alloca` of a fixed size, with its distance in bytes before the frame's address.
  llvm::DenseMap<const llvm::Value*, Word> variables;
  Word variable_bytes = 0;
  bool can_grow = false;  // there are others

  // Numbered from the frame's address, in words. A wide value takes several.
  llvm::DenseMap<const llvm::Value*, std::uint32_t> registers;
  std::uint32_t register_count = 0;
};

// Where it can be taken over: the targets of backward jumps. Lowering leaves blocks in the order of
// the source, so each of these starts a loop, even one that was made with `goto`.
llvm::DenseSet<const llvm::BasicBlock*> loop_starts(const llvm::Function& routine);

}  // namespace duet::codegen::step
