#include "codegen/jit/copier.h"

namespace duet::codegen::jit {

using llvm::BasicBlock;
using llvm::Value;

Copier::Copier(RunningProgram& program)
    : program_(program),
      context_(program.module.getContext()),
      pointer_(llvm::PointerType::getUnqual(context_)),
      module_(std::make_unique<llvm::Module>("copy", context_)) {
  module_->setTargetTriple(program.module.getTargetTriple());
  module_->setDataLayout(program.module.getDataLayout());
}

llvm::Function* Copier::declare_like(const llvm::Function& routine) {
  llvm::Function* function = llvm::Function::Create(
      routine.getFunctionType(), llvm::Function::InternalLinkage, routine.getName(), *module_);
  function->setAttributes(routine.getAttributes());
  function->setSubprogram(routine.getSubprogram());
  return function;
}

// LLVM's own CloneBasicBlock keeps a map that takes several times as long to fill.
void Copier::copy_blocks(llvm::ArrayRef<const BasicBlock*> blocks, llvm::Function& function,
                         Copies& copies) {
  for (const BasicBlock* block : blocks) {
    BasicBlock* twin = BasicBlock::Create(context_, "", &function);
    copies[block] = twin;
    for (const llvm::Instruction& instruction : *block) {
      llvm::Instruction* clone = instruction.clone();
      clone->insertInto(twin, twin->end());
      if (!instruction.use_empty()) copies[&instruction] = clone;
    }
  }
  for (const BasicBlock* block : blocks) {
    for (llvm::Instruction& clone : *llvm::cast<BasicBlock>(copies[block])) remap(clone, copies);
  }
}

void Copier::copy_routine(const llvm::Function& routine, llvm::Function& function, Copies& copies) {
  for (const auto [original, copy] : llvm::zip(routine.args(), function.args()))
    copies[&original] = &copy;
  copy_blocks(program_.regions.loops_of(routine).blocks, function, copies);
}

// Makes a clone refer to the other copies, and no longer to the program's own IR.
void Copier::remap(llvm::Instruction& clone, const Copies& copies) {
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

// A value that is no routine's number leads to the null at the table's end.
void Copier::link_call(llvm::CallInst& call, const llvm::Function* callee) {
  if (llvm::Function* direct = callee != nullptr ? direct_callee(*callee) : nullptr)
    return call.setCalledOperand(direct);
  llvm::IRBuilder<> builder(&call);
  Value* entry = nullptr;
  if (callee != nullptr) {
    entry = address(static_cast<void*>(&program_.code[program_.index_of(*callee)]));
  } else {
    Value* number = builder.CreatePtrToInt(call.getCalledOperand(), builder.getInt64Ty());
    Value* index = builder.CreateSub(number, builder.getInt64(step::Globals::kFirstFunction));
    Value* end = builder.getInt64(program_.code.size() - 1);
    index = builder.CreateSelect(builder.CreateICmpULT(index, end), index, end);
    entry = builder.CreateGEP(pointer_, address(static_cast<void*>(program_.code.data())), index);
  }
  call.setCalledOperand(builder.CreateLoad(pointer_, entry));
}

// LLVM calls this for each part of a constant, once.
Value* Copier::materialize(Value* original) {
  if (const auto* variable = llvm::dyn_cast<llvm::GlobalVariable>(original))
    return copy_of_global(*variable);
  const auto* function = llvm::dyn_cast<llvm::Function>(original);
  if (function == nullptr) return nullptr;
  if (!function->isDeclaration())
    return address(step::at(program_.globals.value_of(*function).getZExtValue()));
  return module_
      ->getOrInsertFunction(function->getName(), function->getFunctionType(),
                            function->getAttributes())
      .getCallee();
}

llvm::Constant* Copier::copy_of_global(const llvm::GlobalVariable& variable) {
  return address(step::at(program_.globals.value_of(variable).getZExtValue()));
}

llvm::Constant* Copier::address(const void* object) const {
  return llvm::ConstantExpr::getIntToPtr(
      llvm::ConstantInt::get(llvm::Type::getInt64Ty(context_), step::address_of(object)), pointer_);
}

Value* Copier::place_in_frame(const Value& value, Value* frame, const step::FrameLayout& layout,
                              llvm::IRBuilder<>& builder) {
  const auto variable = layout.variables.find(&value);
  const step::Word offset = variable != layout.variables.end()
                                ? -variable->second
                                : sizeof(step::Word) * layout.registers.at(&value);
  return builder.CreateConstGEP1_64(builder.getInt8Ty(), frame, offset);
}

}  // namespace duet::codegen::jit
