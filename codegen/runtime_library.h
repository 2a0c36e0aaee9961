// The functions of support/runtime_functions.def, declared in a module as they are first needed.
#pragma once

#include <llvm/IR/Module.h>

#include "support/runtime_functions.h"

namespace duet::codegen {

class RuntimeLibrary {
 public:
  struct Entry {
    llvm::Function* function;
    bool takes_site;
  };

  explicit RuntimeLibrary(llvm::Module& module) : module_(module) {}

  Entry find(Runtime function);

 private:
  llvm::Module& module_;
  Entry declared_[std::size(kRuntimeNames)] = {};
};

}  // namespace duet::codegen
