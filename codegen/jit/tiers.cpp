#include "codegen/jit/tiers.h"

#include <llvm/IR/Verifier.h>
#include <llvm/Support/BuryPointer.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>

#include "codegen/jit/baseline.h"
#include "codegen/jit/hot_region.h"
#include "codegen/jit/loader.h"
#include "codegen/native/localise_globals.h"
#include "codegen/native/target_machine.h"
#include "codegen/runtime/program.h"
#include "codegen/step/interpreter.h"
#include "support/failure.h"
#include "support/worker.h"

namespace duet::codegen::jit {
namespace {

using runtime::Blame;
using step::Word;
using Clock = std::chrono::steady_clock;

// Code is compiled for a tier when it has run for this long for each instruction that it has: in
// operations of the interpreter, and in time. That is a small part of what compiling will take,
// since what has run so long mostly runs on.
constexpr Word kCostOfBaseline = 25;
constexpr std::chrono::nanoseconds kCostOfOptimising(600);

// However little is compiled, it counts as this many more instructions.
constexpr Word kOverhead = 4000;

// How often the program looks for new code: in operations of the interpreter, and in calls or
// iterations of a region.
constexpr Word kInterpreterSlice = 20'000;
constexpr std::int64_t kFuel = 4096;

// Unoptimised frames are larger. A recursion that has taken this share of the stack waits for the
// optimiser, so that it does not overflow for want of that.
constexpr double kDeepStack = 0.25;

class TieredCompiler final : public step::Compiler {
 public:
  explicit TieredCompiler(Module::Parts& parts)
      : parts_(parts),
        interpreter_(*parts.module, *this),
        program_{*parts.module,
                 interpreter_.globals(),
                 {},
                 std::vector<void*>(interpreter_.globals().functions.size() + 1)},
        worker_([this](const void* first) {
          return compile(static_cast<const llvm::BasicBlock*>(first));
        }) {
    instance = this;
    if (const char* count = std::getenv("DUET_COMPILE_AFTER")) fixed_count_ = std::atoll(count);
    ask_after = fixed_count_ ? 0 : kCostOfBaseline * kOverhead;
  }

  void run(std::span<char*> arguments) {
    runtime::before_exit = [] { instance->worker_.stop(); };
    // No exception can pass through the runtime.
    const auto main_block = [] {
      try {
        instance->interpreter_.run_with_compiler();
      } catch (const std::bad_alloc&) {
        runtime::fail_for_memory({});
      } catch (const std::exception& error) {
        runtime::fail_internally(error.what());
      }
    };
    runtime::duet_start(std::ssize(arguments), arguments.data(), main_block, &interpreter_.setup());
  }

 private:
  // ---- From the interpreter to the baseline

  bool has_code(Word executed, bool must_wait) override {
    if (baseline_ != nullptr || has_failed_) return baseline_ != nullptr;
    must_wait |= fixed_count_ && questions_++ >= *fixed_count_;
    if (!is_compiling_ && !must_wait) {
      if (fixed_count_) return false;
      ask_after = kCostOfBaseline * (program_.module.getInstructionCount() + kOverhead);
      if (executed < ask_after) return false;
    }
    attempt([&] {
      if (!is_compiling_) start_compiling(nullptr);
      if (must_wait || worker_.can_finish_at_once()) install();
    });
    ask_after = baseline_ != nullptr ? 0 : executed + kInterpreterSlice;
    return baseline_ != nullptr;
  }

  void call(Word routine, const Word* arguments, Word* result) override {
    const Word index = routine - step::Globals::kFirstFunction;
    const Blame blame(Blame::OnProgram);
    baseline_[index].enter(program_.code[index], arguments, result);
  }

  // The parameters come first in a frame.
  void resume(const llvm::BasicBlock& loop_start, Word* frame, Word* result) override {
    const BaselineEntry& routine = baseline_[program_.index_of(*loop_start.getParent())];
    resumption_ = {program_.regions.entry_number(loop_start), frame};
    const Blame blame(Blame::OnProgram);
    routine.enter(routine.code, frame, result);
  }

  // ---- From the baseline to optimised code

  // With no fuel, a loop asks each time, and so an optimised one is always run from here.
  Word refuel(const llvm::Function& routine, Word entry, std::int64_t& fuel, Word* frame) {
    if (!loops_.contains({&routine, entry}) && !has_failed_)
      attempt([&] { advance(*program_.regions.loops_of(routine).entries[entry]); });
    const LoopCode loop = loops_.lookup({&routine, entry});
    fuel = loop != nullptr ? 0 : full_fuel();
    return loop != nullptr ? loop(frame) : entry;
  }

  std::int64_t full_fuel() const { return fixed_count_.value_or(kFuel); }

  // As in a sampling profiler, the region that asks is charged for the time since any last did. One
  // region is optimised at a time, and the others ask again if they are still running by then.
  void advance(const llvm::BasicBlock& first) {
    const Region& region = program_.regions.at(first);
    const Clock::duration time = times_[&first] += Clock::now() - last_asked_;
    const bool is_hot = time >= kCostOfOptimising * (region.size + kOverhead);
    const bool must_wait =
        fixed_count_ || (!region.is_loop() && runtime::share_of_stack_in_use() > kDeepStack);
    if (is_compiling_ && (must_wait || worker_.can_finish_at_once())) install();
    if (is_compiling_ || !region.can_be_copied || !(is_hot || must_wait)) return;
    if (!requested_.insert(&first).second) return;
    start_compiling(&first);
    if (must_wait) install();
  }

  // ---- Compiling. A request is the first block of a region, or null for the baseline.

  void start_compiling(const llvm::BasicBlock* first) {
    is_compiling_ = true;
    request_ = first;
    worker_.start(first);
  }

  // The worker does this.
  std::string compile(const llvm::BasicBlock* first) {
    Options options = parts_.options;
    options.optimisation = first != nullptr ? 1 : 0;
    const auto target = make_target_machine(options);
    const auto refuel = [](const llvm::Function* routine, Word entry, std::int64_t* fuels,
                           Word* frame) {
      return instance->refuel(*routine, entry, fuels[entry], frame);
    };
    auto copy = first != nullptr ? copy_and_optimise(program_, program_.regions.at(*first), *target)
                                 : copy_as_baseline(program_, {&resumption_, full_fuel(), refuel});
    // The copies share the program's descriptions of its routines, which LLVM would object to.
    bool ignored = false;
    std::string faults;
    llvm::raw_string_ostream stream(faults);
    if (fixed_count_ && llvm::verifyModule(*copy, &stream, &ignored))
      throw Failure(ExitStatus::InternalError, faults);
    std::string object = object_code(*copy, *target, options);
    // Taking the whole program apart would add a twentieth to the time.
    if (first == nullptr) llvm::BuryPointer(std::move(copy));
    return object;
  }

  void install() {
    is_compiling_ = false;
    void* const copy = load(worker_.finish(), program_.module.getDataLayout(), {}, kCopySymbol);
    if (request_ == nullptr) {
      baseline_ = static_cast<const BaselineEntry*>(copy);
      for (std::size_t i = 0; i + 1 < program_.code.size(); ++i)
        program_.code[i] = baseline_[i].code;
      return show("compiled the program", "");
    }
    const llvm::Function& routine = *request_->getParent();
    if (request_->isEntryBlock()) {
      program_.code[program_.index_of(routine)] = copy;
    } else {
      loops_[{&routine, program_.regions.entry_number(*request_)}] =
          reinterpret_cast<LoopCode>(copy);
    }
    show(request_->isEntryBlock() ? "optimised " : "optimised a loop of ", routine.getName());
  }

  // What fails is mostly for want of memory, so nothing more is tried. A test should not go on.
  void attempt(llvm::function_ref<void()> work) {
    const Blame blame(Blame::OnDuet);
    try {
      work();
    } catch (const std::exception& error) {
      if (fixed_count_) runtime::fail_internally(error.what());
      has_failed_ = true;
      worker_.stop();
      show("cannot compile: ", error.what());
    }
    last_asked_ = Clock::now();
  }

  static void show(const char* event, llvm::StringRef subject) {
    if (std::getenv("DUET_SHOW_TIERS") == nullptr) return;
    std::fprintf(stderr, "duet: %s%.*s\n", event, static_cast<int>(subject.size()), subject.data());
  }

  // The runtime and compiled code call back through plain C functions.
  static inline TieredCompiler* instance;

  Module::Parts& parts_;
  step::Interpreter interpreter_;
  RunningProgram program_;

  std::optional<std::int64_t> fixed_count_;  // for tests, so that short programs change tier too
  std::int64_t questions_ = 0;               // from the interpreter

  Worker worker_;
  bool is_compiling_ = false;
  bool has_failed_ = false;
  const llvm::BasicBlock* request_ = nullptr;

  const BaselineEntry* baseline_ = nullptr;
  Resumption resumption_;

  Clock::time_point last_asked_;

  // Each by the first block of a region.
  llvm::DenseMap<const llvm::BasicBlock*, Clock::duration> times_;
  llvm::DenseSet<const llvm::BasicBlock*> requested_;

  // By their routines and their entries there.
  llvm::DenseMap<std::pair<const llvm::Function*, Word>, LoopCode> loops_;
};

}  // namespace

void run_in_tiers(Module::Parts& parts, std::span<char*> arguments) {
  localise_globals(*parts.module);
  TieredCompiler(parts).run(arguments);
  DUET_UNREACHABLE();
}

}  // namespace duet::codegen::jit
