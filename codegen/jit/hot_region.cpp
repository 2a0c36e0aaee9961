#include "codegen/jit/hot_region.h"

#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

#include <deque>

#include "codegen/native/localise_globals.h"
#include "codegen/native/parts.h"
#include "codegen/native/splitting.h"

namespace duet::codegen::jit {
namespace {

using llvm::BasicBlock;
using llvm::Value;

// Whether it is only read and written, and so no other pointer can lead to its variable.
bool is_uncaptured(const Value& address) {
  return llvm::all_of(address.uses(), [](const llvm::Use& use) {
    const llvm::User* user = use.getUser();
    if (llvm::isa<llvm::GetElementPtrInst>(user)) return is_uncaptured(*user);
    return llvm::isa<llvm::LoadInst, llvm::MemIntrinsic>(user) ||
           (llvm::isa<llvm::StoreInst>(user) && use.getOperandNo() == 1);
  });
}

class HotRegionCopier final : Copier {
 public:
  explicit HotRegionCopier(RunningProgram& program) : Copier(program) {}

  std::unique_ptr<llvm::Module> copy(const Region& region, llvm::TargetMachine& target) && {
    llvm::Function* code =
        region.is_loop() ? call_from_frame(region, *copy_loop(region)) : want(region.routine());
    code->setName(kCopySymbol);
    code->setLinkage(llvm::Function::ExternalLinkage);
    for (; !uncopied_.empty(); uncopied_.pop_front()) {
      Copies copies;
      copy_routine(*uncopied_.front(), *routines_[uncopied_.front()], copies);
    }
    prepare_to_optimise(*module_);
    run_passes(*module_, target, Pipeline::Brisk);
    for (const auto& [declaration, place] : globals_) {
      if (declaration == nullptr) continue;
      declaration->replaceAllUsesWith(place);
      llvm::cast<llvm::GlobalVariable>(declaration)->eraseFromParent();
    }
    return std::move(module_);
  }

 private:
  llvm::Function* want(const llvm::Function& routine) {
    uncopied_.push_back(&routine);
    return routines_[&routine] = declare_like(routine);
  }

  llvm::Function* direct_callee(const llvm::Function& routine) override {
    if (llvm::Function* known = routines_.lookup(&routine)) return known;
    if (program_.regions.goes_with_callers(routine)) return want(routine);
    const std::size_t size = routine.getInstructionCount();
    if (size > kSmallFunction || size_of_callees_ + size > kMaxInlined) return nullptr;
    size_of_callees_ += size;
    return want(routine);
  }

  // The optimiser can tell variables apart, and read constants, but not bare addresses. So those
  // are put in only when it has finished.
  llvm::Constant* copy_of_global(const llvm::GlobalVariable& variable) override {
    const bool is_known = variable.isConstant() && !variable.getInitializer()->needsRelocation();
    auto* declaration = new llvm::GlobalVariable(
        *module_, variable.getValueType(), variable.isConstant(),
        is_known ? llvm::GlobalValue::AvailableExternallyLinkage
                 : llvm::GlobalValue::ExternalLinkage,
        is_known ? const_cast<llvm::Constant*>(variable.getInitializer()) : nullptr, "global");
    declaration->setAlignment(variable.getAlign());
    globals_.emplace_back(declaration, Copier::copy_of_global(variable));
    return declaration;
  }

  // A loop becomes a function of its inputs:
  //
  // start:   copy the small variables in, where they can become registers
  //          the loop's blocks
  // exit 0:  goto finish with that exit's number; and likewise for each other exit
  // finish:  copy the variables back, and return the number
  llvm::Function* copy_loop(const Region& loop) {
    llvm::IRBuilder<> builder(context_);
    llvm::SmallVector<llvm::Type*> types;
    for (const Value* input : loop.inputs) types.push_back(input->getType());
    llvm::Function* function =
        llvm::Function::Create(llvm::FunctionType::get(builder.getInt64Ty(), types, false),
                               llvm::Function::InternalLinkage, "loop", *module_);
    function->addFnAttrs(llvm::AttrBuilder(context_, loop.routine().getAttributes().getFnAttrs()));
    function->setSubprogram(loop.routine().getSubprogram());

    Copies copies;
    BasicBlock* start = BasicBlock::Create(context_, "", function);
    builder.SetInsertPoint(start);
    for (const auto [input, parameter] : llvm::zip(loop.inputs, function->args()))
      copies[input] = receive(*input, parameter, builder);
    for (const BasicBlock* exit : loop.exits) copies[exit] = BasicBlock::Create(context_);
    copy_blocks(loop.blocks, *function, copies);
    builder.CreateBr(llvm::cast<BasicBlock>(copies[loop.first]));

    BasicBlock* finish = BasicBlock::Create(context_);
    builder.SetInsertPoint(finish);
    llvm::PHINode* taken = builder.CreatePHI(builder.getInt64Ty(), loop.exits.size());
    for (const BasicBlock* exit : loop.exits) {
      auto* leaving = llvm::cast<BasicBlock>(copies[exit]);
      leaving->insertInto(function);
      llvm::IRBuilder<>(leaving).CreateBr(finish);
      taken->addIncoming(builder.getInt64(program_.regions.entry_number(*exit)), leaving);
    }
    finish->insertInto(function);
    for (llvm::Instruction& instruction : *start) {
      if (const auto* in = llvm::dyn_cast<llvm::MemCpyInst>(&instruction)) {
        builder.CreateMemCpy(in->getRawSource(), llvm::Align(), in->getRawDest(), llvm::Align(),
                             in->getLength());
      }
    }
    builder.CreateRet(taken);
    llvm::EliminateUnreachableBlocks(*function);
    return function;
  }

  Value* receive(const Value& input, llvm::Argument& parameter, llvm::IRBuilder<>& builder) {
    const auto* variable = llvm::dyn_cast<llvm::AllocaInst>(&input);
    if (variable == nullptr || !variable->isStaticAlloca()) return &parameter;
    const std::uint64_t bytes =
        module_->getDataLayout().getTypeAllocSize(variable->getAllocatedType());
    if (bytes > 0) parameter.getParent()->addDereferenceableParamAttr(parameter.getArgNo(), bytes);
    if (!is_uncaptured(*variable)) return &parameter;
    parameter.addAttr(llvm::Attribute::NoAlias);
    if (bytes > kMaxLocalisedBytes) return &parameter;
    Value* local = builder.Insert(variable->clone());
    builder.CreateMemCpy(local, llvm::Align(), &parameter, llvm::Align(), bytes);
    return local;
  }

  // A LoopCode. Inlined here, the loop's inputs would be known to lie in one block of memory, and
  // LLVM would take them to overlap.
  llvm::Function* call_from_frame(const Region& loop, llvm::Function& function) {
    llvm::IRBuilder<> builder(context_);
    llvm::Function* caller =
        llvm::Function::Create(llvm::FunctionType::get(builder.getInt64Ty(), {pointer_}, false),
                               llvm::Function::ExternalLinkage, "", *module_);
    caller->setUWTableKind(llvm::UWTableKind::Default);
    builder.SetInsertPoint(BasicBlock::Create(context_, "", caller));
    const step::FrameLayout layout(loop.routine());
    llvm::SmallVector<Value*> arguments;
    for (const Value* input : loop.inputs) {
      Value* place = place_in_frame(*input, caller->getArg(0), layout, builder);
      arguments.push_back(
          layout.variables.contains(input)
              ? place
              : builder.CreateAlignedLoad(input->getType(), place, llvm::Align::Of<step::Word>()));
    }
    llvm::CallInst* exit = builder.CreateCall(&function, arguments);
    exit->setIsNoInline();
    builder.CreateRet(exit);
    return caller;
  }

  llvm::DenseMap<const llvm::Function*, llvm::Function*> routines_;  // that the module defines
  std::deque<const llvm::Function*> uncopied_;
  std::size_t size_of_callees_ = 0;
  std::vector<std::pair<llvm::WeakVH, llvm::Constant*>> globals_;  // null once it has been deleted
};

}  // namespace

std::unique_ptr<llvm::Module> copy_and_optimise(RunningProgram& program, const Region& region,
                                                llvm::TargetMachine& target) {
  return HotRegionCopier(program).copy(region, target);
}

}  // namespace duet::codegen::jit
