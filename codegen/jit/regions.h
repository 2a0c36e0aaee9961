// The units of just-in-time compilation. A region is a whole routine, or a loop in one. A loop is
// compiled as a function of its own, so a routine can change to faster code in the middle of a
// loop, by calling that function. This is known as on-stack replacement.
#pragma once

#include <llvm/IR/Function.h>

#include <deque>
#include <vector>

#include "codegen/step/compiler.h"

namespace duet::codegen::jit {

enum class Tier { Interpreted, Unoptimised, Optimised };

struct Region : step::Region {
  const llvm::BasicBlock* first;
  Tier tier = Tier::Interpreted;
  void* code = nullptr;    // its parameters are the inputs, and a loop's result is its exit's index
  std::int64_t count = 0;  // of its calls or iterations, by the time that its fuel runs out

  // `measure` sets these, and the inputs and exits.
  std::vector<const llvm::BasicBlock*> blocks{};
  std::size_t size = 0;    // in instructions
  double path_length = 0;  // how many of them one call or iteration executes, on average
  bool can_be_copied = true;

  const llvm::Function& routine() const { return *first->getParent(); }
  bool is_loop() const { return !first->isEntryBlock(); }
};

class Regions {
 public:
  // `first` is a routine's entry, or the target of a backward jump.
  Region& at(const llvm::BasicBlock& first);
  Region& measured(const llvm::BasicBlock& first);

  // Whether a jump goes back to the block.
  bool begins_loop(const llvm::BasicBlock& block);

 private:
  std::size_t position_of(const llvm::BasicBlock& block);
  void find_blocks(Region& region);

  std::deque<Region> regions_;
  llvm::DenseMap<const llvm::BasicBlock*, Region*> by_first_block_;
  llvm::DenseMap<const llvm::BasicBlock*, std::size_t> positions_;  // each in its routine
};

}  // namespace duet::codegen::jit
