// Parses a regular expression in the notation of lex, by recursive descent:
//
//   pattern     = [ "^" ] choice [ "/" choice | "$" ]
//   choice      = sequence { "|" sequence }
//   sequence    = { repetition }
//   repetition  = atom { "*" | "+" | "?" | "{" n [ "," [ m ] ] "}" }
//   atom        = character | "." | class | quotation | "(" choice ")" | "{" name "}" | "ε"
#include <algorithm>
#include <utility>

#include "parser/generator/read/reader.h"
#include "support/ascii.h"
#include "workbench/lexing/pattern_scanner.h"

namespace duet::lexing {
namespace {

using enum Regex::Kind;

class PatternParser : PatternScanner {
 public:
  PatternParser(PatternText text, PatternForm form, Lexicon& lexicon, Diagnostics& diagnostics)
      : PatternScanner(std::move(text), form, diagnostics), lexicon_(lexicon) {
    flags_.ignores_case = lexicon.ignores_case;
  }

  // A single pattern is matched with the whole text, so ^ and $ at its ends say nothing new.
  TokenRule pattern() {
    prepare();
    TokenRule rule{.at_line_start = accept("^") && is_rule()};
    rule.pattern = choice();
    const std::size_t middle = at_;
    if (accept("/")) {
      is_in_context_ = true;
      rule.context = choice();
    } else if (accept("$") && is_rule()) {
      rule.context = character(middle, CharacterSet('\n'));
    }
    if (accept(")")) error(at_ - 1, "this ')' has no '('", "for the character, write \\)");
    if (!at_end()) error(middle, "only one thing can be asked of what follows a token");
    rule.span = text_.span(0, at_);
    return rule;
  }

 private:
  static constexpr int kMaxNesting = 200;

  Regex* add(Regex::Kind kind, std::size_t begin, std::vector<const Regex*> parts = {}) {
    constexpr std::size_t kMaxNodes = 100'000;
    if (lexicon_.nodes.size() > kMaxNodes)
      error(begin, fmt::format("the patterns have more than {} parts", kMaxNodes));
    return &lexicon_.nodes.emplace_back(Regex{kind, text_.span(begin, at_), std::move(parts)});
  }

  const Regex* joined(std::size_t begin, std::vector<const Regex*> parts) {
    if (parts.size() == 1) return parts.front();
    const Regex::Kind kind = parts.empty() ? Empty : Concatenation;
    return add(kind, begin, std::move(parts));
  }

  const Regex* character(std::size_t begin, const CharacterSet& set) {
    if (set.empty() && !is_rule()) error(begin, "this matches no character");
    Regex* node = add(set.empty() ? Nothing : Character, begin);
    node->characters = set;
    return node;
  }

  const Regex* choice() {
    const std::size_t begin = at_;
    const Regex* result = sequence();
    while (accept("|") || (!is_rule() && accept("∪")))
      result = add(Alternation, begin, {result, sequence()});
    return result;
  }

  bool at_end_of_sequence() const {
    if (at_end() || sees("|") || sees(")")) return true;
    if (sees("$") && at_end(1) && depth_ == 0) return true;
    return sees(is_rule() ? "/" : "∪");
  }

  const Regex* sequence() {
    const std::size_t begin = at_;
    std::vector<const Regex*> parts;
    for (prepare(); !at_end_of_sequence(); prepare()) parts.push_back(repetition());
    return joined(begin, std::move(parts));
  }

  const Regex* repetition() {
    const std::size_t begin = at_;
    const Regex* result = atom();
    for (int count = 0;; ++count) {
      if (count > kMaxNesting)
        error(begin, fmt::format("more than {} operators follow one another", kMaxNesting));
      skip_comments();
      if (accept("*") || accept("∗")) {
        result = add(Star, begin, {result});
      } else if (accept("+")) {
        result = add(Plus, begin, {result});
      } else if (accept("?")) {
        result = add(Optional, begin, {result});
      } else if (rest().size() > 1 && sees("{") && is_digit(rest()[1])) {
        result = counted(result, begin);
      } else {
        return result;
      }
    }
  }

  // r{2,4} is r r r? r?, and r{2,} is r r r*.
  const Regex* counted(const Regex* part, std::size_t begin) {
    const std::size_t opening = at_++;
    const std::size_t least = number();
    const bool is_open = sees(",}") && accept(",");
    const std::size_t most = accept(",") ? number() : least;
    if (!accept("}") || most < least) error(opening, "expected a count such as {3}, {2,5} or {2,}");
    std::vector<const Regex*> parts(least, part);
    if (is_open || most > least)
      parts.insert(parts.end(), is_open ? 1 : most - least,
                   add(is_open ? Star : Optional, begin, {part}));
    return add(parts.empty() ? Empty : Concatenation, begin, parts);
  }

  const Regex* atom() {
    const std::size_t begin = at_;
    if (accept("(")) return group(begin);
    if (sees("[")) return character(begin, character_class());
    if (accept("\"")) return quotation(begin);
    if (sees("{")) return named();
    if (accept("."))
      return character(begin,
                       (flags_.dot_is_any ? CharacterSet() : CharacterSet('\n')).complement());
    if (!is_rule() && (accept("ε") || accept("ϵ"))) return add(Empty, begin);
    if (form_ == PatternForm::Translated && accept("∅")) return add(Nothing, begin);
    // Its characters are filled in once the alphabet is known.
    if (form_ == PatternForm::Translated && accept("Σ")) return add(Character, begin);
    if (accept("*") || accept("+") || accept("?")) {
      const char mark = text_.text()[begin];
      error(begin, fmt::format("this '{}' has nothing to repeat", mark),
            fmt::format("for the character, write \\{}", mark));
    }
    return character(begin, plain_character());
  }

  const Regex* group(std::size_t begin) {
    if (++depth_ > kMaxNesting)
      error(begin, fmt::format("brackets are nested more than {} deep", kMaxNesting));
    const Flags outer = flags_;
    if (accept("?")) read_flags(begin);
    const Regex* inside = choice();
    if (!accept(")"))
      error(begin, "this '(' is never closed",
            is_rule() ? "a blank ends a pattern, unless it is in quotes" : "");
    flags_ = outer;
    --depth_;
    return inside;
  }

  const Regex* quotation(std::size_t begin) {
    std::vector<const Regex*> parts;
    while (!accept("\"")) {
      if (rest().empty() || sees("\n"))
        error(begin, "this quotation is not closed", "for the character, write \\\"");
      const std::size_t at = at_;
      const char32_t c = next_character();
      parts.push_back(character(at, folded(CharacterSet(c))));
    }
    return joined(begin, std::move(parts));
  }

  // ---- Definitions

  // The name, if "{name}" is next.
  std::string_view next_name() const {
    const std::size_t end = sees("{") ? rest().find_first_of("} \t\n") : 0;
    return end > 0 && end < rest().size() && rest()[end] == '}' ? rest().substr(1, end - 1) : "";
  }

  // A definition is parsed where it is used, as if it stood there in parentheses.
  const Regex* named() {
    const std::size_t begin = at_;
    const std::string_view name = next_name();
    at_ += name.empty() ? 1 : name.size() + 2;
    const auto found = lexicon_.definitions.find(name);
    if (name.empty())
      error(begin, "this '{' begins neither a name nor a count", "for the character, write \\{");
    if (found == lexicon_.definitions.end())
      error(begin, fmt::format("there is no definition of '{}'", name),
            "for the character, write \\{");
    if (std::ranges::count(being_defined_, name) > 0)
      error(begin, fmt::format("'{}' is defined in terms of itself", name),
            "that takes a grammar, and not a regular expression; for the letters, use quotes");
    if (depth_ >= kMaxNesting)
      error(begin, fmt::format("definitions are nested more than {} deep", kMaxNesting));

    PatternParser inner(found->second, form_, lexicon_, diagnostics_);
    inner.flags_ = flags_;
    inner.depth_ = depth_ + 1;
    inner.being_defined_ = being_defined_;
    inner.being_defined_.emplace_back(found->first);
    const Regex* meaning = inner.choice();
    if (const std::string_view left = trimmed(inner.rest());
        !left.empty() && !(inner.at_end() && left.starts_with("/*")))
      inner.error(inner.at_++, "a definition is one pattern, but this comes after its end",
                  "a blank, a '/' or a ')' in a pattern needs quotes");
    return add(Concatenation, begin, {meaning});
  }

  // Before each atom. flex leaves out the parentheses round a definition that begins with ^ or ends
  // with $, or that ends a trailing context, so such a one is put in as text.
  void prepare() {
    for (skip_comments(); is_rule() && !next_name().empty(); skip_comments()) {
      const auto found = lexicon_.definitions.find(next_name());
      if (found == lexicon_.definitions.end()) return;
      const std::string_view meaning = found->second.text();
      const std::size_t length = found->first.size() + 2;
      if (!meaning.starts_with('^') && !meaning.ends_with('$') && !lexicon_.is_lex_compatible &&
          !(is_in_context_ && at_end(length)))
        return;
      const Span use = text_.span(at_, at_ + length);
      if (meaning.starts_with('^') && (at_ > 0 || depth_ > 0))
        pattern_error(use, "this definition begins with '^', so it must begin its rule");
      if (++insertions_ > kMaxNesting)
        pattern_error(use, "the definitions that this uses go on without end");
      text_.replace(at_, at_ + length, meaning.substr(0, meaning.find(" /*")));
    }
  }

  Lexicon& lexicon_;
  std::vector<std::string_view> being_defined_;
  bool is_in_context_ = false;
  int depth_ = 0;
  int insertions_ = 0;
};

}  // namespace

void pattern_error(Span span, std::string message, std::string help) {
  throw grammar::SyntaxError{{Code::PatternSyntax, span, std::move(message), std::move(help), {}}};
}

TokenRule parse_pattern(PatternText text, PatternForm form, Lexicon& lexicon,
                        Diagnostics& diagnostics) {
  return PatternParser(std::move(text), form, lexicon, diagnostics).pattern();
}

}  // namespace duet::lexing
