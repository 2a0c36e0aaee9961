// Thompson's construction (Dragon Book, algorithm 3.23). Each part of the pattern becomes a piece
// with one start and one accepting state. The states are numbered from left to right, as in the
// book.
#include <algorithm>

#include "parser/generator/grammar.h"
#include "workbench/lexing/automata.h"

namespace duet::lexing {
namespace {

class ThompsonBuilder {
 public:
  // Several rules get a start of their own, with an ε-edge to each (Dragon Book, 3.8.1).
  Nfa build(const Lexicon& lexicon) && {
    add_starts(lexicon);
    for (int number = 0; number < std::ssize(lexicon.rules); ++number) {
      const TokenRule& rule = lexicon.rules[number];
      int& context_start = nfa_.context_starts.emplace_back(kNone);
      if (rule.pattern == nullptr) continue;
      const int start = lexicon.is_lexer ? new_state() : 0;
      for (std::size_t from = 0; lexicon.is_lexer && from < nfa_.starts.size(); ++from) {
        if (is_active(rule, nfa_.starts[from]))
          nfa_.states[from].edges.push_back({nullptr, start, kNone});
      }
      int accept = piece(*rule.pattern, start);
      if (rule.context != nullptr) {
        context_start = accept;
        accept = piece(*rule.context, accept);
      }
      nfa_.states[accept].rule = number;
    }
    return std::move(nfa_);
  }

 private:
  static bool is_active(const TokenRule& rule, Start start) {
    return std::ranges::binary_search(rule.conditions, start.condition) &&
           (start.at_line_start || !rule.at_line_start);
  }

  void add_starts(const Lexicon& lexicon) {
    for (int condition = 0; condition < std::ssize(lexicon.conditions); ++condition) {
      nfa_.starts.push_back({condition, false});
      if (std::ranges::any_of(lexicon.rules, [&](const TokenRule& rule) {
            return rule.at_line_start && is_active(rule, {condition, true});
          }))
        nfa_.starts.push_back({condition, true});
    }
    nfa_.states.resize(nfa_.starts.size());
  }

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

      case Nothing: accept = new_state(); break;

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
