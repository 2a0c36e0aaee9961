#include "codegen/jit/region_copier.h"

#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

#include "codegen/native/localise_globals.h"
#include "codegen/native/splitting.h"
#include "codegen/step/arithmetic.h"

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

}  // namespace

RegionCopier::RegionCopier(Regions& regions, const step::Globals& globals,
                           const Callbacks& callbacks, const Region& region, Tier tier)
    : regions_(regions),
      globals_(globals),
      callbacks_(callbacks),
      tier_(tier),
      context_(region.first->getContext()),
      pointer_(llvm::PointerType::getUnqual(context_)) {
  const llvm::Module& program = *region.routine().getParent();
  module = std::make_unique<llvm::Module>("region", context_);
  module->setTargetTriple(program.getTargetTriple());
  module->setDataLayout(program.getDataLayout());

  llvm::Function& code = *declare(region);
  code.setName(kCodeSymbol);
  code.setLinkage(llvm::Function::ExternalLinkage);
  if (!region.is_loop() && tier == Tier::Optimised) routines_[&region.routine()] = &code;
  copy(region, code);
  for (; !uncopied_.empty(); uncopied_.pop_front())
    copy(regions_.measured(uncopied_.front()->getEntryBlock()), *routines_[uncopied_.front()]);
  define_enter(code);
}

llvm::Function* RegionCopier::declare(const Region& region) {
  const llvm::Function& routine = region.routine();
  llvm::SmallVector<llvm::Type*> inputs;
  for (const Value* input : region.inputs) inputs.push_back(input->getType());
  llvm::Function* function = llvm::Function::Create(
      region.is_loop() ? llvm::FunctionType::get(llvm::Type::getInt32Ty(context_), inputs, false)
                       : routine.getFunctionType(),
      llvm::Function::InternalLinkage, routine.getName(), *module);
  function->setAttributes(routine.getAttributes());
  if (region.is_loop()) {
    function->setAttributes({});
    function->addFnAttrs(llvm::AttrBuilder(context_, routine.getAttributes().getFnAttrs()));
  }
  return function;
}

// A loop becomes this function:
//
// start:   copy the small variables in, where they can become registers
//          the loop's blocks
// exit 0:  goto finish with 0; and likewise for each other exit
// finish:  copy the variables back, and return the exit's number
void RegionCopier::copy(const Region& region, llvm::Function& function) {
  Copies copies;
  llvm::IRBuilder<> start(context_);
  if (region.is_loop()) start.SetInsertPoint(BasicBlock::Create(context_, "", &function));
  for (llvm::Argument& parameter : function.args()) {
    const unsigned n = parameter.getArgNo();
    const Value* input = region.is_loop() ? region.inputs[n] : region.routine().getArg(n);
    copies[input] = region.is_loop() ? receive(*input, parameter, start) : &parameter;
  }
  // LLVM's own CloneBasicBlock keeps a map that takes several times as long to fill.
  for (const BasicBlock* block : region.blocks) {
    BasicBlock* twin = BasicBlock::Create(context_, "", &function);
    copies[block] = twin;
    for (const llvm::Instruction& instruction : *block) {
      llvm::Instruction* clone = instruction.clone();
      clone->insertInto(twin, twin->end());
      if (!instruction.use_empty()) copies[&instruction] = clone;
    }
  }

  if (region.is_loop()) {
    start.CreateBr(llvm::cast<BasicBlock>(copies[region.first]));
    BasicBlock* finish = BasicBlock::Create(context_);
    llvm::IRBuilder<> builder(finish);
    llvm::PHINode* taken = builder.CreatePHI(builder.getInt32Ty(), region.exits.size());
    for (const BasicBlock* exit : region.exits) {
      BasicBlock* leaving = BasicBlock::Create(context_, "", &function);
      llvm::IRBuilder<>(leaving).CreateBr(finish);
      taken->addIncoming(builder.getInt32(taken->getNumIncomingValues()), leaving);
      copies[exit] = leaving;
    }
    finish->insertInto(&function);
    for (llvm::Instruction& instruction : function.getEntryBlock()) {
      if (const auto* in = llvm::dyn_cast<llvm::MemCpyInst>(&instruction)) {
        builder.CreateMemCpy(in->getRawSource(), llvm::Align(), in->getRawDest(), llvm::Align(),
                             in->getLength());
      }
    }
    builder.CreateRet(taken);
  }

  for (const BasicBlock* block : region.blocks) {
    for (llvm::Instruction& instruction : *llvm::cast<BasicBlock>(copies[block]))
      remap(instruction, copies);
  }

  // Each loop is measured anew, and in a deep nest that would take quadratic time.
  std::size_t measured = 0;
  for (const BasicBlock* block : region.blocks) {
    if (tier_ == Tier::Optimised || measured > kMaxLoopDepth * region.size) break;
    if (!regions_.begins_loop(*block)) continue;
    count_iterations(regions_.measured(*block), copies);
    measured += regions_.at(*block).size;
  }
  llvm::EliminateUnreachableBlocks(function);
}

// Makes a clone refer to the other copies, and no longer to the program's own IR.
void RegionCopier::remap(llvm::Instruction& clone, const Copies& copies) {
  auto* call = llvm::dyn_cast<llvm::CallInst>(&clone);
  const llvm::Function* callee = call != nullptr ? call->getCalledFunction() : nullptr;
  for (llvm::Use& operand : clone.operands()) {
    if (llvm::isa<llvm::ConstantData>(operand)) continue;
    operand = llvm::isa<llvm::Constant>(operand) ? constant_mapper_.mapValue(*operand)
                                                 : copies.at(operand);
  }
  if (auto* phi = llvm::dyn_cast<llvm::PHINode>(&clone)) {
    for (unsigned i = 0; i < phi->getNumIncomingValues(); ++i)
      phi->setIncomingBlock(i, llvm::cast<BasicBlock>(copies.at(phi->getIncomingBlock(i))));
  }
  if (call != nullptr && (callee == nullptr || !callee->isDeclaration())) link_call(*call, callee);
}

Value* RegionCopier::receive(const Value& input, llvm::Argument& parameter,
                             llvm::IRBuilder<>& builder) {
  const auto* variable = llvm::dyn_cast<llvm::AllocaInst>(&input);
  if (tier_ != Tier::Optimised || variable == nullptr || !variable->isStaticAlloca())
    return &parameter;
  const std::uint64_t bytes =
      module->getDataLayout().getTypeAllocSize(variable->getAllocatedType());
  if (bytes > 0) parameter.getParent()->addDereferenceableParamAttr(parameter.getArgNo(), bytes);
  if (!is_uncaptured(*variable)) return &parameter;
  parameter.addAttr(llvm::Attribute::NoAlias);
  if (bytes > kMaxLocalisedBytes) return &parameter;
  Value* local = builder.Insert(variable->clone());
  builder.CreateMemCpy(local, llvm::Align(), &parameter, llvm::Align(), bytes);
  return local;
}

// first:   fuel := fuel - 1
//          if fuel >= 0 goto body
//          code := code_of_loop(loop)
//          if code = nil goto body
//          goto the exit whose number code(inputs) returns
// body:    ...
void RegionCopier::count_iterations(Region& loop, Copies& copies) {
  const auto is_copied = [&](const Value* value) { return copies.count(value) > 0; };
  if (!loop.can_be_copied || !llvm::all_of(loop.inputs, is_copied) ||
      !llvm::all_of(loop.exits, is_copied))
    return;
  auto* first = llvm::cast<BasicBlock>(copies[loop.first]);
  BasicBlock* body = first->splitBasicBlock(first->begin());
  BasicBlock* ask = BasicBlock::Create(context_, "", first->getParent());
  BasicBlock* replace = BasicBlock::Create(context_, "", first->getParent());
  first->getTerminator()->eraseFromParent();

  llvm::IRBuilder<> builder(first);
  Value* fuel = builder.CreateLoad(builder.getInt64Ty(), address(&loop.fuel));
  fuel = builder.CreateSub(fuel, builder.getInt64(1));
  builder.CreateStore(fuel, address(&loop.fuel));
  builder.CreateCondBr(builder.CreateICmpSGE(fuel, builder.getInt64(0)), body, ask);

  builder.SetInsertPoint(ask);
  Value* code = builder.CreateCall(llvm::FunctionType::get(pointer_, {pointer_}, false),
                                   address(reinterpret_cast<void*>(callbacks_.code_of_loop)),
                                   {address(&loop)});
  builder.CreateCondBr(builder.CreateIsNull(code), body, replace);

  builder.SetInsertPoint(replace);
  llvm::SmallVector<Value*> arguments;
  llvm::SmallVector<llvm::Type*> types;
  for (const Value* input : loop.inputs) {
    arguments.push_back(copies[input]);
    types.push_back(input->getType());
  }
  Value* taken = builder.CreateCall(llvm::FunctionType::get(builder.getInt32Ty(), types, false),
                                    code, arguments);
  llvm::SwitchInst* choice = builder.CreateSwitch(taken, body);
  for (const BasicBlock* exit : loop.exits)
    choice->addCase(builder.getInt32(choice->getNumCases()), llvm::cast<BasicBlock>(copies[exit]));
}

// An optimised region takes with it those of its callees that are worth inlining. It calls the
// others directly if their code is final, and otherwise asks for their code at each call.
void RegionCopier::link_call(llvm::CallInst& call, const llvm::Function* callee) {
  if (callee != nullptr && tier_ == Tier::Optimised) {
    const Region& routine = regions_.measured(callee->getEntryBlock());
    const bool is_worth_copying =
        routine.size <= (routine.tier == Tier::Interpreted ? kTinyFunction : kSmallFunction) &&
        size_of_callees_ + routine.size <= kMaxInlined;
    if (!routines_.contains(callee) && is_worth_copying) {
      routines_[callee] = declare(routine);
      uncopied_.push_back(callee);
      size_of_callees_ += routine.size;
    }
    if (routines_.contains(callee)) return call.setCalledOperand(routines_[callee]);
    if (routine.tier == Tier::Optimised) return call.setCalledOperand(address(routine.code));
  }
  llvm::IRBuilder<> builder(&call);
  Value* finder = tier_ == Tier::Optimised
                      ? code_finder()
                      : address(reinterpret_cast<void*>(callbacks_.code_of_routine));
  call.setCalledOperand(builder.CreateCall(llvm::FunctionType::get(pointer_, {pointer_}, false),
                                           finder, {call.getCalledOperand()}));
}

// optimised_routines[routine] if there is such code, and otherwise code_of_routine(routine).
llvm::Function* RegionCopier::code_finder() {
  constexpr const char* kName = "region.find";
  if (llvm::Function* known = module->getFunction(kName)) return known;
  llvm::FunctionType* type = llvm::FunctionType::get(pointer_, {pointer_}, false);
  llvm::Function* finder =
      llvm::Function::Create(type, llvm::Function::InternalLinkage, kName, *module);
  const auto new_block = [&] { return BasicBlock::Create(context_, "", finder); };
  llvm::IRBuilder<> builder(new_block());
  BasicBlock* look = new_block();
  BasicBlock* found = new_block();
  BasicBlock* ask = new_block();
  Value* index = builder.CreateSub(builder.CreatePtrToInt(finder->getArg(0), builder.getInt64Ty()),
                                   builder.getInt64(step::Globals::kFirstFunction));
  builder.CreateCondBr(builder.CreateICmpULT(index, builder.getInt64(globals_.functions.size())),
                       look, ask);
  builder.SetInsertPoint(look);
  Value* table = address(static_cast<const void*>(callbacks_.optimised_routines));
  Value* code = builder.CreateLoad(pointer_, builder.CreateGEP(pointer_, table, index));
  builder.CreateCondBr(builder.CreateIsNotNull(code), found, ask);
  llvm::IRBuilder<>(found).CreateRet(code);
  builder.SetInsertPoint(ask);
  llvm::CallInst* asked = builder.CreateCall(
      type, address(reinterpret_cast<void*>(callbacks_.code_of_routine)), {finder->getArg(0)});
  asked->addFnAttr(llvm::Attribute::Cold);
  builder.CreateRet(asked);
  return finder;
}

// enter(arguments, result) calls the code for the interpreter, whose values are rows of words.
void RegionCopier::define_enter(llvm::Function& code) {
  llvm::IRBuilder<> builder(context_);
  llvm::Function* enter = llvm::Function::Create(
      llvm::FunctionType::get(builder.getVoidTy(), {pointer_, pointer_}, false),
      llvm::Function::ExternalLinkage, kEnterSymbol, *module);
  enter->setDoesNotThrow();
  builder.SetInsertPoint(BasicBlock::Create(context_, "", enter));
  const llvm::Align alignment(alignof(step::Word));
  llvm::SmallVector<Value*> arguments;
  unsigned word = 0;
  for (const llvm::Argument& parameter : code.args()) {
    Value* place = builder.CreateConstGEP1_32(builder.getInt64Ty(), enter->getArg(0), word);
    arguments.push_back(builder.CreateAlignedLoad(parameter.getType(), place, alignment));
    word += step::words_for(parameter.getType());
  }
  llvm::CallInst* result = builder.CreateCall(&code, arguments);
  result->setIsNoInline();
  if (!result->getType()->isVoidTy()) {
    Value* stored = result->getType()->isIntegerTy()
                        ? builder.CreateZExt(result, builder.getInt64Ty())
                        : result;
    builder.CreateAlignedStore(builder.getInt64(0), enter->getArg(1), alignment);
    builder.CreateAlignedStore(stored, enter->getArg(1), alignment);
  }
  builder.CreateRetVoid();
}

llvm::Constant* RegionCopier::address(const void* object) const {
  return llvm::ConstantExpr::getIntToPtr(
      llvm::ConstantInt::get(llvm::Type::getInt64Ty(context_), step::address_of(object)), pointer_);
}

// LLVM calls this for each part of a constant, once. The globals stay where the interpreter
// has put them.
Value* RegionCopier::materialize(Value* original) {
  const auto* global = llvm::dyn_cast<llvm::GlobalValue>(original);
  if (global == nullptr) return nullptr;
  const auto* function = llvm::dyn_cast<llvm::Function>(global);
  if (function != nullptr && function->isDeclaration()) {
    return module
        ->getOrInsertFunction(function->getName(), function->getFunctionType(),
                              function->getAttributes())
        .getCallee();
  }
  void* const place = step::at<void>(globals_.value_of(*global).getZExtValue());
  if (function != nullptr || tier_ == Tier::Unoptimised) return address(place);

  auto* variable = llvm::cast<llvm::GlobalVariable>(original);
  const bool is_known = variable->isConstant() && !variable->getInitializer()->needsRelocation();
  auto* declaration = new llvm::GlobalVariable(
      *module, variable->getValueType(), variable->isConstant(),
      is_known ? llvm::GlobalValue::AvailableExternallyLinkage : llvm::GlobalValue::ExternalLinkage,
      is_known ? variable->getInitializer() : nullptr, "global." + llvm::Twine(addresses.size()));
  declaration->setAlignment(variable->getAlign());
  addresses.emplace_back(declaration->getName(), place);
  return declaration;
}

}  // namespace duet::codegen::jit
