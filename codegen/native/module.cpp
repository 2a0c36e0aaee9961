// Chooses the target machine, and has the program lowered for it.
#include "codegen/module.h"

#include <llvm/IR/Verifier.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Support/raw_ostream.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/SubtargetFeature.h>

#include "codegen/lower/lower.h"
#include "codegen/native/parts.h"
#include "support/failure.h"

namespace duet::codegen {
namespace {

constexpr const char* kTriple = "x86_64-pc-linux-gnu";

std::unique_ptr<llvm::TargetMachine> make_target(const Options& options) {
  llvm::InitializeNativeTarget();
  llvm::InitializeNativeTargetAsmPrinter();
  std::string error;
  const llvm::Target* target = llvm::TargetRegistry::lookupTarget(kTriple, error);
  if (target == nullptr) throw Failure(ExitStatus::InternalError, error);

  std::string cpu = options.cpu.empty() ? "x86-64" : options.cpu;
  llvm::SubtargetFeatures features;
  if (cpu == "native" || (options.cpu.empty() && options.destination == Destination::Jit)) {
    cpu = llvm::sys::getHostCPUName();
    for (const auto& feature : llvm::sys::getHostCPUFeatures())
      features.AddFeature(feature.first(), feature.second);
  } else if (!options.cpu.empty()) {
    const std::unique_ptr<llvm::MCSubtargetInfo> any(
        target->createMCSubtargetInfo(kTriple, "x86-64", ""));
    const bool known =
        any->isCPUStringValid(cpu) &&
        std::unique_ptr<llvm::MCSubtargetInfo>(target->createMCSubtargetInfo(kTriple, cpu, ""))
            ->checkFeatures("+64bit");
    if (!known) {
      throw Failure(
          ExitStatus::BadUsage,
          "'" + cpu + "' is not an x86-64 processor that LLVM knows; try native or x86-64-v3");
    }
  }
  llvm::TargetOptions settings;
  // A fused multiply-add rounds differently, and output must not depend on the processor.
  settings.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  // A short loop that straddles two cache lines can take twice as long.
  settings.LoopAlignment = 64;
  const auto level = options.optimisation == 0   ? llvm::CodeGenOptLevel::None
                     : options.optimisation == 3 ? llvm::CodeGenOptLevel::Aggressive
                                                 : llvm::CodeGenOptLevel::Default;
  const auto relocation =
      options.destination == Destination::Jit ? llvm::Reloc::PIC_ : llvm::Reloc::Static;
  return std::unique_ptr<llvm::TargetMachine>(target->createTargetMachine(
      kTriple, cpu, features.getString(), settings, relocation, llvm::CodeModel::Small, level));
}

}  // namespace

Module::Module(const sema::Program& program, const Sources& sources, Options options)
    : parts_(std::make_unique<Parts>()) {
  parts_->options = std::move(options);
  parts_->context.setDiscardValueNames(parts_->options.destination != Destination::Text);
  parts_->target = make_target(parts_->options);
  const Target target{kTriple, parts_->target->createDataLayout().getStringRepresentation()};
  parts_->module = lower(program, sources, parts_->options, target, parts_->context);
}

Module::~Module() = default;

void Module::verify() const {
  std::string faults;
  llvm::raw_string_ostream stream(faults);
  if (llvm::verifyModule(*parts_->module, &stream)) {
    throw Failure(ExitStatus::InternalError, "duet has made IR that is not valid:\n" + faults);
  }
}

std::string Module::ir() const {
  std::string text;
  llvm::raw_string_ostream stream(text);
  parts_->module->print(stream, nullptr);
  return text;
}

}  // namespace duet::codegen
