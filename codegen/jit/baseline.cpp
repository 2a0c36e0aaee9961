#include "codegen/jit/baseline.h"

#include <llvm/ADT/MapVector.h>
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
    // C's `main` has been called already. It is the only function that others can see.
    std::vector<llvm::Constant*> entries;
    for (const llvm::Function* routine : program_.globals.functions) {
      llvm::Constant* code = address(nullptr);
      if (routine->hasLocalLinkage()) code = functions_[routine] = declare_like(*routine);
      entries.insert(entries.end(), {code, enter_for(routine->getFunctionType())});
    }
    for (const auto& [routine, function] : functions_) copy(*routine, *function);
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

  llvm::Function* direct_callee(const llvm::Function& routine) override {
    return program_.regions.goes_with_callers(routine) ? functions_.lookup(&routine) : nullptr;
  }

  void copy(const llvm::Function& routine, llvm::Function& function) {
    Copies copies;
    copy_routine(routine, function, copies);
    const Loops& loops = program_.regions.loops_of(routine);
    const bool counts_calls = !program_.regions.goes_with_callers(routine);
    const bool has_loops = loops.entries.size() > 1;
    if (!counts_calls && !has_loops) return;
    const std::vector<std::uint64_t> full(loops.entries.size(), hooks_.fuel);
    fuels_ =
        define(llvm::ConstantDataArray::get(context_, full), llvm::GlobalValue::PrivateLinkage);
    if (counts_calls) count_calls(routine, function);
    if (has_loops) make_resumable(routine, function, copies);
  }

  // Ends the builder's block with
  //         fuels[entry] := fuels[entry] - 1
  //         if fuels[entry] < 0 goto ask else goto next
  void take_fuel(unsigned entry, BasicBlock* ask, BasicBlock* next) {
    Value* fuel = builder_.CreateConstGEP1_32(word_, fuels_, entry);
    Value* left = builder_.CreateSub(builder_.CreateLoad(word_, fuel), builder_.getInt64(1));
    builder_.CreateStore(left, fuel);
    builder_.CreateCondBr(builder_.CreateIsNeg(left), ask, next);
  }

  Value* refuel(const llvm::Function& routine, Value* entry, Value* frame) {
    llvm::CallInst* call = builder_.CreateCall(
        llvm::FunctionType::get(word_, {pointer_, word_, pointer_, pointer_}, false),
        address(reinterpret_cast<void*>(hooks_.refuel)), {address(&routine), entry, fuels_, frame});
    hide_from_callers(*call);
    return call;
  }

  // At the end of the first block, which has to keep the variables.
  void count_calls(const llvm::Function& routine, llvm::Function& function) {
    BasicBlock* next = function.front().splitBasicBlock(function.front().getTerminator());
    BasicBlock* ask = BasicBlock::Create(context_, "", &function);
    function.front().getTerminator()->eraseFromParent();
    builder_.SetInsertPoint(&function.front());
    take_fuel(0, ask, next);
    builder_.SetInsertPoint(ask);
    refuel(routine, builder_.getInt64(0), address(nullptr));
    builder_.CreateBr(next);
  }

  // Each backward jump takes fuel. Returns the call that all the loops share:
  // ask:       refuel(routine, the loop's entry, fuels, frame)
  Value* count_iterations(const llvm::Function& routine, llvm::Function& function, Value* frame,
                          const Copies& copies) {
    BasicBlock* ask = BasicBlock::Create(context_, "", &function);
    llvm::PHINode* entry = llvm::IRBuilder<>(ask).CreatePHI(word_, 1);
    const Loops& loops = program_.regions.loops_of(routine);
    for (const BasicBlock* block : llvm::drop_begin(loops.blocks)) {
      llvm::Instruction* jump = llvm::cast<BasicBlock>(copies.at(block))->getTerminator();
      for (const auto [n, start] : llvm::enumerate(llvm::successors(block))) {
        if (loops.positions.at(start) > loops.positions.at(block) || !loops.is_region(*start))
          continue;
        // A jump that has no other target can become the test itself.
        BasicBlock* back = jump->getParent();
        if (jump->getNumSuccessors() == 1) {
          jump->eraseFromParent();
        } else {
          back = BasicBlock::Create(context_, "", &function, back->getNextNode());
          jump->setSuccessor(n, back);
        }
        builder_.SetInsertPoint(back);
        take_fuel(loops.entry_numbers.at(start), ask, llvm::cast<BasicBlock>(copies.at(start)));
        entry->addIncoming(builder_.getInt64(loops.entry_numbers.at(start)), back);
      }
    }
    builder_.SetInsertPoint(ask);
    return refuel(routine, entry, frame);
  }

  // start:     entry := resumption.entry; resumption.entry := 0
  //            frame := if entry = 0 then a new one else resumption.frame
  // dispatch:  switch entry: 1 → a loop, 2 → its exit, …, otherwise → the routine's first block
  //            the routine's blocks
  // ask:       entry := refuel(…); goto dispatch
  void make_resumable(const llvm::Function& routine, llvm::Function& function, Copies& copies) {
    const step::FrameLayout layout(routine);
    BasicBlock* first = &function.front();
    BasicBlock* start = BasicBlock::Create(context_, "", &function, first);
    BasicBlock* dispatch = BasicBlock::Create(context_, "", &function, first);

    builder_.SetInsertPoint(start);
    Value* own = builder_.CreateAlloca(llvm::ArrayType::get(
        word_, layout.variable_bytes / sizeof(step::Word) + layout.register_count));
    own = builder_.CreateConstGEP1_64(builder_.getInt8Ty(), own, layout.variable_bytes);
    Value* wanted = builder_.CreateLoad(word_, address(&hooks_.resumption->entry));
    builder_.CreateStore(builder_.getInt64(0), address(&hooks_.resumption->entry));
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

    Value* answer = count_iterations(routine, function, frame, copies);
    BasicBlock* ask = builder_.CreateBr(dispatch)->getParent();

    builder_.SetInsertPoint(dispatch);
    llvm::PHINode* entry = builder_.CreatePHI(word_, 2);
    entry->addIncoming(wanted, start);
    entry->addIncoming(answer, ask);
    llvm::SwitchInst* choice = builder_.CreateSwitch(entry, first);
    for (const auto [n, block] : llvm::enumerate(program_.regions.loops_of(routine).entries)) {
      if (n > 0) choice->addCase(builder_.getInt64(n), llvm::cast<BasicBlock>(copies[block]));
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
  llvm::MapVector<const llvm::Function*, llvm::Function*> functions_;
  llvm::GlobalVariable* fuels_ = nullptr;  // of the routine that is being copied
  llvm::DenseMap<llvm::FunctionType*, llvm::Function*> enters_;
};

}  // namespace

std::unique_ptr<llvm::Module> copy_as_baseline(RunningProgram& program,
                                               const BaselineHooks& hooks) {
  return BaselineCopier(program, hooks).copy();
}

}  // namespace duet::codegen::jit
