// Lexical errors that come from other languages, web pages and word processors: `==`, `/* */`,
// curly quotes, accented letters. The lexer reports each, and then makes the token that was
// probably meant, so that the parser does not report the same mistake again.
#include <algorithm>

#include "lexer/scanner.h"
#include "support/utf8.h"

namespace duet::lexer {
namespace {

using enum TokenKind;

struct ForeignSpelling {
  std::string_view written;
  TokenKind meant;
};

// Longer spellings come before their prefixes.
constexpr ForeignSpelling kForeignSpellings[] = {
    {"===", Equal},    {"==", Equal}, {"!==", NotEqual}, {"!=", NotEqual},  {"=>", GreaterEqual},
    {"=<", LessEqual}, {"&&", And},   {"||", Or},        {"&", And},        {"|", Or},
    {"!", Not},        {"%", Mod},    {"≠", NotEqual},   {"≤", LessEqual},  {"≥", GreaterEqual},
    {"×", Star},       {"÷", Slash},  {"−", Minus},      {"–", Minus},      {"—", Minus},
    {"←", Assign},     {"↑", Caret},  {"…", DotDot},     {"；", Semicolon},
};

constexpr std::u32string_view kForeignQuotes = U"\"“”„‘’‚«»`´";
constexpr std::u32string_view kUnicodeSpaces =
    U"\u00A0\u2002\u2003\u2007\u2009\u200B\u202F\u3000\uFEFF";

bool is_one_of(std::u32string_view characters, char32_t code) {
  return characters.find(code) != std::u32string_view::npos;
}

// Roughly: the alphabets lie between the Latin-1 signs and the general punctuation.
bool is_foreign_letter(Utf8Character c) {
  if (!c.valid || c.code == U'×' || c.code == U'÷') return false;
  return c.code == U'ª' || c.code == U'º' || (c.code >= U'À' && c.code < 0x2000) ||
         (c.code > 0x3040 && c.code < 0xD800);
}

}  // namespace

// After an operand, %10 is far more likely C's remainder than the binary number two.
bool Scanner::is_c_operator() const {
  return !is_digit(next_[1]) || last_is(Identifier) || last_is(RightParen) || last_is(Integer);
}

// The next characters begin no token of Pascal.
void Scanner::recover_bad_symbol() {
  if (recover_c_comment() || recover_foreign_operator() || recover_foreign_quotes()) return;
  recover_stray_character();
}

bool Scanner::recover_c_comment() {
  if (!rest().starts_with("/*")) return false;
  const char* start = next_;
  const std::size_t close = rest().find("*/", 2);
  next_ += 2;
  report(Code::ForeignSyntax, span_from(start), "'/*' does not begin a comment in Pascal")
      .with_help("write {{ ... }} or (* ... *)");
  stream_.cut_short = close == std::string_view::npos;
  next_ = stream_.cut_short ? end_ : start + close + 2;
  return true;
}

bool Scanner::recover_foreign_operator() {
  const char* start = next_;
  for (const auto& [written, meant] : kForeignSpellings) {
    if (!rest().starts_with(written)) continue;
    take(meant, static_cast<int>(written.size()));
    if (meant == Mod && (*next_ == ';' || *next_ == ')')) {
      report(Code::ForeignSyntax, span_from(start), "Pascal has no percentages")
          .with_help("divide by 100");
      return true;
    }
    report(Code::ForeignSyntax, span_from(start), "'{}' is written '{}' in Pascal", written,
           spelling(meant))
        .with_help("replace it with '{}'{}", spelling(meant),
                   meant == And || meant == Or ? ", and put each comparison in brackets"
                   : meant == Equal            ? " to compare, or with ':=' to assign"
                                               : "");
    return true;
  }
  return false;
}

// A string between "double" or typographic quotes.
bool Scanner::recover_foreign_quotes() {
  const char* start = next_;
  const Utf8Character opening = first_character(rest());
  if (!opening.valid || !is_one_of(kForeignQuotes, opening.code)) return false;
  const auto is_double = [](char32_t code) { return is_one_of(U"\"“”„«»", code); };

  const char* text = next_ += opening.length;
  const char* text_end = nullptr;
  const char* plain_quote = nullptr;
  while (text_end == nullptr && next_ < end_ && *next_ != '\n') {
    const Utf8Character c = first_character(rest());
    if (c.code == '\'') plain_quote = next_;
    const bool closes =
        is_one_of(kForeignQuotes, c.code) && is_double(c.code) == is_double(opening.code);
    if (closes && (is_double(c.code) || !is_letter(next_[c.length]))) text_end = next_;
    next_ += c.length;
  }
  if (text_end == nullptr && opening.code == '"') {
    text_end = closing_quote_on_later_line({text, end_}, '"');
    if (text_end != nullptr) next_ = text_end + 1;
  }
  if (text_end == nullptr && plain_quote != nullptr) next_ = plain_quote + 1;
  if (text_end == nullptr) text_end = plain_quote != nullptr ? plain_quote : next_;

  report(Code::WrongQuotes, span_from(start), "a string goes between single quotes, not {}",
         opening.code == '"' ? "double quotes" : "typographic ones")
      .with_help("write '{}'", std::string_view(text, text_end));
  add_string(start, {text, text_end});
  return true;
}

bool Scanner::skip_unicode_space() {
  const Utf8Character c = first_character(rest());
  if (!is_one_of(kUnicodeSpaces, c.code)) return false;
  has_no_break_spaces_ |= c.valid && c.code == U'\u00A0';
  next_ += c.length;
  return true;
}

// Takes the rest of a word that has a letter such as ç, so that the word is still one name.
void Scanner::recover_accented_word(const char* start) {
  const char* first_accent = next_;
  while (next_ < end_) {
    const Utf8Character c = first_character(rest());
    if (!is_word_character(*next_) && !is_foreign_letter(c)) break;
    next_ += c.length;
  }
  if (next_ == first_accent || !is_first_report(to_lower({start, next_}))) return;
  const std::string_view letter(first_accent, first_character({first_accent, end_}).length);
  report(Code::StrayCharacter, span_from(start), "a name cannot hold the letter '{}'", letter)
      .with_help("names are made of the letters A to Z, digits and '_'");
}

// A `#` that begins a line or follows a `;` is a comment from another language, or C's `#include`.
// Skips the line, and reports only the first such line.
bool Scanner::recover_hash_comment() {
  const Span line = context_.sources.line_span(offset(next_));
  if (!stream_.tokens.empty() && line.contains(stream_.tokens.back().span) && !last_is(Semicolon))
    return false;
  if (is_first_report("#")) {
    report(Code::StrayCharacter, {offset(next_), offset(next_ + 1)},
           "the character '#' has no meaning here")
        .with_help("if this is a comment, begin it with //");
  }
  stream_.cut_short |= rest().starts_with("#include");  // what it would declare is missing
  skip_rest_of_line();
  return true;
}

void Scanner::recover_stray_character() {
  const char* start = next_;
  const Utf8Character c = first_character(rest());
  if (is_foreign_letter(c)) return scan_word();
  if (c.code == '#' && recover_hash_comment()) return;
  next_ += c.length;
  while (next_ < end_ && *next_ == *start && is_ascii(*next_)) ++next_;
  Diagnostic& error =
      report(Code::StrayCharacter, span_from(start), "the character {} has no meaning here",
             c.is_printable() ? fmt::format("'{}'", std::string_view(start, c.length))
                              : fmt::format("U+{:04X}", static_cast<unsigned>(c.code)));
  if (c.code == '#') error.with_help("if this is a comment, begin it with //");
  if (c.code == '\\') error.with_help("division is written '/', and a comment begins with //");
  if (c.code == '}') error.with_help("it would close a comment, but no comment is open");
}

void Scanner::warn_of_guessed_encoding(const char* start) {
  if (std::all_of(start, next_, is_ascii) || !is_first_report(file_->path)) return;
  report(Code::GuessedEncoding, span_from(start),
         "this file is not UTF-8, so its letters were read as {}", file_->encoding_guess)
      .with_help("if they come out wrong, name the code page, as in --encoding=cp850");
}

// A web page that turned the spaces between tokens into no-break spaces did so in strings too.
void Scanner::replace_no_break_spaces() {
  if (!has_no_break_spaces_) return;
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
