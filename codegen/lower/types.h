// Data representation: how Pascal's types look in LLVM, like Clang's CodeGenTypes.
//
//   type                              in memory                   in a register
//   boolean                           i8                          i1
//   set                               [n x i32]                   <n x i32>
//   routine parameter (a closure)     { ptr code, ptr link }      the same
//   string[n]                         [n+1 x i8], length first    its address
//   ansistring, dynamic array, file   a counted pointer           the same
//   array, record                     as Free Pascal has them     its address
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

#include "codegen/lower/intervals.h"
#include "sema/program.h"

namespace duet::codegen {

using sema::Type;
using sema::TypeKind;

// A long string or a dynamic array: it is passed as its pointer.
inline bool is_counted_pointer(const Type& type) {
  return type.is(TypeKind::LongString) || type.is(TypeKind::DynamicArray);
}

inline unsigned words_in(const Type& set) { return set.size / 4; }

class TypeLowering {
 public:
  TypeLowering(const sema::Program& program, const llvm::Module& module);

  llvm::Type* in_memory(const Type& type);
  llvm::Type* in_register(const Type& type);
  llvm::Type* bytes(std::uint64_t count) const;

  // In its record's struct. A field of a variant is not there, and has only an offset.
  unsigned index_of(const sema::Field& field) const { return field_indices_.at(&field); }

  // Parameters come in this order: the address for a result that is not scalar; those of the
  // source, an open array followed by its bounds; and the static link.
  llvm::FunctionType* function_type(const sema::Signature& signature, bool with_static_link);

  // What a load or a store may take for granted.
  llvm::Align alignment(llvm::Type* type) const;

  llvm::PointerType* const pointer;

 private:
  llvm::Type* lower_record(const Type& type);

  llvm::LLVMContext& context_;
  const llvm::DataLayout& data_layout_;
  bool may_be_misaligned_;
  llvm::DenseMap<const Type*, llvm::Type*> aggregates_;
  llvm::DenseMap<const sema::Field*, unsigned> field_indices_;
};

}  // namespace duet::codegen
