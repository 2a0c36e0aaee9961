// Parses a regular expression by recursive descent:
//
//   pattern     = choice [ "/" choice | "$" ]
//   choice      = sequence { "|" sequence }
//   sequence    = { repetition }
//   repetition  = atom { "*" | "+" | "?" | "{" n [ "," [ m ] ] "}" }
//   atom        = character | "." | class | quotation | "(" choice ")" | "{" name "}" | "ε"
#include <algorithm>
#include <charconv>
#include <utility>

#include "parser/generator/read/reader.h"
#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/lexing/patterns.h"

namespace duet::lexing {
namespace {

using enum Regex::Kind;

// Each class is pairs of a first and a last character.
struct NamedClass {
  std::string_view name;
  std::string_view ranges;
};
constexpr NamedClass kNamedClasses[] = {
    {"alpha", "AZaz"}, {"digit", "09"},     {"alnum", "09AZaz"},  {"upper", "AZ"},
    {"lower", "az"},   {"space", "\t\r  "}, {"blank", "\t\t  "},  {"punct", "!/:@[`{~"},
    {"print", " ~"},   {"graph", "!~"},     {"xdigit", "09AFaf"}, {"cntrl", {"\0\x1F\x7F\x7F", 4}},
    {"d", "09"},       {"s", "\t\r  "},     {"w", "09AZ__az"}};

std::optional<CharacterSet> class_named(std::string_view name) {
  const auto* found = std::ranges::find(kNamedClasses, name, &NamedClass::name);
  if (found == std::end(kNamedClasses)) return std::nullopt;
  CharacterSet set;
  for (std::size_t i = 0; i < found->ranges.size(); i += 2)
    set.add({static_cast<char32_t>(found->ranges[i]), static_cast<char32_t>(found->ranges[i + 1])});
  return set;
}

class PatternParser {
 public:
  PatternParser(std::string_view& rest, const SourceFile& file, Lexicon& lexicon,
                Diagnostics& diagnostics)
      : rest_(rest),
        file_(file),
        lexicon_(lexicon),
        diagnostics_(diagnostics),
        ignores_case_(lexicon.ignores_case) {}

  // A single pattern is matched with the whole text, so ^ and $ at its ends say nothing new.
  TokenRule pattern() {
    const Offset begin = here();
    if (accept("^") && lexicon_.is_file)
      error(begin, "a rule for the start of a line is not supported",
            "it would need a second start state; for the character, write \\^");
    TokenRule rule{choice()};
    const Offset middle = here();
    const Regex* context = nullptr;
    if (accept("/")) {
      context = choice();
    } else if (accept("$") && lexicon_.is_file) {
      context = character(middle, CharacterSet('\n'));
    }
    if (accept(")")) error(here() - 1, "this ')' has no '('", "for the character, write \\)");
    if (!at_end()) error(middle, "only one thing can be asked of what follows a token");
    if (context == nullptr) return rule;
    if (!context->length) error(middle, "what comes after '/' must have a fixed length");
    return {add(Concatenation, begin, {rule.pattern, context}), *context->length};
  }

 private:
  static constexpr int kMaxNesting = 200;
  static constexpr std::size_t kMaxCount = 1000;

  Offset here() const { return file_.base + (rest_.data() - file_.text.data()); }
  bool at_end(std::size_t ahead = 0) const {
    return rest_.size() <= ahead ||
           (lexicon_.is_file &&
            (rest_[ahead] == ' ' || rest_[ahead] == '\t' || rest_[ahead] == '\n'));
  }
  bool accept(std::string_view text) {
    if (!rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  [[noreturn]] void error(Offset begin, std::string message, std::string help = {}) const {
    throw grammar::SyntaxError{{Code::PatternSyntax,
                                {begin, std::max(begin, here())},
                                std::move(message),
                                std::move(help),
                                {}}};
  }
  void doubt(Offset begin, std::string_view message, std::string_view help) {
    if (!std::exchange(has_doubted_, true))
      diagnostics_.report(Code::DoubtfulPattern, {begin, here()}, "{}", message).help = help;
  }

  const Regex* add(Regex::Kind kind, Offset begin, std::vector<const Regex*> parts = {}) {
    constexpr std::size_t kMaxNodes = 100'000, kMaxLength = 1'000'000;
    if (lexicon_.nodes.size() > kMaxNodes)
      error(begin, fmt::format("the patterns have more than {} parts", kMaxNodes));
    std::optional<std::size_t> length = kind == Character ? 1 : 0;
    if (kind == Star || kind == Plus || kind == Optional) length.reset();
    if (kind == Alternation)
      length = parts[0]->length == parts[1]->length ? parts[0]->length : std::nullopt;
    for (const Regex* part : kind == Concatenation ? std::span(parts) : std::span<const Regex*>())
      length = length && part->length ? std::optional(std::min(*length + *part->length, kMaxLength))
                                      : std::nullopt;
    return &lexicon_.nodes.emplace_back(Regex{kind, {begin, here()}, std::move(parts), {}, length});
  }

  const Regex* joined(Offset begin, std::vector<const Regex*> parts) {
    if (parts.size() == 1) return parts.front();
    const Regex::Kind kind = parts.empty() ? Empty : Concatenation;
    return add(kind, begin, std::move(parts));
  }

  const Regex* character(Offset begin, const CharacterSet& set) {
    if (set.empty()) error(begin, "this matches no character");
    add(Character, begin);
    lexicon_.nodes.back().characters = set;
    return &lexicon_.nodes.back();
  }

  CharacterSet folded(const CharacterSet& set) const {
    return ignores_case_ ? set.in_either_case() : set;
  }

  const Regex* choice() {
    const Offset begin = here();
    const Regex* result = sequence();
    while (accept("|") || (!lexicon_.is_file && accept("∪")))
      result = add(Alternation, begin, {result, sequence()});
    return result;
  }

  bool at_end_of_sequence() const {
    if (at_end() || rest_.front() == '|' || rest_.front() == ')') return true;
    if (rest_.front() == '$' && at_end(1) && depth_ == 0) return true;
    return lexicon_.is_file ? rest_.front() == '/' : rest_.starts_with("∪");
  }

  const Regex* sequence() {
    const Offset begin = here();
    std::vector<const Regex*> parts;
    while (!at_end_of_sequence()) parts.push_back(repetition());
    const bool looks_like_union =
        parts.size() == 2 && parts[0]->kind == Plus && parts[0]->parts[0]->span.end == begin + 1 &&
        parts[1]->span.end == begin + 3 && depth_ > 0 && !lexicon_.is_file;
    if (looks_like_union)
      doubt(begin, "'+' is read as \"one or more\", and not as a choice",
            "for a choice, write '|'");
    return joined(begin, std::move(parts));
  }

  const Regex* repetition() {
    const Offset begin = here();
    const Regex* result = atom();
    for (int count = 0;; ++count) {
      if (count > kMaxNesting)
        error(begin, fmt::format("more than {} operators follow one another", kMaxNesting));
      if (accept("*") || accept("∗")) {
        result = add(Star, begin, {result});
      } else if (accept("+")) {
        result = add(Plus, begin, {result});
      } else if (accept("?")) {
        result = add(Optional, begin, {result});
      } else if (rest_.size() > 1 && rest_[0] == '{' && is_digit(rest_[1])) {
        result = counted(result, begin);
      } else {
        return result;
      }
    }
  }

  std::size_t number() {
    const Offset begin = here();
    std::size_t value = 0;
    const auto [end, failure] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
    rest_.remove_prefix(end - rest_.data());
    if (failure != std::errc{} || value > kMaxCount)
      error(begin, fmt::format("expected a count of at most {}", kMaxCount));
    return value;
  }

  // r{2,4} is r r r? r?, and r{2,} is r r r*.
  const Regex* counted(const Regex* part, Offset begin) {
    const Offset opening = here();
    accept("{");
    const std::size_t least = number();
    const bool is_open = rest_.starts_with(",}") && accept(",");
    const std::size_t most = accept(",") ? number() : least;
    if (!accept("}") || most < least) error(opening, "expected a count such as {3}, {2,5} or {2,}");
    std::vector<const Regex*> parts(least, part);
    if (is_open || most > least)
      parts.insert(parts.end(), is_open ? 1 : most - least,
                   add(is_open ? Star : Optional, begin, {part}));
    return add(parts.empty() ? Empty : Concatenation, begin, parts);
  }

  const Regex* atom() {
    const Offset begin = here();
    if (accept("(")) return group(begin);
    if (accept("[")) return character(begin, bracketed(begin));
    if (accept("\"")) return quotation(begin);
    if (accept("{")) return named(begin);
    if (accept(".")) return character(begin, CharacterSet('\n').complement());
    if (!lexicon_.is_file && (accept("ε") || accept("ϵ"))) return add(Empty, begin);
    if (accept("*") || accept("+") || accept("?")) {
      const char mark = file_.text[begin - file_.base];
      error(begin, fmt::format("this '{}' has nothing to repeat", mark),
            fmt::format("for the character, write \\{}", mark));
    }
    if (const std::optional<CharacterSet> set = shorthand()) return character(begin, *set);
    const char written = rest_.front();
    const char32_t c = next_character();
    if (written == ' ')
      doubt(begin, "this blank is a character that must be matched",
            "take it out, or write it as [ ]");
    if ((written == '^' || written == '$') && !lexicon_.is_file)
      doubt(begin, "inside a pattern, this is an ordinary character", "write a \\ before it");
    return character(begin, folded(CharacterSet(c)));
  }

  const Regex* group(Offset begin) {
    if (++depth_ > kMaxNesting)
      error(begin, fmt::format("brackets are nested more than {} deep", kMaxNesting));
    const bool outer_case = ignores_case_;
    if (accept("?i:")) {
      ignores_case_ = true;
    } else if (!accept("?:") && accept("?")) {
      error(begin, "of the forms that begin with '(?', only (?:...) and (?i:...) are supported");
    }
    const Regex* inside = choice();
    if (!accept(")"))
      error(begin, "this '(' is never closed",
            lexicon_.is_file ? "a blank ends a pattern, unless it is in quotes" : "");
    ignores_case_ = outer_case;
    --depth_;
    return inside;
  }

  const Regex* quotation(Offset begin) {
    std::vector<const Regex*> parts;
    while (!accept("\"")) {
      if (rest_.empty() || rest_.front() == '\n')
        error(begin, "this quotation is not closed", "for the character, write \\\"");
      const Offset at = here();
      const char32_t c = next_character();
      parts.push_back(character(at, folded(CharacterSet(c))));
    }
    return joined(begin, std::move(parts));
  }

  const Regex* named(Offset begin) {
    const std::string_view name = rest_.substr(0, rest_.find_first_of("} \t\n"));
    rest_.remove_prefix(name.size());
    const auto found = lexicon_.definitions.find(name);
    if (!accept("}") || found == lexicon_.definitions.end())
      error(begin, fmt::format("there is no definition of '{}' before this", name),
            "for the character, write \\{");
    return add(Concatenation, begin, {found->second});
  }

  // \d, \s and \w, and their opposites. To lex these are only the letters.
  std::optional<CharacterSet> shorthand() {
    if (rest_.size() < 2 || rest_[0] != '\\') return std::nullopt;
    const char letter = rest_[1];
    const std::optional<CharacterSet> set =
        class_named(std::string(1, static_cast<char>(letter | 32)));
    if (!set || !is_letter(letter)) return std::nullopt;
    if (lexicon_.is_file) {
      doubt(here(), "to lex, this is just a letter, and not a class",
            "write a class such as [0-9]");
      return std::nullopt;
    }
    rest_.remove_prefix(2);
    return is_capital(letter) ? set->complement() : set;
  }

  // class = "[" [ "^" ] { character [ "-" character ] | "[:" name ":]" } "]"
  CharacterSet bracketed(Offset begin) {
    const bool is_negated = accept("^");
    CharacterSet set;
    for (bool is_first = true; is_first || !accept("]"); is_first = false) {
      if (rest_.empty() || (rest_.front() == '\n' && lexicon_.is_file))
        error(begin, "this '[' is never closed", "for the character, write \\[");
      const Offset at = here();
      if (const std::size_t end = rest_.substr(0, 12).find(":]");
          rest_.starts_with("[:") && end != std::string_view::npos && end > 2) {
        const std::optional<CharacterSet> members =
            end > 3 ? class_named(rest_.substr(2, end - 2)) : std::nullopt;
        rest_.remove_prefix(end + 2);
        if (!members)
          error(at, "there is no such class",
                "there are [:alpha:], [:digit:], [:space:] and the others of C");
        set.add(*members);
      } else if (const std::optional<CharacterSet> members = shorthand()) {
        set.add(*members);
      } else {
        const char32_t first = next_character();
        const char32_t last =
            rest_.size() > 1 && rest_[1] != ']' && accept("-") ? next_character() : first;
        if (last < first) error(at, "this range runs backwards");
        set.add({first, last});
      }
    }
    return is_negated ? folded(set).complement() : folded(set);
  }

  // With C's escapes.
  char32_t next_character() {
    constexpr std::string_view kLetters = "abfnrtv", kControls = "\a\b\f\n\r\t\v";
    const Offset begin = here();
    const bool is_escaped = accept("\\");
    if (rest_.empty()) error(begin, "the pattern ends in a '\\'", "for the character, write \\\\");
    const bool is_hexadecimal = rest_.starts_with('x');
    const std::string_view digits = is_hexadecimal ? rest_.substr(1, 2) : rest_.substr(0, 3);
    unsigned code = 0;
    const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), code,
                                                is_hexadecimal ? 16 : 8);
    if (is_escaped && failure == std::errc{}) {
      rest_.remove_prefix(end - rest_.data());
      if (here() == begin + 2 && code > 0 && !lexicon_.is_file)
        error(begin, "no finite automaton can match a back-reference");
      return code;
    }
    const Utf8Character next = first_character(rest_);
    const std::size_t letter = is_escaped ? kLetters.find(rest_.front()) : std::string_view::npos;
    rest_.remove_prefix(next.length);
    if (is_escaped && next.code == 'b' && !lexicon_.is_file)
      doubt(begin, "this is a backspace, and not the edge of a word", "");
    return letter < kLetters.size() ? kControls[letter] : next.code;
  }

  std::string_view& rest_;
  const SourceFile& file_;
  Lexicon& lexicon_;
  Diagnostics& diagnostics_;
  bool ignores_case_;
  bool has_doubted_ = false;
  int depth_ = 0;
};

}  // namespace

TokenRule parse_pattern(std::string_view& rest, const SourceFile& file, Lexicon& lexicon,
                        Diagnostics& diagnostics) {
  const Offset begin = file.base + (rest.data() - file.text.data());
  TokenRule rule = PatternParser(rest, file, lexicon, diagnostics).pattern();
  rule.span = {begin, static_cast<Offset>(file.base + (rest.data() - file.text.data()))};
  return rule;
}

}  // namespace duet::lexing
