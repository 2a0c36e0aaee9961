// Describes the parser that was written, in the numbers that its trace uses.
#include <algorithm>

#include "frontend/views/output.h"
#include "workbench/reports/wording.h"
#include "workbench/standalone/yacc/table.h"

namespace duet::grammar::yacc {
namespace {

class StateDescriber {
 public:
  StateDescriber(const Table& table, GrammarAnalysis& analysis, Method method, ReportParts parts)
      : table_(table),
        grammar_(table.grammar),
        analysis_(analysis),
        method_(method),
        parts_(parts) {}

  std::string rule_text(int rule, std::optional<std::size_t> dot = {}) const {
    std::vector<std::string> words;
    for (const Symbol symbol : table_.rule(rule).right) words.push_back(name(symbol));
    if (rule == 0) words.push_back(table_.name(kEndToken));
    if (dot) words.emplace(words.begin() + *dot, kDot);
    if (words.empty()) words.emplace_back(kEpsilon);
    std::string text = fmt::format("{:5} {}:", rule, table_.name(table_.left_of(rule)));
    for (const std::string& word : words) text += ' ' + word;
    return text;
  }

  std::string items(const Row& row) const {
    if (row.source == kNoState) return rule_text(0, 2) + '\n';
    std::string text;
    for (const auto& [item, in_kernel, lookaheads] : analysis_.items(method_, row.source)) {
      if (!in_kernel && !parts_.closures) continue;
      text += rule_text(table_.numbering.of_rule[grammar_.rule_of(item)], grammar_.dot(item));
      const bool reduces =
          grammar_.after_dot(item) == kNoSymbol && grammar_.rule_of(item) != kStartRule;
      if (parts_.lookaheads && lookaheads && reduces) {
        text += "  [";
        for (const Symbol terminal : lookaheads->members()) text += ' ' + name(terminal);
        text += " ]";
      }
      text += '\n';
    }
    return text;
  }

  std::string actions(const Row& row) const {
    if (row.source == kNoState) return line("always", "accept");
    std::string text, gotos;
    for (int symbol = 0; symbol < std::ssize(row.entries); ++symbol) {
      const int entry = row.entries[symbol];
      if (entry == 0) continue;
      const bool is_token = symbol < table_.numbering.token_count;
      (is_token ? text : gotos) +=
          line(table_.name(symbol),
               entry == Row::kRefused ? "error"
               : entry < 0            ? reduction(-entry)
                           : fmt::format("{} to state {}", is_token ? "shift" : "go", entry));
    }
    if (row.default_rule != 0)
      text += line(row.looks_ahead ? "otherwise" : "always", reduction(row.default_rule));
    for (const Conflict& conflict : table_.source.conflicts(row.source)) text += contest(conflict);
    return text + gotos;
  }

  ConflictCounts conflict_counts(const Row& row) const {
    if (row.source == kNoState) return {};
    const std::span<const Conflict> conflicts = table_.source.conflicts(row.source);
    return {static_cast<int>(std::ranges::count_if(conflicts, &Conflict::is_shift_reduce)),
            static_cast<int>(std::ranges::count_if(conflicts, &Conflict::is_reduce_reduce))};
  }

 private:
  const std::string& name(Symbol symbol) const {
    return table_.name(table_.numbering.of_symbol[symbol]);
  }

  static std::string line(std::string_view symbol, std::string_view action) {
    return fmt::format("    {:15} {}\n", symbol, action);
  }

  std::string reduction(int rule) const {
    return fmt::format("reduce by rule {} ({})", rule, table_.name(table_.left_of(rule)));
  }

  std::string contest(const Conflict& conflict) const {
    std::string text;
    for (const Action loser : conflict.remaining) {
      if (loser == conflict.chosen || loser.kind != Action::Kind::Reduce) continue;
      text += line(
          name(conflict.terminal),
          fmt::format("[{}] loses a conflict", reduction(table_.numbering.of_rule[loser.rule])));
    }
    for (const Resolution& resolution : conflict.resolutions) {
      if (!parts_.resolutions) break;
      text += line(
          name(conflict.terminal),
          fmt::format("against rule {}, {} chooses: {}", table_.numbering.of_rule[resolution.rule],
                      resolution.by_associativity ? "associativity" : "precedence",
                      outcome_name(resolution)));
    }
    return text;
  }

  const Table& table_;
  const Grammar& grammar_;
  GrammarAnalysis& analysis_;
  Method method_;
  ReportParts parts_;
};

}  // namespace

std::string describe_states(const Table& table, GrammarAnalysis& analysis, Method method,
                            ReportParts parts) {
  const StateDescriber describer(table, analysis, method, parts);
  std::string text;
  for (std::size_t state = 0; state < table.rows.size(); ++state) {
    if (const ConflictCounts counts = describer.conflict_counts(table.rows[state]); counts.any())
      text += fmt::format("State {} conflicts: {}\n", state, conflict_counts_text(counts));
  }
  text += text.empty() ? "Rules\n\n" : "\nRules\n\n";
  for (int rule = 0; rule < std::ssize(table.numbering.rules); ++rule)
    text += describer.rule_text(rule) + '\n';
  text += "\nTokens, and what yylex returns for them\n\n";
  for (const NumberedSymbol& token : table.numbering.symbols) {
    if (token.code >= 0) text += fmt::format("{:5} {}\n", token.code, token.name);
  }
  for (std::size_t state = 0; state < table.rows.size(); ++state) {
    text += fmt::format("\nState {}\n\n{}\n{}", state, describer.items(table.rows[state]),
                        describer.actions(table.rows[state]));
  }
  return text;
}

std::string draw_states(const Table& table, GrammarAnalysis& analysis, Method method,
                        ReportParts parts) {
  const StateDescriber describer(table, analysis, method, parts);
  std::string text = "digraph parser {\n  node [shape=box];\n";
  for (std::size_t state = 0; state < table.rows.size(); ++state) {
    const Row& row = table.rows[state];
    text +=
        fmt::format("  {} [label={}];\n", state,
                    frontend::dot_quoted(fmt::format("State {}\n{}", state, describer.items(row))));
    for (int symbol = 0; symbol < std::ssize(row.entries); ++symbol) {
      if (const int target = row.entries[symbol]; target > 0 && target != Row::kRefused)
        text += fmt::format("  {} -> {} [label={}];\n", state, target,
                            frontend::dot_quoted(table.name(symbol)));
    }
  }
  return text + "}\n";
}

}  // namespace duet::grammar::yacc
