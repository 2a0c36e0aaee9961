// Gives a meaning to the signs on which books differ. To Hopcroft and Ullman '+' is union; to the
// Dragon Book it is "one or more"; and to Sipser, in (+ ∪ -), it is a letter. Its neighbours tell
// which, and where they leave a doubt there is a warning.
#include <algorithm>

#include "workbench/lexing/textbook/textbook.h"

namespace duet::lexing {
namespace {

class OperatorResolver {
 public:
  OperatorResolver(std::vector<Sign>& signs, const Translation& translation)
      : signs_(signs), translation_(translation), has_bar_(has(Union)) {}

  void resolve() {
    drop_punctuation();
    for (std::size_t i = 0; i < signs_.size(); ++i) {
      if (signs_[i].kind == Plus) plus_at_an_edge(i);
      if (signs_[i].lex == "*" && has_definitions() && !follows_operand(i) && ends_alternative(i))
        make_letter(i, '*');
    }
    for (std::size_t i = 0; i < signs_.size(); ++i) {
      if (signs_[i].kind == Plus) plus_between_operands(i);
    }
    const bool has_union = has(Union);
    int depth = 0;
    for (std::size_t i = 0; i < signs_.size(); ++i) {
      depth += signs_[i].kind == Open ? 1 : signs_[i].kind == Close ? -1 : 0;
      if (signs_[i].kind == Letter) stand_in(i, !has_union, depth > 0);
    }
    for (std::size_t i = 0; i < signs_.size(); ++i) {
      if (signs_[i].kind == Ellipsis) i = range(i);
    }
    for (std::size_t i = 0; i < signs_.size(); ++i) {
      if (follows_operand(i) && precedes_operand(i)) continue;
      if (signs_[i].kind == Join)
        pattern_error(signs_[i].span, "this has nothing to join on one side");
      if (signs_[i].kind == Union)
        translation_.doubt(signs_[i].span, "one side of this union is missing, and is read as ε",
                           "for the empty string, write ε");
    }
  }

 private:
  using enum Sign::Kind;

  bool has(Sign::Kind kind) const { return std::ranges::count(signs_, kind, &Sign::kind) > 0; }
  // A place before the first sign wraps round to beyond the last.
  bool is(std::size_t i, Sign::Kind kind) const {
    return i < signs_.size() && signs_[i].kind == kind;
  }
  bool is_operand(std::size_t i) const {
    return is(i, Letter) || is(i, Class) || is(i, Name) || is(i, Operand) || is(i, Ellipsis);
  }
  bool follows_operand(std::size_t i) const {
    return is_operand(i - 1) || is(i - 1, Close) || is(i - 1, Repeat);
  }
  bool precedes_operand(std::size_t i) const { return is_operand(i + 1) || is(i + 1, Open); }
  bool ends_alternative(std::size_t i) const {
    return i + 1 == signs_.size() ? i > 0 || has_definitions()
                                  : is(i + 1, Union) || is(i + 1, Close) || is(i + 1, Plus);
  }
  bool has_definitions() const { return !translation_.names.empty(); }

  void make(std::size_t i, Sign::Kind kind, std::string_view lex) {
    signs_[i].kind = kind;
    signs_[i].lex = lex;
  }
  void make_letter(std::size_t i, char letter) { make(i, Operand, letter_sign(letter, {}).lex); }

  // That of the sentence in which the pattern stood.
  void drop_punctuation() {
    const std::size_t last = signs_.size() - 1;
    if (!is(last, Letter) || !follows_operand(last) || signs_[last].follows_blank ||
        std::u32string_view(U".,;").find(signs_[last].letter) == std::u32string_view::npos)
      return;
    translation_.doubt(signs_[last].span, "this is taken for punctuation, and is left out",
                       "for the character, use quotes");
    signs_.pop_back();
  }

  void plus_at_an_edge(std::size_t i) {
    if (!follows_operand(i)) {
      if (ends_alternative(i) || is(i + 1, Repeat)) return make_letter(i, '+');
      pattern_error(signs_[i].span, "this '+' has nothing before it",
                    "for the character, use quotes");
    }
    if (is(i + 1, Plus) && signs_[i].follows_blank) return make(i, Union, "|");
    if (precedes_operand(i)) return;
    if (signs_[i].follows_blank)
      translation_.doubt(signs_[i].span,
                         "nothing follows this '+', so it is read as \"one or more\"",
                         "for that, write ^+");
    make(i, Repeat, "+");
    has_postfix_plus_ = true;
  }

  void plus_between_operands(std::size_t i) {
    const Sign& before = signs_[i - 1];
    const bool touches_left = !signs_[i].follows_blank,
               touches_right = !signs_[i + 1].follows_blank;
    const bool leans_left = touches_left && !touches_right;
    const bool precedes_point = is(i + 1, Letter) && signs_[i + 1].letter == '.';
    const bool is_postfix =
        touches_left && (before.kind == Class || precedes_point ||
                         (before.kind == Name && translation_.has_classes) ||
                         (has_bar_ && (leans_left || translation_.is_guess || has_definitions())) ||
                         (has_definitions() && (leans_left || has_postfix_plus_)));
    make(i, is_postfix ? Repeat : Union, is_postfix ? "+" : "|");
    if (is_postfix && !precedes_point && (touches_right || !has_definitions()))
      translation_.doubt(signs_[i].span, "this '+' is read as \"one or more\", and not as a union",
                         translation_.is_guess && before.kind != Class && !has_definitions()
                             ? "for \"one or more\" write ^+; for a union, give --notation=textbook"
                             : "for \"one or more\" write ^+; for a union, put blanks round it");
    const bool follows_word = before.kind == Name && before.lex.size() > 4 && touches_left;
    if (!is_postfix && (has_bar_ || leans_left || follows_word))
      translation_.doubt(signs_[i].span, "this '+' is read as a union, and not as \"one or more\"",
                         "for \"one or more\" write ^+; for a union, write |");
  }

  // Those who cannot type '·' or '∪' put a letter in its place, as in a.b and (a U b).
  void stand_in(std::size_t i, bool lacks_union, bool is_in_brackets) {
    const char32_t c = signs_[i].letter;
    const Span span = signs_[i].span;
    if (c == '.' && is(i + 1, Repeat) && signs_[i + 1].lex != "?")
      translation_.doubt(span,
                         "in a textbook's notation this is a full stop, and not any character",
                         "for any letter, write Σ");
    if (!follows_operand(i) || !precedes_operand(i)) return;
    const bool is_near_name = is(i - 1, Name) || is(i + 1, Name) || is(i + 1, Class);
    const auto is_capital_letter = [&](std::size_t at) {
      return is(at, Letter) && signs_[at].letter >= 'A' && signs_[at].letter <= 'Z';
    };
    const bool stands_apart = signs_[i].follows_blank && signs_[i + 1].follows_blank;
    if (c == '.' && !has(Name) && !has(Class)) {
      make(i, Join, "");
      translation_.doubt(span, "this '.' is read as joining its two sides",
                         "for that write '·', or nothing; for the character, use quotes");
    } else if (lacks_union && !is_near_name && !is_capital_letter(i - 1) &&
               !is_capital_letter(i + 1) &&
               ((c == 'U' && (is_in_brackets || stands_apart)) ||
                ((c == '/' || c == ',') && is_in_brackets))) {
      make(i, Union, "|");
      translation_.doubt(span, "this is read as a union",
                         "for that write |; for the character, use quotes");
    } else if (c == '-' && !is_near_name) {
      translation_.doubt(span, "this '-' is read as a letter, and not as a difference or a range",
                         "for a range write [a-z]; for the character, use quotes");
    }
  }

  // Both  a | ... | z  and  a..z  become [a-z]. Returns the place of that.
  std::size_t range(std::size_t i) {
    const std::size_t reach = is(i - 1, Union) && is(i + 1, Union) ? 2 : 1;
    const std::size_t first = i - reach, last = i + reach;
    const auto letter_at = [&](std::size_t at) { return is_operand(at) ? signs_[at].letter : 0; };
    if (letter_at(first) == 0 || letter_at(last) <= letter_at(first) || follows_operand(first) ||
        precedes_operand(last) || is(last + 1, Repeat))
      pattern_error(signs_[i].span, "it is not clear what these dots stand for",
                    "they can stand between two letters, as in  a | b | ... | z;  for the "
                    "characters, use quotes");
    CharacterSet letters;
    letters.add({letter_at(first), letter_at(last)});
    make(first, Class, letters.text());
    signs_[first].span.end = signs_[last].span.end;
    signs_.erase(signs_.begin() + first + 1, signs_.begin() + last + 1);
    return first;
  }

  std::vector<Sign>& signs_;
  const Translation& translation_;
  bool has_bar_;  // a union is written in some other way than '+'
  bool has_postfix_plus_ = false;
};

}  // namespace

void resolve_operators(std::vector<Sign>& signs, const Translation& translation) {
  OperatorResolver(signs, translation).resolve();
}

}  // namespace duet::lexing
