// The lexer's rules for numbers and strings. The value of each literal is worked out here and
// stored in a table of the TokenStream; the token holds its index.
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "lexer/scanner.h"
#include "support/utf8.h"

namespace duet::lexer {
namespace {

const char* skip_digits(const char* text) {
  while (is_digit(*text)) ++text;
  return text;
}

}  // namespace

// ISO 7185 6.1.5: unsigned-number = digits [ "." digits ] [ "e" [ sign ] digits ]
//
// The point is taken only if it does not begin `..` or `.)`, so 1..5 is three tokens.
void Scanner::scan_number() {
  const char* start = next_;
  const char* digits_end = next_ = skip_digits(next_);
  if (*next_ == '.' && next_[1] != '.' && next_[1] != ')') {
    if (!is_digit(*++next_)) require(kBarePoint, start);
    next_ = skip_digits(next_);
  }
  if (to_lower(*next_) == 'e') {
    const char* exponent = next_ + (next_[1] == '+' || next_[1] == '-' ? 2 : 1);
    if (is_digit(*exponent)) next_ = skip_digits(exponent);
  }
  if (is_letter(*next_)) require(kWordAfterNumber, start);

  if (next_ == digits_end) {
    std::uint64_t value = 0;
    if (std::from_chars(start, next_, value).ec == std::errc{}) {
      stream_.integers.push_back({value, false});
      return add_token(TokenKind::Integer, start, stream_.integers.size() - 1);
    }
    require(kHugeInteger, start);
  }
  double value = std::strtod(std::string(start, next_).c_str(), nullptr);
  if (std::isinf(value)) {
    report(Code::BadNumber, span_from(start), "this number is too large")
        .with_help("the largest real is about 1.8e308");
    value = 1;
  }
  stream_.reals.push_back(value);
  add_token(TokenKind::Real, start, stream_.reals.size() - 1);
}

// $FF, &17 or %101: hexadecimal, octal or binary.
void Scanner::scan_based_number(int base) {
  const char* start = next_++;
  std::uint64_t bits = 0;
  const auto [end, error] = std::from_chars(next_, end_, bits, base);
  if (error == std::errc::invalid_argument) {
    next_ = start;
    return recover_stray_character();
  }
  next_ = end;
  if (error != std::errc{}) {
    report(Code::BadNumber, span_from(start), "this number needs over 64 bits");
  }
  require(kBasedNumber, start);
  stream_.integers.push_back({bits, static_cast<std::int64_t>(bits) < 0});
  add_token(TokenKind::Integer, start, stream_.integers.size() - 1);
}

// ISO 7185 6.1.7: character-string = "'" { character | "''" } "'"
//
// As an extension, character codes may be joined on, with no space: 'one'#10'two'.
void Scanner::scan_string() {
  const char* start = next_;
  if (*next_ == '#' && !is_digit(next_[1]) && next_[1] != '$') return recover_stray_character();
  std::string text;
  bool closed = true;
  while (closed && (*next_ == '\'' || *next_ == '#')) {
    if (*next_ == '#') {
      scan_character_code(text);
    } else {
      closed = scan_quoted_text(text);
    }
  }
  if (closed && text.empty()) require(kEmptyString, start);
  add_string(start, text);
}

// Two quotes in a row stand for one. Returns whether the string was closed on its line.
bool Scanner::scan_quoted_text(std::string& text) {
  const char* opening = next_++;
  for (; next_ < end_ && *next_ != '\n'; text += *next_++) {
    if (*next_ != '\'') continue;
    if (next_[1] == '\'') {
      ++next_;
    } else if (is_apostrophe(next_)) {
      report_apostrophe();
    } else {
      ++next_;
      return true;
    }
  }
  recover_unclosed_string(opening);
  text.assign(opening + 1, next_);
  return false;
}

// #13 or #$0D. A code above 255 stands for that Unicode character, in UTF-8.
void Scanner::scan_character_code(std::string& text) {
  constexpr std::uint32_t kMaxCodePoint = 0x10FFFF;
  const char* start = next_++;
  const bool hexadecimal = *next_ == '$';
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(next_ + hexadecimal, end_, code, hexadecimal ? 16 : 10);
  next_ = end;
  require(kCharacterCode, start);
  if (error != std::errc{} || code > kMaxCodePoint) {
    report(Code::BadNumber, span_from(start), "no character has this code");
    text += '?';
  } else if (code > 255) {
    append_utf8(text, code);
  } else {
    text += static_cast<char>(code);
  }
}

void Scanner::add_string(const char* start, std::string_view text) {
  stream_.strings.push_back(context_.arena.copy(text));
  add_token(TokenKind::String, start, stream_.strings.size() - 1);
  if (!file_->encoding_guess.empty()) warn_of_guessed_encoding(start);
}

}  // namespace duet::lexer
