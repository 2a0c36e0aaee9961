// FIRST(α) is the set of terminals that can begin a string derived from α. FOLLOW(A) is the set of
// terminals that can come straight after A in a sentential form (Dragon Book, 4.4.2).
//
// Unlike the book's, these FIRST sets leave out ε: ask the grammar whether a symbol is nullable.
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
  std::vector<TerminalSet> empty_sets() const;
  std::vector<TerminalSet> compute_first() const;
  std::vector<TerminalSet> compute_follow() const;

  const Grammar& grammar_;
  std::vector<TerminalSet> first_;
  std::vector<TerminalSet> follow_;
};

}  // namespace duet::grammar
