#include "workbench/lexing/pattern_scanner.h"

#include <algorithm>
#include <charconv>

#include "support/ascii.h"
#include "support/names.h"
#include "support/utf8.h"

namespace duet::lexing {
namespace {

constexpr char32_t kFirstHighByte = 0x80;
constexpr std::string_view kBytesHelp =
    "UTF-8 has several bytes to such a character; --encoding=iso-8859-1 reads files as flex does";

}  // namespace

bool PatternScanner::accept(std::string_view text) {
  if (!sees(text)) return false;
  at_ += text.size();
  return true;
}

bool PatternScanner::at_end(std::size_t ahead) const {
  return rest().size() <= ahead || (is_rule() && trimmed(rest().substr(ahead, 1)).empty());
}

void PatternScanner::error(std::size_t begin, std::string message, std::string help) const {
  pattern_error(text_.span(begin, std::max(begin, at_)), std::move(message), std::move(help));
}

// One warning is enough for a pattern.
void PatternScanner::doubt(std::size_t begin, std::string_view message, std::string_view help) {
  if (!std::exchange(has_doubted_, true))
    diagnostics_.report(Code::DoubtfulPattern, text_.span(begin, at_), "{}", message).help = help;
}

// (?#...) anywhere; and inside (?x:...), blanks and C's comments.
void PatternScanner::skip_comments() {
  while (true) {
    const std::size_t begin = at_;
    if (flags_.ignores_blanks && (accept(" ") || accept("\t") || accept("\n"))) continue;
    if (!accept("(?#") && !(flags_.ignores_blanks && accept("/*"))) return;
    const std::string_view closer = text_.text()[begin] == '(' ? ")" : "*/";
    const std::size_t end = rest().find(closer);
    if (end == std::string_view::npos) error(begin, "this comment is never closed");
    at_ += end + closer.size();
  }
}

// flags = { "i" | "s" | "x" } [ "-" { "i" | "s" | "x" } ] ":"
void PatternScanner::read_flags(std::size_t begin) {
  for (bool is_on = true; !accept(":");) {
    if (accept("i")) {
      flags_.ignores_case = is_on;
    } else if (accept("s")) {
      flags_.dot_is_any = is_on;
    } else if (accept("x")) {
      flags_.ignores_blanks = is_on;
    } else if (!std::exchange(is_on, false) || !accept("-")) {
      error(begin, "after '(?' there can only be the flags i, s and x, and a ':'");
    }
  }
}

std::size_t PatternScanner::number() {
  constexpr std::size_t kMaxCount = 1000;
  const std::size_t begin = at_;
  std::size_t value = 0;
  const auto [end, failure] = std::from_chars(rest().data(), rest().data() + rest().size(), value);
  at_ += end - rest().data();
  if (failure != std::errc{} || value > kMaxCount)
    error(begin, fmt::format("expected a count of at most {}", kMaxCount));
  return value;
}

CharacterSet PatternScanner::folded(const CharacterSet& set) const {
  return flags_.ignores_case ? set.in_either_case() : set;
}

// With C's escapes.
char32_t PatternScanner::next_character() {
  constexpr std::string_view kLetters = "abfnrtv", kControls = "\a\b\f\n\r\t\v";
  const std::size_t begin = at_;
  const bool is_escaped = accept("\\");
  if (rest().empty()) error(begin, "the pattern ends in a '\\'", "for the character, write \\\\");
  const bool is_hexadecimal = sees("x");
  const std::string_view digits = is_hexadecimal ? rest().substr(1, 2) : rest().substr(0, 3);
  unsigned code = 0;
  const auto [end, failure] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, is_hexadecimal ? 16 : 8);
  if (is_escaped && failure == std::errc{}) {
    at_ += end - rest().data();
    if (at_ == begin + 2 && code > 0 && !is_rule())
      error(begin, "no finite automaton can match a back-reference");
    if (code >= kFirstHighByte && is_rule())
      doubt(begin, "to flex this is a high byte, but to duet a character of Unicode", kBytesHelp);
    return code;
  }
  const Utf8Character next = first_character(rest());
  const std::size_t letter = is_escaped ? kLetters.find(rest().front()) : std::string_view::npos;
  at_ += next.length;
  if (is_escaped && next.code == 'b' && !is_rule())
    doubt(begin, "this is a backspace, and not the edge of a word", "");
  return letter < kLetters.size() ? kControls[letter] : next.code;
}

// \d, \s and \w, and their opposites. To lex these are only the letters.
std::optional<CharacterSet> PatternScanner::shorthand() {
  if (rest().size() < 2 || !sees("\\")) return std::nullopt;
  const char letter = rest()[1];
  const std::optional<CharacterSet> set = class_named(to_lower(rest().substr(1, 1)));
  if (!set) return std::nullopt;
  if (is_rule()) {
    doubt(at_, "to lex, this is just a letter, and not a class", "write a class such as [0-9]");
    return std::nullopt;
  }
  at_ += 2;
  return is_capital(letter) ? set->complement() : set;
}

// Outside brackets and quotes.
CharacterSet PatternScanner::plain_character() {
  if (const std::optional<CharacterSet> set = shorthand()) return *set;
  const std::size_t begin = at_;
  const std::string written(rest().substr(0, 2));
  const char32_t c = next_character();
  if (form_ != PatternForm::Doubted) return folded(CharacterSet(c));
  if (written[0] == ' ')
    doubt(begin, "this blank is a character that must be matched",
          "take it out, or write it as [ ]; with --notation=textbook, blanks mean nothing");
  if (written[0] == '^' || written[0] == '$')
    doubt(begin, "inside a pattern, this is an ordinary character",
          "write a \\ before it; for powers and LaTeX, give --notation=textbook");
  if (written[0] == '\\' && is_letter(written[1]) && c == static_cast<char32_t>(written[1]))
    doubt(begin, "this is just the letter", "take out the \\; for LaTeX, give --notation=textbook");
  return folded(CharacterSet(c));
}

// [:alpha:], or its opposite [:^alpha:].
std::optional<CharacterSet> PatternScanner::class_of_c() {
  const std::size_t begin = at_;
  const std::size_t end = rest().substr(0, 12).find(":]");
  if (!sees("[:") || end == std::string_view::npos || end <= 2) return std::nullopt;
  const bool is_negated = sees("[:^");
  const std::string name = to_lower(rest().substr(0, end).substr(is_negated ? 3 : 2));
  if (!std::ranges::all_of(name, is_letter)) return std::nullopt;
  const std::optional<CharacterSet> members = class_named(name);
  at_ += end + 2;
  if (!members || name.size() == 1)
    error(begin, "there is no such class",
          "there are [:alpha:], [:digit:], [:space:] and the others of C");
  return is_negated ? folded(*members).complement() : members;
}

// bracketed = "[" [ "^" ] { character [ "-" character ] | "[:" name ":]" } "]"
CharacterSet PatternScanner::bracketed() {
  const std::size_t begin = at_++;
  const bool is_negated = accept("^");
  CharacterSet set;
  for (bool is_first = true; is_first || !accept("]"); is_first = false) {
    if (rest().empty() || (sees("\n") && is_rule()))
      error(begin, "this '[' is never closed", "for the character, write \\[");
    const std::size_t at = at_;
    if (const std::optional<CharacterSet> members = class_of_c()) {
      set.add(*members);
    } else if (const std::optional<CharacterSet> others = shorthand()) {
      set.add(*others);
    } else {
      const char32_t first = next_character();
      const char32_t last =
          rest().size() > 1 && rest()[1] != ']' && accept("-") ? next_character() : first;
      if (last < first) error(at, "this range runs backwards");
      if (last >= kFirstHighByte && is_rule())
        doubt(at, "to flex this is a class of high bytes, but to duet of whole characters",
              kBytesHelp);
      set.add({first, last});
    }
  }
  return is_negated ? folded(set).complement() : folded(set);
}

// class = bracketed { ( "{-}" | "{+}" ) bracketed }
CharacterSet PatternScanner::character_class() {
  CharacterSet set = bracketed();
  while (sees("{-}[") || sees("{+}[")) {
    const bool is_difference = sees("{-}");
    at_ += 3;
    const CharacterSet other = bracketed();
    if (is_difference) {
      set = set.without(other);
    } else {
      set.add(other);
    }
  }
  return set;
}

}  // namespace duet::lexing
