// Cuts a textbook's pattern into signs, and says what each is in the notation of lex.
#include <algorithm>
#include <regex>

#include "support/ascii.h"
#include "support/spelling.h"
#include "support/utf8.h"
#include "workbench/lexing/textbook/textbook.h"

namespace duet::lexing {
namespace {

struct Spellings {
  Sign::Kind kind;
  std::string_view lex;
  std::u32string_view characters;
};

// With those that are typed for want of the right one, or that a PDF gives for it.
constexpr Spellings kSpellings[] = {{Sign::Kind::Union, "|", U"|∪⋃∨¦\uF0C8"},
                                    {Sign::Kind::Join, "", U"·⋅∘∙•○"},
                                    {Sign::Kind::Repeat, "*", U"*⋆★✱⁎﹡\uF02A"},
                                    {Sign::Kind::Repeat, "+", U"⁺"},
                                    {Sign::Kind::Repeat, "?", U"?"},
                                    {Sign::Kind::Plus, "+", U"+\uF02B"},
                                    {Sign::Kind::Operand, "ε", U"ελΛ∈∊Єєǫ\uF04C"},
                                    {Sign::Kind::Operand, "∅", U"∅⌀ØøφϕΦ\uF0C6"},
                                    {Sign::Kind::Operand, "Σ", U"Σ∑Ʃ\uF053"}};

constexpr std::u32string_view kRaisedDigits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::u32string_view kRaisedLetters = U"ⁿⁱᵏᵐʲᴿᶜ⁻";
constexpr std::u32string_view kOtherOperations = U"∩⋂∖¬¯‾\u0304\u0305";

constexpr std::pair<std::string_view, std::string_view> kQuotes[] = {
    {"\"", "\""}, {"'", "'"}, {"‘", "’"}, {"“", "”"}};

// The Dragon Book uses the first three with no definition.
constexpr std::pair<std::string_view, std::string_view> kWords[] = {
    {"blank", "[ ]"}, {"tab", "\\t"}, {"newline", "\\n"},
    {"epsilon", "ε"}, {"eps", "ε"},   {"lambda", "ε"}};

bool is_lower_case(char c) { return is_letter(c) && !is_capital(c); }

// Some books use [ ] as a second kind of parentheses, as in [aa + bb]*.
bool is_group(std::string_view inside) {
  const auto has = [&](std::string_view part) { return inside.find(part) != inside.npos; };
  return !has("-") && !has("\\") && !has(":") && !inside.starts_with('^') &&
         std::ranges::any_of(inside, [](char c) { return is_letter(c) || is_digit(c); }) &&
         inside.find_first_of("+*|)") != 0 &&
         (inside.find_first_of("+|*(") < inside.size() - 1 || inside.ends_with('*') || has("∪") ||
          has("·"));
}

class SignScanner {
 public:
  SignScanner(const Definition& definition, const Translation& translation)
      : name_(definition.name),
        body_(definition.body),
        text_(body_.text()),
        translation_(translation) {}

  std::vector<Sign> scan() && {
    // L(r) is the language of r.
    if (text_.starts_with("L(") && text_.ends_with(')') && (name_ == "L" || !is_name("L"))) at_ = 1;
    while (at_ < text_.size()) {
      if (trimmed(text_.substr(at_, 1)).empty()) {
        ++at_;
      } else {
        next_sign();
      }
    }
    if (!closers_.empty()) pattern_error(closers_.back().second, "this bracket is never closed");
    return std::move(signs_);
  }

 private:
  using enum Sign::Kind;

  std::string_view rest() const { return text_.substr(at_); }
  bool is_name(std::string_view word) const { return translation_.names.contains(word); }
  Span next_span(std::size_t length) const { return body_.span(at_, at_ + length); }

  void add(Sign sign, std::size_t length) {
    sign.follows_blank = at_ > 0 && trimmed(text_.substr(at_ - 1, 1)).empty();
    signs_.push_back(std::move(sign));
    at_ += length;
  }
  void add(Sign::Kind kind, std::string_view lex, std::size_t length) {
    add({kind, std::string(lex), next_span(length)}, length);
  }

  void next_sign() {
    const auto [c, length, valid] = first_character(rest());
    for (const std::string_view dots : {"· · ·", "···", "⋅⋅⋅", ". . .", "...", ".."}) {
      if (rest().starts_with(dots)) return add(Ellipsis, "", dots.size());
    }
    if (word() || quotation() || bracket()) return;
    if (c == '^') return power();
    if (c == '\\') return escape();
    if (kRaisedDigits.find(c) != std::u32string_view::npos) return raised_digits();
    if (kRaisedLetters.find(c) != std::u32string_view::npos) refuse_power(length);
    if (kOtherOperations.find(c) != std::u32string_view::npos)
      pattern_error(next_span(length), "this is no operation of regular expressions",
                    "they have union, concatenation and repetition; for the character, use quotes");
    for (const auto& [kind, lex, characters] : kSpellings) {
      if (characters.find(c) != std::u32string_view::npos) return add(kind, lex, length);
    }
    if (c == ',' && !closers_.empty() && closers_.back().first == '}') return add(Union, "|", 1);
    const bool is_subscript = c == '_' && rest().size() > 1 && is_digit(rest()[1]);
    const bool is_symbol = c >= 0x2000 && c < 0x2C00 && translation_.names.empty();
    if (is_subscript || is_symbol || c == '$' || c == '\'' || c == U'°' ||
        (c >= 0xE000 && c <= 0xFFFD) || !first_character(rest()).is_printable())
      translation_.doubt(next_span(length), "this is read as a letter, which must be matched",
                         "if that is meant, put it in quotes");
    add(letter_sign(c, next_span(length)), length);
  }

  // ---- Words

  std::string_view longest_name(std::string_view text) const {
    std::string_view longest;
    for (const std::string& name : translation_.names) {
      if (text.starts_with(name) && name.size() > longest.size()) longest = name;
    }
    return longest;
  }

  // DD* and digitdigit* have names with no blank between, but "else" has no name "e".
  bool splits_into_names(std::string_view word) const {
    bool leaves_lower_case = false, has_lower_case_name = false, has_name = false;
    while (!word.empty()) {
      const std::string_view name = longest_name(word);
      has_name = has_name || !name.empty();
      (name.empty() ? leaves_lower_case : has_lower_case_name) |= is_lower_case(word.front());
      word.remove_prefix(std::max<std::size_t>(name.size(), 1));
    }
    return has_name && !(leaves_lower_case && has_lower_case_name);
  }

  void doubt_word(std::string_view word) const {
    constexpr std::size_t kShortestName = 4;
    if (word.size() < kShortestName) return;
    SpellingGuess guess(word);
    for (const std::string& name : translation_.names) {
      if (name != name_) guess.consider(name);
    }
    const bool is_repeated = !translation_.names.empty() && is_letter(word.front()) &&
                             rest().find_first_of("*+?", word.size()) == word.size() &&
                             std::set(word.begin(), word.end()).size() >= kShortestName;
    if (guess.best().empty() && !is_repeated && !word.starts_with("letter") &&
        !word.starts_with("digit"))
      return;
    translation_.doubt(next_span(word.size()),
                       fmt::format("'{}' has no definition, so it is read as those letters", word),
                       guess.best().empty()
                           ? fmt::format("define it, as in  {} → [a-z];  or put it in quotes", word)
                           : fmt::format("did you mean '{}'?", guess.best()));
  }

  bool word() {
    const std::string_view word(rest().begin(),
                                std::ranges::find_if_not(rest(), is_word_character));
    const bool is_keyword = text_ == name_;  // as in  if → if
    if (const std::string_view name = longest_name(rest());
        !name.empty() && name.size() >= word.size() && !is_keyword) {
      add(Name, fmt::format("{{{}}}", name), name.size());
      return true;
    }
    const auto* known =
        std::ranges::find(kWords, word, [](const auto& each) { return each.first; });
    if (known != std::end(kWords) && !is_keyword && (known->second == "ε" || !name_.empty())) {
      add(known->second == "ε" ? Operand : Class, known->second, word.size());
      return true;
    }
    const bool has_names = !is_keyword && splits_into_names(word);
    if (!has_names && !is_keyword) doubt_word(word);
    const std::size_t first_sign = signs_.size();
    for (const std::size_t end = at_ + word.size(); at_ < end;) {
      if (const std::string_view name = has_names ? longest_name(rest()) : ""; !name.empty()) {
        add(Name, fmt::format("{{{}}}", name), name.size());
        continue;
      }
      if (rest().starts_with('_') && at_ + 1 < end && is_digit(rest()[1]))
        translation_.doubt(next_span(2), "this is read as two letters, and not as a subscript",
                           "give each letter of the alphabet one character");
      add(letter_sign(rest().front(), next_span(1)), 1);
    }
    const auto is_stray = [](const Sign& sign) { return sign.letter >= 'A' && sign.letter <= 'Z'; };
    if (has_names && word.size() > 2 &&
        std::any_of(signs_.begin() + first_sign, signs_.end(), is_stray))
      translation_.doubt(
          body_.span(at_ - word.size(), at_),
          fmt::format("'{}' is read as names and letters, and not as one word", word),
          "for the word, use quotes");
    if (word == "e" && translation_.names.empty() && text_.find_first_of("cdf[") == text_.npos &&
        first_sign > 0 &&
        (trimmed(rest()).find_first_of("+|)") == 0 || trimmed(rest()).starts_with("∪")) &&
        signs_[first_sign - 1].kind != Letter)
      translation_.doubt(signs_.back().span,
                         "this is read as a letter, and not as the empty string",
                         "for the empty string, write ε; for the letter, use quotes");
    return !word.empty();
  }

  // ---- Quotes and brackets

  bool quotation() {
    for (const auto& [open, close] : kQuotes) {
      const std::size_t end =
          rest().starts_with(open) ? rest().find(close, open.size()) : rest().npos;
      if (end == rest().npos) continue;
      const std::string_view inside = rest().substr(open.size(), end - open.size());
      const std::size_t length = end + close.size();
      if (count_characters(inside) == 1) {
        Sign sign = letter_sign(first_character(inside).code, next_span(length));
        sign.kind = Operand;
        add(std::move(sign), length);
      } else {
        add(Operand, fmt::format("\"{}\"", inside), length);
      }
      return true;
    }
    return false;
  }

  // In a{2,3} the braces hold a count, and in 1{0,1} a set.
  bool is_count(std::string_view inside) const {
    const bool follows_operand = !signs_.empty() && signs_.back().kind != Open &&
                                 signs_.back().kind != Union && signs_.back().kind != Join &&
                                 signs_.back().kind != Plus;
    return follows_operand && !inside.empty() && is_digit(inside.front()) &&
           inside.find_first_not_of("0123456789,") == inside.npos &&
           std::ranges::count(inside, ',') < 2 &&
           (inside.find_first_not_of("01,") != inside.npos || inside.ends_with(',') ||
            !is_binary());
  }

  bool is_binary() const {
    return std::ranges::none_of(text_, is_letter) && text_.find_first_of("[\"") == text_.npos;
  }

  bool bracket() {
    const char c = rest().front();
    if (c == ')' || c == ']' || c == '}') {
      if (closers_.empty() || closers_.back().first != c)
        pattern_error(next_span(1), "this bracket closes none of its kind",
                      "for the character, use quotes");
      closers_.pop_back();
      add(Close, ")", 1);
      return true;
    }
    if (c != '(' && c != '[' && c != '{') return false;
    const char closer = c == '(' ? ')' : c == '[' ? ']' : '}';
    std::size_t end = rest().find(closer, rest().starts_with("[^") ? 3 : c == '[' ? 2 : 1);
    while (c == '[' && end < rest().size() &&
           (rest()[end - 1] == '\\' || (rest()[end - 1] == ':' && rest().find("[:", 1) < end)))
      end = rest().find(']', end + 1);
    const std::string_view inside = end < rest().size() ? rest().substr(1, end - 1) : "?";
    static const std::regex set_builder(R"(^\s*([u-z])\s*(\||:|∈).*\s\1\s)");
    constexpr std::size_t kMaxSearched = 200;
    if (c == '{' && std::regex_search(std::string(inside.substr(0, kMaxSearched)), set_builder))
      pattern_error(next_span(1), "this describes a language, and is not a regular expression");
    if (c == '[' && end < rest().size() && !is_group(inside)) {
      add(Class, rest().substr(0, end + 1), end + 1);
    } else if (c == '{' && trimmed(inside).empty()) {
      add(Operand, "∅", end + 1);
    } else if (c == '{' && is_count(inside)) {
      add(Repeat, rest().substr(0, end + 1), end + 1);
    } else {
      closers_.emplace_back(closer, next_span(1));
      add(Open, "(", 1);
    }
    return true;
  }

  void escape() {
    const std::string_view word(rest().begin() + 1,
                                std::find_if_not(rest().begin() + 1, rest().end(), is_letter));
    if (word.size() == 1 && std::string_view("ntrfvdswDSW").find(word) != word.npos)
      return add(Class, rest().substr(0, 2), 2);
    if (!word.empty() || rest().size() == 1)
      pattern_error(next_span(1 + word.size()), "this has no meaning in a textbook's notation",
                    "type what it stands for; a line of LaTeX can have at most 600 bytes");
    const Utf8Character next = first_character(rest().substr(1));
    if (next.code == '*' && !signs_.empty() && signs_.back().kind == Close)
      translation_.doubt(next_span(2), "this is the character '*', and repeats nothing",
                         "take out the \\; for the character, use quotes");
    Sign sign = letter_sign(next.code, next_span(1 + next.length));
    sign.kind = Operand;
    add(std::move(sign), 1 + next.length);
  }

  // ---- Powers

  [[noreturn]] void refuse_power(std::size_t length) const {
    pattern_error(next_span(length), "a power must be *, + or a number",
                  "a regular expression has no variable such as n, no reversal and no complement");
  }

  void raised_digits() {
    std::string digits;
    std::size_t length = 0;
    while (length < rest().size()) {
      const Utf8Character next = first_character(rest().substr(length));
      const std::size_t digit = kRaisedDigits.find(next.code);
      if (digit == std::u32string_view::npos) break;
      digits += static_cast<char>('0' + digit);
      length += next.length;
    }
    add(Repeat, '{' + digits + '}', length);
  }

  // power = "^" ( exponent | "(" exponent ")" | "{" exponent "}" )
  void power() {
    constexpr std::string_view kDigits = "0123456789";
    const std::string_view text = rest();
    const std::size_t begin = std::min(text.find_first_not_of(' ', 1), text.size());
    if (begin == text.size()) refuse_power(1);
    std::size_t length = begin + first_character(text.substr(begin)).length;
    std::string_view exponent = text.substr(begin, length - begin);
    if (exponent == "(" || exponent == "{") {
      length = text.find(exponent == "(" ? ')' : '}') + 1;
      if (length == 0) refuse_power(begin + 1);
      exponent = trimmed(text.substr(begin + 1, length - begin - 2));
    } else if (const std::size_t end =
                   std::min(text.find_first_not_of(kDigits, begin), text.size());
               end > length) {
      // In 0^21^3, the 1 is a letter.
      if (!is_binary()) exponent = text.substr(begin, (length = end) - begin);
      if (is_binary())
        translation_.doubt(next_span(end),
                           fmt::format("only the {} is read as the power", exponent),
                           "put a power in braces, as in 0^{12}");
    }
    if (exponent == "*" || exponent == "⋆" || exponent == "+" || exponent == "?")
      return add(Repeat, exponent == "⋆" ? "*" : exponent, length);
    if (exponent.empty() || exponent.find_first_not_of(kDigits) != exponent.npos)
      refuse_power(length);
    add(Repeat, fmt::format("{{{}}}", exponent), length);
  }

  std::string_view name_;
  const PatternText& body_;
  std::string_view text_;
  const Translation& translation_;
  std::size_t at_ = 0;
  std::vector<Sign> signs_;
  std::vector<std::pair<char, Span>> closers_;  // that are awaited, each with its opening
};

}  // namespace

Sign letter_sign(char32_t letter, Span span) {
  constexpr std::u32string_view kSpecial = U"\\\"[]{}()|*+?.^$ εϵ∪∗∅Σ";
  std::string lex = kSpecial.find(letter) == std::u32string_view::npos ? "" : "\\";
  append_utf8(lex, letter);
  return {Sign::Kind::Letter, lex, span, false, letter};
}

std::vector<Sign> scan_signs(const Definition& definition, const Translation& translation) {
  return SignScanner(definition, translation).scan();
}

}  // namespace duet::lexing
