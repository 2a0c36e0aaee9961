// Machine-independent optimisation (Dragon Book, chapter 9). The passes are LLVM's. This file
// chooses which to run, and on which functions: where time is short, only on the hot ones, which
// are expected to execute many instructions.
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Passes/PassBuilder.h>

#include "codegen/native/localise_globals.h"
#include "codegen/native/parts.h"
#include "codegen/native/pass_recorder.h"
#include "codegen/native/splitting.h"
#include "codegen/native/workload.h"

namespace duet::codegen {
namespace {

// -O1 is what `duet run` waits for: the few passes that give most of the gain.
constexpr const char* kQuickPasses =
    "function(sroa,early-cse,simplifycfg),"
    "cgscc(inline),globaldce,require<globals-aa>,"
    "function(invalidate<aa>,sroa,instcombine<no-verify-fixpoint>,simplifycfg,"
    "loop-mssa(loop-rotate,licm),early-cse<memssa>,loop(indvars),simplifycfg)";

// In instructions executed.
constexpr double kHotThreshold = 3e6;

// In instructions optimised, which keeps `duet run` to a fraction of a second on any program.
constexpr unsigned kMaxOptimisedForRun = 6000;

// The time that LLVM takes over a nest of loops grows much faster than its depth.
constexpr unsigned kMaxLoopDepth = 32;

bool has_deep_nest(llvm::Function& function) {
  if (function.size() <= kMaxLoopDepth) return false;
  const llvm::DominatorTree dominators(function);
  const llvm::LoopInfo loops(dominators);
  return llvm::any_of(loops.getLoopsInPreorder(),
                      [](const llvm::Loop* loop) { return loop->getLoopDepth() > kMaxLoopDepth; });
}

void leave_unoptimised(llvm::Function& function) {
  function.addFnAttr(llvm::Attribute::OptimizeNone);
  function.addFnAttr(llvm::Attribute::NoInline);
}

bool is_large(const llvm::Function& function) { return size_cost(function) > kLargeFunction; }

bool has_hot_function(const Workloads& workloads) {
  return llvm::any_of(workloads, [](const auto& each) {
    return each.second >= kHotThreshold && !each.first->hasOptNone();
  });
}

// The hottest for their size come first, until the budget is spent.
void optimise_only_hot_functions(llvm::Module& module, const Workloads& workloads) {
  std::vector<std::pair<double, llvm::Function*>> ranked;
  for (llvm::Function& function : module) {
    if (function.isDeclaration()) continue;
    ranked.emplace_back(workloads.lookup(&function) / function.getInstructionCount(), &function);
  }
  llvm::stable_sort(ranked, [](const auto& a, const auto& b) { return a.first > b.first; });
  unsigned kept = 0;
  for (const auto& [density, function] : ranked) {
    if (workloads.lookup(function) >= kHotThreshold && kept < kMaxOptimisedForRun) {
      kept += function->getInstructionCount();
    } else {
      leave_unoptimised(*function);
    }
  }
}

// Of a large function, only the parts that run often are optimised. Returns the new workloads.
Workloads split_large_functions(llvm::Module& module) {
  std::vector<llvm::Function*> pieces;
  for (llvm::Function& function : module) {
    if (is_large(function)) pieces.push_back(&function);
  }
  for (std::size_t i = pieces.size(); i-- > 0;)
    llvm::append_range(pieces, outline_regions(*pieces[i]));
  Workloads workloads = estimate_workloads(module);
  for (llvm::Function* piece : pieces) {
    if (workloads.lookup(piece) < kHotThreshold || size_cost(*piece) > 2 * kLargeFunction) {
      leave_unoptimised(*piece);
    }
  }
  return workloads;
}

// LLVM's own tools skip `optnone` functions by way of a larger piece of instrumentation.
bool is_to_be_optimised(llvm::StringRef /*pass*/,
                        llvm::Any unit) {  // NOLINT(performance-unnecessary-value-param)
  if (const auto* function = llvm::any_cast<const llvm::Function*>(&unit))
    return !(*function)->hasOptNone();
  const auto* loop = llvm::any_cast<const llvm::Loop*>(&unit);
  return loop == nullptr || !(*loop)->getHeader()->getParent()->hasOptNone();
}

void run_passes(llvm::Module& module, llvm::TargetMachine& target, int level,
                PassRecorder* recorder) {
  llvm::PassInstrumentationCallbacks callbacks;
  if (recorder != nullptr) recorder->watch(module, callbacks);
  callbacks.registerShouldRunOptionalPassCallback(is_to_be_optimised);
  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = tuning.SLPVectorization = true;
  llvm::PassBuilder builder(&target, tuning, std::nullopt, &callbacks);

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager components;
  llvm::ModuleAnalysisManager modules;
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(components);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, components, modules);

  // Every level starts by building SSA form, as the textbooks do.
  llvm::ModulePassManager passes;
  llvm::cantFail(builder.parsePassPipeline(passes, "function(mem2reg)"));
  if (level == 1) {
    llvm::cantFail(builder.parsePassPipeline(passes, kQuickPasses));
  } else {
    passes.addPass(builder.buildPerModuleDefaultPipeline(level == 2 ? llvm::OptimizationLevel::O2
                                                                    : llvm::OptimizationLevel::O3));
  }
  passes.run(module, modules);
}

}  // namespace

void Module::optimise(PassRecorder* recorder) {
  const Options& options = parts_->options;
  llvm::Module& module = *parts_->module;
  if (options.optimisation == 0) return;
  if (!options.debug_info) localise_globals(module);
  const auto give_up = [this] { parts_->target->setOptLevel(llvm::CodeGenOptLevel::None); };
  if (llvm::any_of(module, has_deep_nest)) return give_up();
  // `duet run` makes its user wait for the optimiser, and so optimises only what will repay that.
  const bool is_selective = options.destination == Destination::Jit && options.optimisation == 1;
  const bool has_large = llvm::any_of(module, is_large);
  if (is_selective || has_large) {
    Workloads workloads = estimate_workloads(module);
    if (has_large && has_hot_function(workloads)) workloads = split_large_functions(module);
    if (!has_hot_function(workloads)) return give_up();
    if (is_selective) optimise_only_hot_functions(module, workloads);
  }
  bound_inlining(module);
  run_passes(module, *parts_->target, options.optimisation, recorder);
}

PassHistory Module::passes(std::function<bool(std::string_view)> is_wanted,
                           std::size_t max_lines) && {
  PassRecorder recorder(std::move(is_wanted), max_lines);
  optimise(&recorder);
  return std::move(recorder.history);
}

}  // namespace duet::codegen
