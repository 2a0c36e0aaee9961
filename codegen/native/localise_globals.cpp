#include "codegen/native/localise_globals.h"

#include <llvm/Analysis/ConstantFolding.h>
#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/ReplaceConstant.h>

#include "codegen/lower/lower.h"
#include "codegen/lower/runtime_library.h"

namespace duet::codegen {
namespace {

// Finding registers for thousands of variables gains nothing.
constexpr int kMaxLocalised = 1000;

// A variable that the runtime is shown, such as a file, would have to stay in memory anyway.
bool is_private_to(const llvm::Value& address, const llvm::Function& function) {
  return llvm::all_of(address.users(), [&](const llvm::User* user) {
    const auto* instruction = llvm::dyn_cast<llvm::Instruction>(user);
    if (instruction == nullptr)
      return llvm::isa<llvm::ConstantExpr>(user) && is_private_to(*user, function);
    return instruction->getFunction() == &function && !runtime_callee(*instruction);
  });
}

// Of a scalar, or of a set that is loaded or stored as a vector. Null for any other variable.
llvm::Type* register_type(llvm::GlobalVariable& global, const llvm::DataLayout& layout) {
  const std::uint64_t bytes = layout.getTypeStoreSize(global.getValueType());
  if (!global.getValueType()->isAggregateType()) return global.getValueType();
  for (llvm::User* user : global.users()) {
    if (llvm::getLoadStorePointerOperand(user) != &global) continue;
    llvm::Type* type = llvm::getLoadStoreType(user);
    if (type->isVectorTy() && bytes <= kMaxLocalisedBytes && layout.getTypeStoreSize(type) == bytes)
      return type;
  }
  return nullptr;
}

}  // namespace

void localise_globals(llvm::Module& module) {
  llvm::Function& main_block = main_block_of(module);
  const llvm::DataLayout& layout = module.getDataLayout();
  int count = 0;
  for (llvm::GlobalVariable& global : llvm::make_early_inc_range(module.globals())) {
    llvm::Type* type = global.isConstant() ? nullptr : register_type(global, layout);
    if (type == nullptr || !is_private_to(global, main_block)) continue;
    llvm::Constant* initial =
        llvm::ConstantFoldLoadFromConst(global.getInitializer(), type, layout);
    if (initial == nullptr) continue;
    llvm::convertUsersOfConstantsToInstructions({&global});
    llvm::BasicBlock& entry = main_block.getEntryBlock();
    llvm::IRBuilder<> builder(&entry, entry.begin());
    llvm::AllocaInst* local =
        builder.CreateAlloca(type, nullptr, global.getName().rsplit('.').second);
    // As for every other variable. The frames of `duet run` promise no more.
    local->setAlignment(std::min(local->getAlign(), llvm::Align(8)));
    builder.CreateAlignedStore(initial, local, local->getAlign());
    global.replaceAllUsesWith(local);
    global.eraseFromParent();
    if (++count == kMaxLocalised) return;
  }
}

}  // namespace duet::codegen
