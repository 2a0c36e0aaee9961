#include "codegen/native/partitions.h"

#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Support/Threading.h>

#include "codegen/native/splitting.h"

namespace duet::codegen {
namespace {

// A part that takes less effort than this is not worth a process.
constexpr std::size_t kMinOptimisedPart = 8000;
constexpr std::size_t kMinUnoptimisedPart = 10'000;
constexpr std::size_t kMaxParts = 8;

// The weights of the functions, in instructions. Asking LLVM takes as long as counting them.
using Sizes = llvm::DenseMap<const llvm::Function*, std::size_t>;

Sizes sizes_in(llvm::Module& module) {
  Sizes sizes;
  for (const llvm::Function& function : module) sizes[&function] = function.getInstructionCount();
  return sizes;
}

// In instructions. The optimiser spends more on a loop, and on what it inlines.
std::size_t effort_for(const llvm::Function& function, const Sizes& sizes, bool is_optimised) {
  if (!is_optimised) return sizes.lookup(&function);
  std::size_t effort = size_cost(function);
  for (const llvm::Instruction& instruction : llvm::instructions(function)) {
    const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
    const std::size_t callee =
        call != nullptr && !call->isNoInline() ? sizes.lookup(call->getCalledFunction()) : 0;
    if (callee <= kSmallFunction) effort += callee;
  }
  return effort;
}

// Runs of the functions, which take about the same effort.
void divide(const std::vector<llvm::Function*>& functions, const Sizes& sizes, bool is_optimised,
            std::vector<Partition>& partitions) {
  const std::size_t least = is_optimised ? kMinOptimisedPart : kMinUnoptimisedPart;
  std::size_t total = 0;
  std::vector<std::size_t> middles;
  for (const llvm::Function* function : functions) {
    const std::size_t effort = effort_for(*function, sizes, is_optimised);
    middles.push_back(total + effort / 2);
    total += effort;
  }
  const std::size_t processors = llvm::hardware_concurrency().compute_thread_count();
  std::vector<Partition> runs(
      std::clamp<std::size_t>(total / least, 1, std::min(processors, kMaxParts)),
      {{}, is_optimised});
  for (const auto [function, middle] : llvm::zip(functions, middles))
    runs[middle * runs.size() / total].functions.push_back(function);
  llvm::copy_if(runs, std::back_inserter(partitions),
                [](const Partition& run) { return !run.functions.empty(); });
}

// A function that only its own part can call stays internal, so that LLVM may move it into its
// caller. The dot keeps a name apart from libc's.
void export_what_is_shared(llvm::Module& module, llvm::ArrayRef<Partition> partitions,
                           const Sizes& sizes) {
  llvm::DenseMap<const llvm::Value*, const Partition*> homes;
  for (const Partition& partition : partitions) {
    for (const llvm::Function* function : partition.functions) homes[function] = &partition;
  }
  for (llvm::GlobalValue& value : module.global_values()) {
    const auto is_at_home = [&](const llvm::User* user) {
      const auto* use = llvm::dyn_cast<llvm::Instruction>(user);
      return use != nullptr && homes.lookup(use->getFunction()) == homes.lookup(&value) &&
             sizes.lookup(use->getFunction()) > kSmallFunction;
    };
    if (!value.hasLocalLinkage()) continue;
    if (llvm::isa<llvm::Function>(value) && llvm::all_of(value.users(), is_at_home)) continue;
    if (!value.getName().contains('.')) value.setName("duet." + value.getName());
    value.setLinkage(llvm::GlobalValue::ExternalLinkage);
    value.setVisibility(llvm::GlobalValue::HiddenVisibility);
  }
}

}  // namespace

std::vector<Partition> partition(llvm::Module& module, bool is_optimised) {
  const Sizes sizes = sizes_in(module);
  std::vector<llvm::Function*> optimised;
  std::vector<llvm::Function*> others;
  for (llvm::Function& function : module) {
    if (!function.isDeclaration())
      (is_optimised && !function.hasOptNone() ? optimised : others).push_back(&function);
  }
  std::vector<Partition> partitions;
  divide(others, sizes, /*is_optimised=*/false, partitions);
  divide(optimised, sizes, /*is_optimised=*/true, partitions);
  if (partitions.size() > 1) export_what_is_shared(module, partitions, sizes);
  return partitions;
}

// LLVM makes no code for what is "available externally", but may inline it or read its value.
void keep_only(llvm::Module& module, llvm::ArrayRef<Partition> partitions, std::size_t first,
               std::size_t end) {
  for (std::size_t i = 0; i < partitions.size(); ++i) {
    if (i >= first && i < end) continue;
    for (llvm::Function* function : partitions[i].functions) {
      if (function->hasLocalLinkage() || function->getInstructionCount() > kSmallFunction) {
        function->deleteBody();
      } else {
        function->setLinkage(llvm::GlobalValue::AvailableExternallyLinkage);
      }
    }
  }
  if (first == 0) return;
  for (llvm::GlobalVariable& variable : module.globals()) {
    if (variable.isConstant() && !variable.getInitializer()->needsRelocation()) {
      variable.setLinkage(llvm::GlobalValue::AvailableExternallyLinkage);
    } else {
      variable.setInitializer(nullptr);
    }
  }
}

}  // namespace duet::codegen
