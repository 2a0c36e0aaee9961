// The parts of lowering that concern the whole module: functions, global variables, frames and
// constants. codegen/emitter.h lowers the body of each routine.
#pragma once

#include <optional>
#include <vector>

#include "codegen/debug_info.h"
#include "codegen/module.h"
#include "codegen/references.h"
#include "codegen/representation.h"
#include "codegen/runtime/interface.h"
#include "codegen/runtime_library.h"

namespace duet::codegen {

class Lowering {
 public:
  Lowering(const sema::Program& program, const Sources& sources, const Options& options,
           llvm::Module& module);

  void lower();

  llvm::Function* function(const sema::Routine& routine) const {
    return functions_[routine.number];
  }
  static bool takes_link(const sema::Routine& routine) {
    return routine.is_nested() || routine.used_as_value;
  }

  // Null for a variable that is on the stack.
  llvm::GlobalVariable* global(const sema::Variable& variable) const {
    return globals_[variable.number];
  }

  // A routine keeps the variables that nested routines use in one struct, its frame, and passes
  // that to them as their static link. It starts with the routine's own link. Null if none is
  // needed.
  llvm::StructType* frame(const sema::Routine& routine) const { return frames_[routine.number]; }
  unsigned index_in_frame(const sema::Variable& variable) const {
    return frame_indices_[variable.number];
  }

  // The variable's slot holds not the variable, but its address.
  static bool is_indirect(const sema::Variable& variable) {
    return variable.by_reference ||
           (variable.role == sema::Role::Result && !variable.type->is_scalar());
  }
  llvm::Type* slot_type(const sema::Variable& variable);

  // A parameter that comes by address, and of which the routine makes its own copy.
  bool is_copied(const sema::Variable& variable) const;
  // A reference that the runtime has to keep track of.
  bool is_held(const sema::Variable& variable) const {
    return references.dangers(variable) != 0 && !is_copied(variable);
  }

  // A variable of the lowering's own, made when it is first asked for.
  llvm::GlobalVariable* own_global(llvm::StringRef name, llvm::Type* type);
  // These three are shared with the runtime: see runtime::Setup.
  llvm::GlobalVariable* defined_flags();
  llvm::GlobalVariable* newest_reference();
  llvm::GlobalVariable* time_is_up();

  void add_frame(std::uint64_t bytes);

  // See runtime::Site.
  std::int64_t site(Span span);

  // constants.cpp. The result has the size of `type`, though not always its LLVM type.
  llvm::Constant* constant(const sema::Expr& value, const Type& type);
  llvm::Constant* text(std::string_view characters);
  llvm::Constant* ordinal(Int value, llvm::Type* type) const;
  // The words of a set. Members that its type cannot hold are left out.
  using Words = llvm::SmallVector<std::uint32_t, 8>;
  static void include(Words& words, const Type& set, Interval members);
  static Words constant_members(const sema::SetValue& set, const Type& type);

  const sema::Program& program;
  const Sources& sources;
  const Options& options;
  llvm::Module& module;
  llvm::LLVMContext& context;
  Representation types;
  RuntimeLibrary runtime;
  std::optional<DebugInfo> debug;

  bool annex_d;  // its checks are on
  bool checks_unset;
  References references;

 private:
  void declare(const sema::Routine& routine);
  void lay_out_frame(const sema::Routine& routine);
  bool is_global(const sema::Variable& variable) const;
  void define_globals();
  llvm::Constant* setup();
  void define_main();
  std::string qualified(const sema::Routine& routine) const;

  void note_bytes(std::string_view bytes);
  llvm::Constant* zeros(std::uint64_t bytes) const;
  llvm::Constant* sequence(llvm::ArrayRef<llvm::Constant*> parts) const;
  llvm::Constant* counted(llvm::Constant* contents, std::uint64_t length, bool writable);
  llvm::Constant* text_constant(std::string_view text, const Type& type);
  llvm::Constant* aggregate_constant(const sema::Aggregate& value, const Type& type);

  std::vector<llvm::Function*> functions_;
  std::vector<llvm::StructType*> frames_;
  std::vector<llvm::GlobalVariable*> globals_;
  std::vector<unsigned> frame_indices_;
  std::vector<const SourceFile*> site_files_;
  std::uint64_t frame_bytes_ = 0;  // of all the routines together
  std::uint64_t largest_frame_ = 0;
  std::uint8_t first_defined_flags_[runtime::kDefinedFlags] = {};
};

}  // namespace duet::codegen
