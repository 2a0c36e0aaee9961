// Computes the LALR(1) lookaheads without building any LR(1) state, by the method of DeRemer and
// Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982). The names are the paper's.
//
// After reducing to A, the parser is back in some state p and takes the transition on A, written
// (p, A). So the lookaheads of a reduction are the terminals that can be read after those
// transitions. p --α--> q means that the symbols α lead from state p to state q.
#include "parser/generator/lalr.h"

#include <algorithm>
#include <memory>

#include "parser/generator/digraph.h"
#include "support/assert.h"

namespace duet::grammar {
namespace {

class LalrLookaheads {
 public:
  LalrLookaheads(const Grammar& grammar, Automaton& automaton)
      : grammar_(grammar), states_(automaton.states), empty_(grammar.terminal_count()) {
    for (const StateId p : automaton.ids()) {
      for (const auto [symbol, target] : states_[p].transitions) {
        if (grammar.is_nonterminal(symbol)) gotos_.push_back({p, symbol, target});
      }
      gotos_end_.push_back(static_cast<int>(gotos_.size()));
    }
  }

  void compute() {
    // Read(p, A) = DR(p, A) ∪ ⋃ { Read(r, C) | (p, A) reads (r, C) }
    Sets read = digraph(reads(), direct_reads());

    // Follow(p, A) = Read(p, A) ∪ ⋃ { Follow(p', B) | (p, A) includes (p', B) }
    const Sets follow = digraph(includes(), std::move(read));

    // LA(q, A -> ω) = ⋃ { Follow(p, A) | (q, A -> ω) lookback (p, A) }
    carry_to_kernel_items(follow);
    for (const StateId q : state_ids()) {
      for (auto& [rule, la] : states_[q].reductions) la = union_over_lookback(q, rule, follow);
    }
  }

 private:
  using Sets = std::vector<TerminalSet>;

  // A transition on a nonterminal. Sets and relations are indexed by its place in `gotos_`.
  struct Goto {
    StateId from;
    Symbol nonterminal;
    StateId to;
  };

  // DR(p, A) = { t | p --A--> r --t--> }: the terminals that can be shifted straight afterwards.
  Sets direct_reads() const {
    Sets shifted_in(states_.size(), empty_);
    for (const StateId r : state_ids()) {
      if (states_[r].accepts()) shifted_in[r].insert(kEndMarker);
      for (const Transition& next : states_[r].transitions) {
        if (grammar_.is_terminal(next.symbol)) shifted_in[r].insert(next.symbol);
      }
    }
    Sets dr;
    dr.reserve(gotos_.size());
    for (const Goto& transition : gotos_) dr.push_back(shifted_in[transition.to]);
    return dr;
  }

  // (p, A) reads (r, C) if p --A--> r --C--> and C is nullable.
  // C may derive nothing, so whatever can be read after C can be read after A.
  Relation reads() const {
    Relation relation(gotos_.size());
    for (std::size_t p_a = 0; p_a < gotos_.size(); ++p_a) {
      const StateId r = gotos_[p_a].to;  // never the start state
      for (int r_c = gotos_end_[r - 1]; r_c < gotos_end_[r]; ++r_c) {
        if (grammar_.is_nullable(gotos_[r_c].nonterminal)) relation[p_a].push_back(r_c);
      }
    }
    return relation;
  }

  // (p, A) includes (p', B) if B -> β A γ, γ is nullable, and p' --β--> p.
  // A may be the end of B, so whatever can follow B can follow A.
  Relation includes() const {
    const std::vector<std::vector<RuleId>> rules_of = rules_ending_in_nonterminal();
    Relation relation(gotos_.size());
    for (int p_b = 0; p_b < std::ssize(gotos_); ++p_b) {
      for (const RuleId rule : rules_of[gotos_[p_b].nonterminal]) {
        const std::span<const Symbol> right = grammar_.rule(rule).right;
        const std::size_t nullable_from = start_of_nullable_suffix(right);
        StateId p = gotos_[p_b].from;
        for (std::size_t i = 0; i < right.size(); ++i) {
          if (grammar_.is_nonterminal(right[i]) && i + 1 >= nullable_from) {
            relation[index_of(p, right[i])].push_back(p_b);
          }
          p = states_[p].goto_state(right[i]);
        }
      }
    }
    return relation;
  }

  // (q, A -> ω) lookback (p, A) if p --ω--> q: reducing in q pops ω and uncovers p.
  // If ω is empty, p is q. Otherwise the union has been carried to the item A -> ω • in q.
  const TerminalSet& union_over_lookback(StateId q, RuleId id, const Sets& follow) {
    const Rule& rule = grammar_.rule(id);
    return rule.right.empty() ? follow[index_of(q, rule.left)]
                              : lookaheads_of(q, grammar_.complete_item(id));
  }

  // ---- The rest is for speed.

  // Listing lookback would mean walking each path p --ω--> q separately, though most of them soon
  // join. Instead, Follow(p, A) goes to the item A -> X • β one step along the path, and each
  // kernel item passes on all that it has received. That also gives the items their lookaheads.
  void carry_to_kernel_items(const Sets& follow) {
    for (State& state : states_) state.kernel_lookaheads.assign(state.kernel.size(), empty_);
    lookaheads_of(kStartState, kStartItem).insert(kEndMarker);
    carry_over_first_symbols(follow);

    // In the order of the items, so that each has all its lookaheads before it passes them on.
    std::vector<std::pair<Item, StateId>> kernel_items;
    for (const StateId id : state_ids()) {
      for (const Item item : states_[id].kernel) kernel_items.emplace_back(item, id);
    }
    std::ranges::sort(kernel_items);
    for (const auto& [item, id] : kernel_items) {
      const Symbol x = grammar_.after_dot(item);
      if (x == kNoSymbol) continue;
      lookaheads_of(states_[id].goto_state(x), advanced(item)) |= lookaheads_of(id, item);
    }
  }

  void carry_over_first_symbols(const Sets& follow) {
    std::vector<StateId> target_on(grammar_.symbol_count());  // the transitions of p, by symbol
    // A rule's first symbol mostly leads to the same state as last time, so that is cached.
    std::vector<std::pair<StateId, TerminalSet*>> cache(grammar_.rules().size() + 1,
                                                        {kNoState, nullptr});
    for (std::size_t p_a = 0; p_a < gotos_.size(); ++p_a) {
      const StateId p = gotos_[p_a].from;
      if (p_a == 0 || p != gotos_[p_a - 1].from) {
        for (const auto [symbol, target] : states_[p].transitions) target_on[symbol] = target;
      }
      for (const RuleId rule : grammar_.rules_of(gotos_[p_a].nonterminal)) {
        const Item item = grammar_.first_item(rule);
        const Symbol x = grammar_.after_dot(item);
        if (x == kNoSymbol) continue;
        auto& [q, lookaheads] = cache[rule];
        if (q != target_on[x]) {
          q = target_on[x];
          lookaheads = &lookaheads_of(q, advanced(item));
        }
        *lookaheads |= follow[p_a];
      }
    }
  }

  // By left side. No other rule can add to `includes`.
  std::vector<std::vector<RuleId>> rules_ending_in_nonterminal() const {
    std::vector<std::vector<RuleId>> rules(grammar_.symbol_count());
    for (const Symbol left : grammar_.nonterminals()) {
      for (const RuleId id : grammar_.rules_of(left)) {
        const std::vector<Symbol>& right = grammar_.rule(id).right;
        if (!right.empty() && grammar_.is_nonterminal(right.back())) rules[left].push_back(id);
      }
    }
    return rules;
  }

  std::size_t start_of_nullable_suffix(std::span<const Symbol> symbols) const {
    std::size_t start = symbols.size();
    while (start > 0 && grammar_.is_nullable(symbols[start - 1])) --start;
    return start;
  }

  // A state's transitions on nonterminals are its last ones, so count from the end.
  int index_of(StateId p, Symbol nonterminal) const {
    const State& state = states_[p];
    const Transition* transition = state.transition(nonterminal);
    DUET_ASSERT(transition != nullptr);
    return gotos_end_[p] - static_cast<int>(std::to_address(state.transitions.end()) - transition);
  }

  TerminalSet& lookaheads_of(StateId id, Item item) {
    return states_[id].kernel_lookaheads[states_[id].kernel_index(item)];
  }

  Indices<StateId> state_ids() const { return {0, states_.size()}; }

  const Grammar& grammar_;
  std::vector<State>& states_;
  TerminalSet empty_;
  std::vector<Goto> gotos_;     // in order of state, then symbol
  std::vector<int> gotos_end_;  // by state: one past its last
};

}  // namespace

Automaton build_lalr(const Grammar& grammar, Automaton lr0) {
  LalrLookaheads(grammar, lr0).compute();
  return lr0;
}

}  // namespace duet::grammar
