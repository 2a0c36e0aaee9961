// The interpreter as the first tier of `duet run`. Once there is machine code, each call goes to
// that, and each routine that is under way is handed over at the start of its next loop.
#include "codegen/lower/lower.h"
#include "codegen/step/interpreter.h"
#include "support/system.h"

namespace duet::codegen::step {

Interpreter::Interpreter(llvm::Module& module, Compiler& compiler)
    : compiler_(&compiler),
      main_block_(main_block_of(module)),
      globals_(module, memory_),
      code_(globals_.functions.size()) {}

// Under a limit on address space, the machine's stack has been served first, and nearly all the
// rest is left for the program.
void Interpreter::run_with_compiler() {
  const Word limit = os::address_space_limit();
  const Word machine_stack =
      address_of(__builtin_frame_address(0)) - address_of(runtime::duet_stack_limit());
  prepare_stack(limit == SIZE_MAX ? kStackBytes : std::min(limit / 64, machine_stack / 16), 0);
  const Word main_block = globals_.value_of(main_block_).getZExtValue();
  if (try_machine_code(main_block, nullptr, nullptr, 0)) return;
  enter(main_block, {}, main_block_.getFunctionType());
  execute();
}

// Frames are larger here than in machine code, so a deep recursion waits for that. So does a frame
// whose size is not known yet, unless the stack is of the full size.
bool Interpreter::try_machine_code(Word function, const Word* arguments, Word* result,
                                   Word executed) {
  if (function_at(function) == nullptr) runtime::fail_for_bad_address();
  if (executed < compiler_->ask_after || !compiler_->has_code(executed, /*must_wait=*/false)) {
    const FrameLayout& frame = code_of(function).frame;
    const Word in_use = stack_->start + stack_->size - stack_pointer_;
    const bool fits = in_use + frame.variable_bytes < stack_->size / 4 &&
                      (!frame.can_grow || stack_->size >= kStackBytes);
    if (fits || !compiler_->has_code(executed, /*must_wait=*/true)) return false;
  }
  compiler_->call(function, arguments, result);
  return true;
}

// From here on the activation is the machine code's, though its frame stays where it is.
void Interpreter::hand_over(const llvm::BasicBlock& loop_start) {
  const Activation call = calls_.back();
  calls_.pop_back();
  compiler_->resume(loop_start, call.registers, calls_.empty() ? nullptr : result_register());
  if (calls_.empty()) runtime::end_normally();
  stack_pointer_ = call.callers_stack;
}

}  // namespace duet::codegen::step
