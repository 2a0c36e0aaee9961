#include "workbench/conflicts/explanation.h"

#include <algorithm>

#include "parser/generator/recursion.h"

namespace duet::grammar {
namespace {

Prefix with_tokens(const Paths& paths, const std::vector<Symbol>& symbols) {
  return {symbols, paths.shortest().terminals(symbols)};
}

bool has_conflict_at(const LrTable& table, StateId core, Symbol terminal) {
  return std::ranges::any_of(table.contests(), [&](const Contest& contest) {
    return contest.terminal == terminal && table.state(contest.state).core == core &&
           contest.is_conflict();
  });
}

class LrExplainer {
 public:
  LrExplainer(Workbench& workbench, Method method, const ConflictLimits& limits)
      : workbench_(workbench),
        grammar_(workbench.grammar()),
        method_(method),
        table_(workbench.table(method)),
        paths_(grammar_, workbench.sets(), table_.automaton()),
        limits_(limits) {}

  LrConflict explain(const Contest& contest) {
    LrConflict conflict{&contest};
    constexpr std::size_t kMaxOptions = 20;
    for (const Action action : contest.remaining) {
      if (conflict.options.size() < kMaxOptions)
        conflict.options.push_back(option(contest, action));
    }
    const Prefix* shortest = nullptr;
    for (const auto& [action, items, prefix] : conflict.options) {
      if (action.kind != Action::Kind::Reduce || !prefix) continue;
      if (shortest == nullptr || prefix->tokens.size() < shortest->tokens.size())
        shortest = &*prefix;
    }
    conflict.prefix =
        shortest != nullptr ? *shortest : with_tokens(paths_, paths_.prefix(contest.state));
    // A shift is as good after one prefix as after another.
    if (contest.is_shift_reduce()) conflict.options.front().right_after = conflict.prefix;
    find_remedy(conflict);
    return conflict;
  }

 private:
  LrConflict::Option option(const Contest& contest, Action action) const {
    LrConflict::Option option{action, items_behind(grammar_, table_, contest, action)};
    if (action.kind != Action::Kind::Reduce) return option;
    if (const auto symbols =
            paths_.prefix({&contest.state, 1}, option.items.front(), contest.terminal)) {
      option.right_after = with_tokens(paths_, *symbols);
    }
    return option;
  }

  // No method removes an ambiguity, so finding one spares building the LR(1) automaton.
  void find_remedy(LrConflict& conflict) {
    const Contest& contest = *conflict.contest;
    for (const Method stronger : {Method::Slr, Method::Lalr}) {
      if (stronger <= method_) continue;
      if (has_conflict_at(workbench_.table(stronger), contest.state, contest.terminal)) continue;
      conflict.removed_by = stronger;
      return;
    }
    conflict.ambiguity =
        find_ambiguity(grammar_, table_, paths_, contest, limits_.most_configurations);
    if (conflict.ambiguity || method_ == Method::Lr1) return;
    const LrTable* lr1 = workbench_.try_table(Method::Lr1);
    if (lr1 == nullptr) {
      conflict.lr1_is_unknown = true;
    } else if (!has_conflict_at(*lr1, contest.state, contest.terminal)) {
      conflict.removed_by = Method::Lr1;
    }
  }

  Workbench& workbench_;
  const Grammar& grammar_;
  Method method_;
  const LrTable& table_;
  Paths paths_;
  const ConflictLimits& limits_;
};

LlConflict::Cause cause_of(const Grammar& grammar, const LlConflict& conflict,
                           const std::vector<RecursiveGroup>& left_recursive) {
  for (const RecursiveGroup& group : left_recursive) {
    if (std::ranges::binary_search(group, conflict.cell.nonterminal)) {
      return LlConflict::Cause::LeftRecursion;
    }
  }
  std::vector<Symbol> beginnings;
  for (const auto [rule, by_first] : conflict.options) {
    if (!by_first) return LlConflict::Cause::FirstFollow;
    beginnings.push_back(grammar.rule(rule).right.front());
  }
  std::ranges::sort(beginnings);
  return std::ranges::adjacent_find(beginnings) != beginnings.end()
             ? LlConflict::Cause::CommonPrefix
             : LlConflict::Cause::FirstFirst;
}

// A top-down parser is about to expand A just where an LR parser has a transition on A.
std::vector<Symbol> prefix_of(const Grammar& grammar, const Automaton& lr0, const Paths& paths,
                              const LlConflict& conflict) {
  std::vector<StateId> states;
  for (const StateId id : lr0.ids()) {
    if (lr0.states[id].transition(conflict.cell.nonterminal) != nullptr) states.push_back(id);
  }
  for (const auto [rule, by_first] : conflict.options) {
    if (!by_first) return *paths.prefix(states, grammar.first_item(rule), conflict.cell.terminal);
  }
  return paths.prefix(std::ranges::min(states, {}, [&](StateId id) { return paths.distance(id); }));
}

}  // namespace

std::vector<LrConflict> explain_lr_conflicts(Workbench& workbench, Method method,
                                             const ConflictLimits& limits) {
  LrExplainer explainer(workbench, method, limits);
  std::vector<LrConflict> conflicts;
  for (const Contest& contest : workbench.table(method).contests()) {
    if (conflicts.size() == limits.most_conflicts) break;
    if (contest.is_conflict()) conflicts.push_back(explainer.explain(contest));
  }
  return conflicts;
}

std::vector<LlConflict> explain_ll_conflicts(Workbench& workbench, const ConflictLimits& limits) {
  const Grammar& grammar = workbench.grammar();
  const Automaton& lr0 = workbench.table(Method::Lr0).automaton();
  const Paths paths(grammar, workbench.sets(), lr0);
  const std::vector<RecursiveGroup> left_recursive = left_recursive_groups(grammar);
  std::vector<LlConflict> conflicts;
  for (const LlCell cell : workbench.ll_table().conflicts()) {
    if (conflicts.size() == limits.most_conflicts) break;
    LlConflict conflict{cell};
    for (const RuleId rule : workbench.ll_table().rules(cell)) {
      const TerminalSet first = workbench.sets().first(grammar.rule(rule).right);
      conflict.options.push_back({rule, first.contains(cell.terminal)});
    }
    conflict.cause = cause_of(grammar, conflict, left_recursive);
    conflict.tokens = paths.shortest().terminals(prefix_of(grammar, lr0, paths, conflict));
    conflicts.push_back(std::move(conflict));
  }
  return conflicts;
}

std::optional<Method> weakest_lr_method(Workbench& workbench) {
  for (const Method method : std::span(kMethods).subspan(1)) {
    const LrTable* table = workbench.try_table(method);
    if (table != nullptr && !table->conflict_counts().any()) return method;
  }
  return std::nullopt;
}

}  // namespace duet::grammar
