// Which functions are optimised, and by which passes.
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Passes/PassBuilder.h>

#include "codegen/parts.h"
#include "codegen/splitting.h"
#include "codegen/workload.h"

namespace duet::codegen {
namespace {

// -O1 is what `duet run` waits for: the few passes that give most of the gain.
constexpr const char* kQuickPasses =
    "function(sroa,early-cse,simplifycfg),"
    "cgscc(inline),globaldce,require<globals-aa>,"
    "function(invalidate<aa>,sroa,instcombine<no-verify-fixpoint>,simplifycfg,"
    "loop-mssa(loop-rotate,licm),early-cse<memssa>,loop(indvars),simplifycfg)";

// In instructions executed.
constexpr double kWorthOptimising = 3e6;

// In instructions optimised, which keeps `duet run` to a fraction of a second on any program.
constexpr unsigned kMaxOptimisedForRun = 6000;

// The time that LLVM takes over a nest of loops grows much faster than its depth.
constexpr unsigned kDeepestNest = 32;

bool has_deep_nest(llvm::Function& function) {
  if (function.size() <= kDeepestNest) return false;
  const llvm::DominatorTree dominators(function);
  const llvm::LoopInfo loops(dominators);
  return llvm::any_of(loops.getLoopsInPreorder(),
                      [](const llvm::Loop* loop) { return loop->getLoopDepth() > kDeepestNest; });
}

void leave_unoptimised(llvm::Function& function) {
  function.addFnAttr(llvm::Attribute::OptimizeNone);
  function.addFnAttr(llvm::Attribute::NoInline);
}

using Workloads = llvm::DenseMap<const llvm::Function*, double>;

bool is_large(const llvm::Function& function) { return bulk_of(function) > kLargeFunction; }

bool has_busy_function(const Workloads& workloads) {
  return llvm::any_of(workloads, [](const auto& each) {
    return each.second >= kWorthOptimising && !each.first->hasOptNone();
  });
}

// Keeps the busiest functions for their size.
void keep_only_busy_functions(llvm::Module& module, const Workloads& workloads) {
  std::vector<std::pair<double, llvm::Function*>> ranked;
  for (llvm::Function& function : module) {
    if (function.isDeclaration()) continue;
    ranked.emplace_back(workloads.lookup(&function) / function.getInstructionCount(), &function);
  }
  llvm::stable_sort(ranked, [](const auto& a, const auto& b) { return a.first > b.first; });
  unsigned kept = 0;
  for (const auto& [density, function] : ranked) {
    if (workloads.lookup(function) >= kWorthOptimising && kept < kMaxOptimisedForRun) {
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
  for (std::size_t i = pieces.size(); i-- > 0;) llvm::append_range(pieces, split(*pieces[i]));
  Workloads workloads = guess_workloads(module);
  for (llvm::Function* piece : pieces) {
    if (workloads.lookup(piece) < kWorthOptimising || bulk_of(*piece) > 2 * kLargeFunction) {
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

void run_passes(llvm::Module& module, llvm::TargetMachine& target, int level) {
  llvm::PassInstrumentationCallbacks callbacks;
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

  llvm::ModulePassManager passes;
  if (level == 1) {
    llvm::cantFail(builder.parsePassPipeline(passes, kQuickPasses));
  } else {
    passes = builder.buildPerModuleDefaultPipeline(level == 2 ? llvm::OptimizationLevel::O2
                                                              : llvm::OptimizationLevel::O3);
  }
  passes.run(module, modules);
}

}  // namespace

void Module::optimise() {
  const Options& options = parts_->options;
  llvm::Module& module = *parts_->module;
  if (options.optimisation == 0) return;
  if (llvm::any_of(module, has_deep_nest))
    return parts_->target->setOptLevel(llvm::CodeGenOptLevel::None);
  const bool in_a_hurry = options.purpose == Purpose::Running && options.optimisation == 1;
  const bool has_large = llvm::any_of(module, is_large);
  if (in_a_hurry || has_large) {
    Workloads workloads = guess_workloads(module);
    if (has_large && has_busy_function(workloads)) workloads = split_large_functions(module);
    if (!has_busy_function(workloads))
      return parts_->target->setOptLevel(llvm::CodeGenOptLevel::None);
    if (in_a_hurry) keep_only_busy_functions(module, workloads);
  }
  bound_inlining(module);
  run_passes(module, *parts_->target, options.optimisation);
}

}  // namespace duet::codegen
