// An interpreter for the IR that lowering makes. It keeps the program's calls on a stack of its
// own, and not on C++'s, so it can pause at any event and go on later.
#pragma once

#include <csetjmp>
#include <optional>
#include <string>
#include <string_view>

#include "codegen/lower/events.h"
#include "codegen/options.h"
#include "codegen/runtime/callers.h"
#include "codegen/runtime/host.h"
#include "codegen/runtime/program.h"
#include "codegen/step/compiler.h"
#include "codegen/step/decoder.h"
#include "codegen/stepping.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen::step {

// Watches a program run. The screen's output comes here, and goes nowhere else.
class Observer {
 public:
  // Returns whether to go on without a pause.
  virtual bool on_event(Event event, Word subject, Word first, Word second) = 0;
  virtual void on_store(Word target, Word size) = 0;
  virtual void on_copy(Word target, Word source, Word size) = 0;
  virtual void on_output(int descriptor, std::string_view text) = 0;
  virtual void before_reading_input() = 0;
  // Returns whether to make the call.
  virtual bool before_call(Runtime function, const Word* arguments) = 0;

 protected:
  ~Observer() = default;
};

// What a program does when it sleeps, or reads input that is not there yet.
enum class Waiting { Blocks, Pauses };

class Interpreter final : runtime::Host {
 public:
  // Why `run` has returned.
  enum class Stop { Ended, AtEvent, ForTime, ForInput };

  Interpreter(const sema::Program& program, const Sources& sources, const Options& options,
              std::vector<std::string> arguments, Observer* observer, Waiting waiting);
  // As the first tier of `duet run`. The program's memory is then as unguarded as compiled code has
  // it.
  Interpreter(llvm::Module& module, Compiler& compiler);
  ~Interpreter();

  // In place of the main block's code. The program ends the process.
  void run_with_compiler();
  const runtime::Setup& setup() const;
  const Globals& globals() const { return globals_; }

  Stop run();
  Ending ending(Stop stop) const;
  // For the observer to call, during `run`.
  [[noreturn]] void abandon();

  const Memory& memory() const { return memory_; }
  // Null if there is none.
  const llvm::Function* function_at(Word address) const;

 private:
  // Twice that of a compiled program, since frames here hold registers too.
  static constexpr Word kStackBytes = Word{512} << 20;

  struct Activation {
    const Code* code;
    const Operation* next;
    Word* registers;
    Word callers_stack;
  };

  // interpreter.cpp
  void prepare_stack(Word depth, Word spare);
  Stop execute();
  const Code& code_of(Word function);
  Word* result_register() const;
  void list_callers(runtime::CallerList& list) const;
  Word value_of(Operand operand) const { return *place_of(operand); }
  const Word* place_of(Operand operand) const;
  const Word* gather_arguments(const Operation& call);
  void enter(Word function, llvm::ArrayRef<Word> arguments, const llvm::Type* type);
  bool evaluate_into(const Operation& operation, Word* result) const;
  Word allocate(Word count, Word size);
  void require(Word address, Word size) const;
  void note_store(Word target, Word size);
  void note_copy(Word target, Word source, Word size);

  // handover.cpp
  bool try_machine_code(Word function, const Word* arguments, Word* result, Word executed);
  void hand_over(const llvm::BasicBlock& loop_start);

  // runtime_calls.cpp
  Word call_runtime(Runtime function, const Word* arguments);
  void end(int status, runtime::View error) override;
  void allocated(const void* start, runtime::Int size) override;
  void freed(const void* start) override;
  void show(int descriptor, runtime::View output) override;
  void before_reading_input() override;

  const runtime::Blame blame_{runtime::Blame::OnDuet};
  Observer* observer_ = nullptr;
  Compiler* compiler_ = nullptr;
  Waiting waiting_ = Waiting::Blocks;
  std::unique_ptr<llvm::LLVMContext> own_context_;
  std::unique_ptr<llvm::Module> own_module_;
  const llvm::Function& main_block_;
  Memory memory_;
  Globals globals_;
  std::vector<std::unique_ptr<Code>> code_;  // each is decoded when it is first called
  std::vector<std::string> program_arguments_;
  std::vector<char*> argument_pointers_;

  std::unique_ptr<Reservation> stack_;  // for registers and variables; it grows downwards
  Word stack_pointer_ = 0;
  Word stack_limit_ = 0;
  std::vector<Activation> calls_;
  std::vector<Word> gathered_;

  // The run-time library cannot throw, so the end of the program is a `longjmp`.
  sigjmp_buf ending_{};
  bool wants_input_ = false;
  std::int64_t sleep_ = 0;  // in milliseconds
  std::optional<int> status_;
  std::string error_;
};

}  // namespace duet::codegen::step
