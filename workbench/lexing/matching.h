// Runs the automata: on a whole text for one pattern, or as a lexer for token rules.
#pragma once

#include <string_view>
#include <vector>

#include "workbench/lexing/automata.h"

namespace duet::lexing {

// Where each of the three automata is. After a character with no transition, they are nowhere.
struct MatchStep {
  std::string_view read;  // empty at the start
  StateSet nfa;
  int dfa;
  int minimal;
};

struct Match {
  std::vector<MatchStep> steps;
  bool accepted;
};

// The longest match at one place, and what its action did. That of an <<EOF>> has no text or path.
struct Lexeme {
  std::string_view text;
  int rule;                 // kNone if no rule matches; the text is then one character
  std::string_view beyond;  // read in the hope of a longer match, and then given back
  std::vector<int> path;    // the states of the DFA, from a start, through all that was read
  std::vector<int> rivals;  // later rules that match the same text

  int condition = kInitial;  // in which it was matched
  int next_condition = kInitial;
  // How that is known: from a plain BEGIN or none, by following the action's C, or not at all.
  enum class Choice { Plain, Followed, Guessed } choice = Choice::Plain;
  std::string_view given_back;    // by yyless
  bool is_kept = false;           // by yymore
  std::string_view not_followed;  // as in ActionResult
  bool is_token = true;           // an <<EOF>> is none, unless it returns one
};

// Each throws Failure if the trace would be too large.
Match match(const Automata& automata, std::string_view text);
std::vector<Lexeme> scan(const Automata& automata, std::string_view text);

// The <<EOF>> rules of a start condition.
std::vector<int> end_rules(const Lexicon& lexicon, int condition);

// rule_checks.cpp. Warns of each rule that can never make a token.
void check_rules(const Automata& automata, Diagnostics& diagnostics);

}  // namespace duet::lexing
