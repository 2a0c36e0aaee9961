// The canonical LR(1) automaton (Knuth, 1965; Dragon Book, 4.7.2). An LR(1) item is an LR(0) item
// with a lookahead. States that differ only in their lookaheads are kept apart, so there are fewer
// conflicts than in LALR(1), but many more states.
#pragma once

#include <functional>
#include <optional>

#include "parser/generator/digraph.h"
#include "parser/generator/first_follow.h"
#include "parser/generator/lr0.h"

namespace duet::grammar {

// CLOSURE for LR(1) items. Many states have the same core, so this works out once how lookaheads
// flow from a kernel to the other items, and `lookaheads` applies that to a particular state.
class Lr1Closure {
 public:
  Lr1Closure(const Grammar& grammar, const FirstFollow& sets, std::span<const Item> kernel);

  // Items that always have the same lookaheads form a group. Each kernel item is a group by
  // itself, and then there is one for the items B -> • γ of each nonterminal B.
  struct Entry {
    Item item;
    int group;
  };

  const std::vector<Entry>& entries() const { return entries_; }

  // The lookaheads of every group, given those of the kernel items.
  std::vector<TerminalSet> lookaheads(std::span<const TerminalSet> of_kernel) const;

 private:
  std::vector<Entry> entries_;
  std::vector<TerminalSet> spontaneous_;  // by group: what it gets whatever the kernel has
  Relation propagates_to_;                // by kernel item: the groups that get its lookaheads
};

struct Lr1Options {
  std::size_t max_states = 50'000;
  // Is told the number of states now and then, and 0 when the work is over.
  std::function<void(std::size_t)> progress;
};

// Returns nothing if there are more than `max_states`.
std::optional<Automaton> build_lr1(const Grammar& grammar, const FirstFollow& sets,
                                   const Automaton& lr0, const Lr1Options& options);

}  // namespace duet::grammar
