// A Grammar cannot change, so the transformations work on this copy of it, in which each
// nonterminal has a list of alternatives that can be replaced.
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
class EditableGrammar {
 public:
  explicit EditableGrammar(const Grammar& original);

  const Alternatives& alternatives(Symbol nonterminal) const { return entries_[nonterminal].rules; }

  // Drops any alternative that is repeated.
  void set_alternatives(Symbol nonterminal, Alternatives alternatives);

  // A new nonterminal, A' for A, that will be listed after it.
  Symbol add_primed(Symbol nonterminal);

  // `head` followed by `tail`. It counts the symbols, and throws Failure when there are too many.
  Alternative join(std::span<const Symbol> head, std::span<const Symbol> tail);

  // The result, without the nonterminals that `start` no longer reaches.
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
