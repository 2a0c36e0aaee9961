#include "codegen/stubs.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/IR/IRBuilder.h>

#include <map>

namespace duet::codegen {
namespace {

// A stub takes about as long to compile as this many of the calls that it stands for.
constexpr std::size_t kFewestCalls = 8;

// For each argument, the constant that the stub supplies, or null if its caller does.
using Fixed = llvm::SmallVector<llvm::Value*, 5>;

// LLVM's fast instruction selector hands each of these to the slow one.
bool is_slow_to_select(const llvm::Function& callee) {
  namespace id = llvm::Intrinsic;
  return llvm::is_contained({id::abs, id::fabs, id::lrint, id::memmove, id::ptrmask, id::round,
                             id::smax, id::smin, id::stacksave},
                            callee.getIntrinsicID());
}

// Passing these their bounds would be a third of all the machine code.
bool reports_bounds(const llvm::Function& callee) {
  return callee.getName() == "duet_fail_index" || callee.getName() == "duet_fail_range";
}

Fixed fixed_arguments(const llvm::CallInst& call) {
  Fixed fixed;
  for (const llvm::Use& argument : call.args()) {
    const unsigned i = argument.getOperandNo();
    const bool is_shared = call.getCalledFunction()->isIntrinsic()
                               ? call.paramHasAttr(i, llvm::Attribute::ImmArg)
                               : i > 0 && i + 1 < call.arg_size();  // not the value, nor the site
    fixed.push_back(is_shared && llvm::isa<llvm::Constant>(argument) ? argument.get() : nullptr);
  }
  return fixed;
}

llvm::Function* make_stub(llvm::Function& callee, Fixed arguments) {
  llvm::SmallVector<llvm::Type*> parameters;
  for (const llvm::Argument& parameter : callee.args()) {
    if (arguments[parameter.getArgNo()] == nullptr) parameters.push_back(parameter.getType());
  }
  llvm::Function* stub = llvm::Function::Create(
      llvm::FunctionType::get(callee.getReturnType(), parameters, false),
      llvm::Function::InternalLinkage, "stub." + callee.getName(), callee.getParent());
  stub->setDoesNotThrow();
  llvm::Argument* next = stub->arg_begin();
  for (llvm::Value*& argument : arguments) {
    if (argument == nullptr) argument = next++;
  }
  llvm::IRBuilder<> builder(llvm::BasicBlock::Create(callee.getContext(), "", stub));
  llvm::Value* result = builder.CreateCall(&callee, arguments);
  builder.CreateRet(result->getType()->isVoidTy() ? nullptr : result);
  return stub;
}

void redirect(llvm::CallInst& call, llvm::Function& stub, const Fixed& fixed) {
  llvm::SmallVector<llvm::Value*, 5> arguments;
  for (const llvm::Use& argument : call.args()) {
    if (fixed[argument.getOperandNo()] == nullptr) arguments.push_back(argument);
  }
  call.replaceAllUsesWith(llvm::IRBuilder<>(&call).CreateCall(&stub, arguments));
  call.eraseFromParent();
}

}  // namespace

void share_costly_calls(llvm::Module& module, bool everywhere) {
  for (llvm::Function& callee : module) {
    if (!is_slow_to_select(callee) && !reports_bounds(callee)) continue;
    // In the order of their first calls, so that the output does not depend on addresses.
    llvm::MapVector<Fixed, std::vector<llvm::CallInst*>, std::map<Fixed, unsigned>> groups;
    for (llvm::User* user : callee.users()) {
      auto* call = llvm::cast<llvm::CallInst>(user);
      if (everywhere || call->getFunction()->hasOptNone())
        groups[fixed_arguments(*call)].push_back(call);
    }
    for (const auto& [fixed, calls] : groups) {
      if (calls.size() < kFewestCalls) continue;
      llvm::Function* stub = make_stub(callee, fixed);
      for (llvm::CallInst* call : calls) redirect(*call, *stub, fixed);
    }
  }
}

}  // namespace duet::codegen
