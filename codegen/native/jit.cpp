// Just-in-time compilation, for `duet run`. LLVM's ORC plays linker and loader: it puts the object
// code into this process, and resolves its calls to the copy of the runtime that duet itself
// contains.
#include <llvm/ExecutionEngine/JITLink/JITLinkMemoryManager.h>
#include <llvm/ExecutionEngine/Orc/Core.h>
#include <llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h>
#include <llvm/ExecutionEngine/Orc/Mangling.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/IR/Constants.h>
#include <llvm/Support/MemoryBuffer.h>

#include <cstdio>
#include <cstdlib>

#include "codegen/lower/llvm_versions.h"
#include "codegen/native/parts.h"
#include "codegen/runtime/interface.h"
#include "support/failure.h"
#include "support/system.h"
#include DUET_ABSOLUTE_SYMBOLS_HEADER
#include DUET_SELF_EXECUTOR_HEADER

namespace duet::codegen {
namespace {

namespace orc = llvm::orc;

// The linker would fill a variable this large with zeros, touching pages that may never be used.
constexpr std::uint64_t kLargeVariable = 1 << 18;

void or_throw(llvm::Error error) {
  if (error) throw Failure(ExitStatus::InternalError, llvm::toString(std::move(error)));
}

template <class T>
T or_throw(llvm::Expected<T> result) {
  or_throw(result.takeError());
  return std::move(*result);
}

template <class T>
void define(orc::SymbolMap& symbols, orc::MangleAndInterner& symbol_for, llvm::StringRef name,
            T* address) {
  symbols[symbol_for(name)] = {orc::ExecutorAddr::fromPtr(address), llvm::JITSymbolFlags::Exported};
}

void map_large_variables(llvm::Module& module, orc::SymbolMap& symbols,
                         orc::MangleAndInterner& symbol_for) {
  for (llvm::GlobalVariable& variable : module.globals()) {
    const std::uint64_t size = module.getDataLayout().getTypeAllocSize(variable.getValueType());
    if (size < kLargeVariable || !variable.hasInitializer() ||
        !variable.getInitializer()->isNullValue())
      continue;
    char* const memory = os::reserve_zeros(size);
    if (memory == nullptr) throw std::bad_alloc();
    variable.setInitializer(nullptr);
    variable.setLinkage(llvm::GlobalValue::ExternalLinkage);
    variable.setDSOLocal(false);
    define(symbols, symbol_for, variable.getName(), memory);
  }
}

}  // namespace

void Module::run(std::vector<std::string> arguments, const std::string& deferred_warnings) && {
  // The program never returns, so these last as long as the process; after a failure, too.
  auto& session = *new orc::ExecutionSession(or_throw(orc::SelfExecutorProcessControl::Create()));
  auto& linker = *new orc::ObjectLinkingLayer(session);
  orc::JITDylib& library = session.createBareJITDylib("program");

  // On macOS the symbol for `main` is `_main`.
  const llvm::DataLayout layout = parts_->module->getDataLayout();
  orc::MangleAndInterner symbol_for(session, layout);
  orc::SymbolMap symbols;
#define DUET_RUNTIME(name, effect, result, parameters) \
  define(symbols, symbol_for, "duet_" #name, &runtime::duet_##name);
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
  map_large_variables(*parts_->module, symbols, symbol_for);
  or_throw(library.define(orc::absoluteSymbols(std::move(symbols))));
  // LLVM itself may add calls of libc and libm, such as memcpy.
  library.addGenerator(
      or_throw(orc::EPCDynamicLibrarySearchGenerator::GetForTargetProcess(session)));

  const std::string object = std::move(*this).object_files().front();
  or_throw(linker.add(library, llvm::MemoryBuffer::getMemBufferCopy(object)));
  auto* main = or_throw(session.lookup({&library}, symbol_for("main")))
                   .getAddress()
                   .toPtr<int(int, char**)>();

  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  runtime::deferred_warnings = deferred_warnings.c_str();
  std::fflush(nullptr);
  std::_Exit(main(static_cast<int>(arguments.size()), pointers.data()));
}

}  // namespace duet::codegen
