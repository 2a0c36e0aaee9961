// The lexer for BNF and EBNF. It notes the space before each token, which the later passes use as
// evidence.
#include <algorithm>

#include "parser/generator/read/quoting.h"
#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/notations/bnf.h"
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

using Kind = BnfToken::Kind;
using Gap = BnfToken::Gap;
constexpr std::size_t kNotFound = std::string_view::npos;

struct Spelling {
  std::string_view written;
  std::string_view plain;
};

// Punctuation that is a whole token, even if more punctuation follows.
constexpr Spelling kPunctuation[] = {{"::=", "::="},        {"-->", "->"},    {"->", "->"},
                                     {"<-", "<-"},          {"=>", "=>"},     {":=", ":="},
                                     {"||", "||"},          {"$$", "$"},      {"\\epsilon", "ε"},
                                     {"\\varepsilon", "ε"}, {"#epsilon", "ε"}};
constexpr Spelling kPrimes[] = {{"'", "'"}, {"’", "'"}};
constexpr std::string_view kOperatorCharacters = "!%&*+-./:<=>?@\\^~";

constexpr Brackets kAngles[] = {{"<", ">"}, {"⟨", "⟩"}, {"〈", "〉"}};

// Beyond ASCII, every character counts as a letter, except punctuation and mathematical signs.
bool belongs_in_word(char32_t c) {
  if (c < 0x80) return is_word_character(static_cast<char>(c));
  const bool is_subscript = c >= 0x2070 && c <= 0x209F;
  const bool is_sign = c < 0xC0 || c == U'×' || c == U'÷' || (c >= 0x2000 && c < 0x3040);
  return is_subscript || !(is_sign || is_blank(c));
}

const Spelling* spelling_at(std::span<const Spelling> spellings, std::string_view text) {
  const auto found = std::ranges::find_if(
      spellings, [&](const Spelling& spelling) { return text.starts_with(spelling.written); });
  return found == spellings.end() ? nullptr : &*found;
}

// word = letters { "-" letters } { prime }
std::string take_word(std::string_view& text) {
  std::size_t length = 0;
  while (begins_word(text.substr(length))) {
    length += first_character(text.substr(length)).length;
    if (text.substr(length).starts_with('-') && begins_word(text.substr(length + 1))) ++length;
  }
  std::string word(text.substr(0, length));
  text.remove_prefix(length);
  while (const Spelling* prime = word.empty() ? nullptr : spelling_at(kPrimes, text)) {
    word += prime->plain;
    text.remove_prefix(prime->written.size());
  }
  return word;
}

// angled-name = "<" word { " " word } ">". Returns "", and takes nothing, if there is none.
std::string take_angled_name(std::string_view& text) {
  for (const auto [open, close] : kAngles) {
    if (!text.starts_with(open)) continue;
    std::string_view rest = text.substr(open.size());
    std::string name = take_word(rest);
    while (!name.empty() && rest.starts_with(' ') && begins_word(rest.substr(1))) {
      rest.remove_prefix(1);
      name += ' ' + take_word(rest);
    }
    if (name.empty() || !rest.starts_with(close)) break;
    text = rest.substr(close.size());
    return '<' + name + '>';
  }
  return {};
}

std::string take_name(std::string_view& text) {
  return begins_word(text) ? take_word(text) : take_angled_name(text);
}

class BnfScanner {
 public:
  explicit BnfScanner(const TrackedLine& line) : line_(line), rest_(line.text()) {}

  void scan(std::vector<BnfToken>& tokens) {
    for (Gap gap = skip_gap(Gap::NewLine); !rest_.empty(); gap = skip_gap(Gap::None)) {
      const std::size_t begin = column();
      BnfToken& token = tokens.emplace_back(next());
      token.span = line_.span(begin, column());
      token.gap = gap;
      token.column = begin;
    }
  }

 private:
  std::size_t column() const { return line_.text().size() - rest_.size(); }

  std::string take(std::size_t length) {
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(taken.size());
    return std::string(taken);
  }

  Gap skip_gap(Gap gap) {
    while (!rest_.empty() && is_blank(first_character(rest_).code)) {
      gap = std::max(gap, gap == Gap::None && rest_.front() != '\t' ? Gap::Blank : Gap::Wide);
      rest_.remove_prefix(first_character(rest_).length);
    }
    return gap;
  }

  BnfToken next() {
    if (std::string name = take_name(rest_); !name.empty()) return {Kind::Word, std::move(name)};
    if (rest_.starts_with('"') || rest_.starts_with('\'')) {
      const std::size_t length = quoted_length(rest_);
      if (length == 0) unclosed_quotation(1);
      return {Kind::Quoted, unquote(take(length))};
    }
    for (const auto [open, close] : kTypographicQuotes) {
      if (!rest_.starts_with(open)) continue;
      const std::size_t end = rest_.find(close, open.size());
      if (end == kNotFound) unclosed_quotation(open.size());
      return {Kind::Quoted, take(end + close.size()).substr(open.size(), end - open.size())};
    }
    if (rest_.starts_with('%') && begins_word(rest_.substr(1))) {
      std::string_view after = rest_.substr(1);
      const std::string name = take_word(after);
      // A short name is not a directive: E%T is E, the operator %, and T.
      if (name.size() > 3) return {Kind::Directive, take(rest_.size() - after.size())};
    }
    return {Kind::Punctuation, mark()};
  }

  std::string mark() {
    if (const Spelling* known = spelling_at(kPunctuation, rest_)) {
      rest_.remove_prefix(known->written.size());
      return std::string(known->plain);
    }
    std::string text = take(first_character(rest_).length);
    const auto joins = [](char c) { return kOperatorCharacters.find(c) != kNotFound; };
    while (joins(text.back()) && !rest_.empty() && joins(rest_.front())) {
      // In  b*.  and  <a>+<b>  the neighbouring characters are separate tokens.
      if (rest_.front() == '.' && text.back() != '.') break;
      if (std::string_view ahead = rest_; !take_angled_name(ahead).empty()) break;
      text += take(1);
    }
    return text;
  }

  [[noreturn]] void unclosed_quotation(std::size_t length) const {
    syntax_error(line_.span(column(), column() + length),
                 "this quotation is not closed on its line",
                 "a prime touches its name, as in  E'; a quotation mark as a terminal is  \"'\"");
  }

  const TrackedLine& line_;
  std::string_view rest_;
};

}  // namespace

bool is_blank(char32_t c) {
  return c <= ' ' || c == 0xA0 || (c >= 0x2000 && c <= 0x200B) || c == 0x202F || c == 0xFEFF;
}

bool begins_word(std::string_view text) {
  return !text.empty() && belongs_in_word(first_character(text).code);
}

std::vector<BnfToken> scan_bnf(const NormalisedText& text) {
  std::vector<BnfToken> tokens;
  for (const TrackedLine& line : text.lines) BnfScanner(line).scan(tokens);
  return tokens;
}

bool is_bnf_word(std::string_view text) {
  std::string_view rest = text;
  return !text.empty() && take_name(rest) == text;
}

}  // namespace duet::grammar
