#include "workbench/lexing/automata.h"

namespace duet::lexing {

// A lexer may be given any character. A pattern's alphabet is its own letters, unless it has Σ.
Automata::Automata(const Lexicon& lexicon, const Sources& sources, std::size_t max_states,
                   bool is_complete)
    : lexicon(lexicon),
      sources(sources),
      nfa(thompson(lexicon)),
      dfa(subset_construction(nfa, max_states)) {
  const bool reads_anything = lexicon.is_lexer && lexicon.alphabet.empty();
  if (is_complete)
    dfa =
        completed(std::move(dfa), reads_anything ? CharacterSet().complement() : lexicon.alphabet);
  minimal = minimise(dfa, is_complete);
}

// A condition's start for the start of a line, if it has one, comes after its other.
int Automata::start(int condition, bool at_line_start) const {
  std::size_t index = nfa.starts.size() - 1;
  while (nfa.starts[index].condition != condition ||
         (nfa.starts[index].at_line_start && !at_line_start))
    --index;
  return dfa.starts[index];
}

std::vector<int> Automata::rules_accepted_in(int state) const {
  std::vector<int> rules;
  for (const int member : dfa.states[state].members) {
    if (nfa.states[member].rule != kNone) rules.push_back(nfa.states[member].rule);
  }
  return rules;
}

}  // namespace duet::lexing
