// Numbers and strings.
#include <algorithm>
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

// number = digits [ "." digits ] [ "e" [ sign ] digits ]
//
// The point is taken only if it does not begin `..` or `.)`, so 1..5 is three tokens.
void Scanner::number() {
  const char* start = next_;
  const char* digits_end = next_ = skip_digits(next_);
  if (*next_ == '.' && next_[1] != '.' && next_[1] != ')') {
    if (!is_digit(*++next_)) require_extension(start, "a real with no digit after its point");
    next_ = skip_digits(next_);
  }
  if (to_lower(*next_) == 'e') {
    const char* exponent = next_ + (next_[1] == '+' || next_[1] == '-' ? 2 : 1);
    if (is_digit(*exponent)) next_ = skip_digits(exponent);
  }
  if (is_letter(*next_)) require_extension(start, "a word straight after a number");

  if (next_ == digits_end) {
    std::uint64_t value = 0;
    if (std::from_chars(start, next_, value).ec == std::errc{}) {
      stream_.integers.push_back({value, false});
      return add(TokenKind::Integer, start, stream_.integers.size() - 1);
    }
    require_extension(start, "an integer so large that it is taken as a real");
  }
  double value = std::strtod(std::string(start, next_).c_str(), nullptr);
  if (std::isinf(value)) {
    context_.diagnostics.report(Code::BadNumber, span_from(start), "this number is too large")
        .with_help("the largest real is about 1.8e308");
    value = 1;
  }
  stream_.reals.push_back(value);
  add(TokenKind::Real, start, stream_.reals.size() - 1);
}

// $FF, &17 or %101
void Scanner::based_number(int base) {
  const char* start = next_++;
  std::uint64_t bits = 0;
  const auto [end, error] = std::from_chars(next_, end_, bits, base);
  if (error == std::errc::invalid_argument) {
    next_ = start;
    return stray_character();
  }
  next_ = end;
  if (error != std::errc{}) {
    context_.diagnostics.report(Code::BadNumber, span_from(start),
                                "this number needs over 64 bits");
  }
  require_extension(start, "a number that is not decimal");
  stream_.integers.push_back({bits, static_cast<std::int64_t>(bits) < 0});
  add(TokenKind::Integer, start, stream_.integers.size() - 1);
}

// string = ( "'" { character | "''" } "'" | "#" number ) { the same again, with no space }
void Scanner::string() {
  const char* start = next_;
  if (*next_ == '#' && !is_digit(next_[1]) && next_[1] != '$') return stray_character();
  std::string text;
  bool closed = true;
  while (closed && (*next_ == '\'' || *next_ == '#')) {
    if (*next_ == '#') {
      character_code(text);
    } else {
      closed = quoted_text(text);
    }
  }
  if (closed && text.empty()) require_extension(start, "the empty string");
  add_string(start, text);
}

// Returns whether the string was closed on its line.
bool Scanner::quoted_text(std::string& text) {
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
  unclosed_string(opening);
  text.assign(opening + 1, next_);
  return false;
}

// #13 or #$0D. A code above 255 stands for that Unicode character, in UTF-8.
void Scanner::character_code(std::string& text) {
  constexpr std::uint32_t kLastCharacter = 0x10FFFF;
  const char* start = next_++;
  const bool hexadecimal = *next_ == '$';
  std::uint32_t code = 0;
  const auto [end, error] = std::from_chars(next_ + hexadecimal, end_, code, hexadecimal ? 16 : 10);
  next_ = end;
  require_extension(start, "a character code such as #13");
  if (error != std::errc{} || code > kLastCharacter) {
    context_.diagnostics.report(Code::BadNumber, span_from(start), "no character has this code");
    text += '?';
  } else if (code > 255) {
    append_utf8(text, code);
  } else {
    text += static_cast<char>(code);
  }
}

void Scanner::add_string(const char* start, std::string_view text) {
  stream_.strings.push_back(context_.arena.copy(text));
  add(TokenKind::String, start, stream_.strings.size() - 1);

  if (file_->encoding_guess.empty() || std::all_of(start, next_, is_ascii)) return;
  if (!reported_.insert(file_->path).second) return;
  context_.diagnostics
      .report(Code::GuessedEncoding, span_from(start),
              "this file is not UTF-8, so its letters were read as {}", file_->encoding_guess)
      .with_help("if they come out wrong, name the code page, as in --encoding=cp850");
}

// A web page that turned the spaces between tokens into no-break spaces did so in strings too.
void Scanner::review_strings() {
  if (!wide_spaces_) return;
  constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
  for (std::string_view& string : stream_.strings) {
    std::string plain;
    for (std::string_view left = string; !left.empty();) {
      const bool wide = left.starts_with(kNoBreakSpace);
      plain += wide ? ' ' : left.front();
      left.remove_prefix(wide ? kNoBreakSpace.size() : 1);
    }
    string = context_.arena.copy(plain);
  }
}

}  // namespace duet::lexer
