#include <fmt/ranges.h>

#include <algorithm>

#include "support/utf8.h"
#include "workbench/lexing/reports/reports.h"

namespace duet::lexing {
namespace {

std::string shortened(std::string_view text) {
  constexpr std::size_t kMaxBytes = 48;
  std::size_t end = 0;
  while (end < std::min(text.size(), kMaxBytes)) end += first_character(text.substr(end)).length;
  return visible(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

}  // namespace

std::string dfa_name(int state) {
  return (state >= 26 ? dfa_name(state / 26 - 1) : "") + static_cast<char>('A' + state % 26);
}

std::string minimal_name(const Automata& automata, int state) {
  return dfa_name(automata.minimal.dfa.states[state].members.front());
}

std::string part_text(const Automata& automata, Span span) {
  return span.empty() ? "ε" : shortened(automata.sources.text(span));
}

std::string_view construction_name(Regex::Kind kind) {
  constexpr std::string_view kNames[] = {"empty",  "empty set",  "character",   "sequence",
                                         "choice", "any number", "one or more", "optional"};
  return kNames[static_cast<int>(kind)];
}

std::string rule_name(const Automata& automata, int rule) {
  const std::string& name = automata.lexicon.rules[rule].name;
  return fmt::format("{}{}{}", rule + 1, name.empty() ? "" : " ", name);
}

std::string start_name(const Automata& automata, std::size_t index) {
  const auto [condition, at_line_start] = automata.nfa.starts[index];
  if (automata.nfa.starts.size() == 1) return "";
  return (at_line_start ? "^" : "") + automata.lexicon.conditions[condition].name;
}

std::string start_names(const Automata& automata, std::span<const int> starts, int state) {
  std::vector<std::string> names;
  for (std::size_t index = 0; index < starts.size(); ++index) {
    if (starts[index] == state) names.push_back(start_name(automata, index));
  }
  return fmt::to_string(fmt::join(names, " "));
}

std::vector<LabelledEdge> edges_of(const Nfa::State& state) {
  std::vector<LabelledEdge> edges;
  edges.reserve(state.edges.size());
  for (const Nfa::Edge& edge : state.edges)
    edges.push_back({edge.on != nullptr ? std::optional(*edge.on) : std::nullopt, edge.target});
  return edges;
}

std::vector<LabelledEdge> edges_of(const Dfa& dfa, const Dfa::State& state) {
  std::vector<LabelledEdge> edges;
  for (std::size_t column = 0; column < dfa.columns.size(); ++column) {
    if (state.next[column] == kNone) continue;
    auto edge = std::ranges::find(edges, state.next[column], &LabelledEdge::target);
    if (edge == edges.end()) edge = edges.insert(edge, {CharacterSet(), state.next[column]});
    edge->on->add(dfa.columns[column]);
  }
  return edges;
}

std::string round_reason(const Automata& automata, std::size_t round) {
  constexpr std::size_t kMaxReasons = 3;
  if (round == 0)
    return automata.lexicon.is_lexer ? "they accept for different rules, or for none"
                                     : "some accept, and the others do not";
  const Dfa& dfa = automata.dfa;
  std::vector<int> old_group(dfa.states.size());
  for (const StateSet& group : automata.minimal.rounds[round - 1]) {
    for (const int state : group) old_group[state] = group.front();
  }
  const auto group_of = [&](int target) {
    return target == kNone || automata.minimal.is_useless[target] ? kNone : old_group[target];
  };
  const auto goes = [](int target) {
    return target == kNone ? "nowhere" : "to " + dfa_name(target);
  };
  std::vector<std::string> reasons;
  for (const StateSet& group : automata.minimal.rounds[round]) {
    const int leaver = group.front();
    const int stayer = old_group[leaver];
    if (leaver == stayer) continue;
    if (reasons.size() == kMaxReasons) return fmt::format("{}; and more", fmt::join(reasons, "; "));
    const auto [ours, theirs] = std::ranges::mismatch(
        dfa.states[leaver].next, dfa.states[stayer].next, {}, group_of, group_of);
    reasons.push_back(fmt::format("on {}, {} goes {} but {} {}",
                                  dfa.columns[ours - dfa.states[leaver].next.begin()].text(),
                                  dfa_name(leaver), goes(*ours), dfa_name(stayer), goes(*theirs)));
  }
  return fmt::to_string(fmt::join(reasons, "; "));
}

std::string lexeme_remark(const Automata& automata, const Lexeme& lexeme) {
  std::vector<std::string> remarks;
  if (lexeme.rule == kNone) remarks.emplace_back("no rule matches");
  if (!lexeme.beyond.empty())
    remarks.push_back(
        fmt::format("read on through \"{}\", and backed up", shortened(lexeme.beyond)));
  if (!lexeme.rivals.empty())
    remarks.push_back(fmt::format("rule {} matches too, but comes later",
                                  rule_name(automata, lexeme.rivals.front())));
  if (!lexeme.given_back.empty())
    remarks.push_back(fmt::format("yyless gives back \"{}\"", shortened(lexeme.given_back)));
  if (lexeme.is_kept) remarks.emplace_back("yymore makes this a part of the next token");
  if (!lexeme.not_followed.empty())
    remarks.push_back(fmt::format("the action's {} is not followed", lexeme.not_followed));

  const std::string move =
      fmt::format("{} {}", lexeme.next_condition == lexeme.condition ? "stays in" : "goes to",
                  automata.lexicon.conditions[lexeme.next_condition].name);
  switch (lexeme.choice) {
    case Lexeme::Choice::Plain:
      if (lexeme.next_condition != lexeme.condition) remarks.push_back(move);
      break;
    case Lexeme::Choice::Followed:
      remarks.push_back("the action's C decides the condition: here it " + move);
      break;
    case Lexeme::Choice::Guessed:
      remarks.push_back("the action's C decides the condition: duet assumes that it " + move);
      break;
  }
  return fmt::to_string(fmt::join(remarks, "; "));
}

}  // namespace duet::lexing
