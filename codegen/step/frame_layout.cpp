#include "codegen/step/frame_layout.h"

#include <llvm/IR/CFG.h>
#include <llvm/IR/Instructions.h>
#include <llvm/IR/Module.h>

#include "codegen/step/arithmetic.h"
#include "support/assert.h"

namespace duet::codegen::step {

FrameLayout::FrameLayout(const llvm::Function& routine) {
  const llvm::DataLayout& sizes = routine.getParent()->getDataLayout();
  const auto give_register = [this](const llvm::Value& value) {
    registers[&value] = register_count;
    register_count += words_for(value.getType());
  };
  for (const llvm::Argument& parameter : routine.args()) give_register(parameter);
  for (const llvm::BasicBlock& block : routine) {
    for (const llvm::Instruction& each : block) {
      if (llvm::isa<llvm::PHINode>(each) || each.isUsedOutsideOfBlock(&block)) give_register(each);
      const auto* variable = llvm::dyn_cast<llvm::AllocaInst>(&each);
      if (variable == nullptr) continue;
      DUET_ASSERT(variable->getAlign() <= alignof(Word));
      if (variable->isStaticAlloca()) {
        variable_bytes += llvm::alignTo(*variable->getAllocationSize(sizes), sizeof(Word));
        variables[variable] = variable_bytes;
      } else {
        can_grow = true;
      }
    }
  }
}

llvm::DenseSet<const llvm::BasicBlock*> loop_starts(const llvm::Function& routine) {
  llvm::DenseSet<const llvm::BasicBlock*> passed;
  llvm::DenseSet<const llvm::BasicBlock*> starts;
  for (const llvm::BasicBlock& block : routine) {
    passed.insert(&block);
    for (const llvm::BasicBlock* target : llvm::successors(&block)) {
      if (!passed.contains(target)) continue;
      DUET_ASSERT(target->phis().empty());
      starts.insert(target);
    }
  }
  return starts;
}

}  // namespace duet::codegen::step
