// From IR to machine code. A large program is divided among the processors.
#include <llvm/ADT/SmallString.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/Support/BuryPointer.h>
#include <llvm/Support/Threading.h>
#include <llvm/Support/raw_ostream.h>

#include "codegen/parts.h"
#include "codegen/splitting.h"
#include "codegen/stubs.h"
#include "support/failure.h"
#include "support/process.h"

namespace duet::codegen {
namespace {

// Effort is counted in unoptimised instructions. A share takes some tens of milliseconds.
constexpr std::size_t kEffortWhenOptimised = 10;
constexpr std::size_t kSmallestShare = 10'000;
constexpr std::size_t kMaxShares = 8;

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

using Share = std::vector<llvm::Function*>;

// Runs of functions that take about the same effort.
std::vector<Share> divide(Module::Parts& parts) {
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
  std::vector<Share> shares(
      std::clamp<std::size_t>(total / kSmallestShare, 1, std::min(processors, kMaxShares)));
  for (const auto& [function, middle] : middles)
    shares[middle * shares.size() / total].push_back(function);
  llvm::erase_if(shares, [](const Share& share) { return share.empty(); });
  return shares;
}

// Lets each share refer to what the others define. The dot keeps a name apart from libc's.
void export_everything(llvm::Module& module) {
  for (llvm::GlobalValue& value : module.global_values()) {
    if (!value.hasLocalLinkage()) continue;
    if (!value.getName().contains('.')) value.setName("duet." + value.getName());
    value.setLinkage(llvm::GlobalValue::ExternalLinkage);
    value.setVisibility(llvm::GlobalValue::HiddenVisibility);
  }
}

// LLVM makes no code for what is "available externally". The data goes with the first share.
void keep_only(llvm::Module& module, llvm::ArrayRef<Share> shares, std::size_t first,
               std::size_t end) {
  for (std::size_t i = 0; i < shares.size(); ++i) {
    if (i >= first && i < end) continue;
    for (llvm::Function* function : shares[i])
      function->setLinkage(llvm::GlobalValue::AvailableExternallyLinkage);
  }
  if (first == 0) return;
  for (llvm::GlobalVariable& variable : module.globals()) variable.setInitializer(nullptr);
}

}  // namespace

std::string Module::assembly() && {
  return machine_code(*parts_, llvm::CodeGenFileType::AssemblyFile);
}

// An LLVM context serves one thread, and forking copies it for next to nothing.
std::vector<std::string> Module::object_files() && {
  // Taking the module apart would be a twentieth of the whole compilation.
  Parts& parts = *parts_.release();
  llvm::BuryPointer(&parts);
  const auto object_file = [&] { return machine_code(parts, llvm::CodeGenFileType::ObjectFile); };
  if (parts.options.debug_info) return {object_file()};
  share_costly_calls(*parts.module, is_unoptimised(parts));
  if (parts.options.purpose == Purpose::Running) return {object_file()};

  const std::vector<Share> shares = divide(parts);
  if (shares.size() > 1) export_everything(*parts.module);
  return work_in_forks(shares.size(), [&](std::size_t first, std::size_t end) {
    keep_only(*parts.module, shares, first, end);
    return object_file();
  });
}

}  // namespace duet::codegen
