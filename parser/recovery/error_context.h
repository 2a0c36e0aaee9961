// What the heuristics know about a syntax error: the tokens around it, how they are laid out in
// lines, and what the parser expected. It holds nothing of a parser's own state.
#pragma once

#include <algorithm>
#include <ranges>
#include <string>
#include <string_view>

#include "parser/input.h"

namespace duet::parser {

inline constexpr std::size_t kNoToken = SIZE_MAX;

// How far, in tokens, the search for a mistake's cause goes. It bounds the work for each error.
inline constexpr std::size_t kMaxSearch = 100'000;

// The indices before `index`, nearest first, as far back as a search may go.
inline auto indices_before(std::size_t index) {
  return std::views::iota(index - std::min(index, kMaxSearch), index) | std::views::reverse;
}

// Over the whole file. A count is negative if there are too many.
struct BlockBalance {
  int missing_ends = 0;
  int missing_untils = 0;
};

BlockBalance count_blocks(const Input& input);

// Tokens are named by index. One that is out of range, at either end, reads as EndOfFile.
class ErrorContext {
 public:
  ErrorContext(const Input& input, BlockBalance balance, std::size_t token, TokenSet expected)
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

  // The nearest of `kinds` before `index`, or at or after it; kNoToken if none is near.
  std::size_t last_before(std::size_t index, TokenSet kinds) const;
  std::size_t first_from(std::size_t index, TokenSet kinds) const;

  bool is_among_statements(std::size_t index) const;
  bool touches_next(std::size_t index) const;  // with no space between them

  // Without a symbol table, a name counts as declared if it has stood where names are declared.
  bool seems_declared(std::size_t index) const;

  // The innermost `(` or `[` that is open at the error, or at `index`; kNoToken if none is.
  std::size_t open_bracket() const { return open_bracket(at); }
  std::size_t open_bracket(std::size_t index) const;

  // Whether the token needs an `end` or `until`. The `case` of a variant record has no `end` of its
  // own.
  bool opens_block(std::size_t index) const;

  const Input& input;
  const BlockBalance balance;
  const std::size_t at;  // the index of the token at which the parser stopped
  const TokenSet expected;
  const TokenKind found;
  const TokenKind previous;
  const TokenKind next;
};

}  // namespace duet::parser
