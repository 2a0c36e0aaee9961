#include "workbench/lexing/matching.h"

#include <algorithm>

#include "parser/generator/grammar.h"
#include "support/utf8.h"

namespace duet::lexing {
namespace {

void count_steps(std::size_t& total, std::size_t more) {
  constexpr std::size_t kMaxSteps = 5'000'000;
  total += more;
  if (total > kMaxSteps)
    grammar::fail("the trace has more than {} entries; try a shorter input", kMaxSteps);
}

std::vector<int> rules_accepted_in(const Automata& automata, int state) {
  std::vector<int> rules;
  for (const int member : automata.dfa.states[state].members) {
    if (automata.nfa.states[member].rule != kNone)
      rules.push_back(automata.nfa.states[member].rule);
  }
  return rules;
}

// Runs the DFA until it has no way on, and then backs up to the last accepting state (Dragon Book,
// 3.8.3). A token is never empty.
Lexeme longest_match(const Automata& automata, std::string_view text) {
  Lexeme lexeme{.rule = kNone, .path = {0}};
  std::vector<std::size_t> ends{0};  // of the text that was read, at each state of the path
  std::size_t length = 1;            // in characters
  while (ends.back() < text.size()) {
    const Utf8Character next = first_character(text.substr(ends.back()));
    const int state = automata.dfa.next(lexeme.path.back(), next.code);
    if (state == kNone) break;
    lexeme.path.push_back(state);
    ends.push_back(ends.back() + next.length);
    const int rule = automata.dfa.states[state].rule;
    if (rule == kNone || automata.lexicon.rules[rule].given_back + 1 >= ends.size()) continue;
    lexeme.rule = rule;
    length = ends.size() - 1;
  }
  if (lexeme.rule != kNone) {
    lexeme.rivals = rules_accepted_in(automata, lexeme.path[length]);
    std::erase(lexeme.rivals, lexeme.rule);
    length -= automata.lexicon.rules[lexeme.rule].given_back;
  }
  lexeme.text = text.substr(0, ends.size() > length ? ends[length] : first_character(text).length);
  lexeme.beyond = text.substr(lexeme.text.size(),
                              std::max(ends.back(), lexeme.text.size()) - lexeme.text.size());
  return lexeme;
}

}  // namespace

// The NFA is simulated on its own (algorithm 3.22), and so shows what a state of the DFA stands
// for.
Match match(const Automata& automata, std::string_view text) {
  const auto& [lexicon, sources, nfa, dfa, minimal] = automata;
  std::vector<MatchStep> steps{{{}, nfa.epsilon_closure({0}), 0, 0}};
  std::size_t total = 0;
  while (!text.empty() && steps.back().dfa != kNone) {
    const auto [c, length, valid] = first_character(text);
    const MatchStep& last = steps.back();
    steps.push_back({text.substr(0, length), nfa.epsilon_closure(nfa.move(last.nfa, c)),
                     dfa.next(last.dfa, c), minimal.dfa.next(last.minimal, c)});
    count_steps(total, steps.back().nfa.size());
    text.remove_prefix(length);
  }
  const bool accepted =
      steps.back().minimal != kNone && minimal.dfa.states[steps.back().minimal].rule != kNone;
  return {std::move(steps), accepted};
}

std::vector<Lexeme> scan(const Automata& automata, std::string_view text) {
  std::vector<Lexeme> lexemes;
  std::size_t total = 0;
  for (; !text.empty(); text.remove_prefix(lexemes.back().text.size()))
    count_steps(total, lexemes.emplace_back(longest_match(automata, text)).path.size());
  return lexemes;
}

// Thompson's start has no edge into it, so state 0 of the DFA stands for the empty text alone.
void check_rules(const Automata& automata, Diagnostics& diagnostics) {
  const std::vector<TokenRule>& rules = automata.lexicon.rules;
  std::vector<bool> wins(rules.size());
  std::vector<int> beaten_by(rules.size(), kNone);
  for (int state = 1; state < std::ssize(automata.dfa.states); ++state) {
    for (const int rule : rules_accepted_in(automata, state)) {
      const int winner = automata.dfa.states[state].rule;
      wins[winner] = true;
      if (rule != winner) beaten_by[rule] = winner;
    }
  }
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    if (wins[rule]) continue;
    Diagnostic& warning =
        diagnostics.report(Code::NeverMatched, rules[rule].span, "this rule can never match: {}",
                           beaten_by[rule] == kNone ? "a token cannot be empty"
                                                    : "an earlier one takes all that it would");
    if (beaten_by[rule] == kNone) continue;
    warning.with_note(rules[beaten_by[rule]].span, "such as this one")
        .with_help(
            "of two matches of the same length the earlier rule wins, so put this one first");
  }
}

}  // namespace duet::lexing
