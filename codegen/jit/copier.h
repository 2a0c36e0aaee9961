// Copies blocks of a running program into a new module, which can be changed and compiled while the
// program's own IR stays as it is. The copies use the globals where the interpreter has put them.
#pragma once

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/ValueMapper.h>

#include "codegen/jit/regions.h"
#include "codegen/step/frame_layout.h"
#include "codegen/step/globals.h"

namespace duet::codegen::jit {

// What every copy exports. baseline.h and hot_region.h say what it is.
inline constexpr const char* kCopySymbol = "duet.copy";

struct RunningProgram {
  const llvm::Module& module;
  const step::Globals& globals;
  Regions regions;

  // The best code of each routine so far, and then a null. Calls go by way of this table.
  // The value of a procedural variable is a routine's number, as in the interpreter.
  std::vector<void*> code;

  std::size_t index_of(const llvm::Function& routine) const {
    return globals.value_of(routine).getZExtValue() - step::Globals::kFirstFunction;
  }
};

class Copier : llvm::ValueMaterializer {
 protected:
  using Copies = llvm::DenseMap<const llvm::Value*, llvm::Value*>;

  explicit Copier(RunningProgram& program);
  ~Copier() = default;

  // A function to copy the routine to.
  llvm::Function* declare_like(const llvm::Function& routine);

  // `copies` has what stands for the values and blocks that the blocks use, and gains their own.
  void copy_blocks(llvm::ArrayRef<const llvm::BasicBlock*> blocks, llvm::Function& function,
                   Copies& copies);
  void copy_routine(const llvm::Function& routine, llvm::Function& function, Copies& copies);

  // Null, unless a call is to go straight to a function of the new module.
  virtual llvm::Function* direct_callee(const llvm::Function& routine) = 0;
  virtual llvm::Constant* copy_of_global(const llvm::GlobalVariable& variable);

  llvm::Constant* address(const void* object) const;

  // Where a frame has one of its variables, or a register.
  static llvm::Value* place_in_frame(const llvm::Value& value, llvm::Value* frame,
                                     const step::FrameLayout& layout, llvm::IRBuilder<>& builder);

  RunningProgram& program_;
  llvm::LLVMContext& context_;
  llvm::PointerType* const pointer_;
  std::unique_ptr<llvm::Module> module_;

 private:
  void remap(llvm::Instruction& clone, const Copies& copies);
  void link_call(llvm::CallInst& call, const llvm::Function* callee);
  llvm::Value* materialize(llvm::Value* original) override;

  llvm::ValueToValueMapTy constants_;
  llvm::ValueMapper constant_mapper_{constants_, llvm::RF_NoModuleLevelChanges, nullptr, this};
};

}  // namespace duet::codegen::jit
