#include "codegen/step/globals.h"

#include <llvm/IR/Constants.h>
#include <llvm/IR/Operator.h>

#include <new>

#include "codegen/step/arithmetic.h"
#include "support/system.h"

namespace duet::codegen::step {

Reservation::Reservation(Word size) : size(size), start(address_of(os::reserve_zeros(size))) {
  if (start == 0) throw std::bad_alloc();
}

Reservation::~Reservation() { os::release(at(start), size); }

Globals::Globals(const llvm::Module& module, Memory& memory) : layout_(module.getDataLayout()) {
  for (const llvm::Function& function : module) {
    if (function.isDeclaration()) continue;
    addresses_[&function] = kFirstFunction + functions.size();
    functions.push_back(&function);
  }
  Word size = 0;
  for (const llvm::GlobalVariable& variable : module.globals()) {
    size = addresses_[&variable] =
        llvm::alignTo(size, std::max(layout_.getPreferredAlign(&variable), llvm::Align(8)));
    size += layout_.getTypeAllocSize(variable.getValueType()) + 1;
  }
  storage_ = std::make_unique<Reservation>(size);
  memory.add(storage_->start, size);
  for (const llvm::GlobalVariable& variable : module.globals())
    addresses_[&variable] += storage_->start;
  for (const llvm::GlobalVariable& variable : module.globals())
    initialise(addresses_[&variable], *variable.getInitializer());
}

void Globals::initialise(Word address, const llvm::Constant& value) const {
  llvm::Type* type = value.getType();
  if (value.isNullValue()) return;
  if (const auto* data = llvm::dyn_cast<llvm::ConstantDataSequential>(&value)) {
    llvm::copy(data->getRawDataValues(), at(address));
  } else if (auto* record = llvm::dyn_cast<llvm::StructType>(type)) {
    const llvm::StructLayout* members = layout_.getStructLayout(record);
    for (unsigned i = 0; i < record->getNumElements(); ++i)
      initialise(address + members->getElementOffset(i), *value.getAggregateElement(i));
  } else if (type->isArrayTy()) {
    const Word stride = layout_.getTypeAllocSize(type->getArrayElementType());
    for (unsigned i = 0; i < type->getArrayNumElements(); ++i)
      initialise(address + i * stride, *value.getAggregateElement(i));
  } else {
    std::memcpy(at(address), value_of(value).getRawData(), layout_.getTypeStoreSize(type));
  }
}

llvm::APInt Globals::value_of(const llvm::Constant& constant) const {
  llvm::Type* type = constant.getType();
  llvm::APInt value(bits_in(type), 0);
  if (constant.isNullValue() || llvm::isa<llvm::UndefValue>(constant)) return value;
  if (const auto* global = llvm::dyn_cast<llvm::GlobalValue>(&constant))
    return {64, addresses_.at(global)};
  if (const auto* part = llvm::dyn_cast<llvm::GEPOperator>(&constant)) {
    part->accumulateConstantOffset(layout_, value);
    return value + value_of(*llvm::cast<llvm::Constant>(part->getPointerOperand()));
  }
  if (const auto* expression = llvm::dyn_cast<llvm::ConstantExpr>(&constant)) {
    llvm::SmallVector<llvm::APInt, 2> operands;
    for (const llvm::Value* operand : expression->operands())
      operands.push_back(value_of(*llvm::cast<llvm::Constant>(operand)));
    const llvm::unique_value instruction(expression->getAsInstruction());
    return evaluate(llvm::cast<llvm::Instruction>(*instruction), operands).value_or(value);
  }
  if (type->isIntegerTy()) return llvm::cast<llvm::ConstantInt>(constant).getValue();
  if (type->isFloatingPointTy())
    return llvm::cast<llvm::ConstantFP>(constant).getValue().bitcastToAPInt();
  const unsigned stride = type->isStructTy() ? 64 : type->getScalarSizeInBits();
  for (unsigned i = 0; i * stride < value.getBitWidth(); ++i)
    value.insertBits(value_of(*constant.getAggregateElement(i)), i * stride);
  return value;
}

}  // namespace duet::codegen::step
