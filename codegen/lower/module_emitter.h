// The part of lowering that concerns the whole module, like Clang's CodeGenModule: it declares the
// functions and the global variables, lays out the frames, and has an Emitter lower each routine.
#pragma once

#include <llvm/ADT/DenseSet.h>

#include <optional>
#include <vector>

#include "codegen/lower/alias_tags.h"
#include "codegen/lower/checks/reference_analysis.h"
#include "codegen/lower/constants.h"
#include "codegen/lower/debug/debug_info.h"
#include "codegen/lower/lower.h"
#include "codegen/lower/runtime_library.h"
#include "codegen/lower/types.h"
#include "codegen/runtime/interface.h"

namespace duet::codegen {

// A routine that is used as a value takes a static link too, since its caller cannot tell.
inline bool takes_static_link(const sema::Routine& routine) {
  return routine.is_nested() || routine.used_as_value;
}

// The word `end` that closes the routine.
inline Span final_end_of(const sema::Routine& routine) {
  constexpr Offset kLength = 3;
  return {routine.body->span.end - kLength, routine.body->span.end};
}

// The variable's slot holds not the variable, but its address.
inline bool is_indirect(const sema::Variable& variable) {
  return variable.by_reference ||
         (variable.role == sema::Role::Result && !variable.type->is_scalar());
}

class ModuleEmitter {
 public:
  ModuleEmitter(const sema::Program& program, const Sources& sources, const Options& options,
                llvm::Module& ir);
  void emit();

  llvm::Function* function(const sema::Routine& routine) const {
    return functions_[routine.number];
  }
  // Null for a variable that is on the stack.
  llvm::GlobalVariable* global(const sema::Variable& variable) const {
    return globals_[variable.number];
  }
  // The struct of the variables that nested routines use (see routines.cpp). Null if there are no
  // nested routines.
  llvm::StructType* frame_type(const sema::Routine& routine) const {
    return frame_types_[routine.number];
  }
  // 0 for a variable that is not in a frame.
  unsigned index_in_frame(const sema::Variable& variable) const {
    return frame_indices_[variable.number];
  }
  llvm::Type* slot_type(const sema::Variable& variable);
  void note_stack_use(std::uint64_t bytes);

  // A global variable of the compiler's own, made when it is first asked for.
  llvm::GlobalVariable* internal_global(llvm::StringRef name, llvm::Type* type);

  // A runtime::CallSite.
  llvm::Constant* call_site(Span span, bool stops_on_io_error);

  // checks/unset.cpp
  void note_constant_bytes(std::string_view bytes);
  llvm::GlobalVariable* defined_flags();

  const sema::Program& program;
  const Sources& sources;
  const Options& options;
  llvm::Module& ir;
  llvm::LLVMContext& context;
  const bool gives_hints;  // to the optimiser
  // Only the files in checks/ branch on these two.
  const bool checks_annex_d;
  const bool checks_unset;
  TypeLowering types;
  AliasTags alias_tags;
  ConstantEmitter constants;
  RuntimeLibrary runtime;
  ReferenceAnalysis references;
  const std::vector<bool> checked_variables;  // see checks/subrange_analysis.h
  std::optional<DebugInfo> debug;
  llvm::DenseSet<const sema::Stmt*> written_statements;  // only with Options::events

 private:
  void declare_function(const sema::Routine& routine);
  void lay_out_frame(const sema::Routine& routine);
  void define_globals();
  void define_main();
  llvm::Constant* emit_setup();
  llvm::Constant* finish_defined_flags();  // checks/unset.cpp

  std::vector<llvm::Function*> functions_;
  std::vector<llvm::StructType*> frame_types_;
  std::vector<llvm::GlobalVariable*> globals_;
  std::vector<unsigned> frame_indices_;
  std::vector<const SourceFile*> site_files_;
  llvm::DenseMap<std::int64_t, llvm::Constant*> named_sites_;
  std::uint64_t stack_bytes_ = 0;  // of all the routines together
  std::uint64_t largest_stack_use_ = 0;
  std::uint8_t initial_defined_flags_[runtime::kDefinedFlags] = {};
};

}  // namespace duet::codegen
