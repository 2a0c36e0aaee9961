// Makes the runtime::CallTable of an object file, by which a run-time error lists its callers. The
// place of each call travels through LLVM as a debug location. As the code is written out, the
// calls get labels, and the table pairs those with the places.
#pragma once

#include <llvm/CodeGen/AsmPrinter.h>
#include <llvm/IR/Instructions.h>

namespace duet::codegen {

inline constexpr const char* kCallTableSymbol = "duet.call_table";

// Has the printer write the table after the code.
void write_call_table(llvm::AsmPrinter& printer, bool allows_tail_calls);

// Has an executable give the module's table to the runtime as it starts.
void add_call_table_at_start(llvm::Module& module);

// For a call that the source does not have, by which a routine goes on in another function.
void hide_from_callers(llvm::CallInst& call);

}  // namespace duet::codegen
