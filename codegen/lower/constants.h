// Static data: the values that are known before the program runs, as LLVM constants in the form
// that they have in memory, and the tables that describe types to the runtime.
#pragma once

#include <llvm/ADT/StringMap.h>

#include "codegen/lower/types.h"

namespace duet::codegen {

class ModuleEmitter;

// The words of a set. Members that its type cannot hold are left out.
using SetWords = llvm::SmallVector<std::uint32_t, 8>;
void include_members(SetWords& words, const Type& set, Interval members);
SetWords constant_members(const sema::SetValue& set, const Type& type);

llvm::ConstantInt* integer_constant(Int value, llvm::Type* type);

class ConstantEmitter {
 public:
  explicit ConstantEmitter(ModuleEmitter& module) : module_(module) {}

  // The result has the size of `type`, though not always its LLVM type.
  llvm::Constant* emit(const sema::Expr& value, const Type& type);
  llvm::ConstantInt* int64(Int value) const;
  llvm::Constant* null() const;

  // The rest return addresses.
  llvm::GlobalVariable* define(llvm::Constant* value, const llvm::Twine& name);
  llvm::Constant* c_string(std::string_view text);
  // A runtime::Layout.
  llvm::Constant* layout_of(const Type& type);
  // How a run-time error is to show a value of this type: see runtime::kAsChar.
  llvm::Constant* value_names(const Type& type);

 private:
  llvm::Constant* emit_string(std::string_view text, const Type& type);
  llvm::Constant* emit_aggregate(const sema::Aggregate& value, const Type& type);
  llvm::Constant* emit_counted(llvm::Constant* contents, std::uint64_t length, bool writable);
  llvm::Constant* zeros(std::uint64_t bytes) const;
  llvm::Constant* sequence(llvm::ArrayRef<llvm::Constant*> parts) const;

  ModuleEmitter& module_;
  llvm::DenseMap<const Type*, llvm::Constant*> layouts_;
  llvm::DenseMap<const Type*, llvm::Constant*> value_names_;
  llvm::StringMap<llvm::Constant*> c_strings_;
};

}  // namespace duet::codegen
