// The interpreter as the first tier of `duet run`: it counts calls and iterations, and calls
// machine code for the routines and loops that have some.
#include <llvm/IR/Instructions.h>

#include "codegen/lower/lower.h"
#include "codegen/runtime/program.h"
#include "codegen/step/arithmetic.h"
#include "codegen/step/interpreter.h"

namespace duet::codegen::step {
namespace {

// A routine whose variables do not fit is compiled, and has them on the machine's stack.
constexpr Word kRoomForVariables = Word{1} << 20;

// Of its variables. More than there is room for, if that is known only when the routine runs.
Word frame_size(const llvm::Function& function) {
  const llvm::DataLayout& layout = function.getParent()->getDataLayout();
  Word size = 0;
  for (const llvm::BasicBlock& block : function) {
    for (const llvm::Instruction& instruction : block) {
      const auto* variable = llvm::dyn_cast<llvm::AllocaInst>(&instruction);
      if (variable == nullptr) continue;
      size += variable->isStaticAlloca()
                  ? sizeof(Word) + layout.getTypeAllocSize(variable->getAllocatedType())
                  : kRoomForVariables + 1;
    }
  }
  return size;
}

}  // namespace

Interpreter::Interpreter(llvm::Module& module, Compiler& compiler)
    : compiler_(&compiler),
      main_block_(main_block_of(module)),
      globals_(module, memory_),
      callees_(globals_.functions.size()),
      // The newest frame's registers come on top, and no instruction has more than a few.
      stack_(std::make_unique<Reservation>(4 * kRoomForVariables +
                                           sizeof(Word) * module.getInstructionCount())),
      stack_pointer_(stack_->start + stack_->size),
      stack_limit_(stack_pointer_ - kRoomForVariables) {
  memory_.allow_everything();
}

void Interpreter::run_with_compiler() {
  const Word main_block = globals_.value_of(main_block_).getZExtValue();
  if (try_compiled_routine(main_block, nullptr, nullptr)) return;
  enter(main_block, {}, main_block_.getFunctionType());
  execute();
}

bool Interpreter::try_compiled_routine(Word function, const Word* arguments, Word* result) {
  const llvm::Function* routine = function_at(function);
  if (routine == nullptr) runtime::fail_for_bad_address();
  Callee& callee = callees_[function - Globals::kFirstFunction];
  if (callee.region == nullptr) {
    callee.region = &compiler_->region_at(routine->getEntryBlock());
    callee.frame_size = frame_size(*routine);
  }
  Region& region = *callee.region;
  const bool must_compile =
      region.enter == nullptr && stack_pointer_ < stack_limit_ + callee.frame_size;
  if (--region.fuel < 0 || must_compile) compiler_->refuel(region, must_compile);
  if (region.enter == nullptr) return false;
  region.enter(arguments, result);
  return true;
}

// Returns where to go on.
const Operation* Interpreter::run_compiled_loop(const Region& loop) {
  const Activation& call = calls_.back();
  gathered_.clear();
  for (const llvm::Value* input : loop.inputs) {
    const Word* words = call.registers + call.code->registers.at(input);
    gathered_.insert(gathered_.end(), words, words + words_for(input->getType()));
  }
  Word exit = 0;
  loop.enter(gathered_.data(), &exit);
  return call.code->operations.data() + call.code->starts.at(loop.exits[exit]);
}

}  // namespace duet::codegen::step
