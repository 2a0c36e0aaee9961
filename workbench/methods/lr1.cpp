#include "workbench/methods/lr1.h"

#include <memory>
#include <unordered_map>

#include "workbench/methods/lr1_closure.h"
#include "parser/generator/sequence_hash.h"

namespace duet::grammar {
namespace {

// An LR(1) state is an LR(0) state, its core, with lookaheads for the kernel. So the items and the
// transitions are known already. This says where each lookahead of a core's closure goes next.
struct Plan {
  struct Move {
    std::size_t transition;  // an index into the core's
    std::vector<int> slots;  // one for each item in the kernel of the target
  };

  Plan(const Grammar& grammar, const FirstFollow& sets, const Automaton& lr0, const State& core)
      : closure(grammar, sets, core.kernel), reduction_slots(core.reductions.size()) {
    std::vector<int> move_of(core.transitions.size(), -1);
    for (const auto [item, slot] : closure.entries()) {
      if (const Transition* transition = core.transition(grammar.after_dot(item))) {
        const State& target = lr0.states[transition->target];
        const std::size_t index = transition - core.transitions.data();
        if (move_of[index] < 0) {
          move_of[index] = static_cast<int>(moves.size());
          moves.push_back({index, std::vector<int>(target.kernel.size())});
        }
        moves[move_of[index]].slots[target.kernel_index(advanced(item))] = slot;
      } else if (grammar.rule_of(item) != kStartRule) {
        reduction_slots[core.reduction_index(grammar.rule_of(item))] = slot;
      }
    }
  }

  Lr1Closure closure;
  std::vector<Move> moves;  // in the order of the closure, which numbers the states
  std::vector<int> reduction_slots;
};

class Lr1Builder {
 public:
  Lr1Builder(const Grammar& grammar, const FirstFollow& sets, const Automaton& lr0)
      : grammar_(grammar), sets_(sets), lr0_(lr0), plans_(lr0.states.size()) {}

  std::optional<Automaton> build(const Lr1Options& options) && {
    constexpr std::size_t kProgressEvery = 2'000;
    TerminalSet end(grammar_.terminal_count());
    end.insert(kEndMarker);
    state_for({kStartState, number_of(end)});
    for (std::size_t i = 0; i < states_.size(); ++i) {
      if (states_.size() > options.most_states) return std::nullopt;
      if (options.progress && (i + 1) % kProgressEvery == 0) options.progress(states_.size());
      expand(static_cast<StateId>(i));
    }
    return Automaton{std::move(states_)};
  }

 private:
  // The core, and then the number of each kernel item's lookahead set.
  using Key = std::vector<int>;

  int number_of(const TerminalSet& set) {
    const auto [place, is_new] = set_numbers_.try_emplace(set.words(), numbered_sets_.size());
    if (is_new) numbered_sets_.push_back(set);
    return place->second;
  }

  StateId state_for(const Key& key) {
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

  void expand(StateId id) {
    const State& core = lr0_.states[states_[id].core];
    std::unique_ptr<Plan>& plan = plans_[core.core];
    if (!plan) plan = std::make_unique<Plan>(grammar_, sets_, lr0_, core);
    const std::vector<TerminalSet> slots = plan->closure.lookaheads(states_[id].kernel_lookaheads);
    std::vector<int> numbers;
    numbers.reserve(slots.size());
    for (const TerminalSet& set : slots) numbers.push_back(number_of(set));

    std::vector<Transition> transitions = core.transitions;
    Key key;
    for (const Plan::Move& move : plan->moves) {
      StateId& target = transitions[move.transition].target;
      key.assign(1, target);
      for (const int slot : move.slots) key.push_back(numbers[slot]);
      target = state_for(key);
    }
    states_[id].transitions = std::move(transitions);
    for (std::size_t i = 0; i < core.reductions.size(); ++i) {
      states_[id].reductions.push_back({core.reductions[i].rule, slots[plan->reduction_slots[i]]});
    }
  }

  const Grammar& grammar_;
  const FirstFollow& sets_;
  const Automaton& lr0_;
  std::vector<std::unique_ptr<Plan>> plans_;  // by core
  std::vector<State> states_;
  std::unordered_map<Key, StateId, SequenceHash> state_of_;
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
