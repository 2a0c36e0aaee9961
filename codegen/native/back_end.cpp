// Code generation (Dragon Book, chapter 8): LLVM selects instructions, allocates registers and
// writes assembly or object code.
#include <llvm/ADT/SmallString.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/Support/BuryPointer.h>
#include <llvm/Support/raw_ostream.h>

#include "codegen/native/call_table.h"
#include "codegen/native/cold_code.h"
#include "codegen/native/localise_globals.h"
#include "codegen/native/partitions.h"
#include "codegen/native/parts.h"
#include "codegen/native/splitting.h"
#include "codegen/native/stubs.h"
#include "support/failure.h"
#include "support/worker.h"

namespace duet::codegen {
namespace {

bool is_unoptimised(const llvm::TargetMachine& target) {
  return target.getOptLevel() == llvm::CodeGenOptLevel::None;
}

// The last of the back end's passes writes the code out, and this is the only way to get at it.
struct Passes : llvm::legacy::PassManager {
  void add(llvm::Pass* pass) override {
    if (pass->getPassName().ends_with("Assembly Printer"))
      printer = static_cast<llvm::AsmPrinter*>(pass);
    PassManager::add(pass);
  }

  llvm::AsmPrinter* printer = nullptr;
};

std::string machine_code(llvm::Module& module, llvm::TargetMachine& target,
                         llvm::CodeGenFileType type, const Options& options) {
  for (llvm::Function& function : module) {
    if (is_unoptimised(target) || function.hasOptNone()) cut_long_blocks(function);
  }
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  Passes passes;
  target.Options.MCOptions.AsmVerbose = type == llvm::CodeGenFileType::AssemblyFile;
  if (target.addPassesToEmitFile(passes, stream, nullptr, type)) {
    throw Failure(ExitStatus::InternalError, "LLVM cannot make code for this machine");
  }
  if (options.lists_callers()) {
    DUET_ASSERT(passes.printer != nullptr);
    write_call_table(*passes.printer, options.allows_tail_calls());
  }
  passes.run(module);
  return std::string(bytes);
}

}  // namespace

std::string assembly_of(Module::Parts& parts) {
  // The names of call sites are for a reader of the IR, and mean nothing to an assembler.
  for (llvm::GlobalAlias& site : llvm::make_early_inc_range(parts.module->aliases())) {
    site.replaceAllUsesWith(site.getAliasee());
    site.eraseFromParent();
  }
  return machine_code(*parts.module, *parts.target, llvm::CodeGenFileType::AssemblyFile,
                      parts.options);
}

std::string object_code(llvm::Module& module, llvm::TargetMachine& target, const Options& options) {
  if (!options.debug_info) outline_slow_intrinsics(module, is_unoptimised(target));
  if (options.destination == Destination::Executable) add_call_table_at_start(module);
  return machine_code(module, target, llvm::CodeGenFileType::ObjectFile, options);
}

// An LLVM context serves one thread. Forking copies it for next to nothing, whereas giving each
// thread its own, by llvm::SplitModule and bitcode, adds a third to the work of `build -O0`.
std::vector<std::string> Module::object_files() && {
  DUET_ASSERT(parts_->options.destination != Destination::Text);
  const Options options = parts_->options;
  if (options.debug_info) optimise();
  // Taking the module apart would be a twentieth of the whole compilation.
  Parts& parts = *parts_.release();
  llvm::BuryPointer(&parts);
  llvm::Module& module = *parts.module;
  if (options.debug_info) return {object_code(module, *parts.target, options)};

  auto pipeline = static_cast<Pipeline>(std::max(options.optimisation, 1));
  if (options.optimisation > 0) {
    localise_globals(module);
    if (pipeline != Pipeline::O3 && module.getInstructionCount() > kLargeProgram) {
      set_aside_cold_code(module);
      if (pipeline == Pipeline::O2) pipeline = Pipeline::Brisk;
    }
    prepare_to_optimise(module);
  }
  const std::vector<Partition> partitions = partition(module, options.optimisation > 0);
  return work_in_forks(partitions.size(), [&](std::size_t first, std::size_t end) {
    keep_only(module, partitions, first, end);
    if (partitions[end - 1].is_optimised) {
      run_passes(module, *parts.target, pipeline);
    } else {
      parts.target->setOptLevel(llvm::CodeGenOptLevel::None);
    }
    return object_code(module, *parts.target, options);
  });
}

}  // namespace duet::codegen
