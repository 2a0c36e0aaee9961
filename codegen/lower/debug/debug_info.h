// Debugging information: the compiler's symbol table, kept in the executable as DWARF so that gdb
// can map addresses back to lines, routines, variables and their types.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/DIBuilder.h>

#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

class DebugInfo {
 public:
  DebugInfo(llvm::Module& module, const Sources& sources, const Options& options);

  void describe(const sema::Routine& routine, llvm::Function& function);
  void describe(const sema::Variable& variable, llvm::GlobalVariable& global,
                llvm::Function* owner);

  // The variable is found from `storage` by adding each offset in turn, and between one offset and
  // the next, following the pointer that is there.
  void describe(const sema::Variable& variable, llvm::Value* storage,
                llvm::ArrayRef<std::uint64_t> offsets, bool is_own, llvm::BasicBlock& block);

  llvm::DILocation* location(Offset offset, llvm::Function& function);
  void finish() { builder_.finalize(); }

 private:
  llvm::DIFile* file_at(Offset offset);
  llvm::DIType* type(const sema::Type& source);
  llvm::DIType* new_type(const sema::Type& source);
  llvm::DIType* array(llvm::DIType* element, std::uint64_t bytes, sema::Interval bounds);
  llvm::DIType* member(llvm::StringRef name, llvm::DIType* of, std::uint64_t bytes,
                       std::uint64_t offset);
  llvm::DIType* structure(const sema::Type& source);

  llvm::DIBuilder builder_;
  const Sources& sources_;
  bool optimised_;
  llvm::DICompileUnit* unit_;
  llvm::DenseMap<const SourceFile*, llvm::DIFile*> files_;
  llvm::DenseMap<const sema::Type*, llvm::TrackingMDRef> types_;
};

}  // namespace duet::codegen
