#include "workbench/lexing/matching.h"

#include <algorithm>
#include <set>
#include <utility>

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

class Lexer {
 public:
  Lexer(const Automata& automata, std::string_view text)
      : automata_(automata),
        lexicon_(automata.lexicon),
        rest_(text),
        state_(lexicon_.first_state) {}

  std::vector<Lexeme> scan() && {
    constexpr int kMaxStalls = 1'000;
    for (int stalls = 0; !rest_.empty();) {
      Lexeme& lexeme = lexemes_.emplace_back(longest_match());
      at_line_start_ = lexeme.text.ends_with('\n');
      act(lexeme);
      rest_.remove_prefix(lexeme.text.size());
      stalls = lexeme.text.empty() ? stalls + 1 : 0;
      if (stalls > kMaxStalls)
        grammar::fail(
            "the scan goes no further: rule {} gives back all that it matches, again and again",
            lexeme.rule + 1);
    }
    // An <<EOF>> may change the condition, and the end is then met again in that one.
    for (std::set<int> met; met.insert(state_.condition).second;) {
      const std::vector<int> rules = end_rules(lexicon_, state_.condition);
      if (!rules.empty() && !act(lexemes_.emplace_back(Lexeme{rest_, rules.front()}))) break;
    }
    return std::move(lexemes_);
  }

 private:
  // Runs the DFA until it has no way on, and then backs up to the last accepting state (Dragon
  // Book, 3.8.3). A token is never empty.
  Lexeme longest_match() {
    const Dfa& dfa = automata_.dfa;
    Lexeme lexeme{.text = rest_.substr(0, first_character(rest_).length),
                  .rule = kNone,
                  .path = {automata_.start(state_.condition, at_line_start_)}};
    ends_ = {0};
    while (ends_.back() < rest_.size()) {
      const Utf8Character next = first_character(rest_.substr(ends_.back()));
      const int state = dfa.next(lexeme.path.back(), next.code);
      if (state == kNone || state == dfa.dead) break;
      lexeme.path.push_back(state);
      ends_.push_back(ends_.back() + next.length);
    }
    count_steps(steps_, lexeme.path.size());
    for (std::size_t end = ends_.size() - 1; end > 0 && lexeme.rule == kNone; --end) {
      for (const int rule : automata_.rules_accepted_in(lexeme.path[end])) {
        if (lexeme.rule != kNone) {
          lexeme.rivals.push_back(rule);
        } else if (const std::size_t length = token_length(rule, lexeme.path, end); length > 0) {
          lexeme.rule = rule;
          lexeme.text = rest_.substr(0, ends_[length]);
        }
      }
    }
    lexeme.beyond =
        rest_.substr(0, std::max(ends_.back(), lexeme.text.size())).substr(lexeme.text.size());
    return lexeme;
  }

  // The rule matches the first `end` characters. For r/s, the token is the most that r can match
  // and still leave s the rest.
  std::size_t token_length(int rule, const std::vector<int>& path, std::size_t end) {
    const Nfa& nfa = automata_.nfa;
    const int between = nfa.context_starts[rule];
    if (between == kNone) return end;
    for (std::size_t length = end; length > 0; --length) {
      if (!std::ranges::binary_search(automata_.dfa.states[path[length]].members, between))
        continue;
      StateSet states = nfa.epsilon_closure({between});
      for (std::size_t at = length; at < end && !states.empty(); ++at) {
        states =
            nfa.epsilon_closure(nfa.move(states, first_character(rest_.substr(ends_[at])).code));
        count_steps(steps_, 1);
      }
      if (std::ranges::any_of(states, [&](int each) { return nfa.states[each].rule == rule; }))
        return length;
    }
    return 0;
  }

  // Returns whether the scanner would be called again.
  bool act(Lexeme& lexeme) {
    lexeme.condition = lexeme.next_condition = state_.condition;
    if (lexeme.rule == kNone) {
      kept_bytes_ = 0;
      return true;
    }
    const TokenRule& rule = lexicon_.rules[lexeme.rule];
    const std::size_t length = kept_bytes_ + lexeme.text.size();
    ActionResult result = run_action(rule.action, lexicon_, state_, static_cast<int>(length));
    // The C decides if the outcome is in doubt when nothing is known of its variables.
    if (result.is_guess) {
      lexeme.choice = Lexeme::Choice::Guessed;
    } else if (lexicon_.conditions.size() > 1 &&
               run_action(rule.action, lexicon_, {state_.condition, state_.stack}, std::nullopt)
                   .is_guess) {
      lexeme.choice = Lexeme::Choice::Followed;
    }
    lexeme.not_followed = result.not_followed;
    if (result.kept_bytes && std::cmp_less(*result.kept_bytes, kept_bytes_)) {
      lexeme.not_followed = "yyless";
    } else if (result.kept_bytes && std::cmp_less(*result.kept_bytes, length)) {
      const std::size_t kept = *std::ranges::lower_bound(ends_, *result.kept_bytes - kept_bytes_);
      lexeme.given_back = lexeme.text.substr(kept);
      lexeme.text = lexeme.text.substr(0, kept);
    }
    lexeme.is_kept = result.keeps_text;
    kept_bytes_ = result.keeps_text ? kept_bytes_ + lexeme.text.size() : 0;
    lexeme.is_token = rule.pattern != nullptr || result.returns_token;
    state_ = std::move(result.state);
    lexeme.next_condition = state_.condition;
    return !result.ends_input;
  }

  const Automata& automata_;
  const Lexicon& lexicon_;
  std::string_view rest_;
  ScannerState state_;
  bool at_line_start_ = true;
  std::size_t kept_bytes_ = 0;     // of the tokens before, by yymore
  std::vector<std::size_t> ends_;  // of the text that was read, at each state of the latest path
  std::size_t steps_ = 0;
  std::vector<Lexeme> lexemes_;
};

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
                     dfa.next(last.dfa, c),
                     last.minimal == kNone ? kNone : minimal.dfa.next(last.minimal, c)});
    count_steps(total, steps.back().nfa.size());
    text.remove_prefix(length);
  }
  const bool accepted =
      steps.back().minimal != kNone && minimal.dfa.states[steps.back().minimal].rule != kNone;
  return {std::move(steps), accepted};
}

std::vector<Lexeme> scan(const Automata& automata, std::string_view text) {
  return Lexer(automata, text).scan();
}

std::vector<int> end_rules(const Lexicon& lexicon, int condition) {
  std::vector<int> numbers;
  for (int number = 0; number < std::ssize(lexicon.rules); ++number) {
    const TokenRule& rule = lexicon.rules[number];
    if (rule.pattern == nullptr && std::ranges::binary_search(rule.conditions, condition))
      numbers.push_back(number);
  }
  return numbers;
}

}  // namespace duet::lexing
