// The functions of codegen/runtime/interface.def, declared in a module as they are first needed.
#pragma once

#include <llvm/ADT/StringMap.h>
#include <llvm/IR/Module.h>

namespace duet::codegen {

class RuntimeLibrary {
 public:
  struct Entry {
    llvm::Function* function;
    bool takes_site;
  };

  explicit RuntimeLibrary(llvm::Module& module) : module_(module) {}

  // `name` is without its "duet_".
  Entry find(std::string_view name);

 private:
  llvm::Module& module_;
  llvm::StringMap<Entry> declared_;
};

}  // namespace duet::codegen
