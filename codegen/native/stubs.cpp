#include "codegen/native/stubs.h"

#include <llvm/IR/IRBuilder.h>

namespace duet::codegen {
namespace {

// A stub takes about as long to compile as this many of the calls that it stands for.
constexpr std::size_t kMinCalls = 8;

bool is_slow_to_select(const llvm::Function& callee) {
  namespace id = llvm::Intrinsic;
  return llvm::is_contained({id::abs, id::fabs, id::llrint, id::memmove, id::ptrmask, id::round,
                             id::smax, id::smin, id::stacksave},
                            callee.getIntrinsicID());
}

// It has the type of the intrinsic. A flag that must be a constant is one that lowering leaves
// false.
llvm::Function* make_stub(llvm::Function& intrinsic) {
  llvm::Function* stub =
      llvm::Function::Create(intrinsic.getFunctionType(), llvm::Function::InternalLinkage,
                             "stub." + intrinsic.getName(), intrinsic.getParent());
  stub->setDoesNotThrow();
  llvm::IRBuilder<> builder(llvm::BasicBlock::Create(stub->getContext(), "", stub));
  llvm::SmallVector<llvm::Value*> arguments;
  for (llvm::Argument& parameter : stub->args()) {
    arguments.push_back(&parameter);
    if (intrinsic.hasParamAttribute(parameter.getArgNo(), llvm::Attribute::ImmArg))
      arguments.back() = builder.getFalse();
  }
  llvm::Value* result = builder.CreateCall(&intrinsic, arguments);
  builder.CreateRet(result->getType()->isVoidTy() ? nullptr : result);
  return stub;
}

}  // namespace

void outline_slow_intrinsics(llvm::Module& module, bool everywhere) {
  for (llvm::Function& intrinsic : module) {
    if (!is_slow_to_select(intrinsic)) continue;
    std::vector<llvm::CallInst*> calls;
    for (llvm::User* user : intrinsic.users()) {
      auto* call = llvm::cast<llvm::CallInst>(user);
      if (everywhere || call->getFunction()->hasOptNone()) calls.push_back(call);
    }
    if (calls.size() < kMinCalls) continue;
    llvm::Function* stub = make_stub(intrinsic);
    for (llvm::CallInst* call : calls) call->setCalledFunction(stub);
  }
}

}  // namespace duet::codegen
