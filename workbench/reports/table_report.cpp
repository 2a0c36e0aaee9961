// The report of `duet grammar table`.
#include <fmt/core.h>

#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

Cell conflict_cell(std::size_t column, const std::string& text) {
  return {column, text, 0, text.size()};
}

Document ll_report(Workbench& workbench) {
  const Grammar& grammar = workbench.grammar();
  const std::vector<Symbol> terminals = terminal_columns(grammar);
  Grid grid{.headings = {"Goal"}, .is_matrix = true};
  for (const Symbol terminal : terminals) grid.headings.push_back(grammar.name(terminal));
  for (const Symbol nonterminal : grammar.nonterminals()) {
    if (!grammar.is_reachable(nonterminal)) continue;
    Row& row = grid.rows.emplace_back(row_of({grammar.name(nonterminal)}));
    for (std::size_t i = 0; i < terminals.size(); ++i) {
      const std::vector<RuleId> rules = workbench.ll_table().rules({nonterminal, terminals[i]});
      std::string text;
      for (const RuleId rule : rules) text += fmt::format("{}{}", text.empty() ? "" : "/", rule);
      if (!rules.empty())
        row.push_back(rules.size() > 1 ? conflict_cell(i + 1, text) : Cell{i + 1, text});
    }
  }
  Document document{rules_grid(grammar), Paragraph{"The LL(1) table: the rule to expand."},
                    std::move(grid)};
  if (const std::size_t count = workbench.conflict_count(Method::Ll1); count > 0) {
    document.emplace_back(Paragraph{fmt::format(
        "{}, marked. The parser takes the first rule in each.", counted(count, "conflict"))});
  }
  return document;
}

Cell contested_cell(std::size_t column, const Contest& contest) {
  const std::string star = contest.rulings.empty() ? "" : "*";
  if (!contest.is_conflict()) return {column, action_code(contest.chosen) + star};
  std::string text = action_code(contest.chosen);
  for (const Action action : contest.remaining) {
    if (action != contest.chosen) text += '/' + action_code(action);
  }
  return conflict_cell(column, text + star);
}

Grid lr_grid(const Grammar& grammar, const LrTable& table) {
  const std::vector<Symbol> terminals = terminal_columns(grammar);
  Grid grid{.headings = {"State"}, .is_matrix = true, .divider = terminals.size() + 1};
  for (const Symbol terminal : terminals) grid.headings.push_back(grammar.name(terminal));
  for (const Symbol symbol : grammar.nonterminals()) grid.headings.push_back(grammar.name(symbol));
  for (const StateId id : table.automaton().ids()) {
    Row& row = grid.rows.emplace_back(row_of({std::to_string(id)}));
    for (std::size_t i = 0; i < terminals.size(); ++i) {
      if (const Contest* contest = table.contest(id, terminals[i])) {
        row.push_back(contested_cell(i + 1, *contest));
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

Document lr_report(Workbench& workbench, Method method) {
  const Grammar& grammar = workbench.grammar();
  const LrTable& table = workbench.table(method);
  Document document{rules_grid(grammar),
                    Paragraph{fmt::format("The {} table: ACTION, then GOTO.", title(method))}};
  document.emplace_back(lr_grid(grammar, table));
  if (table.conflict_counts().any()) {
    document.emplace_back(
        Paragraph{fmt::format("Conflicts, marked: {}. The parser takes the first action in each.",
                              conflict_counts_text(table.conflict_counts()))});
  }
  Grid rulings{{"State", "On", "* Decided by precedence"}};
  for (const Contest& contest : table.contests()) {
    for (const Ruling& ruling : contest.rulings) {
      rulings.rows.push_back(row_of({std::to_string(contest.state), grammar.name(contest.terminal),
                                     ruling_text(grammar, contest, ruling)}));
    }
  }
  if (!rulings.rows.empty()) document.emplace_back(std::move(rulings));
  return document;
}

}  // namespace

Document table_report(Workbench& workbench, Method method) {
  return method == Method::Ll1 ? ll_report(workbench) : lr_report(workbench, method);
}

}  // namespace duet::grammar
