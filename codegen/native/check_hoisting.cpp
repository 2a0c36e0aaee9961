#include "codegen/native/check_hoisting.h"

#include <llvm/Analysis/LoopInfo.h>
#include <llvm/Analysis/ScalarEvolutionExpressions.h>
#include <llvm/IR/Dominators.h>
#include <llvm/IR/MDBuilder.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>
#include <llvm/Transforms/Utils/Cloning.h>
#include <llvm/Transforms/Utils/LoopUtils.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#include "codegen/lower/llvm_versions.h"
#include "codegen/lower/runtime_library.h"
#include "codegen/native/splitting.h"

namespace duet::codegen {
namespace {

using llvm::BasicBlock;
using llvm::SCEV;
using llvm::Value;

// The test before a loop is made of such expressions, and must stay small beside the loop.
constexpr unsigned kMaxExpressionSize = 32;

bool is_check(const BasicBlock& block) {
  const auto* branch = llvm::dyn_cast<llvm::BranchInst>(block.getTerminator());
  return branch != nullptr && branch->isConditional() && only_fails(*branch->getSuccessor(1));
}

// LLVM's scalar evolution says how a value changes from one iteration to the next.
class CheckHoister {
 public:
  CheckHoister(llvm::Loop& loop, llvm::ScalarEvolution& evolution)
      : loop_(loop),
        evolution_(evolution),
        before_loop_(loop.getLoopPreheader()->getTerminator()),
        expander_(make_expander<llvm::SCEVExpander>(evolution, "bound")),
        builder_(before_loop_) {}

  // Returns the test that they all pass, or null if there are none.
  Value* hoist(std::vector<llvm::Instruction*>& checks) {
    llvm::SmallVector<BasicBlock*> exiting;
    loop_.getExitingBlocks(exiting);
    for (BasicBlock* block : exiting) {
      const SCEV* count = evolution_.getExitCount(&loop_, block);
      if (!is_check(*block) && can_compute(count)) repeats_ = count;
    }
    Value* all_pass = nullptr;
    for (BasicBlock* block : exiting) {
      llvm::Instruction* branch = block->getTerminator();
      if (repeats_ == nullptr || !is_check(*block)) continue;
      const auto* test =
          llvm::dyn_cast<llvm::ICmpInst>(llvm::cast<llvm::BranchInst>(branch)->getCondition());
      Value* passes = test != nullptr && test->isRelational() ? always_holds(*test) : nullptr;
      if (passes == nullptr) continue;
      all_pass = all_pass != nullptr ? builder_.CreateAnd(all_pass, passes) : passes;
      checks.push_back(branch);
    }
    return all_pass;
  }

 private:
  bool can_compute(const SCEV* value) const {
    return !llvm::isa<llvm::SCEVCouldNotCompute>(value) &&
           value->getExpressionSize() <= kMaxExpressionSize &&
           evolution_.isLoopInvariant(value, &loop_) &&
           expander_.isSafeToExpandAt(value, before_loop_);
  }

  // In 128 bits, where the last value cannot wrap round.
  Value* compute(const SCEV* value, bool is_signed) {
    Value* narrow = expander_.expandCodeFor(value, value->getType(), before_loop_);
    // It may be poison, if a check that comes before its own would fail.
    return builder_.CreateIntCast(builder_.CreateFreeze(narrow), builder_.getInt128Ty(), is_signed);
  }

  Value* always_holds(const llvm::ICmpInst& test) {
    llvm::Type* type = test.getOperand(0)->getType();
    if (!type->isIntegerTy() || type->getIntegerBitWidth() > 64) return nullptr;
    const SCEV* first = evolution_.getSCEV(test.getOperand(0));
    const SCEV* limit = evolution_.getSCEV(test.getOperand(1));
    const SCEV* step = evolution_.getZero(type);
    if (const auto* series = llvm::dyn_cast<llvm::SCEVAddRecExpr>(first);
        series != nullptr && series->getLoop() == &loop_) {
      first = series->getStart();
      step = series->getStepRecurrence(evolution_);
    }
    if (!can_compute(first) || !can_compute(step) || !can_compute(limit)) return nullptr;

    const bool is_signed = test.isSigned();
    Value* bound = compute(limit, is_signed);
    Value* start = compute(first, is_signed);
    Value* stride = compute(step, /*is_signed=*/true);
    Value* end = builder_.CreateAdd(start, builder_.CreateMul(stride, compute(repeats_, false)));
    Value* as_computed =
        builder_.CreateIntCast(builder_.CreateTrunc(end, type), end->getType(), is_signed);
    Value* holds = builder_.CreateICmpEQ(end, as_computed);
    for (Value* value : {start, end})
      holds = builder_.CreateAnd(holds, builder_.CreateICmp(test.getPredicate(), value, bound));
    return holds;
  }

  llvm::Loop& loop_;
  llvm::ScalarEvolution& evolution_;
  llvm::Instruction* before_loop_;
  llvm::SCEVExpander expander_;
  llvm::IRBuilder<> builder_;
  const SCEV* repeats_ = nullptr;  // how often it goes back to its start, at most
};

// The copy becomes the slow loop. Values leave a closed loop only through phi nodes at its exits.
void add_slow_copy(llvm::Loop& loop, Value* is_fast, llvm::LoopInfo& loops,
                   llvm::DominatorTree& dominators) {
  BasicBlock* choice = loop.getLoopPreheader();
  BasicBlock* fast =
      llvm::SplitBlock(choice, choice->getTerminator(), &dominators, &loops, nullptr, "fast");
  llvm::ValueToValueMapTy copies;
  llvm::SmallVector<BasicBlock*> blocks;
  llvm::Loop* slow = llvm::cloneLoopWithPreheader(fast, choice, &loop, copies, ".slow", &loops,
                                                  &dominators, blocks);
  llvm::remapInstructionsInBlocks(blocks, copies);
  llvm::addStringMetadataToLoop(slow, "llvm.loop.isvectorized", 1);  // nor is it to be
  for (BasicBlock* block : loop.blocks()) {
    for (BasicBlock* exit : llvm::successors(block)) {
      if (loop.contains(exit)) continue;
      for (llvm::PHINode& phi : exit->phis()) {
        Value* value = phi.getIncomingValueForBlock(block);
        Value* copy = copies.lookup(value);
        phi.addIncoming(copy != nullptr ? copy : value, llvm::cast<BasicBlock>(copies[block]));
      }
    }
  }
  choice->getTerminator()->eraseFromParent();
  llvm::IRBuilder<>(choice).CreateCondBr(
      is_fast, fast, slow->getLoopPreheader(),
      llvm::MDBuilder(choice->getContext()).createLikelyBranchWeights());
  dominators.recalculate(*choice->getParent());
}

}  // namespace

llvm::PreservedAnalyses HoistChecksPass::run(llvm::Function& function,
                                             llvm::FunctionAnalysisManager& analyses) {
  auto& loops = analyses.getResult<llvm::LoopAnalysis>(function);
  auto& dominators = analyses.getResult<llvm::DominatorTreeAnalysis>(function);
  auto& evolution = analyses.getResult<llvm::ScalarEvolutionAnalysis>(function);
  bool has_changed = false;
  for (llvm::Loop* loop : loops.getLoopsInPreorder()) {
    std::size_t size = 0;
    for (const BasicBlock* block : loop->blocks()) size += block->size();
    if (!loop->isInnermost() || !loop->isLoopSimplifyForm() || size > kSmallFunction) continue;
    std::vector<llvm::Instruction*> checks;
    Value* all_pass = CheckHoister(*loop, evolution).hoist(checks);
    if (all_pass == nullptr) continue;
    llvm::formLCSSA(*loop, dominators, &loops, &evolution);
    add_slow_copy(*loop, all_pass, loops, dominators);
    for (llvm::Instruction* check : checks)
      llvm::cast<llvm::BranchInst>(check)->setCondition(
          llvm::ConstantInt::getTrue(function.getContext()));
    evolution.forgetTopmostLoop(loop);
    evolution.forgetBlockAndLoopDispositions();
    has_changed = true;
  }
  return has_changed ? llvm::PreservedAnalyses::none() : llvm::PreservedAnalyses::all();
}

}  // namespace duet::codegen
