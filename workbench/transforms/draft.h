// A grammar that is being rewritten: each nonterminal with its list of alternatives.
#pragma once

#include <deque>
#include <string>
#include <unordered_set>
#include <vector>

#include "parser/generator/grammar.h"

namespace duet::grammar {

using Alternative = std::vector<Symbol>;
using Alternatives = std::vector<Alternative>;

// Symbols keep the numbers that they have in the original.
class Draft {
 public:
  explicit Draft(const Grammar& original);

  const Alternatives& alternatives(Symbol nonterminal) const { return entries_[nonterminal].rules; }

  // Drops any alternative that is repeated.
  void set_alternatives(Symbol nonterminal, Alternatives alternatives);

  // A new nonterminal, A' for A, that will be listed after it.
  Symbol add_primed(Symbol nonterminal);

  // head followed by tail. Whatever multiplies alternatives uses this, so it limits growth.
  Alternative join(std::span<const Symbol> head, std::span<const Symbol> tail);

  // Without the nonterminals that `start` no longer reaches.
  Grammar finish(Symbol start) const;

 private:
  struct Entry {
    SymbolInfo info;
    Alternatives rules;
    Symbol origin;  // the symbol of the original that it was made for
  };

  const Grammar& original_;
  std::deque<Entry> entries_;
  std::unordered_set<std::string> names_;
  std::size_t symbols_written_ = 0;
};

}  // namespace duet::grammar
