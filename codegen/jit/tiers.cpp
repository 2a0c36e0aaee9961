#include "codegen/jit/tiers.h"

#include <llvm/IR/Verifier.h>
#include <llvm/Support/BuryPointer.h>

#include <cmath>
#include <cstdlib>

#include "codegen/jit/background.h"
#include "codegen/jit/region_copier.h"
#include "codegen/native/localise_globals.h"
#include "codegen/native/target_machine.h"
#include "codegen/runtime/program.h"
#include "codegen/step/interpreter.h"
#include "support/failure.h"
#include "support/large_stack.h"

namespace duet::codegen::jit {
namespace {

// A region is compiled for a tier when it has executed this many instructions for each that it has.
// That is a small part of the time that compiling takes, since what has run so long mostly runs on.
constexpr double kCostOfUnoptimised = 10;
constexpr double kCostOfOptimised = 1500;

// However small a region is, it counts as having this many more instructions.
constexpr double kOverhead = 4000;

// Most regions run too seldom even to be worth measuring. One that waits for the optimiser asks as
// often whether that has finished.
constexpr std::int64_t kFirstFuel = 256;

// Unoptimised frames are larger. A recursion that has taken this much of the stack waits for the
// optimiser, so that how deep it can go does not depend on how soon that finishes.
constexpr step::Word kDeepStack = step::Word{16} << 20;

class TieredCompiler final : public step::Compiler {
 public:
  explicit TieredCompiler(Module::Parts& parts)
      : options_(parts.options),
        optimising_target_(*parts.target),
        interpreter_(*parts.module, *this),
        routines_(interpreter_.globals().functions.size()),
        optimised_routines_(routines_.size()),
        callbacks_{[](step::Word routine) { return instance->code_of_routine(routine); },
                   [](Region* loop) { return instance->code_of_loop(*loop); },
                   optimised_routines_.data()} {
    instance = this;
    if (const char* count = std::getenv("DUET_COMPILE_AFTER")) fixed_count_ = std::atoll(count);
  }

  void run(std::span<char*> arguments) {
    const auto main_block = [] {
      instance->stack_top_ = step::address_of(__builtin_frame_address(0));
      instance->interpreter_.run_with_compiler();
    };
    runtime::duet_start(std::ssize(arguments), arguments.data(), main_block, &interpreter_.setup());
  }

 private:
  Region& region_at(const llvm::BasicBlock& first) override {
    Region& region = regions_.at(first);
    // The time limit tells which loop is the outermost by the machine's stack.
    if (region.count == 0 && options_.time_limit == 0)
      region.count = region.fuel = std::min(kFirstFuel, fixed_count_.value_or(kFirstFuel));
    return region;
  }

  void refuel(step::Region& region, bool must_compile) override {
    advance(static_cast<Region&>(region), Tier::Interpreted,
            must_compile || options_.time_limit > 0);
  }

  void* code_of_routine(step::Word routine) {
    const step::Word index = routine - step::Globals::kFirstFunction;
    if (index >= routines_.size()) runtime::fail_for_bad_address();
    Region*& region = routines_[index];
    if (region == nullptr)
      region = &region_at(interpreter_.globals().functions[index]->getEntryBlock());
    if (--region->fuel < 0 || region->code == nullptr)
      advance(*region, Tier::Interpreted, /*must_compile=*/true);
    return region->code;
  }

  void* code_of_loop(Region& loop) {
    advance(loop, Tier::Unoptimised, /*must_compile=*/false);
    return loop.tier == Tier::Optimised ? loop.code : nullptr;
  }

  // Of calls or iterations.
  std::int64_t count_that_repays(const Region& region, Tier tier) const {
    if (fixed_count_) return *fixed_count_ * static_cast<int>(tier);
    const double cost = tier == Tier::Optimised ? kCostOfOptimised : kCostOfUnoptimised;
    return std::llround(cost * (static_cast<double>(region.size) + kOverhead) / region.path_length);
  }

  // A loop is in the tier of the code around it, if it has no better code of its own.
  void advance(Region& region, Tier surroundings, bool must_compile) {
    if (region.tier == Tier::Optimised) return;
    regions_.measured(*region.first);
    const auto is_in = [&](Tier tier) { return std::max(region.tier, surroundings) == tier; };
    const auto shortfall = [&](Tier tier) {
      return region.can_be_copied ? count_that_repays(region, tier) - region.count : INT32_MAX;
    };
    if (is_in(Tier::Interpreted) &&
        (shortfall(Tier::Unoptimised) <= 0 || (must_compile && region.can_be_copied)))
      guarded([&] { compile_unoptimised(region); });
    if (is_in(Tier::Unoptimised) && shortfall(Tier::Optimised) <= 0) ask_to_optimise(region);

    // With no fuel, unoptimised code always asks for the loop's code.
    if (region.tier == Tier::Optimised) return;
    const std::int64_t wanted =
        shortfall(is_in(Tier::Interpreted) ? Tier::Unoptimised : Tier::Optimised);
    region.count += region.fuel = wanted > 0 ? wanted : kFirstFuel;
  }

  void compile_unoptimised(Region& region) {
    if (quick_target_ == nullptr) {
      Options quick = options_;
      quick.optimisation = 0;
      quick_target_ = make_target_machine(quick);
    }
    const auto copy = copy_of(region, Tier::Unoptimised);
    install(region, Tier::Unoptimised, object_code(*copy->module, *quick_target_), {});
    // Taking it apart would add a twentieth to the time.
    llvm::BuryPointer(std::move(copy->module));
  }

  // One region is optimised at a time. The others ask again, if they are still running by then.
  void ask_to_optimise(Region& region) {
    const auto is_ready = [&] {
      return fixed_count_ ||
             stack_top_ - step::address_of(__builtin_frame_address(0)) > kDeepStack ||
             job_->object.wait_for(std::chrono::seconds(0)) != std::future_status::timeout;
    };
    if (job_ && is_ready()) {
      guarded(
          [&] { install(*job_->region, Tier::Optimised, job_->object.get(), job_->addresses); });
      job_.reset();
    }
    if (job_ || region.tier == Tier::Optimised) return;
    guarded([&] {
      const auto copy = copy_of(region, Tier::Optimised);
      job_ = {&region, copy->addresses, optimise_in_background(*copy->module, optimising_target_)};
    });
    if (fixed_count_) ask_to_optimise(region);
  }

  std::unique_ptr<RegionCopier> copy_of(const Region& region, Tier tier) {
    auto copy =
        std::make_unique<RegionCopier>(regions_, interpreter_.globals(), callbacks_, region, tier);
    DUET_ASSERT(!fixed_count_ || !llvm::verifyModule(*copy->module, &llvm::errs()));
    return copy;
  }

  void install(Region& region, Tier tier, const std::string& object, const Addresses& addresses) {
    const std::vector<void*> found = load(object, region.routine().getParent()->getDataLayout(),
                                          addresses, {kCodeSymbol, kEnterSymbol});
    region.tier = tier;
    region.fuel = 0;
    region.code = found[0];
    region.enter = reinterpret_cast<decltype(region.enter)>(found[1]);
    if (tier == Tier::Optimised && !region.is_loop()) {
      const step::Word number = interpreter_.globals().value_of(region.routine()).getZExtValue();
      optimised_routines_[number - step::Globals::kFirstFunction] = region.code;
    }
  }

  // LLVM needs more stack than the program may have left, and no exception may pass through the
  // program's code.
  static void guarded(const std::function<void()>& work) {
    try {
      run_on_large_stack(work);
    } catch (const std::bad_alloc&) {
      runtime::fail_for_memory({});
    } catch (const std::exception& error) {
      runtime::fail({}, static_cast<int>(ExitStatus::InternalError), "duet cannot compile: %s",
                    error.what());
    }
  }

  struct Job {
    Region* region;
    Addresses addresses;
    std::future<std::string> object;
  };

  // The runtime and compiled code call back through plain C functions.
  static inline TieredCompiler* instance;

  const Options& options_;
  llvm::TargetMachine& optimising_target_;
  std::unique_ptr<llvm::TargetMachine> quick_target_;
  std::optional<std::int64_t> fixed_count_;  // for tests, so that short programs change tier too
  Regions regions_;
  step::Interpreter interpreter_;
  std::vector<Region*> routines_;
  std::vector<void*> optimised_routines_;
  const Callbacks callbacks_;
  std::optional<Job> job_;
  step::Word stack_top_ = 0;
};

}  // namespace

void run_in_tiers(Module::Parts& parts, std::span<char*> arguments) {
  localise_globals(*parts.module);
  TieredCompiler(parts).run(arguments);
  DUET_UNREACHABLE();
}

}  // namespace duet::codegen::jit
