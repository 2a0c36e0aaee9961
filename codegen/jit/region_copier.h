// Copies a region of the program into a module of its own, which can be optimised and compiled
// while the program's own IR stays as it is.
#pragma once

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/Module.h>
#include <llvm/Transforms/Utils/ValueMapper.h>

#include <deque>

#include "codegen/jit/loader.h"
#include "codegen/jit/regions.h"
#include "codegen/step/globals.h"

namespace duet::codegen::jit {

// The names under which a copy defines Region::code and Region::enter.
inline constexpr const char* kCodeSymbol = "region.code";
inline constexpr const char* kEnterSymbol = "region.enter";

// What compiled code asks the compiler as it runs. The value of a routine is its number, as in the
// interpreter, so a procedural variable never holds code that has been replaced.
struct Callbacks {
  void* (*code_of_routine)(step::Word routine);  // counts a call, and compiles it if need be
  void* (*code_of_loop)(Region* loop);           // null, unless it has been optimised
  void* const* optimised_routines;               // by their indices; null for the others
};

class RegionCopier final : llvm::ValueMaterializer {
 public:
  RegionCopier(Regions& regions, const step::Globals& globals, const Callbacks& callbacks,
               const Region& region, Tier tier);

  std::unique_ptr<llvm::Module> module;
  Addresses addresses;  // of all that the module only declares, apart from the runtime's functions

 private:
  using Copies = llvm::DenseMap<const llvm::Value*, llvm::Value*>;

  llvm::Function* declare(const Region& region);
  void copy(const Region& region, llvm::Function& function);
  void remap(llvm::Instruction& clone, const Copies& copies);
  llvm::Value* receive(const llvm::Value& input, llvm::Argument& parameter,
                       llvm::IRBuilder<>& builder);
  void count_iterations(Region& loop, Copies& copies);
  void link_call(llvm::CallInst& call, const llvm::Function* callee);
  llvm::Function* code_finder();
  void define_enter(llvm::Function& code);
  llvm::Constant* address(const void* object) const;
  llvm::Value* materialize(llvm::Value* original) override;

  Regions& regions_;
  const step::Globals& globals_;
  const Callbacks& callbacks_;
  const Tier tier_;
  llvm::LLVMContext& context_;
  llvm::PointerType* const pointer_;

  llvm::ValueToValueMapTy constants_;
  llvm::ValueMapper constant_mapper_{constants_, llvm::RF_NoModuleLevelChanges, nullptr, this};
  llvm::DenseMap<const llvm::Function*, llvm::Function*> routines_;  // that the module defines
  std::deque<const llvm::Function*> uncopied_;
  std::size_t size_of_callees_ = 0;
};

}  // namespace duet::codegen::jit
