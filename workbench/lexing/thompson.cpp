// Thompson's construction (Dragon Book, algorithm 3.23). Each part of the pattern becomes a piece
// with one start and one accepting state. The states are numbered from left to right, as in the
// book.
#include "parser/generator/grammar.h"
#include "workbench/lexing/automata.h"

namespace duet::lexing {
namespace {

class ThompsonBuilder {
 public:
  // Several rules get a start of their own, with an ε-edge to each (Dragon Book, 3.8.1).
  Nfa build(const Lexicon& lexicon) && {
    new_state();
    for (int rule = 0; rule < std::ssize(lexicon.rules); ++rule) {
      const int start = lexicon.is_file ? new_state() : 0;
      if (lexicon.is_file) nfa_.states[0].edges.push_back({nullptr, start, kNone});
      const int accept = piece(*lexicon.rules[rule].pattern, start);
      nfa_.states[accept].rule = rule;
    }
    return std::move(nfa_);
  }

 private:
  int new_state() {
    constexpr std::size_t kMaxStates = 20'000;
    if (nfa_.states.size() == kMaxStates)
      grammar::fail("the NFA has more than {} states", kMaxStates);
    nfa_.states.emplace_back();
    return static_cast<int>(nfa_.states.size() - 1);
  }

  void edge(int from, int to, const CharacterSet* on = nullptr) {
    nfa_.states[from].edges.push_back({on, to, static_cast<int>(nfa_.steps.size())});
  }

  // Builds the piece for `part` from the state `start`, and returns its accepting state.
  int piece(const Regex& part, int start) {
    using enum Regex::Kind;
    int accept = start;
    switch (part.kind) {
      case Empty:
      case Character:
        accept = new_state();
        edge(start, accept, part.kind == Character ? &part.characters : nullptr);
        break;

      // The accepting state of each piece is the start of the next.
      case Concatenation:
        for (const Regex* each : part.parts) accept = piece(*each, accept);
        if (part.parts.size() == 1) return accept;
        break;

      //         ε ↗ left  ↘ ε
      //   start             accept
      //         ε ↘ right ↗ ε
      case Alternation: {
        const int left = new_state();
        const int left_end = piece(*part.parts[0], left);
        const int right = new_state();
        const int right_end = piece(*part.parts[1], right);
        accept = new_state();
        edge(start, left);
        edge(start, right);
        edge(left_end, accept);
        edge(right_end, accept);
        break;
      }

      //   start → inner → accept,  with a way back to repeat it, and a way past to leave it out
      case Star:
      case Plus:
      case Optional: {
        const int inner = new_state();
        const int inner_end = piece(*part.parts[0], inner);
        accept = new_state();
        edge(start, inner);
        if (part.kind != Plus) edge(start, accept);
        if (part.kind != Optional) edge(inner_end, inner);
        edge(inner_end, accept);
        break;
      }
    }
    nfa_.steps.push_back({&part, start, accept});
    return accept;
  }

  Nfa nfa_;
};

}  // namespace

Nfa thompson(const Lexicon& lexicon) { return ThompsonBuilder().build(lexicon); }

}  // namespace duet::lexing
