#include "parser/generator/lalr.h"

#include <algorithm>

#include "parser/generator/digraph.h"

namespace duet::grammar {
namespace {

// The paper's sets and relations are all about the transitions on nonterminals, written (p, A).
class Lookaheads {
 public:
  Lookaheads(const Grammar& grammar, Automaton& automaton)
      : grammar_(grammar), states_(automaton.states), none_(grammar.terminal_count()) {
    for (const StateId id : automaton.ids()) {
      for (const auto [symbol, target] : states_[id].transitions) {
        if (grammar.is_nonterminal(symbol)) gotos_.push_back({id, symbol, target});
      }
      gotos_end_.push_back(static_cast<int>(gotos_.size()));
    }
  }

  void compute() {
    std::vector<TerminalSet> sets = direct_reads();  // DR
    close_over(reads(), sets);                       // Read
    close_over(includes(), sets);                    // Follow
    look_back(sets);                                 // LA
  }

 private:
  struct Goto {
    StateId from;
    Symbol nonterminal;
    StateId to;
  };

  // A state's transitions on nonterminals are its last ones, so count from the end.
  int index_of(StateId from, Symbol nonterminal) const {
    const State& state = states_[from];
    const Transition* end = state.transitions.data() + state.transitions.size();
    return gotos_end_[from] - static_cast<int>(end - state.transition(nonterminal));
  }

  // DR(p, A) holds the terminals that can be shifted straight after the transition.
  std::vector<TerminalSet> direct_reads() const {
    std::vector<TerminalSet> shifted(states_.size(), none_);
    for (std::size_t id = 0; id < states_.size(); ++id) {
      if (states_[id].accepts()) shifted[id].insert(kEndMarker);
      for (const Transition& next : states_[id].transitions) {
        if (grammar_.is_terminal(next.symbol)) shifted[id].insert(next.symbol);
      }
    }
    std::vector<TerminalSet> sets;
    sets.reserve(gotos_.size());
    for (const Goto& transition : gotos_) sets.push_back(shifted[transition.to]);
    return sets;
  }

  // (p, A) reads (r, C) if p --A--> r and C is nullable.
  Relation reads() const {
    Relation relation(gotos_.size());
    for (std::size_t i = 0; i < gotos_.size(); ++i) {
      const StateId r = gotos_[i].to;  // never the start state
      for (int next = gotos_end_[r - 1]; next < gotos_end_[r]; ++next) {
        if (grammar_.is_nullable(gotos_[next].nonterminal)) relation[i].push_back(next);
      }
    }
    return relation;
  }

  // (p, A) includes (p', B) if B -> β A γ, γ is nullable, and p' --β--> p.
  Relation includes() const {
    std::vector<std::vector<std::span<const Symbol>>> ending_in_nonterminal(
        grammar_.symbol_count());
    for (const Symbol left : grammar_.nonterminals()) {
      for (const RuleId rule : grammar_.rules_of(left)) {
        const std::span<const Symbol> right = grammar_.rule(rule).right;
        if (!right.empty() && grammar_.is_nonterminal(right.back()))
          ending_in_nonterminal[left].push_back(right);
      }
    }
    Relation relation(gotos_.size());
    for (int i = 0; i < std::ssize(gotos_); ++i) {
      for (const std::span<const Symbol> right : ending_in_nonterminal[gotos_[i].nonterminal]) {
        std::size_t nullable_from = right.size();
        while (nullable_from > 0 && grammar_.is_nullable(right[nullable_from - 1])) --nullable_from;
        StateId p = gotos_[i].from;
        for (std::size_t at = 0; at < right.size(); ++at) {
          if (at + 1 >= nullable_from && grammar_.is_nonterminal(right[at])) {
            relation[index_of(p, right[at])].push_back(i);
          }
          p = states_[p].goto_state(right[at]);
        }
      }
    }
    return relation;
  }

  // (q, A -> ω) looks back to (p, A) if p --ω--> q, and gets its Follow set. The paths from many p
  // soon join, so each set takes only the first step by itself, and is then passed on from kernel
  // item to kernel item. Those items then have their lookaheads too, for showing.
  void look_back(const std::vector<TerminalSet>& follow) {
    for (State& state : states_) state.kernel_lookaheads.assign(state.kernel.size(), none_);
    states_[kStartState].kernel_lookaheads[0].insert(kEndMarker);
    std::vector<StateId> target_on(grammar_.symbol_count());
    // A rule's first step mostly leads where it did the last time.
    std::vector<std::pair<StateId, TerminalSet*>> last_step(grammar_.rules().size() + 1,
                                                            {kNoState, nullptr});
    for (std::size_t i = 0; i < gotos_.size(); ++i) {
      State& p = states_[gotos_[i].from];
      if (i == 0 || gotos_[i].from != gotos_[i - 1].from) {
        for (const auto [symbol, target] : p.transitions) target_on[symbol] = target;
      }
      for (const RuleId rule : grammar_.rules_of(gotos_[i].nonterminal)) {
        const Item item = grammar_.first_item(rule);
        if (const Symbol first = grammar_.after_dot(item); first != kNoSymbol) {
          auto& [q, lookaheads] = last_step[rule];
          if (q != target_on[first])
            lookaheads = &lookaheads_of(q = target_on[first], advanced(item));
          *lookaheads |= follow[i];
        } else {
          p.reductions[p.reduction_index(rule)].lookaheads = follow[i];
        }
      }
    }
    pass_on();
  }

  // In the order of the items, so that each has all its lookaheads before it gives them away.
  void pass_on() {
    std::vector<std::pair<Item, StateId>> places;
    for (const StateId id : Indices<StateId>(0, states_.size())) {
      for (const Item item : states_[id].kernel) places.emplace_back(item, id);
    }
    std::ranges::sort(places);
    for (const auto& [item, id] : places) {
      State& state = states_[id];
      if (const Symbol next = grammar_.after_dot(item); next != kNoSymbol) {
        lookaheads_of(state.goto_state(next), advanced(item)) |= lookaheads_of(id, item);
      } else if (const RuleId rule = grammar_.rule_of(item); rule != kStartRule) {
        state.reductions[state.reduction_index(rule)].lookaheads = lookaheads_of(id, item);
      }
    }
  }

  TerminalSet& lookaheads_of(StateId id, Item item) {
    return states_[id].kernel_lookaheads[states_[id].kernel_index(item)];
  }

  const Grammar& grammar_;
  std::vector<State>& states_;
  TerminalSet none_;
  std::vector<Goto> gotos_;     // in order of state, then symbol
  std::vector<int> gotos_end_;  // by state: one past its last
};

}  // namespace

Automaton build_lalr(const Grammar& grammar, Automaton lr0) {
  Lookaheads(grammar, lr0).compute();
  return lr0;
}

}  // namespace duet::grammar
