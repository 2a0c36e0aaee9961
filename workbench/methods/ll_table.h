// The LL(1) table: which rule to expand, given a nonterminal and the next terminal.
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

  // Of the reachable nonterminals.
  const std::vector<LlCell>& conflicts() const { return conflicts_; }

 private:
  const Grammar& grammar_;
  std::vector<TerminalSet> predicting_;  // by rule
  std::vector<LlCell> conflicts_;
};

}  // namespace duet::grammar
