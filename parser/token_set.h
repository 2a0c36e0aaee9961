// A set of token kinds, as one bit for each. The FIRST set of a rule, the tokens that it can begin
// with, is such a set, and so is what a parser expected when it met an error.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>

#include "lexer/token.h"

namespace duet::parser {

class TokenSet {
 public:
  constexpr TokenSet() = default;
  constexpr TokenSet(TokenKind kind) : bits_(Bits{1} << static_cast<int>(kind)) {}
  constexpr TokenSet(std::initializer_list<TokenKind> kinds) {
    for (const TokenKind kind : kinds) *this |= kind;
  }

  constexpr bool empty() const { return bits_ == 0; }
  constexpr bool contains(TokenKind kind) const {
    return (bits_ >> static_cast<int>(kind) & 1) != 0;
  }
  constexpr bool includes(TokenSet other) const { return (other.bits_ & ~bits_) == 0; }

  constexpr TokenSet& operator|=(TokenSet other) {
    bits_ |= other.bits_;
    return *this;
  }
  constexpr TokenSet operator|(TokenSet other) const { return other |= *this; }
  constexpr TokenSet operator-(TokenSet other) const {
    other.bits_ = bits_ & ~other.bits_;
    return other;
  }
  friend constexpr bool operator==(TokenSet, TokenSet) = default;

 private:
  using Bits = __uint128_t;
  static_assert(std::size(kTokenTable) <= 128);

  Bits bits_ = 0;
};

// The classes of token, and the FIRST sets, that the parsers and their messages use.
namespace sets {

using enum TokenKind;

inline constexpr TokenSet kName{Identifier, Forward, Inline, Out};
inline constexpr TokenSet kLiteral{Integer, Real, String, Nil};
inline constexpr TokenSet kRelation{Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual, In};
inline constexpr TokenSet kAdding{Plus, Minus, Or, Xor};
inline constexpr TokenSet kMultiplying{Star, Slash, Div, Mod, And, Shl, Shr};
inline constexpr TokenSet kArithmetic = kAdding | kMultiplying | Power;
inline constexpr TokenSet kPrefix{Plus, Minus, Not, At};
inline constexpr TokenSet kSuffix{LeftBracket, Dot, Caret, LeftParen};
inline constexpr TokenSet kAssignment{Assign, PlusAssign, MinusAssign, StarAssign, SlashAssign};
inline constexpr TokenSet kOperandEnd =
    kName | kLiteral | TokenSet{RightParen, RightBracket, Caret};

inline constexpr TokenSet kStatementKeyword = [] {
  TokenSet keywords;
  for (const TokenInfo& token : kTokenTable) {
    if (token.begins_statement) keywords |= token.kind;
  }
  return keywords;
}();
// Those of the form `keyword ... do statement`. Recovery assumes that a new statement is one.
inline constexpr TokenSet kDoStatementKeyword =
    kStatementKeyword - TokenSet{Begin, Case, Goto, If, Repeat};
inline constexpr TokenSet kBlockOpener{Begin, Case, Record, Repeat};
inline constexpr TokenSet kBeforeStatement{Semicolon, Begin, Then, Else, Do, Repeat};
inline constexpr TokenSet kDeclarationStart{Label, Const, Type, Var, Procedure, Function};
inline constexpr TokenSet kStructureStart{Packed, Array, Record, Set, File};
inline constexpr TokenSet kExpressionStart =
    kName | kLiteral | kPrefix | TokenSet{LeftParen, LeftBracket};
inline constexpr TokenSet kStatementStart =
    kStatementKeyword | kName | TokenSet{LeftParen, Integer};
inline constexpr TokenSet kTypeStart =
    kExpressionStart | kStructureStart | TokenSet{Caret, Procedure, Function};

}  // namespace sets
}  // namespace duet::parser
