// Type-based alias analysis. Each load and store has a tag, which is a node of this tree. Two can
// touch the same memory only if the tag of one is the other's, or lies above it.
//
//     Pascal ─┬─ data ─┬─ 32 bits ─┬─ each field of that size
//             │        │           ├─ elements of arrays
//             │        │           └─ elements of dynamic arrays
//             │        └─ the other classes, likewise
//             └─ each variable whose address goes nowhere
//
// An access through a `var` parameter or a pointer has only its class, since it may be a field or
// an element. In a program that may read memory as another type, `data` has nothing under it.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/MapVector.h>
#include <llvm/IR/MDBuilder.h>

#include "sema/program.h"

namespace duet::codegen {

enum class AliasClass {
  Any,
  Int8,
  Int16,
  Int32,
  Int64,
  Single,
  Double,
  Pointer,
  Set,
  Header,
  Internal
};

AliasClass alias_class_of(const sema::Type& scalar);

class AliasTags {
 public:
  AliasTags(const sema::Program& program, llvm::LLVMContext& context, bool are_wanted);

  // `place` is the designator, if the access has one.
  void tag(llvm::Instruction& access, AliasClass alias_class, const sema::Expr* place = nullptr);

  // Call with every address that is computed for a variable which other routines can name, and
  // then call `finish`.
  void note_address(const void* variable, llvm::Value* address);
  void finish();

 private:
  // Of the node that `key` stands for under that parent.
  llvm::MDNode* tag_for(const llvm::MDNode* parent, const void* key, llvm::StringRef name);

  llvm::MDBuilder builder_;
  const bool has_classes_;
  llvm::MDNode* root_ = nullptr;  // null if no tags are wanted
  llvm::MDNode* data_ = nullptr;
  llvm::DenseMap<std::pair<const llvm::MDNode*, const void*>, llvm::MDNode*> tags_;
  llvm::MapVector<const void*, llvm::SmallVector<llvm::Value*, 1>> addresses_;
};

}  // namespace duet::codegen
