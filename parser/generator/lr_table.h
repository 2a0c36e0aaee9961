// The parsing table of an LR automaton. ACTION says what to do in a state on a terminal, and GOTO
// which state to enter after a reduction (Dragon Book, 4.6.3).
//
// A cell with more than one action is a conflict. As in yacc, precedence declarations may resolve
// it.
#pragma once

#include <span>
#include <vector>

#include "parser/generator/lr0.h"

namespace duet::grammar {

struct Action {
  enum class Kind { Error, Shift, Reduce, Accept };

  Kind kind = Kind::Error;
  StateId target = kNoState;  // of a shift
  RuleId rule = kNoRule;      // of a reduction

  static Action shift(StateId target) { return {Kind::Shift, target}; }
  static Action reduce(RuleId rule) { return {Kind::Reduce, kNoState, rule}; }
  friend bool operator==(Action, Action) = default;
};

// How precedence decides between shifting a terminal and reducing by a rule.
struct Resolution {
  enum class Outcome { Shift, Reduce, Error };  // Error comes from %nonassoc

  RuleId rule;
  Outcome outcome;
  bool by_associativity;  // the two levels were equal
};

// A cell in which the automaton allows more than one action. Reports count only the unresolved
// ones.
struct Conflict {
  StateId state;
  Symbol terminal;
  std::vector<Action> candidates;  // any shift first, then the reductions in order
  std::vector<Resolution> resolutions;
  std::vector<Action> remaining;  // the candidates that precedence did not rule out
  Action chosen;

  bool is_unresolved() const { return remaining.size() > 1; }
  bool is_shift_reduce() const;
  bool is_reduce_reduce() const;
};

struct ConflictCounts {
  int shift_reduce = 0;
  int reduce_reduce = 0;

  bool any() const { return shift_reduce + reduce_reduce > 0; }
  friend bool operator==(ConflictCounts, ConflictCounts) = default;
};

// Only the cells with conflicts are stored. The others are read off the automaton.
class LrTable {
 public:
  LrTable(const Grammar& grammar, Automaton automaton);

  const Automaton& automaton() const { return automaton_; }
  const State& state(StateId id) const { return automaton_.states[id]; }

  Action action(StateId id, Symbol terminal) const;
  StateId goto_state(StateId id, Symbol symbol) const { return state(id).goto_state(symbol); }

  std::span<const Conflict> conflicts() const { return conflicts_; }  // by state, then terminal
  std::span<const Conflict> conflicts(StateId id) const;
  const Conflict* conflict(StateId id, Symbol terminal) const;
  ConflictCounts conflict_counts() const;

 private:
  Automaton automaton_;
  std::vector<Conflict> conflicts_;
  std::vector<std::size_t> first_conflict_;  // by state, and one more for the end
};

// The items of the conflict's state that call for `action`.
std::vector<Item> items_for(const Grammar& grammar, const LrTable& table, const Conflict& conflict,
                            Action action);

}  // namespace duet::grammar
