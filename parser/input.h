// What a parser is given, and what it says of the places where it had to recover.
#pragma once

#include <cstddef>
#include <vector>

#include "lexer/token.h"
#include "parser/token_set.h"
#include "support/names.h"
#include "support/source.h"

namespace duet::parser {

// What the tokens should make. The two fragments are for `duet trace`.
enum class Goal { Program, Statements, Expression };

struct Input {
  const TokenStream& stream;
  const Sources& sources;
  const Names& names;
  Goal goal = Goal::Program;
};

// A change to the tokens: `removed` of them from index `at` on give way to `inserted`.
struct Edit {
  std::size_t at = 0;
  std::size_t removed = 0;
  std::vector<TokenKind> inserted;

  std::size_t end() const { return at + removed; }
  friend bool operator==(const Edit&, const Edit&) = default;
};

struct Recovery {
  std::size_t token;  // the first that no correct program could have there
  TokenSet expected;  // exactly those that one could
  bool reported;      // if not, it was taken for an echo of an earlier mistake
  Edit edit;          // how the parser went on
};

}  // namespace duet::parser
