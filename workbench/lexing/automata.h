// From regular expressions to a minimal DFA, in the three steps of the Dragon Book's chapter 3.
// Each keeps a record of its working, to be shown.
//
// The start is state 0. A lexer has more: one for each start condition, and a second for the start
// of a line where a rule has ^. Unless a DFA is asked to be complete it has no dead state: where
// there is no way on, there is no transition.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "workbench/lexing/patterns.h"

namespace duet::lexing {

inline constexpr int kNone = -1;
using StateSet = std::vector<int>;  // sorted

struct Start {
  int condition;
  bool at_line_start;
};

struct Nfa {
  struct Edge {
    const CharacterSet* on;  // null for ε
    int target;
    int step;  // that made it; kNone for one from the start to a rule
  };
  struct State {
    std::vector<Edge> edges;
    int rule = kNone;  // that it accepts for
  };
  // The piece that was built for a part of a pattern.
  struct Step {
    const Regex* part;
    int start;
    int accept;
  };

  std::vector<State> states;
  std::vector<Step> steps;
  std::vector<Start> starts;  // what each of the first states is the start for
  StateSet context_starts;    // for each rule r/s, the state between r and s

  StateSet move(const StateSet& from, char32_t c) const;
  StateSet epsilon_closure(StateSet from) const;
};

struct Dfa {
  struct State {
    StateSet members;       // the states of the automaton before, that it stands for
    std::vector<int> next;  // for each column
    int rule = kNone;       // that it accepts for: the first, if there are several
  };

  // Characters that no pattern tells apart share a column of the table.
  std::vector<CharacterSet> columns;
  std::vector<State> states;
  std::vector<int> starts;  // for each of the NFA's
  int dead = kNone;         // only a complete DFA has one

  int next(int state, char32_t c) const;
};

struct Minimisation {
  static constexpr std::size_t kMaxRoundsKept = 50;

  Dfa dfa;
  std::vector<std::vector<StateSet>> rounds;  // the groups of states at first, and after each round
  std::size_t round_count = 0;                // that split some group
  // The states of the DFA that count as no state at all, since no text is accepted from them. A
  // pattern with ∅ may have some, unless the DFA is complete.
  std::vector<bool> is_useless;
};

// The first two throw Failure if the result would be too large.
Nfa thompson(const Lexicon& lexicon);
Dfa subset_construction(const Nfa& nfa, std::size_t max_states);
// Sends each letter that has no transition to a dead state, which is added if it is needed.
Dfa completed(Dfa dfa, CharacterSet alphabet);
Minimisation minimise(const Dfa& dfa, bool is_complete);

// All that a report needs.
struct Automata {
  static constexpr std::size_t kDefaultMaxStates = 5'000;

  Automata(const Lexicon& lexicon, const Sources& sources,
           std::size_t max_states = kDefaultMaxStates, bool is_complete = false);

  int start(int condition, bool at_line_start) const;   // in the DFA
  std::vector<int> rules_accepted_in(int state) const;  // of the DFA; the earliest first

  const Lexicon& lexicon;
  const Sources& sources;
  Nfa nfa;
  Dfa dfa;
  Minimisation minimal;
};

}  // namespace duet::lexing
