// The units that are optimised just in time. A region is a whole routine, or a loop in one.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Function.h>

#include <deque>
#include <vector>

namespace duet::codegen::jit {

// The loops of a routine. A loop is a run of its blocks: from the target of a backward jump to the
// last block that jumps into the run.
struct Loops {
  explicit Loops(const llvm::Function& routine);

  std::vector<const llvm::BasicBlock*> blocks;
  llvm::DenseMap<const llvm::BasicBlock*, unsigned> positions;  // in `blocks`
  std::vector<unsigned> last;   // for each block, the last of the loop that it starts; or 0
  std::vector<unsigned> depth;  // likewise, that of the deepest nest in that loop

  // The optimiser leaves a deeper nest alone.
  bool is_region(const llvm::BasicBlock& start) const;

  // The blocks at which baseline code can be entered, and their numbers. The routine's own entry is
  // 0, and the others are the starts and the exits of the loops.
  std::vector<const llvm::BasicBlock*> entries;
  llvm::DenseMap<const llvm::BasicBlock*, unsigned> entry_numbers;
};

struct Region {
  const llvm::BasicBlock* first;
  std::vector<const llvm::BasicBlock*> blocks{};
  std::size_t size = 0;  // in instructions

  // Of a loop: the values that it uses and does not compute, and the blocks that it leads out to.
  std::vector<const llvm::Value*> inputs{};
  std::vector<const llvm::BasicBlock*> exits{};
  bool can_be_copied = true;  // no value comes out of it, except by way of a variable

  const llvm::Function& routine() const { return *first->getParent(); }
  bool is_loop() const { return !first->isEntryBlock(); }
};

// Each is worked out when it is first wanted.
class Regions {
 public:
  const Loops& loops_of(const llvm::Function& routine);
  unsigned entry_number(const llvm::BasicBlock& block);

  // A small routine that is not recursive, and is called only by name, is no region. It is
  // optimised along with each region that calls it.
  bool goes_with_callers(const llvm::Function& routine);

  // `first` is a routine's entry, or starts a loop.
  const Region& at(const llvm::BasicBlock& first);

 private:
  llvm::DenseMap<const llvm::Function*, bool> goes_with_callers_;
  std::deque<Loops> loops_;
  std::deque<Region> regions_;
  llvm::DenseMap<const llvm::Function*, const Loops*> loops_by_routine_;
  llvm::DenseMap<const llvm::BasicBlock*, const Region*> regions_by_block_;
};

}  // namespace duet::codegen::jit
