// Lowering leaves blocks in the order of the source. So a loop is a run of blocks, from the target
// of a backward jump to the last block that jumps into the run, even if it was made with `goto`.
#include "codegen/jit/regions.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/IR/CFG.h>
#include <llvm/IR/Instructions.h>

#include "codegen/lower/runtime_library.h"

namespace duet::codegen::jit {
namespace {

using llvm::BasicBlock;
using BlockSet = llvm::DenseSet<const BasicBlock*>;

// The inputs are the values that the loop uses and does not compute: mostly the addresses of
// variables. Since variables are in memory, no value needs to come out of it.
void find_inputs_and_exits(Region& loop, const BlockSet& inside) {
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

// As if each branch were as likely as any other, no check failed, and no inner loop went round.
double average_path_length(const Region& region) {
  llvm::DenseMap<const BasicBlock*, double> from;
  for (const BasicBlock* block : llvm::reverse(region.blocks)) {
    double sum = 0;
    int branches = 0;
    for (const BasicBlock* next : llvm::successors(block)) {
      if (only_fails(*next) || !from.contains(next)) continue;
      sum += from[next];
      ++branches;
    }
    from[block] = static_cast<double>(block->size()) + sum / std::max(branches, 1);
  }
  return from[region.first];
}

}  // namespace

Region& Regions::at(const BasicBlock& first) {
  Region*& region = by_first_block_[&first];
  if (region == nullptr) region = &regions_.emplace_back(Region{{}, &first});
  return *region;
}

Region& Regions::measured(const BasicBlock& first) {
  Region& region = at(first);
  if (!region.blocks.empty()) return region;
  find_blocks(region);
  for (const BasicBlock* block : region.blocks) region.size += block->size();
  region.path_length = average_path_length(region);
  if (region.is_loop()) {
    find_inputs_and_exits(region, BlockSet(region.blocks.begin(), region.blocks.end()));
  }
  return region;
}

bool Regions::begins_loop(const BasicBlock& block) {
  return llvm::any_of(llvm::predecessors(&block), [&](const BasicBlock* source) {
    return position_of(*source) >= position_of(block);
  });
}

std::size_t Regions::position_of(const BasicBlock& block) {
  if (!positions_.contains(&block)) {
    std::size_t position = 0;
    for (const BasicBlock& each : *block.getParent()) positions_[&each] = position++;
  }
  return positions_[&block];
}

void Regions::find_blocks(Region& region) {
  if (!region.is_loop()) {
    for (const BasicBlock& block : region.routine()) region.blocks.push_back(&block);
    return;
  }
  // The blocks that report failed checks lie at the end of the routine.
  llvm::SetVector<const BasicBlock*> failures;
  std::size_t last = position_of(*region.first);
  for (const BasicBlock* block = region.first; block != nullptr && position_of(*block) <= last;
       block = block->getNextNode()) {
    for (const BasicBlock* source : llvm::predecessors(block))
      last = std::max(last, position_of(*source));
    if (only_fails(*block) || llvm::isa<llvm::ReturnInst>(block->getTerminator())) continue;
    region.blocks.push_back(block);
    for (const BasicBlock* next : llvm::successors(block)) {
      if (only_fails(*next)) failures.insert(next);
    }
  }
  llvm::append_range(region.blocks, failures);
}

}  // namespace duet::codegen::jit
