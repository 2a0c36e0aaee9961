#include "codegen/step/decoder.h"

#include <llvm/IR/CFG.h>
#include <llvm/IR/GetElementPtrTypeIterator.h>
#include <llvm/IR/InstVisitor.h>

#include "codegen/lower/events.h"
#include "codegen/lower/runtime_library.h"
#include "codegen/step/arithmetic.h"
#include "support/assert.h"

namespace duet::codegen::step {
namespace {

// LLVM's visitor calls the most specific `visit…` that is defined here.
class Decoder : public llvm::InstVisitor<Decoder> {
 public:
  Decoder(const llvm::Function& function, const Globals& globals)
      : function_(function),
        layout_(function.getParent()->getDataLayout()),
        globals_(globals),
        code_{FrameLayout(function)} {}

  Code decode(const llvm::DenseSet<const llvm::BasicBlock*>& loops) && {
    allocate_registers();
    for (const llvm::BasicBlock& block : function_) {
      starts_[&block] = code_.operations.size();
      current_ = &block.back();
      if (loops.contains(&block)) emit(Opcode::Loop);
      for (const llvm::Instruction& instruction : block) {
        current_ = &instruction;
        if (instruction.isTerminator()) feed_phi_nodes(block);
        visit(const_cast<llvm::Instruction&>(instruction));
      }
    }
    for (Operation& operation : code_.operations) backpatch(operation);
    return std::move(code_);
  }

  // ---- Arithmetic. What is common has an operation of its own, for speed.

  void visitInstruction(llvm::Instruction& instruction) {
    emit(Opcode::Evaluate).c = code_.arguments.size();
    for (const llvm::Value* value : instruction.operands()) {
      const auto* callee = llvm::dyn_cast<llvm::Function>(value);
      if (callee == nullptr || !callee->isIntrinsic()) code_.arguments.push_back(operand(value));
    }
  }

  void visitBinaryOperator(llvm::BinaryOperator& instruction) {
    if (!is_word(&instruction)) return visitInstruction(instruction);
    const llvm::Value* a = instruction.getOperand(0);
    const llvm::Value* b = instruction.getOperand(1);
    switch (instruction.getOpcode()) {
      case llvm::Instruction::Add: emit(Opcode::Add, a, b); break;
      case llvm::Instruction::Sub: emit(Opcode::Subtract, a, b); break;
      case llvm::Instruction::Mul: emit(Opcode::Multiply, a, b); break;
      case llvm::Instruction::SDiv: emit(Opcode::Divide, a, b); break;
      case llvm::Instruction::SRem: emit(Opcode::Remainder, a, b); break;
      case llvm::Instruction::And: emit(Opcode::And, a, b); break;
      case llvm::Instruction::Or: emit(Opcode::Or, a, b); break;
      case llvm::Instruction::Xor: emit(Opcode::Xor, a, b); break;
      default: visitInstruction(instruction);
    }
  }

  void visitICmpInst(llvm::ICmpInst& test) {
    const llvm::Value* a = test.getOperand(0);
    const llvm::Value* b = test.getOperand(1);
    if (!is_word(a)) return visitInstruction(test);
    const llvm::CmpInst::Predicate predicate = test.getPredicate();
    if (llvm::ICmpInst::isGT(predicate) || llvm::ICmpInst::isGE(predicate)) std::swap(a, b);
    const bool or_equal = test.isTrueWhenEqual();
    emit(test.isEquality() ? (or_equal ? Opcode::Equal : Opcode::NotEqual)
         : test.isSigned() ? (or_equal ? Opcode::LessOrEqual : Opcode::Less)
                           : (or_equal ? Opcode::BelowOrEqual : Opcode::Below),
         a, b)
        .shift = shift_for(a);
  }

  void visitCastInst(llvm::CastInst& cast) {
    const llvm::Value* value = cast.getOperand(0);
    if (!is_word(&cast) || !is_word(value)) return visitInstruction(cast);
    const bool is_signed = llvm::isa<llvm::SExtInst>(cast);
    emit(is_signed ? Opcode::SignExtend : Opcode::Copy, value).n = shift_for(value);
  }

  void visitExtractValueInst(llvm::ExtractValueInst& member) {
    emit(Opcode::Copy, member.getAggregateOperand()).a += 2 * member.getIndices()[0];
  }

  void visitPHINode(llvm::PHINode& /*phi*/) {}

  // ---- Memory

  void visitGetElementPtrInst(llvm::GetElementPtrInst& element) {
    Operand address = operand(element.getPointerOperand());
    Word offset = 0;
    for (auto step = gep_type_begin(element); step != gep_type_end(element); ++step) {
      const auto* known = llvm::dyn_cast<llvm::ConstantInt>(step.getOperand());
      if (llvm::StructType* record = step.getStructTypeOrNull()) {
        offset += layout_.getStructLayout(record)->getElementOffset(
            llvm::cast<llvm::ConstantInt>(step.getOperand())->getZExtValue());
      } else if (const Word stride = step.getSequentialElementStride(layout_); known != nullptr) {
        offset += known->getSExtValue() * stride;
      } else {
        Operation& index = emit(Opcode::Index, nullptr, step.getOperand());
        index.a = std::exchange(address, operand(&element));
        index.shift = shift_for(step.getOperand());
        index.n = stride;
      }
    }
    if (offset == 0 && address == operand(&element)) return;
    Operation& sum = emit(Opcode::Add);
    sum.a = address;
    sum.b = constant({64, offset});
  }

  void visitAllocaInst(llvm::AllocaInst& slot) {
    if (code_.frame.variables.contains(&slot)) {
      emit(Opcode::Variable).n = code_.frame.variables.at(&slot);
    } else {
      emit(Opcode::Allocate, slot.getArraySize()).n =
          layout_.getTypeAllocSize(slot.getAllocatedType());
    }
  }

  void visitLoadInst(llvm::LoadInst& load) {
    emit(Opcode::Load, load.getPointerOperand()).n = layout_.getTypeStoreSize(load.getType());
  }

  void visitStoreInst(llvm::StoreInst& store) {
    emit(Opcode::Store, store.getPointerOperand(), store.getValueOperand()).n =
        layout_.getTypeStoreSize(store.getValueOperand()->getType());
  }

  // ---- Jumps and calls

  void visitBranchInst(llvm::BranchInst& branch) {
    branch.isConditional() ? emit(Opcode::Branch, branch.getCondition()) : emit(Opcode::Jump);
  }

  void visitSwitchInst(llvm::SwitchInst& choice) { emit(Opcode::Switch, choice.getCondition()); }

  void visitUnreachableInst(llvm::UnreachableInst& /*end*/) { emit(Opcode::Unreachable); }

  void visitReturnInst(llvm::ReturnInst& exit) {
    const llvm::Value* result = exit.getReturnValue();
    emit(Opcode::Return, result).n = result != nullptr ? words_for(result->getType()) : 0;
  }

  void visitIntrinsicInst(llvm::IntrinsicInst& call) {
    const auto argument = [&](unsigned n) { return call.getArgOperand(n); };
    if (llvm::isa<llvm::MemIntrinsic>(call)) {
      const Operand count = operand(argument(2));
      const bool fills = llvm::isa<llvm::MemSetInst>(call);
      emit(fills ? Opcode::FillBytes : Opcode::MoveBytes, argument(0), argument(1)).c = count;
      return;
    }
    switch (call.getIntrinsicID()) {
      case llvm::Intrinsic::ptrmask: emit(Opcode::And, argument(0), argument(1)); break;
      case llvm::Intrinsic::stacksave: emit(Opcode::SaveStack); break;
      case llvm::Intrinsic::stackrestore: emit(Opcode::RestoreStack, argument(0)); break;
      default: visitInstruction(call);
    }
  }

  void visitCallInst(llvm::CallInst& call) {
    const std::optional<Runtime> runtime = runtime_callee(call);
    const llvm::Value* callee = call.getCalledOperand();
    Operation& operation = runtime                               ? emit(Opcode::CallRuntime)
                           : callee->getName() == kEventFunction ? emit(Opcode::Event)
                                                                 : emit(Opcode::Call, callee);
    if (runtime) operation.a = constant({64, static_cast<Word>(*runtime)});
    operation.c = code_.arguments.size();
    for (const llvm::Value* argument : call.args()) {
      const Operand first = operand(argument);
      for (unsigned i = 0; i < words_for(argument->getType()); ++i)
        code_.arguments.push_back(first + 2 * i);
    }
    operation.n = code_.arguments.size() - operation.c;
  }

 private:
  static bool is_word(const llvm::Value* value) {
    return value->getType()->isIntOrPtrTy() && bits_in(value->getType()) <= 64;
  }
  static std::uint8_t shift_for(const llvm::Value* value) {
    return is_word(value) ? 64 - bits_in(value->getType()) : 0;
  }

  // Values that do not leave their block share scratch registers with those of other blocks. That
  // keeps frames small enough for deep recursion.
  void allocate_registers() {
    registers_ = code_.frame.registers;
    for (const llvm::BasicBlock& block : function_) {
      std::uint32_t next = code_.frame.register_count;
      for (const llvm::Instruction& each : block) {
        if (registers_.try_emplace(&each, next).second) next += words_for(each.getType());
      }
      // An operation with no result is given the register after the last.
      code_.register_count = std::max(code_.register_count, next + 1);
    }
  }

  Operand constant(const llvm::APInt& value) {
    const Operand first = 2 * code_.constants.size() + 1;
    llvm::append_range(code_.constants, llvm::ArrayRef(value.getRawData(), value.getNumWords()));
    return first;
  }

  Operand operand(const llvm::Value* value) {
    if (value == nullptr) return kNoOperand;
    if (const auto* known = llvm::dyn_cast<llvm::Constant>(value))
      return constant(globals_.value_of(*known));
    return 2 * registers_.at(value);
  }

  Operation& emit(Opcode opcode, const llvm::Value* a = nullptr, const llvm::Value* b = nullptr) {
    return code_.operations.emplace_back(Operation{opcode, shift_for(current_),
                                                   registers_.at(current_), operand(a), operand(b),
                                                   0, 0, current_});
  }

  // Out of SSA form: a phi node becomes a copy at the end of each predecessor.
  void feed_phi_nodes(const llvm::BasicBlock& block) {
    for (const llvm::BasicBlock* successor : llvm::successors(&block)) {
      for (const llvm::PHINode& phi : successor->phis()) {
        DUET_ASSERT(words_for(phi.getType()) == 1);
        emit(Opcode::Copy, phi.getIncomingValueForBlock(&block)).result = registers_.at(&phi);
      }
    }
  }

  void backpatch(Operation& jump) {
    const auto target = [&](unsigned n) { return starts_.at(jump.source->getSuccessor(n)); };
    if (jump.opcode < Opcode::Jump || jump.opcode > Opcode::Switch) return;
    jump.c = target(0);
    if (jump.opcode == Opcode::Branch) jump.n = target(1);
    if (jump.opcode != Opcode::Switch) return;
    jump.n = code_.jump_tables.size();
    auto& table = code_.jump_tables.emplace_back();
    for (const auto& arm : llvm::cast<llvm::SwitchInst>(jump.source)->cases())
      table[arm.getCaseValue()->getZExtValue()] = starts_.at(arm.getCaseSuccessor());
  }

  const llvm::Function& function_;
  const llvm::DataLayout& layout_;
  const Globals& globals_;
  Code code_;
  llvm::DenseMap<const llvm::Value*, std::uint32_t> registers_;
  llvm::DenseMap<const llvm::BasicBlock*, std::uint32_t> starts_;
  const llvm::Instruction* current_ = nullptr;
};

}  // namespace

Code decode(const llvm::Function& function, const Globals& globals, bool marks_loops) {
  return Decoder(function, globals)
      .decode(marks_loops ? loop_starts(function) : llvm::DenseSet<const llvm::BasicBlock*>());
}

}  // namespace duet::codegen::step
