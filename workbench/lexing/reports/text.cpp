// The report of `duet regex`: each construction as a table of its steps, and then the trace.
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "workbench/lexing/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::lexing {
namespace {

using grammar::counted, grammar::Document, grammar::Grid, grammar::Paragraph, grammar::row_of;

template <class Name>
std::string listed(const std::vector<int>& states, Name name) {
  constexpr std::size_t kMaxListed = 40;
  std::string text;
  for (std::size_t i = 0; i < std::min(states.size(), kMaxListed); ++i)
    text += (i > 0 ? " " : "") + name(states[i]);
  return states.size() > kMaxListed ? text + " …" : text;
}

std::string nfa_set(const StateSet& states) {
  return '{' + listed(states, [](int state) { return std::to_string(state); }) + '}';
}
std::string dfa_set(const StateSet& states) { return '{' + listed(states, dfa_name) + '}'; }

class Report {
 public:
  explicit Report(const Automata& automata)
      : automata_(automata), nfa_(automata.nfa), dfa_(automata.dfa) {}

  Document document;

  void opening(bool is_abridged) {
    const Lexicon& lexicon = automata_.lexicon;
    const std::string typed =
        lexicon.is_lexer ? "" : visible(automata_.sources.text(lexicon.rules.front().span));
    if (lexicon.is_textbook && !lexicon.definitions.empty()) {
      say("In the notation of lex, the definitions are:");
      std::string lines;
      for (const std::string& line : lexicon.reading) lines += visible(line) + '\n';
      document.emplace_back(grammar::Listing{lines});
    }
    if (lexicon.is_lexer) {
      rules();
    } else {
      say("Pattern: {}", lexicon.rules.front().name.empty() ? typed : lexicon.rules.front().name);
    }
    if (lexicon.is_textbook && lexicon.definitions.empty() && lexicon.reading.front() != typed)
      say("Read as: {}", visible(lexicon.reading.front()));
    if (!lexicon.alphabet.empty()) say("The alphabet Σ is {}.", lexicon.alphabet.text());
    if (has_starts()) starts();
    say("The NFA has {}, the DFA {}, and the minimal DFA {}.{}",
        counted(nfa_.states.size(), "state"), dfa_.states.size(),
        automata_.minimal.dfa.states.size(),
        is_abridged ? " For their tables, give --automaton=nfa,dfa,minimal." : "");
  }

  void thompson() {
    std::vector<std::vector<std::string>> edges(nfa_.steps.size());
    for (std::size_t from = 0; from < nfa_.states.size(); ++from) {
      for (const auto& [on, target, step] : nfa_.states[from].edges) {
        if (step != kNone)
          edges[step].push_back(
              fmt::format("{} -{}→ {}", from, on != nullptr ? on->text() : "ε", target));
      }
    }
    Grid grid{{"Step", "Part", "Kind", "Start", "Accept", "New edges"}};
    for (const auto& [part, start, accept] : nfa_.steps) {
      const std::size_t step = grid.rows.size();
      grid.rows.push_back(
          row_of({std::to_string(step + 1), part_text(automata_, part->span),
                  std::string(construction_name(part->kind)), std::to_string(start),
                  std::to_string(accept), fmt::to_string(fmt::join(edges[step], ",  "))}));
    }
    say("Thompson's construction builds a piece of the NFA for each part, from the inside out.{}",
        has_starts() ? " Each start has an ε-edge to the piece for each of its rules."
        : automata_.lexicon.is_lexer ? " State 0 has an ε-edge to the piece for each rule."
                                     : "");
    document.emplace_back(std::move(grid));
  }

  void subsets() {
    std::vector<std::string> closures;
    closures.reserve(dfa_.starts.size());
    for (const int start : dfa_.starts)
      closures.push_back(fmt::format("{} = ε-closure({{{}}}) = {}", dfa_name(start), start,
                                     nfa_set(dfa_.states[start].members)));
    say("The subset construction starts from {}.", fmt::join(closures, ", from "));
    Grid grid{{"State", "On", "Move", "Its ε-closure", "Is"}};
    int newest = dfa_.starts.back();
    for (int state = 0; state < std::ssize(dfa_.states); ++state) {
      std::string name = dfa_name(state);
      for (std::size_t column = 0; column < dfa_.columns.size(); ++column) {
        const int target = dfa_.states[state].next[column];
        if (target == kNone) continue;
        const CharacterSet& on = dfa_.columns[column];
        grid.rows.push_back(
            row_of({std::exchange(name, ""), on.text(),
                    nfa_set(nfa_.move(dfa_.states[state].members, on.ranges().front().first)),
                    nfa_set(dfa_.states[target].members),
                    dfa_name(target) + (target == dfa_.dead ? ", the dead state"
                                        : target > newest   ? ", a new state"
                                                            : "")}));
        if (target != dfa_.dead) newest = std::max(newest, target);
      }
    }
    if (!grid.rows.empty()) document.emplace_back(std::move(grid));
    table(dfa_, dfa_name, false);
  }

  void minimisation() {
    const auto& [minimal, rounds, round_count, is_useless] = automata_.minimal;
    say("Minimisation splits a group when a character takes its states to different groups. Round "
        "{} splits none.",
        round_count + 1);
    Grid grid{{"Round", "Groups", "Because"}};
    for (std::size_t round = 0; round < rounds.size(); ++round) {
      constexpr std::size_t kMaxGroups = 20;
      std::string groups =
          rounds[round].size() > kMaxGroups ? counted(rounds[round].size(), "group") : "";
      for (const StateSet& group :
           groups.empty() ? std::span(rounds[round]) : std::span<const StateSet>())
        groups += (groups.empty() ? "" : " ") + dfa_set(group);
      grid.rows.push_back(row_of({std::to_string(round), groups,
                                  rounds[round].size() > 1 ? round_reason(automata_, round)
                                  : dfa_.states.front().rule == kNone ? "none accepts"
                                                                      : "they all accept"}));
    }
    if (rounds.size() <= round_count) grid.rows.push_back(row_of({"…"}));
    document.emplace_back(std::move(grid));
    if (std::ranges::count(is_useless, true) > 0)
      say("A state from which nothing can be accepted counts as no state, unless it is a start.");
    table(minimal, [&](int state) { return minimal_name(automata_, state); }, true);
  }

  void match_trace(std::string_view input) {
    const auto [steps, accepted] = match(automata_, input);
    Grid grid{{"Read", "NFA", "DFA", "Minimal"}};
    for (const auto& [read, nfa, dfa, minimal] : steps) {
      grid.rows.push_back(row_of({read == " " ? "[ ]" : visible(read), nfa_set(nfa),
                                  dfa == kNone ? "-" : dfa_name(dfa),
                                  minimal == kNone ? "-" : minimal_name(automata_, minimal)}));
    }
    document.emplace_back(std::move(grid));
    if (accepted) return say("Accepted.");
    if (steps.back().dfa != kNone)
      return say("Rejected: the text ends in a state that does not accept.");
    say("Rejected at character {}: there is no transition.", steps.size() - 1);
  }

  void scan_trace(std::string_view input) {
    const Lexicon& lexicon = automata_.lexicon;
    if (!lexicon.starter.empty())
      say("The scan begins in {}, as {} leaves it.",
          lexicon.conditions[lexicon.first_state.condition].name, lexicon.starter);
    Grid grid{with_condition({"Text", "Rule", "DFA states", "Remark"}, "In")};
    std::size_t unmatched = 0;
    for (const Lexeme& lexeme : scan(automata_, input)) {
      unmatched += lexeme.rule == kNone ? 1 : 0;
      grid.rows.push_back(
          row_of(with_condition({lexeme.path.empty() ? "the end" : '"' + visible(lexeme.text) + '"',
                                 lexeme.rule == kNone ? "-" : rule_name(automata_, lexeme.rule),
                                 listed(lexeme.path, dfa_name), lexeme_remark(automata_, lexeme)},
                                lexicon.conditions[lexeme.condition].name)));
    }
    document.emplace_back(std::move(grid));
    unmatched == 0 ? say("Accepted.")
                   : say("Rejected: no rule matches at {}.", counted(unmatched, "character"));
  }

 private:
  template <class... Args>
  void say(fmt::format_string<Args...> format, Args&&... args) {
    document.emplace_back(Paragraph{fmt::format(format, std::forward<Args>(args)...)});
  }

  bool has_starts() const { return nfa_.starts.size() > 1; }

  // A lexer with start conditions has a column for them, after the first.
  std::vector<std::string> with_condition(std::vector<std::string> cells, std::string text) const {
    if (automata_.lexicon.conditions.size() > 1) cells.insert(cells.begin() + 1, std::move(text));
    return cells;
  }

  void rules() {
    const Lexicon& lexicon = automata_.lexicon;
    Grid grid{with_condition({"Rule", "Pattern", "Token"}, "In")};
    for (const TokenRule& rule : lexicon.rules) {
      const auto name = [&](int condition) { return lexicon.conditions[condition].name; };
      grid.rows.push_back(row_of(with_condition(
          {std::to_string(grid.rows.size() + 1), part_text(automata_, rule.span),
           rule.name.empty() ? "(none)" : rule.name},
          rule.conditions.size() == lexicon.conditions.size() ? "all"
                                                              : listed(rule.conditions, name))));
    }
    document.emplace_back(std::move(grid));
  }

  void starts() {
    Grid grid{{"Start", "For", "NFA", "DFA", "Minimal"}};
    for (std::size_t i = 0; i < nfa_.starts.size(); ++i) {
      const auto [condition, at_line_start] = nfa_.starts[i];
      grid.rows.push_back(
          row_of({start_name(automata_, i),
                  at_line_start                                          ? "the start of a line"
                  : automata_.lexicon.conditions[condition].is_exclusive ? "an exclusive condition"
                                                                         : "an inclusive condition",
                  std::to_string(i), dfa_name(dfa_.starts[i]),
                  minimal_name(automata_, automata_.minimal.dfa.starts[i])}));
    }
    document.emplace_back(std::move(grid));
  }

  template <class Name>
  void table(const Dfa& dfa, Name name, bool shows_members) {
    Grid grid{.headings = {"State"}, .is_matrix = true, .divider = dfa.columns.size() + 1};
    for (const CharacterSet& column : dfa.columns) grid.headings.push_back(column.text());
    grid.headings.emplace_back("Accepts");
    if (shows_members) grid.headings.emplace_back("Members");
    if (has_starts()) grid.headings.emplace_back("Start of");
    for (int id = 0; id < std::ssize(dfa.states); ++id) {
      const auto& [members, next, rule] = dfa.states[id];
      grammar::Row& row = grid.rows.emplace_back(row_of({name(id)}));
      for (std::size_t column = 0; column < next.size(); ++column) {
        if (next[column] != kNone) row.push_back({column + 1, name(next[column])});
      }
      if (rule != kNone)
        row.push_back(
            {grid.divider, automata_.lexicon.is_lexer ? rule_name(automata_, rule) : "yes"});
      if (id == dfa.dead) row.push_back({grid.divider, "never: dead"});
      if (shows_members) row.push_back({grid.divider + 1, dfa_set(members)});
      if (std::string names = start_names(automata_, dfa.starts, id); !names.empty())
        row.push_back({grid.headings.size() - 1, std::move(names)});
    }
    document.emplace_back(std::move(grid));
  }

  const Automata& automata_;
  const Nfa& nfa_;
  const Dfa& dfa_;
};

}  // namespace

Document report(const Automata& automata, Shown shown, const Input& input) {
  Report report(automata);
  report.opening(shown.is_abridged);
  if (shown.nfa) report.thompson();
  if (shown.dfa) report.subsets();
  if (shown.minimal) report.minimisation();
  if (input) automata.lexicon.is_lexer ? report.scan_trace(*input) : report.match_trace(*input);
  return std::move(report.document);
}

}  // namespace duet::lexing
