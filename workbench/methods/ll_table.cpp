#include "workbench/methods/ll_table.h"

namespace duet::grammar {

// A -> α is predicted by FIRST(α), and also by FOLLOW(A) if α is nullable.
LlTable::LlTable(const Grammar& grammar, const FirstFollow& sets)
    : grammar_(grammar), predicting_(grammar.rules().size() + 1) {
  for (const Symbol left : grammar.nonterminals()) {
    TerminalSet claimed(grammar.terminal_count());
    TerminalSet contested = claimed;
    for (const RuleId id : grammar.rules_of(left)) {
      const std::vector<Symbol>& right = grammar.rule(id).right;
      predicting_[id] = sets.first(right);
      if (grammar.is_nullable(right)) predicting_[id] |= sets.follow(left);
      contested.insert_common(claimed, predicting_[id]);
      claimed |= predicting_[id];
    }
    if (!grammar.is_reachable(left)) continue;
    for (const Symbol terminal : contested.members()) conflicts_.push_back({left, terminal});
  }
}

std::vector<RuleId> LlTable::rules(LlCell cell) const {
  std::vector<RuleId> rules;
  for (const RuleId id : grammar_.rules_of(cell.nonterminal)) {
    if (predicting_[id].contains(cell.terminal)) rules.push_back(id);
  }
  return rules;
}

}  // namespace duet::grammar
