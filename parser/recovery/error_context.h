// The scene of a syntax error: the tokens around it, how they are laid out, and what was expected.
#pragma once

#include <algorithm>
#include <ranges>
#include <string>
#include <string_view>

#include "parser/input.h"

namespace duet::parser {

inline constexpr std::size_t kNowhere = SIZE_MAX;

// How far, in tokens, the search for a mistake's cause goes. It bounds the work for each error.
inline constexpr std::size_t kFurthestSearch = 100'000;

// Openers less closers, over the whole file.
struct Balance {
  int ends_owed = 0;
  int untils_owed = 0;
};

Balance count_blocks(const Input& input);

// Tokens are named by index. One that is out of range, at either end, reads as EndOfFile.
class Site {
 public:
  Site(const Input& input, Balance balance, std::size_t token, TokenSet expected)
      : input(input),
        balance(balance),
        at(token),
        expected(expected),
        found(kind(token)),
        previous(kind(token - 1)),
        next(kind(token + 1)) {}

  TokenKind kind(std::size_t index) const {
    return index < input.stream.tokens.size() ? input.stream.tokens[index].kind
                                              : TokenKind::EndOfFile;
  }
  bool is(std::size_t index, TokenSet kinds) const { return kinds.contains(kind(index)); }
  bool expects(TokenSet kinds) const { return expected.includes(kinds); }

  Span span(std::size_t index) const { return input.stream.tokens[index].span; }
  Span gap_before(std::size_t index) const;        // just after the token before it
  std::string_view word(std::size_t index) const;  // a name in lower case; otherwise empty
  std::string quoted(std::size_t index) const;     // as it was written, for a message

  bool starts_line(std::size_t index) const;
  bool on_one_line(std::size_t first, std::size_t last) const;
  std::size_t line_start(std::size_t index) const;   // the first token of its line
  std::size_t indentation(std::size_t index) const;  // of its line, in columns

  // The indices before `index`, nearest first, as far back as a search may go.
  static auto back_from(std::size_t index) {
    return std::views::iota(index - std::min(index, kFurthestSearch), index) | std::views::reverse;
  }

  // The nearest of `kinds` before `index`, or at or after it; kNowhere if none is near.
  std::size_t last_before(std::size_t index, TokenSet kinds) const;
  std::size_t first_from(std::size_t index, TokenSet kinds) const;

  bool is_among_statements(std::size_t index) const;
  bool touches_next(std::size_t index) const;  // with no space between them

  // Without a symbol table, a name counts as declared if it has stood where names are declared.
  bool seems_declared(std::size_t index) const;

  // The innermost `(` or `[` that is open at the error, or at `index`; kNowhere if none is.
  std::size_t open_bracket() const { return open_bracket(at); }
  std::size_t open_bracket(std::size_t index) const;

  // The `case` of a variant record does not: it has no `end` of its own.
  bool opens_block(std::size_t index) const;

  const Input& input;
  const Balance balance;
  const std::size_t at;
  const TokenSet expected;
  const TokenKind found;
  const TokenKind previous;
  const TokenKind next;
};

}  // namespace duet::parser
