// Puts object code into this process. LLVM's JITLink plays linker and loader, and resolves the
// calls of the run-time library to the copy that duet itself contains.
#pragma once

#include <llvm/ADT/StringMap.h>
#include <llvm/IR/DataLayout.h>

#include <string>

namespace duet::codegen::jit {

// Of symbols, by their names in the IR.
using Addresses = llvm::StringMap<void*>;

// `given` has those that the object needs, other than the runtime's and the C library's. Returns
// the address of `wanted`, which is good for as long as the process lasts.
void* load(const std::string& object, const llvm::DataLayout& layout, const Addresses& given,
           const char* wanted);

}  // namespace duet::codegen::jit
