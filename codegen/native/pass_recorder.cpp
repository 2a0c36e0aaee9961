#include "codegen/native/pass_recorder.h"

#include <llvm/Analysis/LazyCallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/InstIterator.h>

#include "codegen/lower/lower.h"
#include "codegen/native/parts.h"

namespace duet::codegen {
namespace {

// A pass works on a loop, a function, a cycle of functions that call each other, or the module.
std::vector<std::string> functions_in(const llvm::Any& unit) {
  std::vector<std::string> names;
  const auto add = [&](const llvm::Function& function) { names.emplace_back(function.getName()); };
  if (const auto* loop = llvm::any_cast<const llvm::Loop*>(&unit))
    add(*(*loop)->getHeader()->getParent());
  if (const auto* function = llvm::any_cast<const llvm::Function*>(&unit)) add(**function);
  if (const auto* cycle = llvm::any_cast<const llvm::LazyCallGraph::SCC*>(&unit)) {
    for (const llvm::LazyCallGraph::Node& node : **cycle) add(node.getFunction());
  }
  if (const auto* module = llvm::any_cast<const llvm::Module*>(&unit))
    llvm::for_each(**module, add);
  return names;
}

bool only_runs_other_passes(llvm::StringRef pass) {
  return pass.contains("PassManager") || pass.contains("Adaptor") || pass.contains("Wrapper") ||
         pass.contains("Repeated");
}

// LLVM numbers the values that have no name afresh each time, which would look like a change.
void name_all_values(llvm::Function& function) {
  for (llvm::BasicBlock& block : function) {
    if (!block.hasName()) block.setName("block");
  }
  for (llvm::Instruction& instruction : llvm::instructions(function)) {
    if (!instruction.hasName() && !instruction.getType()->isVoidTy()) instruction.setName("t");
  }
}

}  // namespace

void PassRecorder::watch(llvm::Module& module, llvm::PassInstrumentationCallbacks& callbacks) {
  for (llvm::Function& function : module) compare(function, {});
  const auto after = [this, &module, &callbacks](llvm::StringRef pass,
                                                 const llvm::PreservedAnalyses& kept) {
    if (!kept.areAllPreserved() && !only_runs_other_passes(pass)) {
      const llvm::StringRef short_name = callbacks.getPassNameForClassName(pass);
      for (const std::string& name : subjects_.back()) {
        if (llvm::Function* function = module.getFunction(name))
          compare(*function, short_name.empty() ? pass : short_name);
      }
    }
    subjects_.pop_back();
  };
  callbacks.registerBeforeNonSkippedPassCallback(
      [this](llvm::StringRef, const llvm::Any& unit) { subjects_.push_back(functions_in(unit)); });
  callbacks.registerAfterPassCallback(
      [after](llvm::StringRef pass, const llvm::Any&, const llvm::PreservedAnalyses& kept) {
        after(pass, kept);
      });
  callbacks.registerAfterPassInvalidatedCallback(after);
}

// With no pass, this only notes how the function starts out.
void PassRecorder::compare(llvm::Function& function, llvm::StringRef pass) {
  const std::string name = function.getName().str();
  if (function.isDeclaration() || name == "main" || !is_wanted_(name) || !history.is_whole) return;
  name_all_values(function);
  const auto now = std::make_shared<const Listing::Ir>(list_function(function));
  const auto before = std::exchange(latest_[name], now);
  if (pass.empty() || before == nullptr ||
      std::ranges::equal(before->lines, now->lines, {}, &Listing::Line::text, &Listing::Line::text))
    return;
  history.is_whole = now->lines.size() <= lines_left_;
  if (!history.is_whole) return;
  lines_left_ -= now->lines.size();
  history.changes.push_back({pass.str(), name, before, now});
}

}  // namespace duet::codegen
