// The generated tables, as the driver sees them. The generator numbers terminals in the order that
// pascal.y declares them, so each TokenKind is matched to its column here, by its spelling.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "generated/pascal_tables.h"
#include "parser/input.h"

namespace duet::parser::lalr {

using State = tables::Entry;
using Stack = std::vector<State>;

// kTerminalCount if there is no such terminal.
constexpr int terminal_named(std::string_view name) {
  return std::ranges::find(tables::kTerminalNames, name) - std::begin(tables::kTerminalNames);
}

inline constexpr auto kColumns = [] {
  std::array<std::uint8_t, std::size(kTokenTable)> columns{};  // the end of the file is column 0
  for (std::size_t i = 1; i < columns.size(); ++i)
    columns[i] = terminal_named(kTokenTable[i].spelling);
  return columns;
}();
static_assert(std::ranges::max(kColumns) < tables::kTerminalCount,
              "a token of lexer/tokens.def is missing from parser/lalr/pascal.y: "
              "declare it there with the same spelling, as in %token <token> LOOP \"loop\"");

constexpr int column(TokenKind kind) { return kColumns[static_cast<int>(kind)]; }

// An entry of the ACTION table: n shifts to state n, -n reduces by rule n, or it is one of these.
inline constexpr int kError = 0;
inline constexpr int kAccept = tables::kAccept;
constexpr bool is_reduce(int action) { return action < 0; }

// To parse a fragment, the parser starts as if it had shifted the marker that pascal.y has for it.
inline Stack initial_stack(Goal goal) {
  if (goal == Goal::Program) return {0};
  const int marker = terminal_named(goal == Goal::Statements ? "<statements>" : "<expression>");
  return {0, tables::kAction[0][marker]};
}

}  // namespace duet::parser::lalr
