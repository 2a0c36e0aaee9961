// Recovery from a string or a comment that is not closed. One quote too few turns text into tokens
// and tokens into text, so the lexer guesses where the string was meant to end, and reports only
// the quote.
#include <algorithm>
#include <utility>
#include <vector>

#include "lexer/scanner.h"

namespace duet::lexer {
namespace {

constexpr std::size_t kNotFound = std::string_view::npos;
constexpr std::size_t kMaxLineLength = 500;  // a search goes no further along a line
constexpr std::size_t kMaxLinesOfString = 40;

bool is_contraction(std::string_view ending) {
  constexpr std::string_view kEndings[] = {"s", "t", "d", "m", "re", "ve", "ll"};
  return std::ranges::count(kEndings, to_lower(ending)) > 0;
}

bool is_part_of_word(char c) { return is_letter(c) || !is_ascii(c); }

std::string_view first_line(std::string_view text) {
  text = text.substr(0, kMaxLineLength);
  return text.substr(0, text.find('\n'));
}

// Whether `code` begins with what may follow a string.
bool can_follow_string(std::string_view code) {
  code.remove_prefix(std::min(code.find_first_not_of(" \t"), code.size()));
  const std::string word = to_lower({code.begin(), std::ranges::find_if_not(code, is_letter)});
  constexpr std::string_view kKeywords[] = {"then", "do", "else", "end", "until"};
  return code.empty() || std::string_view(");,+:#]{/").find(code[0]) != kNotFound ||
         std::ranges::count(kKeywords, word) > 0;
}

// The quote in `line` that would close a string left open on an earlier line. Only a line with an
// odd number of quotes has one; apostrophes inside words are not counted.
std::size_t closing_quote_in(std::string_view line, char mark) {
  std::vector<std::size_t> quotes;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const bool inside_word = i > 0 && i + 1 < line.size() && is_part_of_word(line[i - 1]) &&
                             is_part_of_word(line[i + 1]);
    if (line[i] == mark && !inside_word) quotes.push_back(i);
  }
  if (quotes.size() % 2 == 0) return kNotFound;
  for (std::size_t i = 0; i < quotes.size(); i += 2) {
    if (can_follow_string(line.substr(quotes[i] + 1))) return quotes[i];
  }
  return kNotFound;
}

bool looks_like_code(std::string_view text) {
  return std::ranges::count(text, '(') > std::ranges::count(text, ')') ||
         text.find(":=") != kNotFound || text.find("//") != kNotFound;
}

}  // namespace

// `text` starts inside a string. Returns the quote on a later line that closes it, or null.
const char* Scanner::closing_quote_on_later_line(std::string_view text, char mark) {
  std::string_view line = first_line(text);
  // If this line looks complete, an odd quote in later code is more likely a separate mistake.
  const bool ends_like_statement = line.ends_with(';') || line.ends_with(')');
  for (std::size_t i = 1; i < kMaxLinesOfString && text.substr(line.size()).starts_with('\n');
       ++i) {
    text.remove_prefix(line.size() + 1);
    line = first_line(text);
    const std::size_t quote = closing_quote_in(line, mark);
    if (quote == kNotFound) continue;
    return ends_like_statement && looks_like_code(line.substr(0, quote)) ? nullptr : &line[quote];
  }
  return nullptr;
}

// No correct program has a name straight after a string. If one seems to, as in 'It's late', and an
// unpaired quote follows, then this quote was not meant to close the string.
bool Scanner::is_apostrophe(const char* quote) {
  const char* word = quote + 1;
  while (*word == ' ') ++word;
  if (!is_letter(*word)) return false;
  const char* word_end = word;
  while (is_word_character(*word_end)) ++word_end;
  const std::string_view text(word, word_end);
  if (kind_of_word(context_.names.intern(text)) != TokenKind::Identifier) return false;

  const std::string_view ahead(word_end, end_);
  const auto quotes = std::ranges::count(first_line(ahead), '\'');
  if (quotes % 2 == 1 || closing_quote_on_later_line(ahead) != nullptr) return true;
  return quotes > 0 && word == quote + 1 && is_contraction(text);
}

void Scanner::report_apostrophe() {
  const Span quote{offset(next_), offset(next_ + 1)};
  if (is_part_of_word(next_[-1])) {
    report_quote(Code::ApostropheInString, quote, "this apostrophe ends the string too early",
                 "inside a string, write it twice: 'it''s'");
  } else {
    report_quote(Code::UnclosedString, quote, "the quotes on this line do not pair up",
                 "each string needs a quote at both ends; one inside it is written twice");
  }
}

// Called at the end of the line. Moves the pointer to where the string most likely ends.
void Scanner::recover_unclosed_string(const char* opening) {
  if (const char* quote = closing_quote_on_later_line({opening + 1, end_})) {
    report_quote(Code::UnclosedString, span_from(opening), "a string cannot go on to the next line",
                 "close it on this line, and join the next part to it with '+'");
    next_ = quote + 1;
    return;
  }
  const std::string_view text(opening + 1, next_);
  using enum TokenKind;
  constexpr TokenKind kBeforeString[] = {LeftParen, LeftBracket, Comma, Assign, Equal, Plus};
  if (!text.empty() && can_follow_string(text) &&
      std::ranges::none_of(kBeforeString, [this](TokenKind kind) { return last_is(kind); })) {
    next_ = opening + 1;
    return report_quote(Code::UnclosedString, span_from(opening),
                        "this string has no opening quote", "put ' before its text too");
  }
  // The `)` that closes the call, and the `;` after it, are surely not part of the string.
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == ')' && !text.substr(0, i).ends_with('*') &&
        can_follow_string(text.substr(i + 1)))
      next_ = &text[i];
  }
  while (next_ > opening + 1 && std::string_view("); \t").find(next_[-1]) != kNotFound) --next_;
  report_quote(Code::UnclosedString, span_from(opening), "this string has no closing quote",
               "end it with ' on the same line");
}

void Scanner::recover_unclosed_comment(const char* start) {
  const std::string_view closer = *start == '{' ? "}" : "*)";
  Diagnostic& error =
      report(Code::UnclosedComment, span_from(start), "this comment is never closed");
  if (rest().find(closer) == kNotFound) {
    error.with_help("end it with '{}'", closer);
  } else {
    error.with_help("comments nest, so each later '{}' closes a later comment", closer);
  }
  next_ = end_;
  stream_.cut_short = true;
}

// Any other error on the line is probably caused by its quotes, so this report replaces them.
void Scanner::report_quote(Code code, Span span, std::string_view message, std::string_view help) {
  const Span line = context_.sources.line_span(span.begin);
  if (std::exchange(line_with_bad_quotes_, line) == line) return;
  context_.diagnostics.withdraw_errors(line);
  report(code, span, "{}", message).with_help("{}", help);
}

}  // namespace duet::lexer
