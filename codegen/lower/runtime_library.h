// The runtime's functions (support/runtime_functions.def) as LLVM sees them. Each is declared when
// it is first needed, with attributes that tell the optimiser what it may do to memory.
#pragma once

#include <llvm/IR/Module.h>

#include <optional>
#include <string>

#include "support/runtime_functions.h"

namespace duet::codegen {

// The names of two variables that the program shares with the runtime: see runtime::Setup.
inline constexpr const char* kNewestReference = "newest_reference";
inline constexpr const char* kTimeIsUp = "time_is_up";

// "duet_write_char"
std::string symbol_of(Runtime function);

// The runtime function that an instruction calls, if any.
std::optional<Runtime> runtime_callee(const llvm::Instruction& instruction);

// Its last parameter is a runtime::CallSite.
bool takes_call_site(Runtime function);

// All that it does is to report a run-time error.
bool reports_error(Runtime function);

// Whether the block ends the program with a run-time error, as that of a failed check does.
bool only_fails(const llvm::BasicBlock& block);

class RuntimeLibrary {
 public:
  explicit RuntimeLibrary(llvm::Module& module) : module_(module) {}
  llvm::Function* declare(Runtime function);

 private:
  llvm::Module& module_;
  llvm::Function* declared_[std::size(kRuntimeNames)] = {};
};

}  // namespace duet::codegen
