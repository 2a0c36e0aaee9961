// What a parser is given, and its record of each syntax error that it recovered from.
#pragma once

#include <cstddef>
#include <vector>

#include "lexer/token.h"
#include "parser/token_set.h"
#include "support/names.h"
#include "support/source.h"

namespace duet::parser {

// The start symbol of the parse. The two fragments are for `duet trace`.
enum class Goal { Program, Statements, Expression };

struct Input {
  const TokenStream& stream;
  const Sources& sources;
  const Names& names;
  Goal goal = Goal::Program;
};

// A change to the tokens: from index `at`, `removed` of them are replaced by `inserted`.
struct Edit {
  std::size_t at = 0;
  std::size_t removed = 0;
  std::vector<TokenKind> inserted;

  std::size_t end() const { return at + removed; }
  friend bool operator==(const Edit&, const Edit&) = default;
};

struct Recovery {
  std::size_t token;         // the index of the first token that no correct program has there
  TokenSet expected;         // the tokens that could have stood there
  bool reported;             // if not, it was taken for a cascade from an earlier error
  Edit edit;                 // how the parser went on
  TokenSet synchronising{};  // in panic mode, the tokens that it would not skip
};

}  // namespace duet::parser
