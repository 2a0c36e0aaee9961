// The ACTION and GOTO table of an LR automaton, with yacc's rules for cells that are contested.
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

// What precedence says about shifting a terminal against reducing by a rule.
struct Ruling {
  enum class Verdict { Shift, Reduce, Neither };

  RuleId rule;
  Verdict verdict;
  bool by_associativity;  // the two levels were equal
};

// A cell in which the automaton allows more than one action.
struct Contest {
  StateId state;
  Symbol terminal;
  std::vector<Action> candidates;  // any shift first, then the reductions in order
  std::vector<Ruling> rulings;
  std::vector<Action> remaining;  // the candidates that precedence did not rule out
  Action chosen;

  bool is_conflict() const { return remaining.size() > 1; }
  bool is_shift_reduce() const;
  bool is_reduce_reduce() const;
};

struct ConflictCounts {
  int shift_reduce = 0;
  int reduce_reduce = 0;

  bool any() const { return shift_reduce + reduce_reduce > 0; }
  friend bool operator==(ConflictCounts, ConflictCounts) = default;
};

// Only the contested cells are stored. The others are read off the automaton.
class LrTable {
 public:
  LrTable(const Grammar& grammar, Automaton automaton);

  const Automaton& automaton() const { return automaton_; }
  const State& state(StateId id) const { return automaton_.states[id]; }

  Action action(StateId id, Symbol terminal) const;
  StateId goto_state(StateId id, Symbol symbol) const { return state(id).goto_state(symbol); }

  std::span<const Contest> contests() const { return contests_; }  // by state, then terminal
  std::span<const Contest> contests(StateId id) const;
  const Contest* contest(StateId id, Symbol terminal) const;
  ConflictCounts conflict_counts() const;

 private:
  Automaton automaton_;
  std::vector<Contest> contests_;
  std::vector<std::size_t> first_contest_;  // by state, and one more for the end
};

// The items of the contest's state that ask for `action`.
std::vector<Item> items_behind(const Grammar& grammar, const LrTable& table, const Contest& contest,
                               Action action);

}  // namespace duet::grammar
