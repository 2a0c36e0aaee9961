#include "codegen/native/target_machine.h"

#include <fmt/format.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/SubtargetFeature.h>

#include "codegen/lower/llvm_versions.h"
#include "support/failure.h"

namespace duet::codegen {
namespace {

// Only the one that is needed is started. The build lists those that this LLVM has.
const llvm::Target& start_back_end(const Target& target, const std::string& triple) {
#define DUET_BACK_END(name)             \
  if (target.back_end == #name) {       \
    LLVMInitialize##name##TargetInfo(); \
    LLVMInitialize##name##Target();     \
    LLVMInitialize##name##TargetMC();   \
    LLVMInitialize##name##AsmPrinter(); \
  }
#include "generated/back_ends.def"
#undef DUET_BACK_END
  std::string error;
  const llvm::Target* found = llvm::TargetRegistry::lookupTarget(registry_argument(triple), error);
  if (found != nullptr) return *found;
  throw Failure(ExitStatus::BadUsage,
                fmt::format("this duet cannot compile for {}: it was built without LLVM's {} back "
                            "end",
                            target.name, target.back_end));
}

bool is_known_cpu(const llvm::Target& back_end, const Target& target, const std::string& triple,
                  const std::string& cpu) {
  const auto describe = [&](llvm::StringRef name) {
    return std::unique_ptr<llvm::MCSubtargetInfo>(
        back_end.createMCSubtargetInfo(registry_argument(triple), name, ""));
  };
  const auto ordinary = describe(target.cpu);
  if (!ordinary->isCPUStringValid(cpu)) return false;
  // Some back ends serve processors of 32 bits too.
  const bool has_both_sizes = llvm::any_of(
      ordinary->getAllProcessorFeatures(),
      [](const llvm::SubtargetFeatureKV& each) { return llvm::StringRef(each.Key) == "64bit"; });
  return !has_both_sizes || describe(cpu)->checkFeatures("+64bit");
}

bool set_llvm_option(llvm::StringRef name, llvm::StringRef value) {
  llvm::cl::Option* option = llvm::cl::getRegisteredOptions().lookup(name);
  return option != nullptr && !option->addOccurrence(0, name, value);
}

}  // namespace

const Target& host_target() {
  const llvm::Triple host(llvm::sys::getProcessTriple());
  for (const Target& target : kTargets) {
    if (llvm::Triple(std::string(target.triple)).getArch() == host.getArch()) return target;
  }
  throw Failure(ExitStatus::BadUsage,
                fmt::format("duet does not compile for this machine, which is {}", host.str()));
}

llvm::Triple triple_of(const Target& target) {
  return llvm::Triple(&target == &host_target() ? llvm::sys::getProcessTriple()
                                                : std::string(target.triple));
}

std::unique_ptr<llvm::TargetMachine> make_target_machine(const Options& options) {
  const Target& target = options.target != nullptr ? *options.target : host_target();
  const llvm::Triple triple = triple_of(target);
  const llvm::Target& back_end = start_back_end(target, triple.str());

  const bool is_jit = options.destination == Destination::Jit;
  std::string cpu =
      !options.cpu.empty() ? options.cpu : std::string(is_jit ? "native" : target.cpu);
  llvm::SubtargetFeatures features(target.features);
  if (cpu == "native" && &target == &host_target()) {
    cpu = llvm::sys::getHostCPUName();
    for (const auto& feature : llvm::sys::getHostCPUFeatures())
      features.AddFeature(feature.first(), feature.second);
  } else if (cpu != target.cpu && !is_known_cpu(back_end, target, triple.str(), cpu)) {
    throw Failure(
        ExitStatus::BadUsage,
        fmt::format("'{}' is not a processor that LLVM knows for {}; try {}{}", cpu, target.name,
                    &target == &host_target() ? "native or " : "", target.other_cpu));
  }

  // To merge the like ends of a `case`'s arms adds a jump to each, which slows an interpreter by a
  // tenth. LLVM has only a command-line option for this.
  [[maybe_unused]] static const bool is_set = set_llvm_option("enable-tail-merge", "false");
  if (options.syntax == AssemblySyntax::Intel) set_llvm_option("x86-asm-syntax", "intel");

  llvm::TargetOptions settings;
  settings.MCOptions.ABIName = target.abi;
  // The GNU assembler does not take a folder apart from a file's name.
  settings.MCOptions.MCUseDwarfDirectory = llvm::MCTargetOptions::DisableDwarfDirectory;
  // A fused multiply-add rounds differently, and output must not depend on the processor.
  settings.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  settings.UseInitArray = true;
  // A short loop that straddles two cache lines can take twice as long.
  settings.LoopAlignment = 64;
  const auto level = options.optimisation == 0   ? llvm::CodeGenOptLevel::None
                     : options.optimisation == 3 ? llvm::CodeGenOptLevel::Aggressive
                                                 : llvm::CodeGenOptLevel::Default;
  const auto relocation = is_jit || triple.isOSDarwin() ? llvm::Reloc::PIC_ : llvm::Reloc::Static;
  return std::unique_ptr<llvm::TargetMachine>(
      back_end.createTargetMachine(triple_argument(triple.str()), cpu, features.getString(),
                                   settings, relocation, llvm::CodeModel::Small, level));
}

}  // namespace duet::codegen
