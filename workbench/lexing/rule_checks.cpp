// Finds the rules that can never make a token: in any start condition, or in one that they list.
#include <fmt/ranges.h>

#include <algorithm>

#include "workbench/lexing/matching.h"

namespace duet::lexing {
namespace {

// What becomes of each rule in one start condition.
struct Fate {
  bool wins = false;
  int beaten_by = kNone;
};

// Thompson's starts have no edge into them, so those of the DFA stand for the empty text alone.
std::vector<Fate> fates_in(const Automata& automata, int condition) {
  const Dfa& dfa = automata.dfa;
  const std::vector<TokenRule>& rules = automata.lexicon.rules;
  std::vector<Fate> fates(rules.size());
  const auto contest = [&](const std::vector<int>& rivals) {
    for (const int rule : rivals) fates[rule].beaten_by = rivals.front();
    if (!rivals.empty()) fates[rivals.front()].wins = true;
  };
  std::vector<bool> is_reached(dfa.states.size());
  std::vector<int> waiting{automata.start(condition, false), automata.start(condition, true)};
  while (!waiting.empty()) {
    const int state = waiting.back();
    waiting.pop_back();
    for (const int target : dfa.states[state].next) {
      if (target == kNone || is_reached[target]) continue;
      is_reached[target] = true;
      waiting.push_back(target);
      contest(automata.rules_accepted_in(target));
    }
  }
  contest(end_rules(automata.lexicon, condition));
  return fates;
}

}  // namespace

void check_rules(const Automata& automata, Diagnostics& diagnostics) {
  const Lexicon& lexicon = automata.lexicon;
  std::vector<std::vector<Fate>> fates;
  fates.reserve(lexicon.conditions.size());
  for (int condition = 0; condition < std::ssize(lexicon.conditions); ++condition)
    fates.push_back(fates_in(automata, condition));

  for (std::size_t number = 0; number < lexicon.rules.size(); ++number) {
    const TokenRule& rule = lexicon.rules[number];
    std::vector<std::string_view> dead_in;
    int winner = kNone;
    for (const int condition : rule.conditions) {
      if (fates[condition][number].wins) continue;
      dead_in.push_back(lexicon.conditions[condition].name);
      winner = std::max(winner, fates[condition][number].beaten_by);
    }
    // A rule that lists no conditions is meant to give way in some.
    if (dead_in.size() < rule.conditions.size() && (dead_in.empty() || !rule.names_conditions))
      continue;
    Diagnostic& warning = diagnostics.report(
        Code::NeverMatched, rule.span, "this rule can never match{}: {}",
        rule.names_conditions ? fmt::format(" in {}", fmt::join(dead_in, ", ")) : "",
        winner != kNone || rule.pattern == nullptr
            ? "an earlier one takes all that it would"
            : "it matches no text, or only the empty one, which is no token");
    if (winner == kNone) continue;
    warning.with_note(lexicon.rules[winner].span, "such as this one")
        .with_help(
            "of two matches of the same length the earlier rule wins, so put this one first");
  }
}

}  // namespace duet::lexing
