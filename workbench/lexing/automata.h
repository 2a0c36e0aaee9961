// From regular expressions to a minimal DFA, in the three steps of the Dragon Book's chapter 3.
// Each keeps a record of its working, to be shown.
//
// State 0 is always the start. No automaton has a dead state: where there is no way on, there is no
// transition.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "workbench/lexing/patterns.h"

namespace duet::lexing {

inline constexpr int kNone = -1;
using StateSet = std::vector<int>;  // sorted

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

  int next(int state, char32_t c) const;
};

struct Minimisation {
  static constexpr std::size_t kMaxRoundsKept = 50;

  Dfa dfa;
  std::vector<std::vector<StateSet>> rounds;  // the groups of states at first, and after each round
  std::size_t round_count = 0;                // that split some group
};

// The first two throw Failure if the result would be too large.
Nfa thompson(const Lexicon& lexicon);
Dfa subset_construction(const Nfa& nfa, std::size_t max_states);
Minimisation minimise(const Dfa& dfa);

// All that a report needs.
struct Automata {
  static constexpr std::size_t kDefaultMaxStates = 5'000;

  Automata(const Lexicon& lexicon, const Sources& sources,
           std::size_t max_states = kDefaultMaxStates)
      : lexicon(lexicon),
        sources(sources),
        nfa(thompson(lexicon)),
        dfa(subset_construction(nfa, max_states)),
        minimal(minimise(dfa)) {}

  const Lexicon& lexicon;
  const Sources& sources;
  Nfa nfa;
  Dfa dfa;
  Minimisation minimal;
};

}  // namespace duet::lexing
