// Spells out sets, actions and conflicts, in the notation of a textbook's parsing tables.
#include "workbench/reports/wording.h"

#include <fmt/ranges.h>

#include <algorithm>

#include "support/assert.h"

namespace duet::grammar {

std::vector<std::string_view> sorted_names(const Grammar& grammar,
                                           std::span<const Symbol> symbols) {
  std::vector<Symbol> sorted(symbols.begin(), symbols.end());
  std::ranges::sort(sorted, {}, [&](Symbol symbol) { return grammar.name_rank(symbol); });
  std::vector<std::string_view> names;
  names.reserve(sorted.size());
  for (const Symbol symbol : sorted) names.emplace_back(grammar.name(symbol));
  return names;
}

std::string set_text(const Grammar& grammar, std::span<const Symbol> symbols) {
  return fmt::to_string(fmt::join(sorted_names(grammar, symbols), " "));
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string conflict_counts_text(ConflictCounts counts) {
  const auto [shift_reduce, reduce_reduce] = counts;
  if (!counts.any()) return "none";
  if (reduce_reduce == 0) return fmt::format("{} shift/reduce", shift_reduce);
  if (shift_reduce == 0) return fmt::format("{} reduce/reduce", reduce_reduce);
  return fmt::format("{} shift/reduce, {} reduce/reduce", shift_reduce, reduce_reduce);
}

std::string_view conflict_kind(const Conflict& conflict) {
  if (!conflict.is_shift_reduce()) return "reduce/reduce";
  return conflict.is_reduce_reduce() ? "shift/reduce/reduce" : "shift/reduce";
}

std::string action_code(Action action) {
  switch (action.kind) {
    case Action::Kind::Shift: return fmt::format("s{}", action.target);
    case Action::Kind::Reduce: return fmt::format("r{}", action.rule);
    case Action::Kind::Accept: return "acc";
    case Action::Kind::Error: return "err";
  }
  DUET_UNREACHABLE();
}

std::string action_name(Action action) {
  switch (action.kind) {
    case Action::Kind::Shift: return "shift";
    case Action::Kind::Reduce: return fmt::format("reduce {}", action.rule);
    case Action::Kind::Accept: return "accept";
    case Action::Kind::Error: return "error";
  }
  DUET_UNREACHABLE();
}

std::string action_text(const Grammar& grammar, Action action) {
  if (action.kind == Action::Kind::Shift) return fmt::format("shift {}", action.target);
  return action_name(action) +
         (action.kind == Action::Kind::Reduce ? ": " + grammar.text(action.rule) : "");
}

std::string_view outcome_name(const Resolution& resolution) {
  constexpr std::string_view kNames[] = {"shift", "reduce", "error"};  // in the order of Outcome
  return kNames[static_cast<int>(resolution.outcome)];
}

std::string resolution_text(const Grammar& grammar, const Conflict& conflict,
                            const Resolution& resolution) {
  using enum Resolution::Outcome;
  const std::string& terminal = grammar.name(conflict.terminal);
  const std::string_view outcome = outcome_name(resolution);
  if (resolution.by_associativity) {
    return fmt::format("{}: rule {} and {} are on one {} level", outcome, resolution.rule, terminal,
                       directive_for(grammar.info(conflict.terminal).precedence.associativity));
  }
  return fmt::format("{}: rule {} binds {} than {}", outcome, resolution.rule,
                     resolution.outcome == Reduce ? "tighter" : "looser", terminal);
}

std::vector<Symbol> terminal_columns(const Grammar& grammar) {
  std::vector<Symbol> columns = grammar.terminals().to_vector();
  std::ranges::rotate(columns, columns.begin() + 1);
  return columns;
}

std::string xml_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      case ']': escaped += "&#93;"; break;  // which Graphviz refuses on its own
      default: escaped += c;
    }
  }
  return escaped;
}

}  // namespace duet::grammar
