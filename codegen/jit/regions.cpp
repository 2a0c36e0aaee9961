#include "codegen/jit/regions.h"

#include <llvm/ADT/SCCIterator.h>
#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/IR/CFG.h>
#include <llvm/IR/Instructions.h>

#include "codegen/lower/runtime_library.h"
#include "codegen/native/splitting.h"
#include "codegen/step/frame_layout.h"

namespace duet::codegen::jit {
namespace {

using llvm::BasicBlock;

// With it go the blocks that report its failed checks, which lie at the end of the routine.
std::vector<const BasicBlock*> blocks_of_loop(const Loops& loops, unsigned first) {
  llvm::SetVector<const BasicBlock*> blocks;
  for (unsigned n = first; n <= loops.last[first]; ++n) blocks.insert(loops.blocks[n]);
  for (unsigned n = first; n <= loops.last[first]; ++n) {
    for (const BasicBlock* next : llvm::successors(loops.blocks[n])) {
      if (only_fails(*next)) blocks.insert(next);
    }
  }
  return {blocks.begin(), blocks.end()};
}

void find_inputs_and_exits(Region& loop) {
  const llvm::DenseSet<const BasicBlock*> inside(loop.blocks.begin(), loop.blocks.end());
  const auto is_outside = [&](const llvm::Value* value) {
    const auto* instruction = llvm::dyn_cast<llvm::Instruction>(value);
    return instruction != nullptr ? !inside.contains(instruction->getParent())
                                  : llvm::isa<llvm::Argument>(value);
  };
  llvm::SetVector<const llvm::Value*> inputs;
  llvm::SetVector<const BasicBlock*> exits;
  for (const BasicBlock* block : loop.blocks) {
    for (const llvm::Instruction& instruction : *block) {
      loop.can_be_copied &= llvm::none_of(instruction.users(), is_outside);
      for (const llvm::Value* operand : instruction.operands()) {
        if (is_outside(operand)) inputs.insert(operand);
      }
    }
    for (const BasicBlock* next : llvm::successors(block)) {
      if (!inside.contains(next)) exits.insert(next);
    }
  }
  loop.can_be_copied &= llvm::all_of(exits, [](const auto* exit) { return exit->phis().empty(); });
  loop.inputs.assign(inputs.begin(), inputs.end());
  loop.exits.assign(exits.begin(), exits.end());
}

}  // namespace

Loops::Loops(const llvm::Function& routine) : last(routine.size()), depth(last.size()) {
  const auto starts = step::loop_starts(routine);
  for (const BasicBlock& block : routine) {
    positions[&block] = blocks.size();
    blocks.push_back(&block);
  }
  const auto add_entry = [this](const BasicBlock* block) {
    if (entry_numbers.try_emplace(block, entries.size()).second) entries.push_back(block);
  };
  add_entry(blocks.front());

  // Inner loops come first, and are then passed over. So a deep nest takes linear time.
  std::vector<const BasicBlock*> own;
  for (unsigned first = blocks.size(); first-- > 0;) {
    if (!starts.contains(blocks[first])) continue;
    unsigned end = first;
    own.clear();
    for (unsigned n = first; n <= end; n = std::max(n, last[n]) + 1) {
      end = std::max(end, last[n]);
      depth[first] = std::max(depth[first], depth[n] + 1);
      if (last[n] != 0) continue;
      own.push_back(blocks[n]);
      for (const BasicBlock* source : llvm::predecessors(blocks[n]))
        end = std::max(end, positions[source]);
    }
    last[first] = end;
    add_entry(blocks[first]);
    if (!is_region(*blocks[first])) continue;
    for (const BasicBlock* block : own) {
      for (const BasicBlock* next : llvm::successors(block)) {
        const unsigned n = positions[next];
        if ((n < first || n > end) && !only_fails(*next) && next->phis().empty()) add_entry(next);
      }
    }
  }
}

bool Loops::is_region(const BasicBlock& start) const {
  return depth[positions.at(&start)] <= kMaxLoopDepth;
}

const Loops& Regions::loops_of(const llvm::Function& routine) {
  const Loops*& loops = loops_by_routine_[&routine];
  if (loops == nullptr) loops = &loops_.emplace_back(routine);
  return *loops;
}

unsigned Regions::entry_number(const BasicBlock& block) {
  return loops_of(*block.getParent()).entry_numbers.at(&block);
}

// A recursion is a strongly connected component of the call graph.
bool Regions::goes_with_callers(const llvm::Function& routine) {
  if (goes_with_callers_.empty()) {
    llvm::CallGraph graph(const_cast<llvm::Module&>(*routine.getParent()));
    for (auto component = llvm::scc_begin(&graph); !component.isAtEnd(); ++component) {
      for (const llvm::CallGraphNode* node : *component) {
        const llvm::Function* each = node->getFunction();
        goes_with_callers_[each] = each != nullptr && !component.hasCycle() &&
                                   !each->hasAddressTaken() &&
                                   each->getInstructionCount() <= kSmallFunction;
      }
    }
  }
  return goes_with_callers_.lookup(&routine);
}

const Region& Regions::at(const BasicBlock& first) {
  if (const Region* known = regions_by_block_.lookup(&first)) return *known;
  Region& region = regions_.emplace_back(Region{&first});
  const Loops& loops = loops_of(region.routine());
  region.blocks =
      region.is_loop() ? blocks_of_loop(loops, loops.positions.at(&first)) : loops.blocks;
  for (const BasicBlock* block : region.blocks) region.size += block->size();
  if (region.is_loop()) find_inputs_and_exits(region);
  return *(regions_by_block_[&first] = &region);
}

}  // namespace duet::codegen::jit
