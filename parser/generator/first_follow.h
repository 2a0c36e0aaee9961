// FIRST and FOLLOW. FIRST leaves out ε: ask the grammar whether a symbol is nullable.
#pragma once

#include <span>
#include <vector>

#include "parser/generator/grammar.h"
#include "parser/generator/terminal_set.h"

namespace duet::grammar {

class FirstFollow {
 public:
  explicit FirstFollow(const Grammar& grammar);

  const TerminalSet& first(Symbol symbol) const { return first_[symbol]; }
  TerminalSet first(std::span<const Symbol> symbols) const;
  const TerminalSet& follow(Symbol nonterminal) const { return follow_[nonterminal]; }

 private:
  void compute_follow();

  const Grammar& grammar_;
  std::vector<TerminalSet> first_;
  std::vector<TerminalSet> follow_;
};

}  // namespace duet::grammar
