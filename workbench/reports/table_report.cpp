// The report of `duet grammar table`: ACTION and GOTO, or the LL(1) table, laid out as in a
// textbook.
#include <fmt/ranges.h>

#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

Cell marked_cell(std::size_t column, const std::string& text) {
  return {column, text, 0, text.size()};
}

Document ll_report(GrammarAnalysis& analysis) {
  const Grammar& grammar = analysis.grammar();
  const std::vector<Symbol> terminals = terminal_columns(grammar);
  Grid grid{.headings = {"Goal"}, .is_matrix = true};
  for (const Symbol terminal : terminals) grid.headings.push_back(grammar.name(terminal));
  for (const Symbol nonterminal : grammar.nonterminals()) {
    if (!grammar.is_reachable(nonterminal)) continue;
    Row& row = grid.rows.emplace_back(row_of({grammar.name(nonterminal)}));
    for (std::size_t i = 0; i < terminals.size(); ++i) {
      const std::vector<RuleId> rules = analysis.ll_table().rules({nonterminal, terminals[i]});
      if (rules.empty()) continue;
      const std::string text = fmt::to_string(fmt::join(rules, "/"));
      row.push_back(rules.size() > 1 ? marked_cell(i + 1, text) : Cell{i + 1, text});
    }
  }
  Document document = opening(grammar, true);
  document.insert(document.end(),
                  {Paragraph{"The LL(1) table: the rule to expand."}, std::move(grid)});
  if (const std::size_t count = analysis.conflict_count(Method::Ll1); count > 0) {
    document.emplace_back(Paragraph{fmt::format(
        "{}, marked. The parser takes the first rule in each.", counted(count, "conflict"))});
  }
  return document;
}

Cell conflict_cell(std::size_t column, const Conflict& conflict) {
  const std::string star = conflict.resolutions.empty() ? "" : "*";
  if (!conflict.is_unresolved()) return {column, action_code(conflict.chosen) + star};
  std::string text = action_code(conflict.chosen);
  for (const Action action : conflict.remaining) {
    if (action != conflict.chosen) text += '/' + action_code(action);
  }
  return marked_cell(column, text + star);
}

Grid lr_grid(const Grammar& grammar, const LrTable& table) {
  const std::vector<Symbol> terminals = terminal_columns(grammar);
  Grid grid{.headings = {"State"}, .is_matrix = true, .divider = terminals.size() + 1};
  for (const Symbol terminal : terminals) grid.headings.push_back(grammar.name(terminal));
  for (const Symbol symbol : grammar.nonterminals()) grid.headings.push_back(grammar.name(symbol));
  for (const StateId id : table.automaton().ids()) {
    Row& row = grid.rows.emplace_back(row_of({std::to_string(id)}));
    for (std::size_t i = 0; i < terminals.size(); ++i) {
      if (const Conflict* conflict = table.conflict(id, terminals[i])) {
        row.push_back(conflict_cell(i + 1, *conflict));
      } else if (const Action action = table.action(id, terminals[i]); action != Action{}) {
        row.push_back({i + 1, action_code(action)});
      }
    }
    for (const auto [symbol, target] : table.state(id).transitions) {
      if (grammar.is_nonterminal(symbol))
        row.push_back({static_cast<std::size_t>(symbol) + 1, std::to_string(target)});
    }
  }
  return grid;
}

Document lr_report(GrammarAnalysis& analysis, Method method) {
  const Grammar& grammar = analysis.grammar();
  const LrTable& table = analysis.table(method);
  Document document = opening(grammar, true);
  document.emplace_back(Paragraph{fmt::format("The {} table: ACTION, then GOTO.", title(method))});
  document.emplace_back(lr_grid(grammar, table));
  if (table.conflict_counts().any()) {
    document.emplace_back(
        Paragraph{fmt::format("Conflicts, marked: {}. The parser takes the first action in each.",
                              conflict_counts_text(table.conflict_counts()))});
  }
  Grid resolutions{{"State", "On", "* Decided by precedence"}};
  for (const Conflict& conflict : table.conflicts()) {
    for (const Resolution& resolution : conflict.resolutions) {
      resolutions.rows.push_back(
          row_of({std::to_string(conflict.state), grammar.name(conflict.terminal),
                  resolution_text(grammar, conflict, resolution)}));
    }
  }
  if (!resolutions.rows.empty()) document.emplace_back(std::move(resolutions));
  return document;
}

}  // namespace

Document table_report(GrammarAnalysis& analysis, Method method) {
  return method == Method::Ll1 ? ll_report(analysis) : lr_report(analysis, method);
}

}  // namespace duet::grammar
