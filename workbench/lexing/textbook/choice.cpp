// Which notation a pattern is in, when the command does not say. A sign that only textbooks use
// selects theirs. Any other pattern is read as lex reads it, and is translated as well, to find
// out whether a textbook would have meant something else.
#include <algorithm>

#include "parser/generator/read/reader.h"
#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/lexing/textbook/textbook.h"

namespace duet::lexing {
namespace {

constexpr std::u32string_view kSharedSigns = U"εϵ∪∗";  // a pattern for lex can have these too
constexpr std::u32string_view kTextbookSigns = U"·⋅∘∙◦∣│⋃∨⋆⁎⁺⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ∅λΛΣ∑ɛ∩⋂∖";

bool is_in(std::u32string_view signs, char32_t c) { return signs.find(c) != signs.npos; }

// What stands outside the classes and quotations of a pattern for lex.
struct Evidence {
  bool has_textbook_sign = false;
  bool has_shared_sign = false;
  bool has_lex_sign = false;    // an escape, a quotation, an anchor, .* or (?
  bool has_class = false;       // or a count
  bool has_other_sign = false;  // anything else that the two notations may read differently

  explicit Evidence(std::string_view text) {
    const bool is_formula = (text.starts_with("\\(") && text.ends_with("\\)")) ||
                            (text.starts_with("\\[") && text.ends_with("\\]"));
    std::u32string all;
    for (; !text.empty(); text.remove_prefix(first_character(text).length))
      all += first_character(text).code;
    if (is_formula) all = all.substr(2, all.size() - 4);
    has_lex_sign = all.starts_with('^') || all.ends_with('$');
    all = U' ' + all + U' ';
    for (std::size_t at = 1; at + 1 < all.size(); ++at) {
      const char32_t before = all[at - 1], c = all[at], after = all[at + 1];
      note(before, c, after);
      if (c == '\\') ++at;
      if (c == '"' || c == '[') at = std::min(all.find(c == '"' ? U'"' : U']', at + 1), all.size());
    }
  }

  void note(char32_t before, char32_t c, char32_t after) {
    // The λ of λόγος is a letter.
    const auto is_foreign = [](char32_t each) {
      return each >= U'À' && each < 0x2000 && !is_in(kTextbookSigns, each) &&
             !is_in(kSharedSigns, each);
    };
    const bool is_in_word = c > 0x370 && c < 0x400 && (is_foreign(before) || is_foreign(after));
    const bool is_power = c == '^' && !is_in(U" (|", before) && is_in(U"*∗+{0123456789", after);
    const bool is_italic = c >= 0x1D400 && c <= 0x1D7FF;
    const bool is_symbol_font = c >= 0xF020 && c <= 0xF0FF;
    if ((is_in(kTextbookSigns, c) && !is_in_word) || is_power || is_italic || is_symbol_font) {
      has_textbook_sign = true;
    } else if (is_in(kSharedSigns, c)) {
      has_shared_sign = true;
    } else if (c == '\\' || c == '"' || (c == '.' && is_in(U"*+?", after)) ||
               (c == '(' && after == '?')) {
      has_lex_sign = true;
    } else if (c == '[' || (c == '{' && before != ' ')) {
      has_class = true;
    } else if (c == '+') {
      // No one repeats ε or a star, or a blank; but a+b has always been a pattern for lex.
      has_other_sign = has_other_sign || !(is_in(U" \u00A0εϵ*∗", before) || is_in(U" )|∪", after));
    } else if (!is_in(U" \u00A0()|*?", c) &&
               !(c < 0x80 && is_word_character(static_cast<char>(c)))) {
      has_other_sign = true;
    }
  }
};

}  // namespace

bool selects_textbook(std::string_view text) {
  if (has_latex(text) || begins_with_definition(text, false)) return true;
  const Evidence evidence(text);
  return !evidence.has_lex_sign &&
         (evidence.has_textbook_sign ||
          (evidence.has_shared_sign && !evidence.has_class && !evidence.has_other_sign));
}

bool warn_if_textbook_differs(const SourceFile& file, Diagnostics& diagnostics) {
  const Evidence evidence(file.text);
  const Span whole = span_in(file, file.text);
  const auto warn = [&](Span span, std::string_view otherwise) {
    diagnostics
        .report(Code::DoubtfulPattern, span, "this is read in the notation of lex, but {}",
                otherwise)
        .with_help("say which is meant, with --notation=textbook or --notation=lex");
    return true;
  };
  if (evidence.has_textbook_sign) return warn(whole, "it has a sign that textbooks use");

  std::vector<Translated> all;
  try {
    Diagnostics ignored;
    all = translate(file, false, ignored);
  } catch (const grammar::SyntaxError&) {
    return false;  // no textbook could have printed it
  }
  const auto& [definition, signs] = all.back();
  if (!definition.name.empty() && all.size() == 1 && begins_with_definition(file.text, true))
    return warn(definition.name_span, "in a textbook it would be a definition");
  const std::string meaning =
      fmt::format("in a textbook it would mean {}", visible(definition.body.text()));

  // Where there is something of lex's own, only a '+' or a bracket is still in doubt.
  const bool is_lex = evidence.has_lex_sign || evidence.has_class;
  Offset next = whole.begin;
  for (const Sign& sign : signs) {
    if (sign.span.begin > next && !is_lex) return warn({next, sign.span.begin}, meaning);
    next = sign.span.end;
    const std::string_view typed =
        std::string_view(file.text).substr(sign.span.begin - whole.begin, next - sign.span.begin);
    if (typed == sign.lex || typed == "∪" || typed == "∗" || typed == "ϵ") continue;
    const bool is_structure = sign.kind == Sign::Kind::Union || sign.kind == Sign::Kind::Open ||
                              sign.lex == "∅" || sign.lex == "ε";
    if (!is_lex || (is_structure && (!evidence.has_lex_sign || typed == "+")))
      return warn(sign.span, meaning);
  }
  return next < whole.end && !is_lex && warn({next, whole.end}, meaning);
}

}  // namespace duet::lexing
