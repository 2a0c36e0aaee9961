#include "workbench/reports/wording.h"

#include <fmt/core.h>

#include <algorithm>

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
  std::string text;
  for (const std::string_view name : sorted_names(grammar, symbols))
    text.append(text.empty() ? "" : " ").append(name);
  return text;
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

std::string_view conflict_kind(const Contest& contest) {
  if (!contest.is_shift_reduce()) return "reduce/reduce";
  return contest.is_reduce_reduce() ? "shift/reduce/reduce" : "shift/reduce";
}

std::string action_code(Action action) {
  switch (action.kind) {
    case Action::Kind::Shift: return fmt::format("s{}", action.target);
    case Action::Kind::Reduce: return fmt::format("r{}", action.rule);
    case Action::Kind::Accept: return "acc";
    case Action::Kind::Error: break;
  }
  return "err";
}

std::string action_text(const Grammar& grammar, Action action) {
  switch (action.kind) {
    case Action::Kind::Shift: return fmt::format("shift {}", action.target);
    case Action::Kind::Reduce:
      return fmt::format("reduce {}: {}", action.rule, grammar.text(action.rule));
    case Action::Kind::Accept: return "accept";
    case Action::Kind::Error: break;
  }
  return "error";
}

std::string ruling_text(const Grammar& grammar, const Contest& contest, const Ruling& ruling) {
  using enum Ruling::Verdict;
  const std::string& terminal = grammar.name(contest.terminal);
  const std::string_view verdict = ruling.verdict == Shift    ? "shift"
                                   : ruling.verdict == Reduce ? "reduce"
                                                              : "error";
  if (ruling.by_associativity) {
    return fmt::format("{}: rule {} and {} are on one {} level", verdict, ruling.rule, terminal,
                       directive_for(grammar.info(contest.terminal).precedence.associativity));
  }
  return fmt::format("{}: rule {} binds {} than {}", verdict, ruling.rule,
                     ruling.verdict == Reduce ? "tighter" : "looser", terminal);
}

std::vector<Symbol> terminal_columns(const Grammar& grammar) {
  std::vector<Symbol> columns;
  for (const Symbol terminal : grammar.terminals()) columns.push_back(terminal);
  std::ranges::rotate(columns, columns.begin() + 1);
  return columns;
}

}  // namespace duet::grammar
