// The lexer's main loop, and its rules for words and symbols (ISO 7185 6.1).
//
// It is a finite automaton written by hand. The first character of a token chooses a function,
// which then takes as many characters as can belong to the token ("maximal munch"). So
// `if a<=b2` is the keyword If, the name `a`, LessEqual and the name `b2`.
#include "lexer/lexer.h"

#include "lexer/scanner.h"

namespace duet::lexer {

using enum TokenKind;

TokenStream tokenize(const SourceFile& file, Dialect dialect, Switches switches, Context context) {
  return Scanner(file, dialect, switches, context).scan();
}

TokenStream Scanner::scan() {
  while (!program_ended_) {
    skip_separators();
    if (give_up_after_many_errors()) break;
    if (next_ < end_) {
      scan_token();
    } else if (!leave_included_file()) {
      break;
    }
  }
  return finish();
}

void Scanner::scan_token() {
  const char c = *next_;
  if (is_letter(c) || c == '_') {
    scan_word();
  } else if (is_digit(c)) {
    scan_number();
  } else if (c == '\'' || c == '#') {
    scan_string();
  } else {
    scan_symbol();
  }
}

// ISO 7185 6.1.3: identifier = letter { letter | digit }
//
// A keyword (6.1.2) has the same form, so the word is read first and looked up afterwards.
void Scanner::scan_word() {
  const char* start = next_;
  while (is_word_character(*next_)) ++next_;
  if (!is_ascii(*next_)) recover_accented_word(start);
  const std::string_view lexeme(start, next_);
  if (!allows(kUnderscore) && lexeme.find('_') != std::string_view::npos)
    require(kUnderscore, start);
  const Name name = context_.names.intern(lexeme);
  add_token(kind_of_word(name), start, static_cast<std::uint32_t>(name));
}

// The keywords were interned first, so they have the lowest numbers, which index `keywords_`.
TokenKind Scanner::kind_of_word(Name name) const {
  const auto index = static_cast<std::size_t>(name);
  if (index >= keywords_.size()) return Identifier;
  const TokenKind kind = keywords_[index];
  const bool is_keyword =
      allows(kExtraKeywords) || info(kind).group != TokenGroup::ExtensionKeyword;
  return is_keyword ? kind : Identifier;
}

// ISO 7185 6.1.2: the special symbols. 6.1.9 lets `(.`, `.)` and `@` stand for `[`, `]` and `^`.
//
// One character of lookahead finds the longest symbol: `<=` is never `<` and `=`.
void Scanner::scan_symbol() {
  const char second = next_[1];
  switch (*next_) {
    case ';': return take(Semicolon, 1);
    case ',': return take(Comma, 1);
    case ')': return take(RightParen, 1);
    case '[': return take(LeftBracket, 1);
    case ']': return take(RightBracket, 1);
    case '^': return take(Caret, 1);
    case '@': return take(allows(kAddressOf) ? At : Caret, 1);
    case '(': return second == '.' ? take(LeftBracket, 2) : take(LeftParen, 1);
    case ':': return second == '=' ? take(Assign, 2) : take(Colon, 1);
    case '+': return second == '=' ? take(PlusAssign, 2) : take(Plus, 1);
    case '-': return second == '=' ? take(MinusAssign, 2) : take(Minus, 1);
    case '*':
      if (second == '*') return take(Power, 2);
      return second == '=' ? take(StarAssign, 2) : take(Star, 1);
    case '/':
      if (second == '*') return recover_bad_symbol();
      return second == '=' ? take(SlashAssign, 2) : take(Slash, 1);
    case '=':
      if (second == '=' || second == '<' || second == '>') return recover_bad_symbol();
      return take(Equal, 1);
    case '<':
      if (second == '>') return take(NotEqual, 2);
      if (second == '<' && allows(kShiftSymbols)) return take(Shl, 2);
      return second == '=' ? take(LessEqual, 2) : take(Less, 1);
    case '>':
      if (second == '>' && allows(kShiftSymbols)) return take(Shr, 2);
      return second == '=' ? take(GreaterEqual, 2) : take(Greater, 1);
    case '.':
      program_ended_ = last_is(End);
      if (program_ended_) return take(Dot, 1);
      if (second == ')') return take(RightBracket, 2);
      return second == '.' ? take(DotDot, 2) : take(Dot, 1);
    case '$': return scan_based_number(16);
    case '&': return is_c_operator() ? recover_bad_symbol() : scan_based_number(8);
    case '%': return is_c_operator() ? recover_bad_symbol() : scan_based_number(2);
    default: return recover_bad_symbol();
  }
}

}  // namespace duet::lexer
