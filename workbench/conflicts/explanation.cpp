// For an LR conflict, finds a prefix for each action, then tries the stronger methods and the
// search for an ambiguity. For an LL(1) conflict, names the textbook cause: left recursion, a
// common prefix, or an overlap of FIRST with FIRST or FOLLOW.
#include "workbench/conflicts/explanation.h"

#include <algorithm>

#include "parser/generator/recursion.h"

namespace duet::grammar {
namespace {

ViablePrefix with_tokens(const ShortestPaths& paths, const std::vector<Symbol>& symbols) {
  return {symbols, paths.shortest().terminals(symbols)};
}

bool has_conflict_at(const LrTable& table, StateId core, Symbol terminal) {
  return std::ranges::any_of(table.conflicts(), [&](const Conflict& conflict) {
    return conflict.terminal == terminal && table.state(conflict.state).core == core &&
           conflict.is_unresolved();
  });
}

class LrExplainer {
 public:
  LrExplainer(GrammarAnalysis& analysis, Method method, const ConflictLimits& limits)
      : analysis_(analysis),
        grammar_(analysis.grammar()),
        method_(method),
        table_(analysis.table(method)),
        paths_(grammar_, analysis.sets(), table_.automaton()),
        limits_(limits) {}

  LrExplanation explain(const Conflict& conflict) {
    LrExplanation explanation{&conflict};
    constexpr std::size_t kMaxChoices = 20;
    for (const Action action : conflict.remaining) {
      if (explanation.choices.size() < kMaxChoices)
        explanation.choices.push_back(choice(conflict, action));
    }
    const ViablePrefix* shortest = nullptr;
    for (const auto& [action, items, prefix] : explanation.choices) {
      if (action.kind != Action::Kind::Reduce || !prefix) continue;
      if (shortest == nullptr || prefix->tokens.size() < shortest->tokens.size())
        shortest = &*prefix;
    }
    explanation.prefix =
        shortest != nullptr ? *shortest : with_tokens(paths_, paths_.prefix(conflict.state));
    // A shift can be correct after any prefix that reaches the state.
    if (conflict.is_shift_reduce()) explanation.choices.front().correct_after = explanation.prefix;
    find_remedy(explanation);
    return explanation;
  }

 private:
  LrExplanation::Choice choice(const Conflict& conflict, Action action) const {
    LrExplanation::Choice choice{action, items_for(grammar_, table_, conflict, action)};
    if (action.kind != Action::Kind::Reduce) return choice;
    if (const auto symbols =
            paths_.prefix({&conflict.state, 1}, choice.items.front(), conflict.terminal)) {
      choice.correct_after = with_tokens(paths_, *symbols);
    }
    return choice;
  }

  // No method removes an ambiguity, so finding one spares building the LR(1) automaton.
  void find_remedy(LrExplanation& explanation) {
    const Conflict& conflict = *explanation.conflict;
    for (const Method stronger : {Method::Slr, Method::Lalr}) {
      if (stronger <= method_) continue;
      if (has_conflict_at(analysis_.table(stronger), conflict.state, conflict.terminal)) continue;
      explanation.removed_by = stronger;
      return;
    }
    explanation.ambiguity =
        find_ambiguity(grammar_, table_, paths_, conflict, limits_.max_configurations);
    if (explanation.ambiguity || method_ == Method::Lr1) return;
    const LrTable* lr1 = analysis_.try_table(Method::Lr1);
    if (lr1 == nullptr) {
      explanation.lr1_is_unknown = true;
    } else if (!has_conflict_at(*lr1, conflict.state, conflict.terminal)) {
      explanation.removed_by = Method::Lr1;
    }
  }

  GrammarAnalysis& analysis_;
  const Grammar& grammar_;
  Method method_;
  const LrTable& table_;
  ShortestPaths paths_;
  const ConflictLimits& limits_;
};

LlExplanation::Cause cause_of(const Grammar& grammar, const LlExplanation& explanation,
                              const std::vector<RecursiveGroup>& left_recursive) {
  for (const RecursiveGroup& group : left_recursive) {
    if (std::ranges::binary_search(group, explanation.cell.nonterminal)) {
      return LlExplanation::Cause::LeftRecursion;
    }
  }
  std::vector<Symbol> beginnings;
  for (const auto [rule, by_first] : explanation.choices) {
    if (!by_first) return LlExplanation::Cause::FirstFollow;
    beginnings.push_back(grammar.rule(rule).right.front());
  }
  std::ranges::sort(beginnings);
  return std::ranges::adjacent_find(beginnings) != beginnings.end()
             ? LlExplanation::Cause::CommonPrefix
             : LlExplanation::Cause::FirstFirst;
}

// A top-down parser is about to expand A just where an LR parser has a transition on A.
std::vector<Symbol> prefix_of(const Grammar& grammar, const Automaton& lr0,
                              const ShortestPaths& paths, const LlExplanation& explanation) {
  std::vector<StateId> states;
  for (const StateId id : lr0.ids()) {
    if (lr0.states[id].transition(explanation.cell.nonterminal) != nullptr) states.push_back(id);
  }
  for (const auto [rule, by_first] : explanation.choices) {
    if (by_first) continue;
    if (auto found = paths.prefix(states, grammar.first_item(rule), explanation.cell.terminal))
      return *found;
  }
  return paths.prefix(std::ranges::min(states, {}, [&](StateId id) { return paths.distance(id); }));
}

}  // namespace

std::vector<LrExplanation> explain_lr_conflicts(GrammarAnalysis& analysis, Method method,
                                                const ConflictLimits& limits) {
  LrExplainer explainer(analysis, method, limits);
  std::vector<LrExplanation> explanations;
  for (const Conflict& conflict : analysis.table(method).conflicts()) {
    if (explanations.size() == limits.max_conflicts) break;
    if (conflict.is_unresolved()) explanations.push_back(explainer.explain(conflict));
  }
  return explanations;
}

std::vector<LlExplanation> explain_ll_conflicts(GrammarAnalysis& analysis,
                                                const ConflictLimits& limits) {
  const Grammar& grammar = analysis.grammar();
  const Automaton& lr0 = analysis.table(Method::Lr0).automaton();
  const ShortestPaths paths(grammar, analysis.sets(), lr0);
  const std::vector<RecursiveGroup> left_recursive = left_recursive_groups(grammar);
  std::vector<LlExplanation> explanations;
  for (const LlCell cell : analysis.ll_table().conflicts()) {
    if (explanations.size() == limits.max_conflicts) break;
    LlExplanation explanation{cell};
    for (const RuleId rule : analysis.ll_table().rules(cell)) {
      const TerminalSet first = analysis.sets().first(grammar.rule(rule).right);
      explanation.choices.push_back({rule, first.contains(cell.terminal)});
    }
    explanation.cause = cause_of(grammar, explanation, left_recursive);
    explanation.tokens = paths.shortest().terminals(prefix_of(grammar, lr0, paths, explanation));
    explanations.push_back(std::move(explanation));
  }
  return explanations;
}

std::optional<Method> weakest_lr_method(GrammarAnalysis& analysis) {
  for (const Method method : std::span(kMethods).subspan(1)) {
    const LrTable* table = analysis.try_table(method);
    if (table != nullptr && !table->conflict_counts().any()) return method;
  }
  return std::nullopt;
}

}  // namespace duet::grammar
