#include "codegen/splitting.h"

#include <llvm/ADT/PostOrderIterator.h>
#include <llvm/Analysis/CallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/Transforms/Utils/CodeExtractor.h>

namespace duet::codegen {
namespace {

using llvm::BasicBlock;

constexpr std::size_t kLargestPart = 2000;
constexpr std::size_t kSmallestPart = 100;
constexpr unsigned kMostInlined = 3000;  // into one caller
constexpr unsigned kAlwaysWorthInlining = 30;

bool is_failure(const BasicBlock* block) {
  return llvm::isa<llvm::UnreachableInst>(block->getTerminator()) &&
         block->getSinglePredecessor() != nullptr;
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
      } else if (++length % (kLargestPart / 2) == 0) {
        cuts.push_back(&instruction);
      }
    }
    for (llvm::Instruction* cut : llvm::reverse(cuts)) block.splitBasicBlock(cut);
  }
}

// Only loaded from and stored to, so that no other pointer can be another name for it.
bool is_plain_variable(const llvm::AllocaInst& variable) {
  return llvm::all_of(variable.users(), [&](const llvm::User* user) {
    return llvm::getLoadStorePointerOperand(user) == &variable &&
           (llvm::isa<llvm::LoadInst>(user) || user->getOperand(0) != &variable);
  });
}

// Blocks lie in the order of the source, so a run of them that is entered only at its first is a
// run of statements, or a part of one.
std::vector<std::vector<BasicBlock*>> find_parts(llvm::Function& function) {
  std::vector<BasicBlock*> blocks;
  llvm::DenseMap<const BasicBlock*, std::size_t> position;
  for (BasicBlock& block : function) {
    position[&block] = blocks.size();
    if (!is_failure(&block)) blocks.push_back(&block);
  }
  std::vector<std::vector<BasicBlock*>> parts;
  for (std::size_t first = 1; first < blocks.size(); ++first) {
    std::size_t size = 0;
    std::size_t last_source = 0;  // of any jump into the run, past its first block
    std::size_t end = first;
    for (std::size_t i = first; i < blocks.size() && size < kLargestPart; ++i) {
      if (llvm::isa<llvm::ReturnInst>(blocks[i]->getTerminator())) break;
      for (const BasicBlock* source : llvm::predecessors(blocks[i])) {
        if (i > first)
          last_source =
              std::max(last_source, position[source] < first ? SIZE_MAX : position[source]);
      }
      if (last_source == SIZE_MAX) break;
      size += blocks[i]->size();
      if (last_source <= i && size >= kSmallestPart) end = i + 1;
    }
    if (end == first) continue;
    std::vector<BasicBlock*>& part =
        parts.emplace_back(blocks.begin() + first, blocks.begin() + end);
    for (; first < end; ++first)
      llvm::copy_if(llvm::successors(blocks[first]), std::back_inserter(part), is_failure);
    --first;
  }
  return parts;
}

}  // namespace

std::vector<llvm::Function*> split(llvm::Function& function) {
  cut_long_blocks(function);
  llvm::SmallPtrSet<const llvm::Value*, 32> plain;
  for (const llvm::Instruction& instruction : function.getEntryBlock()) {
    const auto* variable = llvm::dyn_cast<llvm::AllocaInst>(&instruction);
    if (variable != nullptr && is_plain_variable(*variable)) plain.insert(variable);
  }
  // An analysis of an empty function keeps the extractor from searching all the variables each
  // time.
  const std::unique_ptr<llvm::Function> empty(
      llvm::Function::Create(function.getFunctionType(), function.getLinkage()));
  const llvm::CodeExtractorAnalysisCache nothing(*empty);
  std::vector<llvm::Function*> made;
  for (const std::vector<BasicBlock*>& blocks : find_parts(function)) {
    llvm::Function* part = llvm::CodeExtractor(blocks, nullptr, false, nullptr, nullptr, nullptr,
                                               false, false, nullptr, "part")
                               .extractCodeRegion(nothing);
    if (part == nullptr) continue;
    part->addFnAttr(llvm::Attribute::NoInline);
    for (const llvm::Use& argument : llvm::cast<llvm::CallInst>(part->user_back())->args()) {
      if (plain.contains(argument))
        part->addParamAttr(argument.getOperandNo(), llvm::Attribute::NoAlias);
    }
    made.push_back(part);
  }
  return made;
}

// LLVM inlines any function that has only one caller, however many of them that caller has.
void bound_inlining(llvm::Module& module) {
  if (module.getInstructionCount() < kMostInlined) return;
  llvm::DenseMap<const llvm::Function*, unsigned> grown;
  llvm::CallGraph graph(module);
  for (const llvm::CallGraphNode* node : llvm::post_order(&graph)) {
    llvm::Function* function = node->getFunction();
    if (function == nullptr || function->isDeclaration()) continue;
    std::vector<llvm::CallInst*> calls;
    for (const auto& [call, callee] : *node) {
      if (call && grown.contains(callee->getFunction()))
        calls.push_back(llvm::cast<llvm::CallInst>(*call));
    }
    const llvm::DominatorTree dominators(*function);
    const llvm::LoopInfo loops(dominators);
    llvm::stable_sort(calls, [&](const llvm::CallInst* a, const llvm::CallInst* b) {
      return loops.getLoopDepth(a->getParent()) > loops.getLoopDepth(b->getParent());
    });
    unsigned added = 0;
    for (llvm::CallInst* call : calls) {
      const unsigned size = grown[call->getCalledFunction()];
      if (added + size <= kMostInlined) {
        added += size;
      } else if (size > kAlwaysWorthInlining) {
        call->setIsNoInline();
      }
    }
    grown[function] = function->getInstructionCount() + added;
  }
}

}  // namespace duet::codegen
