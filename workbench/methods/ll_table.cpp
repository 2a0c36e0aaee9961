// Builds the LL(1) table from FIRST and FOLLOW (Dragon Book, algorithm 4.31). It is stored as each
// rule's predict set, and two rules for one nonterminal conflict where their sets overlap.
#include "workbench/methods/ll_table.h"

namespace duet::grammar {

// A -> α is predicted by FIRST(α), and also by FOLLOW(A) if α is nullable.
LlTable::LlTable(const Grammar& grammar, const FirstFollow& sets)
    : grammar_(grammar), predict_(grammar.rules().size() + 1) {
  for (const Symbol left : grammar.nonterminals()) {
    TerminalSet has_entry(grammar.terminal_count());
    TerminalSet conflicting = has_entry;
    for (const RuleId id : grammar.rules_of(left)) {
      const std::vector<Symbol>& right = grammar.rule(id).right;
      predict_[id] = sets.first(right);
      if (grammar.is_nullable(right)) predict_[id] |= sets.follow(left);
      conflicting.insert_common(has_entry, predict_[id]);
      has_entry |= predict_[id];
    }
    if (!grammar.is_reachable(left)) continue;
    for (const Symbol terminal : conflicting.members()) conflicts_.push_back({left, terminal});
  }
}

std::vector<RuleId> LlTable::rules(LlCell cell) const {
  std::vector<RuleId> rules;
  for (const RuleId id : grammar_.rules_of(cell.nonterminal)) {
    if (predict_[id].contains(cell.terminal)) rules.push_back(id);
  }
  return rules;
}

}  // namespace duet::grammar
