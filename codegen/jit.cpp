// Runs a module in this process, through ORC.
#include <llvm/ExecutionEngine/JITLink/JITLinkMemoryManager.h>
#include <llvm/ExecutionEngine/Orc/Core.h>
#include <llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/IR/Constants.h>
#include <llvm/Support/MemoryBuffer.h>
#include <sys/mman.h>

#include <cstdio>
#include <cstdlib>

#include "codegen/parts.h"
#include "codegen/runtime/interface.h"
#include "support/failure.h"

namespace duet::codegen {
namespace {

namespace orc = llvm::orc;

// The linker would fill a variable this large with zeros, touching pages that may never be used.
constexpr std::uint64_t kLargeVariable = 1 << 18;

void must(llvm::Error error) {
  if (error) throw Failure(ExitStatus::InternalError, llvm::toString(std::move(error)));
}

template <class T>
T must(llvm::Expected<T> result) {
  must(result.takeError());
  return std::move(*result);
}

template <class T>
void define(orc::SymbolMap& symbols, orc::ExecutionSession& session, llvm::StringRef name,
            T* address) {
  symbols[session.intern(name)] = {orc::ExecutorAddr::fromPtr(address),
                                   llvm::JITSymbolFlags::Exported};
}

void place_large_variables(llvm::Module& module, orc::SymbolMap& symbols,
                           orc::ExecutionSession& session) {
  for (llvm::GlobalVariable& variable : module.globals()) {
    const std::uint64_t size = module.getDataLayout().getTypeAllocSize(variable.getValueType());
    if (size < kLargeVariable || !variable.hasInitializer() ||
        !variable.getInitializer()->isNullValue())
      continue;
    void* memory = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (memory == MAP_FAILED) throw std::bad_alloc();
    variable.setInitializer(nullptr);
    variable.setLinkage(llvm::GlobalValue::ExternalLinkage);
    variable.setDSOLocal(false);
    define(symbols, session, variable.getName(), memory);
  }
}

}  // namespace

void Module::run(std::vector<std::string> arguments, const std::string& deferred_warnings) && {
  // The program never returns, so these last as long as the process; after a failure, too.
  auto& session = *new orc::ExecutionSession(must(orc::SelfExecutorProcessControl::Create()));
  auto& linker = *new orc::ObjectLinkingLayer(session);
  orc::JITDylib& library = session.createBareJITDylib("program");

  orc::SymbolMap symbols;
#define DUET_RUNTIME(name, effect, result, parameters) \
  define(symbols, session, "duet_" #name, &runtime::duet_##name);
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
  place_large_variables(*parts_->module, symbols, session);
  must(library.define(orc::absoluteSymbols(std::move(symbols))));
  // LLVM itself may add calls of libc and libm, such as memcpy.
  library.addGenerator(must(orc::EPCDynamicLibrarySearchGenerator::GetForTargetProcess(session)));

  const std::string object = std::move(*this).object_files().front();
  must(linker.add(library, llvm::MemoryBuffer::getMemBufferCopy(object)));
  auto* main = must(session.lookup({&library}, "main")).getAddress().toPtr<int(int, char**)>();

  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  runtime::deferred_warnings = deferred_warnings.c_str();
  std::fflush(nullptr);
  std::_Exit(main(static_cast<int>(arguments.size()), pointers.data()));
}

}  // namespace duet::codegen
