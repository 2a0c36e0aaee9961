// What a Module is made of, for the files of codegen that carry out its methods.
#pragma once

#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/Module.h>
#include <llvm/Target/TargetMachine.h>

#include "codegen/module.h"

namespace duet::codegen {

struct Module::Parts {
  Options options;
  llvm::LLVMContext context;
  std::unique_ptr<llvm::TargetMachine> target;
  std::unique_ptr<llvm::Module> module;
};

}  // namespace duet::codegen
