// How deep a program may nest. Every phase recurses over the tree, so the depth must be bounded.
// It is measured on the tokens, before parsing, so that both parsers refuse the same programs.
#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "lexer/token.h"
#include "support/diagnostics.h"

namespace duet::parser {

// Brackets, blocks, routines, controlled statements, and prefix or suffix operators, one within
// another. `if a then begin` counts as two.
inline constexpr std::size_t kMaxNesting = 10'000;

// Binary operators in one expression, or the links of an `else if` chain.
inline constexpr std::size_t kMaxChainLength = 250'000;

// Returns the error, if the tokens go past a limit.
std::optional<Diagnostic> check_limits(std::span<const Token> tokens);

}  // namespace duet::parser
