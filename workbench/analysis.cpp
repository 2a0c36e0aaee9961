// Builds the table for each method. All four LR methods start from the LR(0) automaton, and differ
// in the lookaheads on which they reduce.
#include "workbench/analysis.h"

#include <algorithm>

#include "parser/generator/lalr.h"

namespace duet::grammar {
namespace {

struct MethodNames {
  std::string_view key;
  std::string_view title;
};

constexpr MethodNames kMethodNames[] = {
    {"ll1", "LL(1)"}, {"lr0", "LR(0)"}, {"slr", "SLR(1)"}, {"lalr", "LALR(1)"}, {"lr1", "LR(1)"}};

// SLR reduces to A wherever the next terminal is in FOLLOW(A).
Automaton build_slr(const Grammar& grammar, const FirstFollow& sets, Automaton lr0) {
  for (State& state : lr0.states) {
    for (Reduction& reduction : state.reductions) {
      reduction.lookaheads = sets.follow(grammar.rule(reduction.rule).left);
    }
  }
  return lr0;
}

}  // namespace

std::string_view key(Method method) { return kMethodNames[static_cast<int>(method)].key; }
std::string_view title(Method method) { return kMethodNames[static_cast<int>(method)].title; }

GrammarAnalysis::GrammarAnalysis(const Grammar& grammar, Lr1Options lr1_options)
    : grammar_(grammar), lr1_options_(std::move(lr1_options)), sets_(grammar) {}

const LlTable& GrammarAnalysis::ll_table() {
  if (!ll_table_) ll_table_.emplace(grammar_, sets_);
  return *ll_table_;
}

std::optional<Automaton> GrammarAnalysis::build(Method method) {
  switch (method) {
    case Method::Lr0: return build_lr0(grammar_);
    case Method::Slr: return build_slr(grammar_, sets_, build_lr0(grammar_));
    case Method::Lalr: return build_lalr(grammar_, build_lr0(grammar_));
    case Method::Lr1: return build_lr1(grammar_, sets_, build_lr0(grammar_), lr1_options_);
    case Method::Ll1: break;
  }
  usage_error("LL(1) has no LR automaton; choose --method=lr0, slr, lalr or lr1");
}

const LrTable* GrammarAnalysis::try_table(Method method) {
  std::optional<LrTable>& table = tables_[static_cast<int>(method)];
  if (!table) {
    if (method == Method::Lr1 && lr1_is_too_large_) return nullptr;
    std::optional<Automaton> automaton = build(method);
    if (!automaton) {
      lr1_is_too_large_ = true;
      return nullptr;
    }
    table.emplace(grammar_, std::move(*automaton));
  }
  return &*table;
}

const LrTable& GrammarAnalysis::table(Method method) {
  if (const LrTable* table = try_table(method)) return *table;
  fail(
      "the canonical LR(1) automaton has more than {} states; raise the "
      "limit with --max-states, or use --method=lalr",
      max_lr1_states());
}

std::size_t GrammarAnalysis::conflict_count(Method method) {
  if (method == Method::Ll1) return ll_table().conflicts().size();
  return std::ranges::count_if(table(method).conflicts(), &Conflict::is_unresolved);
}

Membership GrammarAnalysis::membership(Method method) {
  if (method == Method::Ll1) {
    return ll_table().conflicts().empty() ? Membership::Yes : Membership::No;
  }
  const LrTable* table = try_table(method);
  if (table == nullptr) {
    return membership(Method::Lalr) == Membership::Yes ? Membership::Yes : Membership::Unknown;
  }
  if (table->conflict_counts().any()) return Membership::No;
  return table->conflicts().empty() ? Membership::Yes : Membership::WithPrecedence;
}

std::vector<StateItem> GrammarAnalysis::items(Method method, StateId id) {
  const State& state = table(method).state(id);
  std::vector<StateItem> items;
  if (!state.kernel_lookaheads.empty()) {
    const Lr1Closure closure(grammar_, sets_, state.kernel);
    const std::vector<TerminalSet> lookaheads = closure.lookaheads(state.kernel_lookaheads);
    for (const auto [item, group] : closure.entries()) {
      items.push_back({item, items.size() < state.kernel.size(), lookaheads[group]});
    }
    return items;
  }
  for (const Item item : closure(grammar_, state.kernel)) {
    items.push_back({item, items.size() < state.kernel.size()});
    if (method == Method::Slr && grammar_.after_dot(item) == kNoSymbol) {
      items.back().lookaheads = sets_.follow(grammar_.left_of(item));
    }
  }
  return items;
}

Trace GrammarAnalysis::parse(Method method, std::vector<Symbol> input) {
  return method == Method::Ll1 ? trace_ll(grammar_, ll_table(), std::move(input))
                               : trace_lr(grammar_, table(method), std::move(input));
}

std::vector<std::vector<StateId>> GrammarAnalysis::merged_states() {
  const Automaton& lr1 = table(Method::Lr1).automaton();
  std::vector<std::vector<StateId>> merged(table(Method::Lalr).automaton().states.size());
  for (const StateId id : lr1.ids()) merged[lr1.states[id].core].push_back(id);
  return merged;
}

}  // namespace duet::grammar
