#include "codegen/workload.h"

#include <llvm/ADT/SCCIterator.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Dominators.h>

namespace duet::codegen {
namespace {

// For a loop or a recursion whose end cannot be seen: enough to be worth optimising by itself.
constexpr double kUnknownRounds = 1e6;

// A loop that reads or writes a line in every round spends its time in the runtime.
constexpr double kRoundsWithText = 100;

constexpr double kMaxWork = 1e30;

bool transfers_text(const llvm::Instruction& instruction) {
  const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
  const llvm::Function* callee = call != nullptr ? call->getCalledFunction() : nullptr;
  return callee != nullptr &&
         (callee->getName().starts_with("duet_write_") || callee->getName() == "duet_read_line");
}

double rounds_of(const llvm::Loop& loop, const llvm::DominatorTree& dominators) {
  const llvm::BasicBlock* latch = loop.getLoopLatch();
  if (latch == nullptr) return kUnknownRounds;
  double rounds = kUnknownRounds;
  if (const llvm::MDNode* most = latch->getTerminator()->getMetadata(kMaxRounds)) {
    rounds = std::min<double>(
        rounds, llvm::mdconst::extract<llvm::ConstantInt>(most->getOperand(0))->getZExtValue());
  }
  for (const auto* node = dominators.getNode(latch); node && loop.contains(node->getBlock());
       node = node->getIDom()) {
    if (llvm::any_of(*node->getBlock(), transfers_text)) return std::min(rounds, kRoundsWithText);
  }
  return rounds;
}

// Returns the function's own work, and adds its calls to `calls_of`.
double visit(llvm::Function& function, double calls,
             llvm::DenseMap<const llvm::Function*, double>& calls_of) {
  const llvm::DominatorTree dominators(function);
  const llvm::LoopInfo loops(dominators);
  llvm::DenseMap<const llvm::Loop*, double> runs_of{{nullptr, calls}};
  for (const llvm::Loop* loop : loops.getLoopsInPreorder()) {
    runs_of[loop] =
        std::min(kMaxWork, runs_of.lookup(loop->getParentLoop()) * rounds_of(*loop, dominators));
  }
  double work = 0;
  for (const llvm::BasicBlock& block : function) {
    const double runs = runs_of.lookup(loops.getLoopFor(&block));
    for (const llvm::Instruction& instruction : block) {
      work += runs;
      if (const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction))
        calls_of[call->getCalledFunction()] += runs;
    }
  }
  return work;
}

}  // namespace

llvm::DenseMap<const llvm::Function*, double> guess_workloads(llvm::Module& module) {
  // Callees come before their callers here, and the counts flow the other way.
  std::vector<std::pair<llvm::Function*, bool>> order;
  llvm::CallGraph graph(module);
  for (auto component = llvm::scc_begin(&graph); !component.isAtEnd(); ++component) {
    for (const llvm::CallGraphNode* node : *component) {
      llvm::Function* function = node->getFunction();
      if (function != nullptr && !function->isDeclaration())
        order.emplace_back(function, component.hasCycle());
    }
  }
  llvm::DenseMap<const llvm::Function*, double> calls_of;
  llvm::DenseMap<const llvm::Function*, double> workloads;
  for (const auto& [function, recursive] : llvm::reverse(order)) {
    const bool is_program = function->getName().ends_with(".program");
    const bool uncounted = recursive || (function->hasAddressTaken() && !is_program);
    const double calls =
        std::max(calls_of.lookup(function), 1.0) * (uncounted ? kUnknownRounds : 1);
    workloads[function] = visit(*function, std::min(calls, kMaxWork), calls_of);
  }
  return workloads;
}

}  // namespace duet::codegen
