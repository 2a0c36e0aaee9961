// Code generation (Dragon Book, chapter 8): LLVM selects instructions, allocates registers and
// writes assembly or object code. The functions of a large program are partitioned among the
// processors.
#include <llvm/ADT/SmallString.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/Support/BuryPointer.h>
#include <llvm/Support/Threading.h>
#include <llvm/Support/raw_ostream.h>

#include "codegen/native/parts.h"
#include "codegen/native/splitting.h"
#include "codegen/native/stubs.h"
#include "support/failure.h"
#include "support/process.h"

namespace duet::codegen {
namespace {

// Effort is counted in unoptimised instructions. A partition takes some tens of milliseconds.
constexpr std::size_t kEffortWhenOptimised = 10;
constexpr std::size_t kMinPartitionEffort = 10'000;
constexpr std::size_t kMaxPartitions = 8;

bool is_unoptimised(const Module::Parts& parts) {
  return parts.target->getOptLevel() == llvm::CodeGenOptLevel::None;
}

std::string machine_code(Module::Parts& parts, llvm::CodeGenFileType type) {
  for (llvm::Function& function : *parts.module) {
    if (is_unoptimised(parts) || function.hasOptNone()) cut_long_blocks(function);
  }
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  llvm::legacy::PassManager passes;
  parts.target->Options.MCOptions.AsmVerbose = type == llvm::CodeGenFileType::AssemblyFile;
  if (parts.target->addPassesToEmitFile(passes, stream, nullptr, type)) {
    throw Failure(ExitStatus::InternalError, "LLVM cannot make code for this machine");
  }
  passes.run(*parts.module);
  return std::string(bytes);
}

using Partition = std::vector<llvm::Function*>;

// Runs of functions that take about the same effort.
std::vector<Partition> partition_functions(Module::Parts& parts) {
  std::vector<std::pair<llvm::Function*, std::size_t>> middles;
  std::size_t total = 0;
  for (llvm::Function& function : *parts.module) {
    if (function.isDeclaration()) continue;
    const bool is_quick = is_unoptimised(parts) || function.hasOptNone();
    const std::size_t effort =
        function.getInstructionCount() * (is_quick ? 1 : kEffortWhenOptimised);
    middles.emplace_back(&function, total + effort / 2);
    total += effort;
  }
  const std::size_t processors = llvm::hardware_concurrency().compute_thread_count();
  std::vector<Partition> partitions(std::clamp<std::size_t>(total / kMinPartitionEffort, 1,
                                                            std::min(processors, kMaxPartitions)));
  for (const auto& [function, middle] : middles)
    partitions[middle * partitions.size() / total].push_back(function);
  llvm::erase_if(partitions, [](const Partition& partition) { return partition.empty(); });
  return partitions;
}

// Lets each partition refer to what the others define. The dot keeps a name apart from libc's.
void export_everything(llvm::Module& module) {
  for (llvm::GlobalValue& value : module.global_values()) {
    if (!value.hasLocalLinkage()) continue;
    if (!value.getName().contains('.')) value.setName("duet." + value.getName());
    value.setLinkage(llvm::GlobalValue::ExternalLinkage);
    value.setVisibility(llvm::GlobalValue::HiddenVisibility);
  }
}

// LLVM makes no code for what is "available externally". The data goes with the first partition.
void keep_only(llvm::Module& module, llvm::ArrayRef<Partition> partitions, std::size_t first,
               std::size_t end) {
  for (std::size_t i = 0; i < partitions.size(); ++i) {
    if (i >= first && i < end) continue;
    for (llvm::Function* function : partitions[i])
      function->setLinkage(llvm::GlobalValue::AvailableExternallyLinkage);
  }
  if (first == 0) return;
  for (llvm::GlobalVariable& variable : module.globals()) variable.setInitializer(nullptr);
}

}  // namespace

std::string assembly_of(Module::Parts& parts) {
  // The names of call sites are for a reader of the IR, and mean nothing to an assembler.
  for (llvm::GlobalAlias& site : llvm::make_early_inc_range(parts.module->aliases())) {
    site.replaceAllUsesWith(site.getAliasee());
    site.eraseFromParent();
  }
  return machine_code(parts, llvm::CodeGenFileType::AssemblyFile);
}

// An LLVM context serves one thread. Forking copies it for next to nothing, whereas giving each
// thread its own, by llvm::SplitModule and bitcode, adds a third to the work of `build -O0`.
std::vector<std::string> Module::object_files() && {
  DUET_ASSERT(parts_->options.destination != Destination::Text);
  // Taking the module apart would be a twentieth of the whole compilation.
  Parts& parts = *parts_.release();
  llvm::BuryPointer(&parts);
  const auto object_file = [&] { return machine_code(parts, llvm::CodeGenFileType::ObjectFile); };
  if (parts.options.debug_info) return {object_file()};
  outline_slow_intrinsics(*parts.module, is_unoptimised(parts));
  if (parts.options.destination == Destination::Jit) return {object_file()};

  const std::vector<Partition> partitions = partition_functions(parts);
  if (partitions.size() > 1) export_everything(*parts.module);
  return work_in_forks(partitions.size(), [&](std::size_t first, std::size_t end) {
    keep_only(*parts.module, partitions, first, end);
    return object_file();
  });
}

}  // namespace duet::codegen
