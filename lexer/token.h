// Tokens: what the lexer makes and both parsers read. A token is a kind, such as Identifier or If,
// the span of its lexeme, and a value that says which name or literal it is.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "support/dialect.h"
#include "support/span.h"

namespace duet {

enum class TokenKind : std::uint8_t {
#define DUET_TOKEN(id, ...) id,
#include "lexer/tokens.def"
#undef DUET_TOKEN
};

enum class TokenGroup : std::uint8_t {
  Other,
  Symbol,
  Keyword,
  ExtensionKeyword,  // an ordinary name in ISO 7185
  SoftKeyword,       // special in one place, and a name everywhere else
};

struct TokenInfo {
  TokenKind kind;
  std::string_view id;
  std::string_view spelling;
  TokenGroup group;
  bool begins_statement = false;
};

inline constexpr TokenInfo kTokenTable[] = {
#define DUET_TOKEN(name, text, kind_of_word, ...) \
  {.kind = TokenKind::name,                       \
   .id = #name,                                   \
   .spelling = (text),                            \
   .group = TokenGroup::kind_of_word,             \
   __VA_ARGS__},
#include "lexer/tokens.def"
#undef DUET_TOKEN
};

constexpr const TokenInfo& info(TokenKind kind) { return kTokenTable[static_cast<int>(kind)]; }
constexpr std::string_view spelling(TokenKind kind) { return info(kind).spelling; }

constexpr bool is_reserved(TokenKind kind) {
  return info(kind).group == TokenGroup::Keyword ||
         info(kind).group == TokenGroup::ExtensionKeyword;
}

struct Token {
  TokenKind kind;
  Span span;
  // A word's Name, or a literal's index in its table of the TokenStream.
  std::uint32_t value;
};

struct IntegerValue {
  std::uint64_t bits;
  bool negative;  // $FFFFFFFFFFFFFFFF is -1
};

struct TokenStream {
  std::vector<Token> tokens;  // the last is EndOfFile

  // Entry 0 of each table, like Name 0, serves tokens that a parser's recovery inserts.
  std::vector<IntegerValue> integers{{0, false}};
  std::vector<double> reals{0.0};
  std::vector<std::string_view> strings{""};

  Dialect dialect = kFreePascal;  // after any {$mode}
  SwitchMap switches;
  bool cut_short = false;  // the lexer stopped early, at an error that it has reported
};

}  // namespace duet
