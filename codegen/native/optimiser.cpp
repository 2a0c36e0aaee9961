// Machine-independent optimisation (Dragon Book, chapter 9). All the passes but one are LLVM's.
// This file chooses which to run, and on which functions.
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/Passes/PassBuilder.h>

#include "codegen/native/check_hoisting.h"
#include "codegen/native/localise_globals.h"
#include "codegen/native/parts.h"
#include "codegen/native/pass_recorder.h"
#include "codegen/native/splitting.h"

namespace duet::codegen {
namespace {

// Every pipeline starts by building SSA form, as the textbooks do. Checks are hoisted early,
// since other passes change their form and unroll short loops.
std::string passes_of(Pipeline pipeline) {
  const std::string ssa = "function(mem2reg),";
  const std::string hoisting =
      ssa + "function(early-cse,loop-mssa(licm,simple-loop-unswitch),hoist-checks),";
  switch (pipeline) {
    case Pipeline::O1:
      return ssa +
             "function(sroa,early-cse,simplifycfg),"
             "cgscc(inline),globaldce,require<globals-aa>,"
             "function(invalidate<aa>,sroa,instcombine<no-verify-fixpoint>,simplifycfg,"
             "loop-mssa(loop-rotate,licm),early-cse<memssa>,loop(indvars),simplifycfg)";
    case Pipeline::Brisk:
      return hoisting +
             "function(sroa,simplifycfg),"
             "cgscc(inline,function-attrs),globaldce,require<globals-aa>,"
             "function(invalidate<aa>,sroa,instcombine<no-verify-fixpoint>,jump-threading,"
             "correlated-propagation,simplifycfg,loop-mssa(loop-rotate,licm),"
             "loop(indvars,loop-idiom,loop-unroll-full),sroa,gvn<no-load-pre>,loop-mssa(licm),"
             "instcombine<no-verify-fixpoint>,simplifycfg,"
             "loop-vectorize,instcombine<no-verify-fixpoint>,simplifycfg)";
    case Pipeline::O2: return hoisting + "default<O2>";
    case Pipeline::O3: return hoisting + "default<O3>";
  }
  DUET_UNREACHABLE();
}

bool has_deep_nest(llvm::Function& function) {
  if (function.size() <= kMaxLoopDepth) return false;
  const llvm::DominatorTree dominators(function);
  const llvm::LoopInfo loops(dominators);
  return llvm::any_of(loops.getLoopsInPreorder(),
                      [](const llvm::Loop* loop) { return loop->getLoopDepth() > kMaxLoopDepth; });
}

// LLVM's own tools skip `optnone` functions by way of a larger piece of instrumentation.
bool is_to_be_optimised(llvm::StringRef /*pass*/,
                        llvm::Any unit) {  // NOLINT(performance-unnecessary-value-param)
  if (const auto* function = llvm::any_cast<const llvm::Function*>(&unit))
    return !(*function)->hasOptNone();
  const auto* loop = llvm::any_cast<const llvm::Loop*>(&unit);
  return loop == nullptr || !(*loop)->getHeader()->getParent()->hasOptNone();
}

void register_own_pass(llvm::PassBuilder& builder, llvm::PassInstrumentationCallbacks& callbacks) {
  constexpr const char* kName = "hoist-checks";
  callbacks.addClassToPassName(HoistChecksPass::name(), kName);
  builder.registerPipelineParsingCallback(
      [](llvm::StringRef name, llvm::FunctionPassManager& passes, auto) {
        if (name == kName) passes.addPass(HoistChecksPass());
        return name == kName;
      });
}

}  // namespace

void prepare_to_optimise(llvm::Module& module) {
  std::vector<llvm::Function*> functions;
  for (llvm::Function& function : module) functions.push_back(&function);
  for (llvm::Function* function : functions) {
    // A check should not keep a routine from being inlined, so its call pays for the rest of it.
    if (function->doesNotReturn()) function->addFnAttr("call-inline-cost", "-30");
    if (function->hasOptNone()) continue;
    if (has_deep_nest(*function)) {
      leave_unoptimised(*function);
    } else if (size_cost(*function) > kLargeFunction) {
      outline_regions(*function);
      if (size_cost(*function) > 2 * kLargeFunction) leave_unoptimised(*function);
    }
  }
  bound_inlining(module);
}

void run_passes(llvm::Module& module, llvm::TargetMachine& target, Pipeline pipeline,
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

  register_own_pass(builder, callbacks);

  llvm::ModulePassManager passes;
  llvm::cantFail(builder.parsePassPipeline(passes, passes_of(pipeline)));
  passes.run(module, modules);
}

void Module::optimise(PassRecorder* recorder) {
  const Options& options = parts_->options;
  if (options.optimisation == 0) return;
  if (!options.debug_info) localise_globals(*parts_->module);
  prepare_to_optimise(*parts_->module);
  // What `duet run` compiles before it starts should be as fast as its last tier.
  const bool is_brisk = options.destination == Destination::Jit && options.optimisation == 1;
  run_passes(*parts_->module, *parts_->target,
             is_brisk ? Pipeline::Brisk : static_cast<Pipeline>(options.optimisation), recorder);
}

PassHistory Module::passes(std::function<bool(std::string_view)> is_wanted,
                           std::size_t max_lines) && {
  PassRecorder recorder(std::move(is_wanted), max_lines);
  optimise(&recorder);
  return std::move(recorder.history);
}

}  // namespace duet::codegen
