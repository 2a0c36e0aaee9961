#include "codegen/native/splitting.h"

#include <llvm/ADT/PostOrderIterator.h>
#include <llvm/Analysis/CFG.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/DebugInfoMetadata.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/CodeExtractor.h>

#include "codegen/lower/runtime_library.h"
#include "codegen/native/call_table.h"

namespace duet::codegen {
namespace {

using llvm::BasicBlock;

constexpr std::size_t kMaxRegionCost = 2000;
constexpr std::size_t kMinRegionCost = 100;
constexpr std::size_t kMaxBlockLength = 500;

// What LLVM knows of a counter grows with each loop that it goes through, and a few dozen loops in
// a row can take it minutes.
constexpr std::size_t kCostOfLoop = 400;

// A function is optimised again at each step of a chain that it is inlined along.
constexpr int kMaxInlineDepth = 8;

std::size_t block_cost(const BasicBlock& block) {
  const auto* choice = llvm::dyn_cast<llvm::SwitchInst>(block.getTerminator());
  return block.size() + (choice != nullptr ? choice->getNumCases() : 0);
}

// Only loaded from and stored to, so that no other pointer can be another name for it.
bool is_non_escaping(const llvm::AllocaInst& variable) {
  return llvm::all_of(variable.users(), [&](const llvm::User* user) {
    return llvm::getLoadStorePointerOperand(user) == &variable &&
           (llvm::isa<llvm::LoadInst>(user) || user->getOperand(0) != &variable);
  });
}

// Single-entry regions. Blocks lie in the order of the source, so a run of them that is entered
// only at its first is a run of statements, or a part of one.
std::vector<std::vector<BasicBlock*>> find_regions(llvm::Function& function) {
  std::vector<BasicBlock*> blocks;
  llvm::DenseMap<const BasicBlock*, std::size_t> position;
  for (BasicBlock& block : function) {
    position[&block] = blocks.size();
    if (!only_fails(block)) blocks.push_back(&block);
  }
  std::vector<std::vector<BasicBlock*>> regions;
  for (std::size_t first = 1; first < blocks.size(); ++first) {
    std::size_t size = 0;
    std::size_t last_source = 0;  // of any jump into the run, past its first block
    std::size_t end = first;
    for (std::size_t i = first; i < blocks.size(); ++i) {
      if (llvm::isa<llvm::ReturnInst>(blocks[i]->getTerminator())) break;
      for (const BasicBlock* source : llvm::predecessors(blocks[i])) {
        if (i > first)
          last_source =
              std::max(last_source, position[source] < first ? SIZE_MAX : position[source]);
      }
      size += block_cost(*blocks[i]);
      if (llvm::any_of(llvm::successors(blocks[i]),
                       [&](BasicBlock* to) { return position[to] <= i; }))
        size += kCostOfLoop;
      if (last_source == SIZE_MAX || size > kMaxRegionCost) break;
      if (last_source <= i && size >= kMinRegionCost) end = i + 1;
    }
    if (end == first) continue;
    regions.emplace_back(blocks.begin() + first, blocks.begin() + end);
    first = end - 1;
  }
  return regions;
}

// To a debugger, and in a list of callers, a part of a routine is that routine.
void give_name_of(const llvm::DISubprogram& routine, llvm::DISubprogram& part) {
  const unsigned name = llvm::find(part.operands(), part.getRawName()) - part.op_begin();
  part.replaceOperandWith(name, routine.getRawName());
}

// The extractor looks at every use of each variable that it passes, in the whole function. So it is
// shown proxies, which have no uses outside the region.
llvm::Function* extract(llvm::ArrayRef<BasicBlock*> blocks,
                        const llvm::CodeExtractorAnalysisCache& analysis) {
  BasicBlock& entry = blocks.front()->getParent()->getEntryBlock();
  llvm::DenseMap<llvm::Value*, llvm::Instruction*> proxies;
  for (BasicBlock* block : blocks) {
    for (llvm::Instruction& instruction : *block) {
      for (llvm::Use& operand : instruction.operands()) {
        const auto* variable = llvm::dyn_cast<llvm::Instruction>(operand);
        if (variable == nullptr || variable->getParent() != &entry) continue;
        llvm::Instruction*& proxy = proxies[operand];
        const auto before_branch = entry.getTerminator()->getIterator();
        if (proxy == nullptr)
          proxy = new llvm::FreezeInst(operand, variable->getName(), before_branch);
        operand = proxy;
      }
    }
  }
  llvm::Function* region = llvm::CodeExtractor(blocks, nullptr, false, nullptr, nullptr, nullptr,
                                               false, false, nullptr, "part")
                               .extractCodeRegion(analysis);
  for (const auto& [variable, proxy] : proxies) {
    proxy->replaceAllUsesWith(variable);
    proxy->eraseFromParent();
  }
  return region;
}

}  // namespace

std::size_t size_cost(const llvm::Function& function) {
  if (function.isDeclaration()) return 0;
  llvm::SmallVector<std::pair<const BasicBlock*, const BasicBlock*>> loops;
  llvm::FindFunctionBackedges(function, loops);
  std::size_t cost = kCostOfLoop * loops.size();
  for (const BasicBlock& block : function) cost += block_cost(block);
  return cost;
}

// The variables must stay in the entry block. Cutting from the end moves each instruction only
// once.
void cut_long_blocks(llvm::Function& function) {
  for (BasicBlock& block : llvm::make_early_inc_range(function)) {
    std::vector<llvm::Instruction*> cuts;
    std::size_t length = 0;
    for (llvm::Instruction& instruction : block) {
      if (llvm::isa<llvm::AllocaInst>(instruction)) {
        cuts.clear();
      } else if (++length % kMaxBlockLength == 0) {
        cuts.push_back(&instruction);
      }
    }
    for (llvm::Instruction* cut : llvm::reverse(cuts)) block.splitBasicBlock(cut);
  }
}

void leave_unoptimised(llvm::Function& function) {
  function.addFnAttr(llvm::Attribute::OptimizeNone);
  function.addFnAttr(llvm::Attribute::NoInline);
}

void outline_regions(llvm::Function& function) {
  cut_long_blocks(function);
  outline(function, find_regions(function));
}

void outline(llvm::Function& function, std::vector<std::vector<BasicBlock*>> regions) {
  llvm::SmallPtrSet<const llvm::Value*, 32> non_escaping;
  for (const llvm::Instruction& instruction : function.getEntryBlock()) {
    const auto* variable = llvm::dyn_cast<llvm::AllocaInst>(&instruction);
    if (variable != nullptr && is_non_escaping(*variable)) non_escaping.insert(variable);
  }
  // An analysis of an empty function keeps the extractor from searching all the variables each
  // time.
  const std::unique_ptr<llvm::Function> empty(
      llvm::Function::Create(function.getFunctionType(), function.getLinkage()));
  const llvm::CodeExtractorAnalysisCache nothing(*empty);
  for (std::vector<BasicBlock*>& blocks : regions) {
    for (std::size_t i = blocks.size(); i-- > 0;) {
      llvm::copy_if(llvm::successors(blocks[i]), std::back_inserter(blocks),
                    [](const BasicBlock* next) {
                      return only_fails(*next) && next->getSinglePredecessor() != nullptr;
                    });
    }
    llvm::Function* region = extract(blocks, nothing);
    if (region == nullptr) continue;
    region->addFnAttr(llvm::Attribute::NoInline);
    if (llvm::DISubprogram* part = region->getSubprogram())
      give_name_of(*function.getSubprogram(), *part);
    auto& call = *llvm::cast<llvm::CallInst>(region->user_back());
    hide_from_callers(call);
    for (const llvm::Use& argument : call.args()) {
      if (non_escaping.contains(argument))
        region->addParamAttr(argument.getOperandNo(), llvm::Attribute::NoAlias);
    }
  }
}

// LLVM inlines any function that has only one caller, however many of them that caller has.
void bound_inlining(llvm::Module& module) {
  struct Growth {
    std::size_t cost = 0;
    int depth = 0;
  };
  llvm::DenseMap<const llvm::Function*, Growth> growth;
  llvm::CallGraph graph(module);
  for (const llvm::CallGraphNode* node : llvm::post_order(&graph)) {
    llvm::Function* function = node->getFunction();
    if (function == nullptr || function->isDeclaration()) continue;
    std::vector<llvm::CallInst*> calls;
    for (const auto& [call, callee] : *node) {
      if (call && growth.contains(callee->getFunction()))
        calls.push_back(llvm::cast<llvm::CallInst>(*call));
    }
    const llvm::DominatorTree dominators(*function);
    const llvm::LoopInfo loops(dominators);
    llvm::stable_sort(calls, [&](const llvm::CallInst* a, const llvm::CallInst* b) {
      return loops.getLoopDepth(a->getParent()) > loops.getLoopDepth(b->getParent());
    });
    Growth added;
    for (llvm::CallInst* call : calls) {
      const Growth callee = growth[call->getCalledFunction()];
      const std::size_t limit = callee.cost <= kTinyFunction ? kLargeFunction : kMaxInlined;
      if (added.cost + callee.cost <= limit && callee.depth < kMaxInlineDepth) {
        added = {added.cost + callee.cost, std::max(added.depth, callee.depth + 1)};
      } else {
        call->setIsNoInline();
      }
    }
    growth[function] = {size_cost(*function) + added.cost, added.depth};
  }
}

}  // namespace duet::codegen
