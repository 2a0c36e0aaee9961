// The LL(1) table, which tells a predictive parser which rule to expand, given the nonterminal on
// top of its stack and the next terminal (Dragon Book, 4.4.3).
#pragma once

#include <vector>

#include "parser/generator/first_follow.h"

namespace duet::grammar {

struct LlCell {
  Symbol nonterminal;
  Symbol terminal;
};

class LlTable {
 public:
  LlTable(const Grammar& grammar, const FirstFollow& sets);

  // In order. More than one is a conflict, in which a parser takes the first.
  std::vector<RuleId> rules(LlCell cell) const;

  // The cells with more than one rule, in the rows of the reachable nonterminals.
  const std::vector<LlCell>& conflicts() const { return conflicts_; }

 private:
  const Grammar& grammar_;
  std::vector<TerminalSet> predict_;  // by rule: the terminals on which it is chosen
  std::vector<LlCell> conflicts_;
};

}  // namespace duet::grammar
