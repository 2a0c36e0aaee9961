// The LR(0) automaton (Dragon Book, 4.6.2). A state is a set of items, which says how far the
// parser may have got in each rule. Only the kernel of a state is stored; `closure` gives the rest.
//
// SLR(1) and LALR(1) use these same states, with fewer lookaheads on the reductions. Canonical
// LR(1) uses the same types, with more states.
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
  std::vector<TerminalSet> kernel_lookaheads;  // for each kernel item; LALR(1) and LR(1) only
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

// CLOSURE(I): the kernel, and then the items that it implies, in the order that they are found.
std::vector<Item> closure(const Grammar& grammar, std::span<const Item> kernel);

// The canonical collection of sets of LR(0) items. Every terminal is a lookahead of every
// reduction. States are numbered breadth first. Throws Failure if there are too many.
Automaton build_lr0(const Grammar& grammar);

}  // namespace duet::grammar
