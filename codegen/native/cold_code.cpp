#include "codegen/native/cold_code.h"

#include <llvm/ADT/SCCIterator.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>

#include "codegen/lower/lower.h"
#include "codegen/lower/runtime_library.h"
#include "codegen/native/splitting.h"

namespace duet::codegen {
namespace {

using llvm::BasicBlock;
using Blocks = llvm::DenseSet<const BasicBlock*>;

// A routine or a loop is worth optimising if this much of it is tight.
constexpr double kMostly = 0.75;

llvm::Function* routine_called_by(const llvm::Instruction& instruction) {
  const auto* call = llvm::dyn_cast<llvm::CallInst>(&instruction);
  llvm::Function* callee = call != nullptr ? call->getCalledFunction() : nullptr;
  return callee != nullptr && !callee->isDeclaration() ? callee : nullptr;
}

// Those that a loop or a recursion can reach.
llvm::DenseSet<const llvm::Function*> repeated_functions(llvm::Module& module) {
  std::vector<const llvm::Function*> found;
  const auto note_calls = [&](const llvm::BasicBlock& block) {
    for (const llvm::Instruction& instruction : block) {
      if (const llvm::Function* callee = routine_called_by(instruction)) found.push_back(callee);
    }
  };
  llvm::CallGraph graph(module);
  for (auto calls = llvm::scc_begin(&graph); !calls.isAtEnd(); ++calls) {
    for (const llvm::CallGraphNode* node : *calls) {
      const llvm::Function* function = node->getFunction();
      if (function == nullptr || function->isDeclaration()) continue;
      if (calls.hasCycle() || (function->hasAddressTaken() && function != &main_block_of(module)))
        found.push_back(function);
      for (auto blocks = llvm::scc_begin(function); !blocks.isAtEnd(); ++blocks) {
        for (const llvm::BasicBlock* block : *blocks) {
          if (blocks.hasCycle()) note_calls(*block);
        }
      }
    }
  }
  llvm::DenseSet<const llvm::Function*> repeated;
  while (!found.empty()) {
    const llvm::Function* function = found.back();
    found.pop_back();
    if (repeated.insert(function).second) llvm::for_each(*function, note_calls);
  }
  return repeated;
}

// The slow blocks are taken away, and then each that has lost all its neighbours on one side. In a
// function that is repeated, the end leads back to the start.
Blocks tight_blocks(const llvm::Function& function, bool is_repeated,
                    llvm::function_ref<bool(const llvm::Instruction&)> is_slow) {
  std::vector<const BasicBlock*> doubtful;
  for (const BasicBlock& block : function) {
    if (llvm::none_of(block, is_slow)) doubtful.push_back(&block);
  }
  Blocks tight(doubtful.begin(), doubtful.end());
  const auto is_tight = [&](const BasicBlock* block) { return tight.contains(block); };
  while (!doubtful.empty()) {
    const BasicBlock* block = doubtful.back();
    doubtful.pop_back();
    const bool is_entered =
        llvm::any_of(llvm::predecessors(block), is_tight) || (is_repeated && block->isEntryBlock());
    const bool is_left = llvm::any_of(llvm::successors(block), is_tight) ||
                         (is_repeated && llvm::isa<llvm::ReturnInst>(block->back()));
    if ((is_entered && is_left) || !tight.erase(block)) continue;
    llvm::append_range(doubtful, llvm::successors(block));
    llvm::append_range(doubtful, llvm::predecessors(block));
  }
  return tight;
}

// From 0 to 1, by instructions.
double share_of(const Blocks& tight, auto&& blocks) {
  double part = 0;
  double whole = 0;
  for (const BasicBlock* block : blocks) {
    if (!only_fails(*block)) whole += static_cast<double>(block->size());
    if (tight.contains(block)) part += static_cast<double>(block->size());
  }
  return part / std::max(whole, 1.0);
}

struct Estimate {
  llvm::Function* function;
  std::size_t size;
  Blocks tight;
  double share;
  std::vector<std::vector<BasicBlock*>> loops{};
};

// To write is slow, and so is to call a routine that is large or has nothing tight. Lowering leaves
// a routine before its callers unless they call one another, which is taken to be slow too.
std::vector<Estimate> estimate(llvm::Module& module) {
  const auto repeated = repeated_functions(module);
  llvm::DenseSet<const llvm::Function*> quick;
  std::vector<Estimate> estimates;
  for (llvm::Function& function : module) {
    if (function.isDeclaration()) continue;
    Blocks tight =
        tight_blocks(function, repeated.contains(&function), [&](const auto& instruction) {
          if (const llvm::Function* callee = routine_called_by(instruction))
            return callee != &function && !quick.contains(callee);
          const std::optional<Runtime> callee = runtime_callee(instruction);
          return callee == Runtime::write_line || callee == Runtime::write_string;
        });
    const double share = share_of(tight, llvm::make_pointer_range(function));
    estimates.push_back({&function, function.getInstructionCount(), std::move(tight), share});
    if (share > 0 && estimates.back().size <= kSmallFunction) quick.insert(&function);
  }
  return estimates;
}

// The blocks of each of the outermost loops that are mostly tight.
std::vector<std::vector<BasicBlock*>> tight_loops(llvm::Function& function, const Blocks& tight) {
  const llvm::DominatorTree dominators(function);
  const llvm::LoopInfo loops(dominators);
  std::vector<std::vector<BasicBlock*>> regions;
  for (std::vector<llvm::Loop*> waiting = loops.getTopLevelLoops(); !waiting.empty();) {
    const llvm::Loop* loop = waiting.back();
    waiting.pop_back();
    if (share_of(tight, loop->blocks()) >= kMostly) {
      regions.emplace_back(loop->block_begin(), loop->block_end());
    } else if (loop->getLoopDepth() < kMaxLoopDepth) {
      llvm::append_range(waiting, loop->getSubLoops());
    }
  }
  return regions;
}

}  // namespace

// A small routine matters only if tight code calls it, so callers are looked at first.
void set_aside_cold_code(llvm::Module& module) {
  std::vector<Estimate> estimates = estimate(module);
  llvm::DenseSet<const llvm::Function*> called;
  const auto note_calls = [&](const BasicBlock* block) {
    for (const llvm::Instruction& instruction : *block)
      called.insert(routine_called_by(instruction));
  };
  std::vector<Estimate*> others;
  std::size_t spent = 0;
  for (Estimate& each : llvm::reverse(estimates)) {
    const auto is_recursive = [&](const llvm::User* user) {
      const auto* call = llvm::dyn_cast<llvm::CallInst>(user);
      return call != nullptr && call->getFunction() == each.function;
    };
    const bool stands_alone =
        each.size > kSmallFunction || llvm::any_of(each.function->users(), is_recursive);
    if (called.contains(each.function) || (stands_alone && each.share >= kMostly)) {
      llvm::for_each(each.tight, note_calls);
      spent += each.size;
      continue;
    }
    each.loops = tight_loops(*each.function, each.tight);
    for (const std::vector<BasicBlock*>& loop : each.loops) {
      for (const BasicBlock* block : loop) {
        if (each.tight.contains(block)) note_calls(block);
        spent += block->size();
      }
    }
    others.push_back(&each);
  }

  llvm::stable_sort(others, [](const Estimate* a, const Estimate* b) {
    return std::pair(-a->share, a->size) < std::pair(-b->share, b->size);
  });
  for (Estimate* each : others) {
    if (spent + each->size <= kLargeProgram) {
      spent += each->size;
      continue;
    }
    outline(*each->function, std::move(each->loops));
    leave_unoptimised(*each->function);
  }
}

}  // namespace duet::codegen
