#include "codegen/native/workload.h"

#include <llvm/ADT/SCCIterator.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Dominators.h>

#include "codegen/lower/lower.h"
#include "codegen/lower/runtime_library.h"

namespace duet::codegen {
namespace {

// For a loop or a recursion whose end cannot be seen: enough to be worth optimising by itself.
constexpr double kUnknownTripCount = 1e6;

// A loop that reads or writes a line in every iteration spends its time in the runtime.
constexpr double kTripCountWithText = 100;

constexpr double kMaxWork = 1e30;

bool transfers_text(const llvm::Instruction& instruction) {
  using enum Runtime;
  const std::optional<Runtime> callee = runtime_callee(instruction);
  return callee &&
         llvm::is_contained({write_char, write_string, write_integer, write_unsigned, write_real,
                             write_single, write_boolean, write_name, write_line, read_line},
                            *callee);
}

double estimate_trip_count(const llvm::Loop& loop, const llvm::DominatorTree& dominators) {
  const llvm::BasicBlock* latch = loop.getLoopLatch();
  if (latch == nullptr) return kUnknownTripCount;
  double trip_count = kUnknownTripCount;
  if (const llvm::MDNode* hint = latch->getTerminator()->getMetadata(kMaxTripCount)) {
    trip_count = std::min<double>(
        trip_count, llvm::mdconst::extract<llvm::ConstantInt>(hint->getOperand(0))->getZExtValue());
  }
  for (const auto* node = dominators.getNode(latch); node && loop.contains(node->getBlock());
       node = node->getIDom()) {
    if (llvm::any_of(*node->getBlock(), transfers_text))
      return std::min(trip_count, kTripCountWithText);
  }
  return trip_count;
}

// Returns the function's own work, and adds its calls to `calls_of`.
double count_instructions(llvm::Function& function, double calls,
                          llvm::DenseMap<const llvm::Function*, double>& calls_of) {
  const llvm::DominatorTree dominators(function);
  const llvm::LoopInfo loops(dominators);
  llvm::DenseMap<const llvm::Loop*, double> frequency_of{{nullptr, calls}};
  for (const llvm::Loop* loop : loops.getLoopsInPreorder()) {
    frequency_of[loop] = std::min(kMaxWork, frequency_of.lookup(loop->getParentLoop()) *
                                                estimate_trip_count(*loop, dominators));
  }
  double work = 0;
  for (const llvm::BasicBlock& block : function) {
    const double frequency = frequency_of.lookup(loops.getLoopFor(&block));
    for (const llvm::Instruction& instruction : block) {
      work += frequency;
      if (const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction))
        calls_of[call->getCalledFunction()] += frequency;
    }
  }
  return work;
}

}  // namespace

Workloads estimate_workloads(llvm::Module& module) {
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
  const llvm::Function* main_block = &main_block_of(module);
  Workloads workloads;
  for (const auto& [function, recursive] : llvm::reverse(order)) {
    const bool uncounted = recursive || (function->hasAddressTaken() && function != main_block);
    const double calls =
        std::max(calls_of.lookup(function), 1.0) * (uncounted ? kUnknownTripCount : 1);
    workloads[function] = count_instructions(*function, std::min(calls, kMaxWork), calls_of);
  }
  return workloads;
}

}  // namespace duet::codegen
