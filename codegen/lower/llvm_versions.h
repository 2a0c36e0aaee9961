// All that differs between the releases of LLVM that duet is built with, from 19 on.
#pragma once

#include <llvm/Config/llvm-config.h>
#include <llvm/TargetParser/Triple.h>

#include <string>
#include <type_traits>

// Three parts of the JIT have moved to headers of their own. Only jit/loader.cpp wants them.
// NOLINTBEGIN(bugprone-macro-parentheses): these are the names of headers
#if LLVM_VERSION_MAJOR >= 20
#define DUET_ABSOLUTE_SYMBOLS_HEADER <llvm/ExecutionEngine/Orc/AbsoluteSymbols.h>
#define DUET_EH_FRAME_PLUGIN_HEADER <llvm/ExecutionEngine/Orc/EHFrameRegistrationPlugin.h>
#else
#define DUET_ABSOLUTE_SYMBOLS_HEADER <llvm/ExecutionEngine/Orc/Core.h>
#define DUET_EH_FRAME_PLUGIN_HEADER <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#endif

#if LLVM_VERSION_MAJOR >= 21
#define DUET_SELF_EXECUTOR_HEADER <llvm/ExecutionEngine/Orc/SelfExecutorProcessControl.h>
#define DUET_NEW_EH_FRAME_PLUGIN(session) llvm::orc::EHFrameRegistrationPlugin::Create(session)
#else
#define DUET_SELF_EXECUTOR_HEADER <llvm/ExecutionEngine/Orc/ExecutorProcessControl.h>
#define DUET_NEW_EH_FRAME_PLUGIN(session)                                \
  llvm::Expected<std::unique_ptr<llvm::orc::EHFrameRegistrationPlugin>>( \
      std::make_unique<llvm::orc::EHFrameRegistrationPlugin>(            \
          session, std::make_unique<llvm::jitlink::InProcessEHFrameRegistrar>()))
#endif
// NOLINTEND(bugprone-macro-parentheses)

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
