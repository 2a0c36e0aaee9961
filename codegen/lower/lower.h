// Lowering, or intermediate-code generation (Dragon Book, chapter 6): from the checked tree to LLVM
// IR, in one walk. The IR is plain. Every variable is in memory, and SSA form is left to LLVM.
//
// Read statements.cpp and expressions.cpp first, and then routines.cpp and calls.cpp. The run-time
// checks are in checks/, and what a debugger needs is in debug/.
#pragma once

#include <llvm/IR/Module.h>

#include <memory>

#include "codegen/listing.h"
#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

// The program must be free of errors. The instructions are the same at every level of optimisation.
// Above 0 they also carry hints for the optimiser.
std::unique_ptr<llvm::Module> lower(const sema::Program& program, const Sources& sources,
                                    const Options& options, const Machine& machine,
                                    llvm::LLVMContext& context);

// The function that the main block has become.
llvm::Function& main_block_of(llvm::Module& module);

// listing.cpp. The first takes the debug locations off the module. The second lists one function
// without the attributes, metadata and comments.
Listing::Ir list_module(llvm::Module& module, const Sources& sources);
Listing::Ir list_function(const llvm::Function& function);

}  // namespace duet::codegen
