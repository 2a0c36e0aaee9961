#include "codegen/jit/loader.h"

#include <llvm/ExecutionEngine/JITLink/EHFrameSupport.h>
#include <llvm/ExecutionEngine/JITLink/JITLinkMemoryManager.h>
#include <llvm/ExecutionEngine/Orc/Core.h>
#include <llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h>
#include <llvm/ExecutionEngine/Orc/Mangling.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/Support/MemoryBuffer.h>

#include "codegen/lower/llvm_versions.h"
#include "codegen/native/call_table.h"
#include "codegen/runtime/interface.h"
#include "support/failure.h"
#include DUET_ABSOLUTE_SYMBOLS_HEADER
#include DUET_EH_FRAME_PLUGIN_HEADER
#include DUET_SELF_EXECUTOR_HEADER

namespace duet::codegen::jit {
namespace {

namespace orc = llvm::orc;

void or_throw(llvm::Error error) {
  if (error) throw Failure(ExitStatus::InternalError, llvm::toString(std::move(error)));
}

template <class T>
T or_throw(llvm::Expected<T> result) {
  or_throw(result.takeError());
  return std::move(*result);
}

// On macOS the symbol for `main` is `_main`, which `symbol_for` sees to.
orc::JITDylib& new_library(orc::ExecutionSession& session, orc::MangleAndInterner& symbol_for,
                           const Addresses& addresses) {
  static int count;
  orc::JITDylib& library = session.createBareJITDylib(std::to_string(count++));
  orc::SymbolMap symbols;
  for (const auto& [name, address] : addresses)
    symbols[symbol_for(name)] = {orc::ExecutorAddr::fromPtr(address),
                                 llvm::JITSymbolFlags::Exported};
  or_throw(library.define(orc::absoluteSymbols(std::move(symbols))));
  return library;
}

orc::JITDylib& runtime_library(orc::ExecutionSession& session, orc::MangleAndInterner& symbol_for) {
  const Addresses functions = {
      {"duet_add_call_table", reinterpret_cast<void*>(&runtime::duet_add_call_table)},
#define DUET_RUNTIME(name, effect, result, parameters) \
  {"duet_" #name, reinterpret_cast<void*>(&runtime::duet_##name)},
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
  };
  orc::JITDylib& library = new_library(session, symbol_for, functions);
  // LLVM itself may add calls of libc and libm, such as memcpy.
  library.addGenerator(
      or_throw(orc::EPCDynamicLibrarySearchGenerator::GetForTargetProcess(session)));
  return library;
}

// A failure comes back from `lookup`, and need not be printed as well.
orc::ExecutionSession& new_session() {
  auto& session = *new orc::ExecutionSession(or_throw(orc::SelfExecutorProcessControl::Create()));
  return session.setErrorReporter([](llvm::Error error) { llvm::consumeError(std::move(error)); });
}

// It tells the unwinder about the code that it links.
orc::ObjectLinkingLayer& new_linker(orc::ExecutionSession& session) {
  auto& linker = *new orc::ObjectLinkingLayer(session);
  linker.addPlugin(or_throw(DUET_NEW_EH_FRAME_PLUGIN(session)));
  return linker;
}

}  // namespace

void* load(const std::string& object, const llvm::DataLayout& layout, const Addresses& given,
           const char* wanted) {
  // The program never returns, so these last as long as the process; after a failure, too.
  static auto& session = new_session();
  static auto& linker = new_linker(session);
  orc::MangleAndInterner symbol_for(session, layout);
  static orc::JITDylib& runtime = runtime_library(session, symbol_for);

  orc::JITDylib& library = new_library(session, symbol_for, given);
  library.addToLinkOrder(runtime);
  or_throw(linker.add(library, llvm::MemoryBuffer::getMemBufferCopy(object)));
  const auto find = [&](const char* name) {
    return or_throw(session.lookup({&library}, symbol_for(name))).getAddress();
  };
  find(kAddTableSymbol).toPtr<void (*)()>()();
  return find(wanted).toPtr<void*>();
}

}  // namespace duet::codegen::jit
