// What a Module is made of, for the files of codegen that carry out its methods.
#pragma once

#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/Module.h>
#include <llvm/Target/TargetMachine.h>

#include "codegen/listing.h"
#include "codegen/module.h"

namespace duet::codegen {

struct Module::Parts {
  Options options;
  llvm::LLVMContext context;
  std::unique_ptr<llvm::TargetMachine> target;
  std::unique_ptr<llvm::Module> module;
};

// back_end.cpp. The text as LLVM writes it. This uses the module up.
std::string assembly_of(Module::Parts& parts);

}  // namespace duet::codegen
