// The LR automaton: its states are sets of items, and it recognises viable prefixes.
// All four LR methods give one of these. They differ in the lookaheads, and LR(1) in the states.
#pragma once

#include <span>
#include <vector>

#include "parser/generator/grammar.h"
#include "parser/generator/terminal_set.h"

namespace duet::grammar {

struct Transition {
  Symbol symbol;
  StateId target;
};

struct Reduction {
  RuleId rule;
  TerminalSet lookaheads;
};

struct State {
  Symbol accessing_symbol;   // the label of every transition into it; none for the start state
  StateId core;              // the LR(0) state with the same items
  std::vector<Item> kernel;  // sorted
  std::vector<TerminalSet> kernel_lookaheads;  // beside `kernel`, for LALR(1) and LR(1)
  std::vector<Transition> transitions;         // sorted by symbol
  std::vector<Reduction> reductions;           // sorted by rule; rule 0 accepts instead

  bool accepts() const { return kernel.front() == advanced(kStartItem); }
  const Transition* transition(Symbol symbol) const;
  StateId goto_state(Symbol symbol) const;  // kNoState if there is no transition
  std::size_t kernel_index(Item item) const;
  std::size_t reduction_index(RuleId rule) const;
};

struct Automaton {
  std::vector<State> states;

  Indices<StateId> ids() const { return {0, states.size()}; }
};

// The kernel, and then the items that it implies, in the order that one finds them by hand.
std::vector<Item> closure(const Grammar& grammar, std::span<const Item> kernel);

// The canonical collection of LR(0) items, in which a reduction looks ahead to every terminal.
// States are numbered breadth first, as in the textbooks. Throws Failure if it grows too large.
Automaton build_lr0(const Grammar& grammar);

}  // namespace duet::grammar
