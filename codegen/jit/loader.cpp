#include "codegen/jit/loader.h"

#include <llvm/ExecutionEngine/JITLink/JITLinkMemoryManager.h>
#include <llvm/ExecutionEngine/Orc/Core.h>
#include <llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h>
#include <llvm/ExecutionEngine/Orc/Mangling.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/Support/MemoryBuffer.h>

#include "codegen/lower/llvm_versions.h"
#include "codegen/runtime/interface.h"
#include "support/failure.h"
#include DUET_ABSOLUTE_SYMBOLS_HEADER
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

}  // namespace

std::vector<void*> load(const std::string& object, const llvm::DataLayout& layout,
                        const Addresses& given, std::initializer_list<const char*> wanted) {
  // The program never returns, so these last as long as the process; after a failure, too.
  static auto& session =
      *new orc::ExecutionSession(or_throw(orc::SelfExecutorProcessControl::Create()));
  static auto& linker = *new orc::ObjectLinkingLayer(session);
  orc::MangleAndInterner symbol_for(session, layout);
  static orc::JITDylib& runtime = runtime_library(session, symbol_for);

  orc::JITDylib& library = new_library(session, symbol_for, given);
  library.addToLinkOrder(runtime);
  or_throw(linker.add(library, llvm::MemoryBuffer::getMemBufferCopy(object)));
  std::vector<void*> found;
  for (const char* name : wanted)
    found.push_back(
        or_throw(session.lookup({&library}, symbol_for(name))).getAddress().toPtr<void*>());
  return found;
}

}  // namespace duet::codegen::jit
