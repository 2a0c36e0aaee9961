// The closure of a kernel whose items have lookaheads.
//
// Many LR(1) states have the same items, so how the lookaheads flow from the kernel to the other
// items is worked out once, apart from what those lookaheads are.
#pragma once

#include <span>
#include <vector>

#include "parser/generator/first_follow.h"

namespace duet::grammar {

class Lr1Closure {
 public:
  Lr1Closure(const Grammar& grammar, const FirstFollow& sets, std::span<const Item> kernel);

  // Items that always have the same lookaheads share a slot. Each kernel item has its own, and
  // then there is one for the rules of each nonterminal.
  struct Entry {
    Item item;
    int slot;
  };

  const std::vector<Entry>& entries() const { return entries_; }

  // The lookaheads of every slot, given those of the kernel.
  std::vector<TerminalSet> lookaheads(std::span<const TerminalSet> of_kernel) const;

 private:
  std::vector<Entry> entries_;
  std::vector<TerminalSet> spontaneous_;  // by slot
  std::vector<std::vector<int>> heirs_;   // by kernel item: the slots that its lookaheads reach
};

}  // namespace duet::grammar
