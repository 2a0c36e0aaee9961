// `duet run`: the program runs in this process. By default it does so in tiers (tiers.h). At
// another level of optimisation, or for a debugger, all of it is compiled first. So it is under a
// limit on time or memory, since whether it keeps to that must not depend on when its code changes.
#include <llvm/IR/Constants.h>

#include <cstdio>
#include <cstdlib>

#include "codegen/jit/loader.h"
#include "codegen/jit/tiers.h"
#include "codegen/runtime/interface.h"
#include "support/system.h"

namespace duet::codegen {
namespace {

// The linker would fill a variable this large with zeros, touching pages that may never be used.
constexpr std::uint64_t kLargeVariable = 1 << 18;

jit::Addresses map_large_variables(llvm::Module& module) {
  jit::Addresses addresses;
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
    addresses[variable.getName()] = memory;
  }
  return addresses;
}

}  // namespace

void Module::run(std::vector<std::string> arguments, const std::string& deferred_warnings) && {
  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  runtime::deferred_warnings = deferred_warnings.c_str();
  std::fflush(nullptr);
  const Options& options = parts_->options;
  if (options.optimisation == 1 && !options.debug_info && options.time_limit == 0 &&
      options.memory_limit == 0)
    jit::run_in_tiers(*parts_, {pointers.data(), arguments.size()});

  optimise();
  llvm::Module& module = *parts_->module;
  const jit::Addresses variables = map_large_variables(module);
  void* main = jit::load(object_code(module, *parts_->target, options), module.getDataLayout(),
                         variables, "main");
  std::_Exit(reinterpret_cast<int (*)(int, char**)>(main)(static_cast<int>(arguments.size()),
                                                          pointers.data()));
}

}  // namespace duet::codegen
