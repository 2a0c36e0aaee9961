// From the options to LLVM's description of a processor and a system.
#pragma once

#include <llvm/Target/TargetMachine.h>
#include <llvm/TargetParser/Triple.h>

#include <memory>

#include "codegen/options.h"

namespace duet::codegen {

// The host's is that of the system that duet runs on. Any other target runs Linux.
llvm::Triple triple_of(const Target& target);

// Throws Failure if this LLVM has no back end for the target, or does not know the processor.
std::unique_ptr<llvm::TargetMachine> make_target_machine(const Options& options);

}  // namespace duet::codegen
