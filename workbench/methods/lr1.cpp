// Builds the sets of LR(1) items with CLOSURE and GOTO, as in figure 4.40 of the Dragon Book. An
// LR(1) state is an LR(0) state, its core, with a set of lookaheads on each kernel item. So the
// items and transitions are taken from the LR(0) automaton, and only the lookaheads are computed.
#include "workbench/methods/lr1.h"

#include <memory>
#include <unordered_map>

#include "support/assert.h"

namespace duet::grammar {

// for each item [A -> α • B β, a] in I
//   for each rule B -> γ
//     for each terminal b in FIRST(β a)
//       add [B -> • γ, b] to I
//
// FIRST(β) is generated spontaneously. If β is nullable, the lookahead a propagates as well.
Lr1Closure::Lr1Closure(const Grammar& grammar, const FirstFollow& sets,
                       std::span<const Item> kernel) {
  std::unordered_map<Symbol, int> groups;
  const auto group_of = [&](Symbol nonterminal) {
    return groups.try_emplace(nonterminal, kernel.size() + groups.size()).first->second;
  };
  for (const Item item : closure(grammar, kernel)) {
    const int index = static_cast<int>(entries_.size());
    entries_.push_back(
        {item, index < std::ssize(kernel) ? index : group_of(grammar.left_of(item))});
  }

  std::vector<TerminalSet> generated(kernel.size() + groups.size(),
                                     TerminalSet(grammar.terminal_count()));
  Relation passes_to(generated.size());
  Relation receives_from(generated.size());
  for (const auto [item, group] : entries_) {
    const Symbol b = grammar.after_dot(item);
    if (!grammar.is_nonterminal(b)) continue;
    const std::span<const Symbol> beta = grammar.rest(advanced(item));
    generated[group_of(b)] |= sets.first(beta);
    if (!grammar.is_nullable(beta)) continue;
    passes_to[group].push_back(group_of(b));
    receives_from[group_of(b)].push_back(group);
  }
  spontaneous_ = digraph(receives_from, std::move(generated));
  for (int i = 0; i < std::ssize(kernel); ++i)
    propagates_to_.push_back(reachable_from(passes_to, i));
}

std::vector<TerminalSet> Lr1Closure::lookaheads(std::span<const TerminalSet> of_kernel) const {
  DUET_ASSERT(of_kernel.size() == propagates_to_.size());
  std::vector<TerminalSet> sets = spontaneous_;
  for (std::size_t i = 0; i < of_kernel.size(); ++i) {
    for (const int group : propagates_to_[i]) sets[group] |= of_kernel[i];
  }
  return sets;
}

namespace {

// What all the LR(1) states with one core share: which group of the closure gives its lookaheads
// to each item of each successor, and to each reduction.
struct Core {
  struct Successor {
    std::size_t transition;   // an index into the core's
    std::vector<int> groups;  // one for each item in the successor's kernel
  };

  Core(const Grammar& grammar, const FirstFollow& sets, const Automaton& lr0, const State& state)
      : closure(grammar, sets, state.kernel), reduction_groups(state.reductions.size()) {
    std::vector<int> successor_of(state.transitions.size(), -1);
    for (const auto [item, group] : closure.entries()) {
      if (const Transition* transition = state.transition(grammar.after_dot(item))) {
        const State& target = lr0.states[transition->target];
        const std::size_t index = transition - state.transitions.data();
        if (successor_of[index] < 0) {
          successor_of[index] = static_cast<int>(successors.size());
          successors.push_back({index, std::vector<int>(target.kernel.size())});
        }
        successors[successor_of[index]].groups[target.kernel_index(advanced(item))] = group;
      } else if (grammar.rule_of(item) != kStartRule) {
        reduction_groups[state.reduction_index(grammar.rule_of(item))] = group;
      }
    }
  }

  Lr1Closure closure;
  std::vector<Successor> successors;  // in the order of the closure, which numbers the states
  std::vector<int> reduction_groups;
};

class Lr1Builder {
 public:
  Lr1Builder(const Grammar& grammar, const FirstFollow& sets, const Automaton& lr0)
      : grammar_(grammar), sets_(sets), lr0_(lr0), cores_(lr0.states.size()) {}

  // C = { CLOSURE({ [S' -> • S, $] }) }
  // for each set of items I in C, and each symbol X, add GOTO(I, X) to C
  std::optional<Automaton> build(const Lr1Options& options) && {
    constexpr std::size_t kProgressEvery = 2'000;
    TerminalSet end(grammar_.terminal_count());
    end.insert(kEndMarker);
    find_or_add_state({kStartState, intern(end)});
    for (std::size_t i = 0; i < states_.size(); ++i) {  // the list grows while it is read
      if (states_.size() > options.max_states) return std::nullopt;
      if (options.progress && (i + 1) % kProgressEvery == 0) options.progress(states_.size());
      add_transitions_and_reductions(static_cast<StateId>(i));
    }
    return Automaton{std::move(states_)};
  }

 private:
  // A state's identity: its core, and then the number of each kernel item's set of lookaheads.
  using Key = std::vector<int>;

  void add_transitions_and_reductions(StateId id) {
    const State& lr0_state = lr0_.states[states_[id].core];
    std::unique_ptr<Core>& core = cores_[lr0_state.core];
    if (!core) core = std::make_unique<Core>(grammar_, sets_, lr0_, lr0_state);
    const std::vector<TerminalSet> lookaheads =
        core->closure.lookaheads(states_[id].kernel_lookaheads);
    std::vector<int> interned(lookaheads.size());
    std::ranges::transform(lookaheads, interned.begin(),
                           std::bind_front(&Lr1Builder::intern, this));

    std::vector<Transition> transitions = lr0_state.transitions;
    for (const auto& [index, groups] : core->successors) {
      transitions[index].target = goto_state(transitions[index].target, groups, interned);
    }
    states_[id].transitions = std::move(transitions);
    for (std::size_t i = 0; i < lr0_state.reductions.size(); ++i) {
      states_[id].reductions.push_back(
          {lr0_state.reductions[i].rule, lookaheads[core->reduction_groups[i]]});
    }
  }

  // GOTO(I, X) has [A -> α X • β, a] for each [A -> α • X β, a] in I. So its core is the LR(0)
  // GOTO, and each item keeps the lookaheads that its group has in I.
  StateId goto_state(StateId lr0_goto, std::span<const int> groups,
                     std::span<const int> lookaheads) {
    key_.assign(1, lr0_goto);
    for (const int group : groups) key_.push_back(lookaheads[group]);
    return find_or_add_state(key_);
  }

  StateId find_or_add_state(const Key& key) {
    const auto [place, is_new] = state_of_.try_emplace(key, static_cast<StateId>(states_.size()));
    if (is_new) {
      const State& core = lr0_.states[key.front()];
      states_.push_back({core.accessing_symbol, core.core, core.kernel});
      for (const int number : std::span(key).subspan(1)) {
        states_.back().kernel_lookaheads.push_back(numbered_sets_[number]);
      }
    }
    return place->second;
  }

  // Equal sets get the same number, so that states are quick to compare.
  int intern(const TerminalSet& set) {
    const auto [place, is_new] = set_numbers_.try_emplace(set.words(), numbered_sets_.size());
    if (is_new) numbered_sets_.push_back(set);
    return place->second;
  }

  const Grammar& grammar_;
  const FirstFollow& sets_;
  const Automaton& lr0_;
  std::vector<std::unique_ptr<Core>> cores_;  // by LR(0) state
  std::vector<State> states_;
  std::unordered_map<Key, StateId, SequenceHash> state_of_;
  Key key_;  // reused, to save an allocation for each transition
  std::vector<TerminalSet> numbered_sets_;
  std::unordered_map<std::vector<std::uint64_t>, int, SequenceHash> set_numbers_;
};

}  // namespace

std::optional<Automaton> build_lr1(const Grammar& grammar, const FirstFollow& sets,
                                   const Automaton& lr0, const Lr1Options& options) {
  std::optional<Automaton> automaton = Lr1Builder(grammar, sets, lr0).build(options);
  if (options.progress) options.progress(0);
  return automaton;
}

}  // namespace duet::grammar
