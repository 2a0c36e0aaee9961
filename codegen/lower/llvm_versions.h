// All that differs between the releases of LLVM that duet is built with, from 19 on, apart from
// the start of jit/loader.cpp, which needs the headers of the JIT.
#pragma once

#include <llvm/Config/llvm-config.h>
#include <llvm/TargetParser/Triple.h>

#include <string>
#include <type_traits>

namespace duet::codegen {

// A target triple in the form that LLVM's functions take. They changed from text to a class in
// release 21, and those of the target registry followed in 22.
#if LLVM_VERSION_MAJOR >= 21
inline llvm::Triple triple_argument(const std::string& triple) { return llvm::Triple(triple); }
#else
inline std::string triple_argument(const std::string& triple) { return triple; }
#endif

#if LLVM_VERSION_MAJOR >= 22
inline llvm::Triple registry_argument(const std::string& triple) { return llvm::Triple(triple); }
#else
inline std::string registry_argument(const std::string& triple) { return triple; }
#endif

// An llvm::SCEVExpander, which no longer takes the data layout in release 22.
template <class Expander, class Evolution>
Expander make_expander(Evolution& evolution, const char* name) {
  if constexpr (std::is_constructible_v<Expander, Evolution&, const char*>) {
    return Expander(evolution, name);
  } else {
    return Expander(evolution, evolution.getDataLayout(), name);
  }
}

}  // namespace duet::codegen
