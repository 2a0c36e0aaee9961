// Makes the runtime::CallTable of an object file, by which a run-time error lists its callers. The
// place of each call travels through LLVM as a debug location. As the code is written out, the
// calls get labels, and the table pairs those with the places.
#pragma once

#include <llvm/CodeGen/AsmPrinter.h>
#include <llvm/IR/Instructions.h>

namespace duet::codegen {

// A function of no parameters that gives the table to the runtime.
inline constexpr const char* kAddTableSymbol = "duet.add_table";

// Adds that function to the module. An executable calls it as it starts; otherwise that is for
// whoever loads the code.
void declare_call_table(llvm::Module& module, bool is_executable);

// Has the printer write the table that was declared, after the code.
void write_call_table(llvm::AsmPrinter& printer, bool allows_tail_calls);

// For a call that the source does not have, by which a routine goes on in another function.
void hide_from_callers(llvm::CallInst& call);

}  // namespace duet::codegen
