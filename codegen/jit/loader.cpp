#include "codegen/jit/loader.h"

#include <dlfcn.h>
#include <llvm/Config/llvm-config.h>
#include <llvm/ExecutionEngine/JITLink/JITLink.h>
#include <llvm/ExecutionEngine/Orc/TargetProcess/RegisterEHFrames.h>

#include "codegen/native/call_table.h"
#include "codegen/runtime/interface.h"
#include "support/failure.h"

namespace duet::codegen::jit {
namespace {

namespace jitlink = llvm::jitlink;

// From release 20 the linker keeps the names of symbols in a pool, which must outlive the link.
#if LLVM_VERSION_MAJOR >= 20
auto read_link_graph(llvm::MemoryBufferRef object) {
  static const auto pool = std::make_shared<llvm::orc::SymbolStringPool>();
  return jitlink::createLinkGraphFromObject(object, pool);
}
llvm::StringRef text_of_symbol(const llvm::orc::SymbolStringPtr& name) { return *name; }
#else
auto read_link_graph(llvm::MemoryBufferRef object) {
  return jitlink::createLinkGraphFromObject(object);
}
llvm::StringRef text_of_symbol(llvm::StringRef name) { return name; }
#endif

void or_throw(llvm::Error error) {
  if (error) throw Failure(ExitStatus::InternalError, llvm::toString(std::move(error)));
}

template <class T>
T or_throw(llvm::Expected<T> result) {
  or_throw(result.takeError());
  return std::move(*result);
}

// LLVM itself may add calls of libc and libm, such as memcpy.
void* library_function(llvm::StringRef name) {
  static const Addresses runtime = {
#define DUET_RUNTIME(name, effect, result, parameters) \
  {"duet_" #name, reinterpret_cast<void*>(&runtime::duet_##name)},
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
  };
  void* const own = runtime.lookup(name);
  return own != nullptr ? own : dlsym(RTLD_DEFAULT, name.str().c_str());
}

struct Linked {
  Addresses defined;
  llvm::orc::ExecutorAddrRange unwind_tables;
  std::string error;
};

// The linker calls these in the order in which they stand.
class LinkContext final : public jitlink::JITLinkContext {
 public:
  LinkContext(const llvm::DataLayout& layout, const Addresses& given, Linked& result)
      : JITLinkContext(nullptr), layout_(layout), given_(given), result_(result) {}

  // The program never returns, so its memory lasts as long as the process.
  jitlink::JITLinkMemoryManager& getMemoryManager() override {
    static auto* memory = or_throw(jitlink::InProcessMemoryManager::Create()).release();
    return *memory;
  }

  llvm::Error notifyResolved(jitlink::LinkGraph& graph) override {
    for (const jitlink::Symbol* symbol : graph.defined_symbols()) {
      if (symbol->hasName())
        result_.defined[name_in_ir(symbol->getName())] = symbol->getAddress().toPtr<void*>();
    }
    for (const jitlink::Section& section : graph.sections()) {
      if (section.getName() == ".eh_frame" || section.getName() == "__TEXT,__eh_frame")
        result_.unwind_tables = jitlink::SectionRange(section).getRange();
    }
    return llvm::Error::success();
  }

  void lookup(const LookupMap& undefined,
              std::unique_ptr<jitlink::JITLinkAsyncLookupContinuation> next) override {
    jitlink::AsyncLookupResult found;
    for (const auto& symbol : llvm::make_first_range(undefined)) {
      const llvm::StringRef name = name_in_ir(symbol);
      void* const address = given_.contains(name) ? given_.at(name) : library_function(name);
      if (address == nullptr)
        return next->run(llvm::createStringError("'" + name + "' is not defined"));
      found[symbol] = {llvm::orc::ExecutorAddr::fromPtr(address), llvm::JITSymbolFlags::Exported};
    }
    next->run(std::move(found));
  }

  void notifyFinalized(jitlink::JITLinkMemoryManager::FinalizedAlloc memory) override {
    memory.release();
  }

  void notifyFailed(llvm::Error error) override {
    result_.error = llvm::toString(std::move(error));
  }

 private:
  // On macOS the symbol for `main` is `_main`.
  llvm::StringRef name_in_ir(const auto& symbol) const {
    const llvm::StringRef name = text_of_symbol(symbol);
    return name.starts_with(layout_.getGlobalPrefix()) ? name.drop_front() : name;
  }

  const llvm::DataLayout& layout_;
  const Addresses& given_;
  Linked& result_;
};

}  // namespace

void* load(const std::string& object, const llvm::DataLayout& layout, const Addresses& given,
           const char* wanted) {
  Linked linked;
  jitlink::link(or_throw(read_link_graph(llvm::MemoryBufferRef(object, "program"))),
                std::make_unique<LinkContext>(layout, given, linked));
  if (!linked.error.empty()) throw Failure(ExitStatus::InternalError, linked.error);
  or_throw(llvm::orc::registerEHFrameSection(linked.unwind_tables.Start.toPtr<void*>(),
                                             linked.unwind_tables.size()));
  runtime::duet_add_call_table(static_cast<runtime::CallTable*>(linked.defined[kCallTableSymbol]));
  return linked.defined[wanted];
}

}  // namespace duet::codegen::jit
