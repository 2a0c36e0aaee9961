// The report of `duet grammar analyze`: the rules, FIRST and FOLLOW, left recursion, and which
// methods can parse the grammar.
#include <fmt/ranges.h>

#include "parser/generator/recursion.h"
#include "support/assert.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

Grid sets_grid(const GrammarAnalysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  Grid grid{{"Nonterminal", "Nullable", "FIRST", "FOLLOW"}};
  for (const Symbol symbol : grammar.nonterminals()) {
    // The generator keeps ε apart, as "nullable". The textbooks have it in FIRST.
    std::string first = set_text(grammar, analysis.sets().first(symbol).members());
    if (grammar.is_nullable(symbol)) first.append(first.empty() ? "" : " ").append(kEpsilon);
    grid.rows.push_back(
        row_of({grammar.name(symbol), grammar.is_nullable(symbol) ? "yes" : "no", first,
                set_text(grammar, analysis.sets().follow(symbol).members())}));
  }
  return grid;
}

std::string left_recursion_text(const Grammar& grammar) {
  std::vector<std::string> groups;
  for (const RecursiveGroup& group : left_recursive_groups(grammar)) {
    groups.push_back(group.size() == 1
                         ? grammar.text(group)
                         : fmt::format("({}, through one another)", grammar.text(group)));
  }
  return groups.empty() ? "Left recursion: none"
                        : fmt::format("Left recursion: {}", fmt::join(groups, ", "));
}

std::string membership_text(Membership membership) {
  switch (membership) {
    case Membership::Yes: return "yes";
    case Membership::WithPrecedence: return "with its precedence";
    case Membership::No: return "no";
    case Membership::Unknown: return "unknown";
  }
  DUET_UNREACHABLE();
}

Row method_row(GrammarAnalysis& analysis, Method method) {
  std::string states = "-";
  std::string conflicts;
  if (method == Method::Ll1) {
    const std::size_t count = analysis.conflict_count(Method::Ll1);
    conflicts = count == 0 ? "none" : std::to_string(count);
  } else if (const LrTable* table = analysis.try_table(method)) {
    states = std::to_string(table->automaton().states.size());
    conflicts = conflict_counts_text(table->conflict_counts());
  } else {
    states = fmt::format("over {}", analysis.max_lr1_states());
    conflicts = "not counted: raise --max-states";
  }
  return row_of({std::string(title(method)), states, conflicts,
                 membership_text(analysis.membership(method))});
}

}  // namespace

Document opening(const Grammar& grammar, bool is_needed) {
  constexpr std::size_t kMaxRules = 60;
  if (!is_needed && grammar.rules().size() > kMaxRules) {
    return {Paragraph{fmt::format("The grammar has {}, which 'duet grammar analyze' lists.",
                                  counted(grammar.rules().size(), "rule"))}};
  }
  Grid grid{{"No.", "Rule"}};
  const Rule& first = grammar.rule(*grammar.rules().begin());
  const bool shows_start =
      !grammar.info(grammar.rule(kStartRule).left).id.empty() ||
      (first.left != grammar.start() && !grammar.info(first.left).is_synthetic);
  for (const RuleId id : Indices<RuleId>(shows_start ? 0 : 1, grammar.rules().size() + 1))
    grid.rows.push_back(row_of({std::to_string(id), grammar.text(id)}));
  return {std::move(grid)};
}

Document analysis_report(GrammarAnalysis& analysis, std::span<const Method> methods, bool steps) {
  const Grammar& grammar = analysis.grammar();
  std::vector<Symbol> terminals = terminal_columns(grammar);
  terminals.pop_back();
  Grid comparison{{"Method", "States", "Conflicts", "In its class"}};
  for (const Method method : methods) comparison.rows.push_back(method_row(analysis, method));
  Document document = opening(grammar, true);
  document.emplace_back(
      Paragraph{"Terminals: " + (terminals.empty() ? "none" : set_text(grammar, terminals))});
  if (steps) add_set_steps(document, grammar);
  document.insert(document.end(), {sets_grid(analysis), Paragraph{left_recursion_text(grammar)},
                                   std::move(comparison)});
  return document;
}

}  // namespace duet::grammar
