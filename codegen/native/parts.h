// What a Module is made of, for the files of codegen that carry out its methods.
#pragma once

#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/Module.h>
#include <llvm/Target/TargetMachine.h>

#include "codegen/listing.h"
#include "codegen/module.h"

namespace duet::codegen {

struct Module::Parts {
  Options options;
  llvm::LLVMContext context;
  std::unique_ptr<llvm::TargetMachine> target;
  std::unique_ptr<llvm::Module> module;
};

// The first three are the levels of optimisation. The last makes code nearly as good as -O2 does,
// in less time: it is for `duet run`, and for building a large program.
enum class Pipeline { O1 = 1, O2, O3, Brisk };

// optimiser.cpp. The second of these can be done on a part of the module.
void prepare_to_optimise(llvm::Module& module);
void run_passes(llvm::Module& module, llvm::TargetMachine& target, Pipeline pipeline,
                PassRecorder* recorder = nullptr);

// back_end.cpp. This uses the module up.
std::string object_code(llvm::Module& module, llvm::TargetMachine& target, const Options& options);

// The text as LLVM writes it. This uses the module up.
std::string assembly_of(Module::Parts& parts);

}  // namespace duet::codegen
