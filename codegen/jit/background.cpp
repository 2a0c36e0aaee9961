#include "codegen/jit/background.h"

#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/Bitcode/BitcodeWriter.h>
#include <pthread.h>

#include <csignal>

#include "codegen/native/parts.h"
#include "support/large_stack.h"

namespace duet::codegen::jit {
namespace {

std::string optimise_and_compile(const std::string& bitcode, llvm::TargetMachine& target) {
  std::string object;
  run_on_large_stack([&] {
    llvm::LLVMContext context;
    context.setDiscardValueNames(true);
    const auto module = llvm::cantFail(llvm::parseBitcodeFile({bitcode, ""}, context));
    prepare_to_optimise(*module);
    run_passes(*module, target, Pipeline::Brisk);
    object = object_code(*module, target);
  });
  return object;
}

}  // namespace

// An LLVM context serves one thread, so the module goes to the other as bitcode.
std::future<std::string> optimise_in_background(const llvm::Module& module,
                                                llvm::TargetMachine& target) {
  std::string bitcode;
  llvm::raw_string_ostream stream(bitcode);
  llvm::WriteBitcodeToFile(module, stream);

  // A new thread inherits this mask. Ctrl-C and the time limit must interrupt the program itself.
  sigset_t all;
  sigset_t own;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &own);
  auto result = std::async(std::launch::async | std::launch::deferred, optimise_and_compile,
                           std::move(bitcode), std::ref(target));
  pthread_sigmask(SIG_SETMASK, &own, nullptr);
  return result;
}

}  // namespace duet::codegen::jit
