#include "codegen/jit/baseline.h"

#include <llvm/IR/Dominators.h>

#include "codegen/native/call_table.h"
#include "codegen/step/arithmetic.h"

namespace duet::codegen::jit {
namespace {

using llvm::BasicBlock;
using llvm::Value;

class BaselineCopier final : Copier {
 public:
  BaselineCopier(RunningProgram& program, const BaselineHooks& hooks)
      : Copier(program), hooks_(hooks), builder_(context_), word_(builder_.getInt64Ty()) {}

  std::unique_ptr<llvm::Module> copy() && {
    std::vector<llvm::Constant*> entries;
    for (const llvm::Function* routine : program_.globals.functions) {
      // C's `main` has been called already. It is the only function that others can see.
      llvm::Constant* code = routine->hasLocalLinkage() ? copy(*routine) : address(nullptr);
      entries.insert(entries.end(), {code, enter_for(routine->getFunctionType())});
    }
    define(llvm::ConstantArray::get(llvm::ArrayType::get(pointer_, entries.size()), entries),
           llvm::GlobalValue::ExternalLinkage)
        ->setName(kCopySymbol);
    return std::move(module_);
  }

 private:
  static constexpr llvm::Align kWordAlignment = llvm::Align::Of<step::Word>();

  llvm::GlobalVariable* define(llvm::Constant* value, llvm::GlobalValue::LinkageTypes linkage) {
    return new llvm::GlobalVariable(*module_, value->getType(), false, linkage, value);
  }

  llvm::Function* copy(const llvm::Function& routine) {
    llvm::Function* function = declare_like(routine);
    Copies copies;
    copy_routine(routine, *function, copies);
    const Loops& loops = program_.regions.loops_of(routine);
    BasicBlock* rest = count(*function->front().getTerminator(), routine.front(), address(nullptr));
    builder_.CreateBr(rest);
    if (llvm::any_of(loops.last, std::identity())) make_resumable(routine, *function, copies);
    return function;
  }

  //         fuel := fuel - 1
  //         if fuel >= 0 goto rest
  //         refuel(first, @fuel, frame)      the builder is left here, to say where to go on
  // rest:   from `next` on
  BasicBlock* count(llvm::Instruction& next, const BasicBlock& first, Value* frame) {
    BasicBlock* block = next.getParent();
    BasicBlock* rest = block->splitBasicBlock(&next);
    BasicBlock* ask = BasicBlock::Create(context_, "", block->getParent());
    block->getTerminator()->eraseFromParent();
    builder_.SetInsertPoint(block);
    Value* fuel = define(builder_.getInt64(hooks_.fuel), llvm::GlobalValue::PrivateLinkage);
    Value* left = builder_.CreateSub(builder_.CreateLoad(word_, fuel), builder_.getInt64(1));
    builder_.CreateStore(left, fuel);
    builder_.CreateCondBr(builder_.CreateIsNeg(left), ask, rest);
    builder_.SetInsertPoint(ask);
    hide_from_callers(*builder_.CreateCall(
        llvm::FunctionType::get(word_, {pointer_, pointer_, pointer_}, false),
        address(reinterpret_cast<void*>(hooks_.refuel)), {address(&first), fuel, frame}));
    return rest;
  }

  // start:     block := resumption.block; resumption.block := 0
  //            frame := if block = 0 then a new one else resumption.frame
  // dispatch:  switch block: 7 → the loop at block 7, 12 → the exit at block 12, otherwise → entry
  // entry:     the routine, in which each loop that has asked for fuel may go back to `dispatch`
  void make_resumable(const llvm::Function& routine, llvm::Function& function, Copies& copies) {
    const step::FrameLayout layout(routine);
    BasicBlock* entry = &function.front();
    BasicBlock* start = BasicBlock::Create(context_, "", &function, entry);
    BasicBlock* dispatch = BasicBlock::Create(context_, "", &function, entry);

    builder_.SetInsertPoint(start);
    Value* own = builder_.CreateAlloca(llvm::ArrayType::get(
        word_, layout.variable_bytes / sizeof(step::Word) + layout.register_count));
    own = builder_.CreateConstGEP1_64(builder_.getInt8Ty(), own, layout.variable_bytes);
    Value* wanted = builder_.CreateLoad(word_, address(&hooks_.resumption->block));
    builder_.CreateStore(builder_.getInt64(0), address(&hooks_.resumption->block));
    Value* given =
        builder_.CreateLoad(pointer_, address(static_cast<void*>(&hooks_.resumption->frame)));
    Value* frame = builder_.CreateSelect(builder_.CreateIsNull(wanted), own, given);
    // An optimised loop looks for its inputs in the frame.
    for (const llvm::Argument& parameter : routine.args()) {
      if (parameter.isUsedInBasicBlock(&routine.front()) && parameter.hasOneUse()) continue;
      builder_.CreateAlignedStore(
          copies[&parameter], place_in_frame(parameter, frame, layout, builder_), kWordAlignment);
    }
    builder_.CreateBr(dispatch);

    builder_.SetInsertPoint(dispatch);
    llvm::PHINode* number = builder_.CreatePHI(word_, 2);
    number->addIncoming(wanted, start);
    llvm::SwitchInst* choice = builder_.CreateSwitch(number, entry);
    const Loops& loops = program_.regions.loops_of(routine);
    for (unsigned n = 1; n < loops.blocks.size(); ++n) {
      auto* block = llvm::cast<BasicBlock>(copies[loops.blocks[n]]);
      if (loops.last[n] != 0) {
        block = count(block->front(), *loops.blocks[n], frame);
        Value* next = &builder_.GetInsertBlock()->back();
        number->addIncoming(next, builder_.GetInsertBlock());
        builder_.CreateCondBr(builder_.CreateIsNull(next), block, dispatch);
      } else if (!loops.is_exit[n] || !block->phis().empty()) {
        continue;
      }
      choice->addCase(builder_.getInt64(n), block);
    }
    move_to_frame(function, frame, layout, copies);
  }

  // The variables go there. So does each value that has a use which `dispatch` can reach without
  // passing its definition.
  void move_to_frame(llvm::Function& function, Value* frame, const step::FrameLayout& layout,
                     const Copies& copies) {
    const auto place_for = [&](const Value& value, const llvm::Use& use) {
      auto* user = llvm::cast<llvm::Instruction>(use.getUser());
      const auto* phi = llvm::dyn_cast<llvm::PHINode>(user);
      move_before(phi != nullptr ? *phi->getIncomingBlock(use)->getTerminator() : *user);
      return place_in_frame(value, frame, layout, builder_);
    };
    const llvm::DominatorTree dominators(function);
    for (const Value* value : llvm::make_first_range(layout.registers)) {
      auto* copy = llvm::dyn_cast_or_null<llvm::Instruction>(copies.lookup(value));
      if (copy == nullptr || layout.variables.contains(value)) continue;
      llvm::SmallVector<llvm::Use*> uses;
      for (llvm::Use& use : copy->uses()) {
        if (!dominators.dominates(copy, use)) uses.push_back(&use);
      }
      if (uses.empty()) continue;
      for (llvm::Use* use : uses)
        *use = builder_.CreateAlignedLoad(copy->getType(), place_for(*value, *use), kWordAlignment);
      move_before(**copy->getInsertionPointAfterDef());
      builder_.CreateAlignedStore(copy, place_in_frame(*value, frame, layout, builder_),
                                  kWordAlignment);
    }
    for (const Value* variable : llvm::make_first_range(layout.variables)) {
      auto* copy = llvm::cast_or_null<llvm::Instruction>(copies.lookup(variable));
      if (copy == nullptr) continue;
      for (llvm::Use& use : llvm::make_early_inc_range(copy->uses()))
        use = place_for(*variable, use);
      copy->eraseFromParent();
    }
  }

  // Unlike SetInsertPoint on the instruction, this does not take over its place in the source.
  void move_before(llvm::Instruction& next) {
    builder_.SetInsertPoint(&next);
    builder_.SetCurrentDebugLocation({});
  }

  // BaselineEntry::enter
  llvm::Function* enter_for(llvm::FunctionType* type) {
    llvm::Function*& enter = enters_[type];
    if (enter != nullptr) return enter;
    enter = llvm::Function::Create(
        llvm::FunctionType::get(builder_.getVoidTy(), {pointer_, pointer_, pointer_}, false),
        llvm::Function::InternalLinkage, "enter", *module_);
    builder_.SetInsertPoint(BasicBlock::Create(context_, "", enter));
    llvm::SmallVector<Value*> arguments;
    unsigned word = 0;
    for (llvm::Type* parameter : type->params()) {
      Value* place = builder_.CreateConstGEP1_32(word_, enter->getArg(1), word);
      arguments.push_back(builder_.CreateAlignedLoad(parameter, place, kWordAlignment));
      word += step::words_for(parameter);
    }
    Value* result = builder_.CreateCall(type, enter->getArg(0), arguments);
    if (!result->getType()->isVoidTy()) {
      if (result->getType()->isIntegerTy()) result = builder_.CreateZExt(result, word_);
      builder_.CreateAlignedStore(builder_.getInt64(0), enter->getArg(2), kWordAlignment);
      builder_.CreateAlignedStore(result, enter->getArg(2), kWordAlignment);
    }
    builder_.CreateRetVoid();
    return enter;
  }

  const BaselineHooks& hooks_;
  llvm::IRBuilder<> builder_;
  llvm::IntegerType* const word_;
  llvm::DenseMap<llvm::FunctionType*, llvm::Function*> enters_;
};

}  // namespace

std::unique_ptr<llvm::Module> copy_as_baseline(RunningProgram& program,
                                               const BaselineHooks& hooks) {
  return BaselineCopier(program, hooks).copy();
}

}  // namespace duet::codegen::jit
