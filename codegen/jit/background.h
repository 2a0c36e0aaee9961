// Optimises and compiles a module on another thread, while the program runs on.
#pragma once

#include <llvm/IR/Module.h>
#include <llvm/Target/TargetMachine.h>

#include <future>
#include <string>

namespace duet::codegen::jit {

// Gives the object code. Nothing else may use the target until then. If no thread can be had, the
// work is done when the result is asked for.
std::future<std::string> optimise_in_background(const llvm::Module& module,
                                                llvm::TargetMachine& target);

}  // namespace duet::codegen::jit
