// How Pascal's types look in LLVM.
//
//   type                      in memory                   in a register
//   boolean                   i8                          i1
//   set                       [n x i32]                   <n x i32>
//   routine parameter         { ptr code, ptr link }      the same
//   string[n]                 [n+1 x i8], length first    a pointer to that
//   ansistring, dynamic array, file                       a counted pointer
//   array, record             as Free Pascal has them     a pointer to that
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

#include "sema/program.h"

namespace duet::codegen {

using sema::Int;
using sema::Interval;
using sema::Type;
using sema::TypeKind;

// A long string or a dynamic array: passed and returned as its pointer.
inline bool is_handle(const Type& type) {
  return type.is(TypeKind::LongString) || type.is(TypeKind::DynamicArray);
}

// Kinds of memory that never overlap, for type-based alias analysis.
enum class Memory {
  Any,
  Int8,
  Int16,
  Int32,
  Int64,
  Single,
  Double,
  Pointer,
  Set,
  Length,
  Bookkeeping,
  Count
};

class Representation {
 public:
  Representation(const sema::Program& program, llvm::Module& module, bool alias_tags);

  llvm::Type* in_memory(const Type& type);
  llvm::Type* in_register(const Type& type);

  // Of a field in its record's struct; negative for a field of a variant, which has only an offset.
  int index_of(const sema::Field& field) const;

  // Parameters come in this order: the place for a result that is not scalar; those of the source,
  // an open array followed by its bounds; and the static link.
  llvm::FunctionType* function_type(const sema::Signature& signature, bool with_link);

  // What a load or a store may take for granted.
  llvm::Align alignment(llvm::Type* type) const;

  // Null if nothing is to be promised.
  llvm::MDNode* alias_tag(Memory memory);
  static Memory memory_of(const Type& type);

  // A runtime::Layout.
  llvm::Constant* layout(const Type& type);

  // Characters with a zero byte after them.
  llvm::Constant* characters(std::string_view text);

  // For the message of a fault: see runtime::kAsChar.
  llvm::Constant* names_of(const Type& type);

  llvm::GlobalVariable* private_constant(llvm::Constant* value, const llvm::Twine& name);

 private:
  llvm::StructType* record(const Type& type);

  llvm::Module& module_;
  llvm::LLVMContext& context_;
  llvm::DenseMap<const Type*, llvm::Type*> aggregates_;
  llvm::DenseMap<const sema::Field*, int> field_indices_;
  llvm::DenseMap<const Type*, llvm::Constant*> layouts_;
  llvm::DenseMap<const Type*, llvm::Constant*> names_;
  llvm::StringMap<llvm::Constant*> texts_;
  bool misaligned_;
  llvm::MDNode* alias_root_ = nullptr;
  llvm::MDNode* alias_tags_[static_cast<int>(Memory::Count)] = {};
};

}  // namespace duet::codegen
