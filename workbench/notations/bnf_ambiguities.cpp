// Writing that has two likely meanings. Each function here chooses one, and warns: what it chose,
// and how to say the other thing.
#include <algorithm>

#include "support/ascii.h"
#include "workbench/notations/bnf.h"

namespace duet::grammar {
namespace {

using Token = BnfToken;
using Kind = Token::Kind;
using Body = std::vector<Token>;

// Words that mean ε when they are a whole alternative, and words that may have been meant to.
constexpr std::string_view kTakenForEmpty[] = {
    "lambda", "Lambda", "LAMBDA",  "Epsilon",   "EPSILON", "Eps",    "EPS",       "empty",
    "Empty",  "EMPTY",  "<empty>", "<epsilon>", "<ε>",     "<null>", "<nothing>", "€",
    "Є",      "є",      "ǫ",       "ℰ",         "∊",       "Ɛ"};
constexpr std::string_view kMayMeanEmpty[] = {
    "null", "NULL", "Null", "nil", "none", "nothing", "e", "#", "^", "@", "∅", "Ø", "φ", "ϕ", "Φ"};

bool is_boundary(const Body& body, std::size_t i) {
  return i >= body.size() || body[i].is_punctuation("|");  // and -1 wraps round
}
bool is_alone(const Body& body, std::size_t i) {
  return is_boundary(body, i - 1) && is_boundary(body, i + 1);
}

bool is_one_character(const Token& token) {
  return token.kind != Kind::Punctuation && token.text.size() == 1 &&
         is_word_character(token.text[0]);
}

// "abc" for 'a' and 'c'; nothing unless both are digits, or letters of one case.
std::string characters_between(char first, char last) {
  const bool is_range =
      first < last &&
      ((is_digit(first) && is_digit(last)) ||
       (is_letter(first) && is_letter(last) && is_capital(first) == is_capital(last)));
  std::string all;
  for (char c = first; is_range && c <= last; ++c) all += c;
  return all;
}

// The members of "a-z0-9_", if that has a range.
std::string members_of_class(std::string_view text) {
  std::string members;
  bool has_range = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i + 2 < text.size() && text[i + 1] == '-') {
      const std::string range = characters_between(text[i], text[i + 2]);
      if (range.empty()) return {};
      members += range;
      has_range = true;
      i += 2;
    } else {
      members += text[i];
    }
  }
  return has_range ? members : "";
}

class AmbiguityFinder {
 public:
  AmbiguityFinder(BnfFile& bnf, Diagnostics& diagnostics) : bnf_(bnf), diagnostics_(diagnostics) {
    for (const BnfRule& rule : bnf.rules) {
      for (const Token& token : rule.body) texts_.insert(token.text);
    }
  }

  void find() {
    read_slashes();
    for (BnfRule& rule : bnf_.rules) {
      drop_remark(rule.body);
      Body result;
      for (std::size_t i = 0; i < rule.body.size(); ++i) {
        if (!read_ellipsis(rule.body, i, result) && !read_class(rule.body, i, result))
          read_word(rule.body, i, result);
      }
      rule.body = std::move(result);
    }
  }

 private:
  // Once for each kind of writing.
  void warn(const std::string& kind, Span span, std::string message, std::string help) {
    if (warned_.insert(kind).second)
      diagnostics_.add({Code::AmbiguousNotation, span, std::move(message), std::move(help), {}});
  }

  // With no '|' and one rule for each nonterminal, only slashes could give the grammar any choice.
  void read_slashes() {
    const bool has_bars = texts_.contains("|");
    bool are_bars =
        !has_bars && !bnf_.quotes_terminals && bnf_.rules.size() == bnf_.nonterminals.size() &&
        std::ranges::all_of(bnf_.nonterminals,
                            [](const std::string& name) { return is_capital(name[0]); });
    std::vector<std::pair<Token*, bool>> slashes;  // and whether each could well be a division
    for (BnfRule& rule : bnf_.rules) {
      for (std::size_t i = 0; i < rule.body.size(); ++i) {
        if (!rule.body[i].is_punctuation("/")) continue;
        const auto is_empty = [&](std::size_t j) {
          return j < rule.body.size() && rule.body[j].text == kEpsilon;
        };
        are_bars = are_bars || is_empty(i - 1) || is_empty(i + 1);
        slashes.emplace_back(&rule.body[i], has_bars || i == 0 || (i == 1 && texts_.contains("*")));
      }
    }
    for (const auto& [slash, is_division] : slashes) {
      if (are_bars) {
        warn("/", slash->span, "'/' is read as '|', between alternatives",
             "as a terminal it needs quotes: '/'");
        slash->text = "|";
      } else if (!is_division && !bnf_.quotes_terminals) {
        warn("/", slash->span, "'/' is read as a terminal", "between alternatives, write '|'");
      }
    }
  }

  // "(the base case)" or "-- the base case", to the end of the rule.
  void drop_remark(Body& body) {
    const auto is_english = [&](const Token& token) {
      return token.kind == Kind::Word && token.text.size() > 2 && !bnf_.is_nonterminal(token);
    };
    for (std::size_t i = 1; i + 2 < body.size(); ++i) {
      const std::string& mark = body[i].text;
      const bool is_wide = body[i].gap == Token::Gap::Wide &&
                           (mark == "%" || mark == "#" || mark == ";" || mark == "(");
      const bool opens =
          body[i].kind == Kind::Punctuation &&
          (is_wide || (mark == "--" && is_english(body[i + 1]) && is_english(body[i + 2])));
      if (!opens || is_boundary(body, i - 1)) continue;
      const auto first = body.begin() + i;
      const auto end = std::find_if(first + 1, body.end(), std::mem_fn(&Token::starts_line));
      if (2 * std::count_if(first, end, is_english) < end - first - 1 ||
          std::any_of(first, end, [&](const Token& token) { return token.text == "|"; }) ||
          (first->text == "(" && !end[-1].is_punctuation(")")))
        continue;
      warn("remark", {first->span.begin, end[-1].span.end},
           "this is read as a remark, and left out",
           "begin a comment with //, or put just one blank before a terminal");
      body.erase(first, end);
    }
  }

  static void add_alternatives(std::string_view characters, const Token& like, Body& result) {
    for (const char c : characters) {
      if (!is_boundary(result, result.size() - 1))
        result.push_back({Kind::Punctuation, "|", like.span, like.gap});
      result.push_back({Kind::Quoted, {c}, like.span, like.gap});
    }
  }

  // 0 | 1 | ... | 9,  with or without the bars beside the dots.
  bool read_ellipsis(const Body& body, std::size_t& i, Body& result) {
    const Token& dots = body[i];
    if (!dots.text.starts_with("..") || dots.kind != Kind::Punctuation) return false;
    const std::size_t before = i - (is_boundary(body, i - 1) ? 2 : 1);
    const std::size_t after = i + (is_boundary(body, i + 1) ? 2 : 1);
    const bool has_bar = after - before > 2;
    const bool has_ends = before < body.size() && after < body.size() &&
                          is_one_character(body[before]) && is_one_character(body[after]);
    if (has_ends && !has_bar && body[before].kind == Kind::Quoted)
      return false;  // EBNF's own range
    const std::string range =
        has_ends && is_boundary(body, before - 1) && is_boundary(body, after + 1) &&
                (has_bar || dots.text != ".." || is_digit(body[after].text[0]))
            ? characters_between(body[before].text[0], body[after].text[0])
            : "";
    if (range.empty()) {
      if (dots.text != ".." || has_ends) {
        warn("dots", dots.span, fmt::format("'{}' is read as a terminal", dots.text),
             "if it stands for more alternatives, write them out; or put it in quotes");
      }
      return false;
    }
    warn("range", dots.span,
         fmt::format("'{}' is read as every character from {} to {}", dots.text, range.front(),
                     range.back()),
         fmt::format("as a terminal it needs quotes: '{}'", dots.text));
    add_alternatives(range.substr(1), dots, result);
    i = after;
    return true;
  }

  // [0-9] or [a-zA-Z] as in a regular expression, or 0-9 as a whole alternative.
  bool read_class(const Body& body, std::size_t& i, Body& result) {
    const bool has_brackets =
        body[i].is_punctuation("[") && i + 2 < body.size() && body[i + 2].is_punctuation("]");
    if (!has_brackets && !(is_alone(body, i) && body[i].text.size() == 3)) return false;
    const Token& inside = body[has_brackets ? i + 1 : i];
    const std::string members = members_of_class(inside.text);
    if (inside.kind != Kind::Word || members.empty() || bnf_.is_nonterminal(inside) ||
        (!has_brackets && bnf_.nonterminals.contains(inside.text.substr(0, 1))))
      return false;
    const std::size_t last = has_brackets ? i + 2 : i;
    const Token whole{Kind::Class, members, {body[i].span.begin, body[last].span.end}, body[i].gap};
    warn("class", whole.span,
         fmt::format("'{}' is read as any one of {} characters",
                     has_brackets ? '[' + inside.text + ']' : inside.text, members.size()),
         "for one terminal, use a name such as digit, or put it in quotes");
    is_boundary(body, i - 1) && is_boundary(body, last + 1)
        ? add_alternatives(members, whole, result)
        : result.push_back(whole);
    i = last;
    if (i + 1 < body.size() && body[i + 1].gap == Token::Gap::None &&
        (body[i + 1].text == "*" || body[i + 1].text == "+" || body[i + 1].text == "?")) {
      result.push_back(body[++i]);
      result.back().kind = Kind::Operator;
    }
    return true;
  }

  void read_word(const Body& body, std::size_t i, Body& result) {
    Token& token = result.emplace_back(body[i]);
    if (token.kind == Kind::Quoted || bnf_.is_nonterminal(token) ||
        bnf_.declared.contains(token.text))
      return;
    const bool is_arrow = token.kind == Kind::Punctuation &&
                          token.text == bnf_.rules.front().arrow.text && token.text != "=" &&
                          token.text != ":";
    if (is_arrow && i > 0 && !is_boundary(body, i - 2) && !bnf_.is_nonterminal(body[i - 1])) {
      warn("arrow", token.span, fmt::format("this '{}' is read as a terminal", token.text),
           "if a rule begins here, give it a line of its own; or else put the arrow in quotes");
    }
    if (!is_alone(body, i)) return;
    // Among a, b, c and d, or beside true and false, these are terminals like the rest.
    const bool has_company =
        token.text == "e" ? texts_.contains("d") : texts_.contains("true") || texts_.contains("+");
    if (std::ranges::count(kTakenForEmpty, token.text) > 0) {
      warn(token.text, token.span, fmt::format("'{}' is read as the empty string", token.text),
           fmt::format("write ε to be plain; as a terminal it needs  %token {}", token.text));
      token.text = kEpsilon;
    } else if (std::ranges::count(kMayMeanEmpty, token.text) > 0 && !has_company) {
      warn(token.text, token.span, fmt::format("'{}' is read as a terminal", token.text),
           fmt::format("for the empty string, write ε or %empty; or else declare  %token {}",
                       token.text));
      bnf_.declared.insert(token.text);
    }
  }

  BnfFile& bnf_;
  Diagnostics& diagnostics_;
  std::unordered_set<std::string> texts_;  // of all the tokens on the right sides
  std::unordered_set<std::string> warned_;
};

}  // namespace

void settle_ambiguities(BnfFile& bnf, Diagnostics& diagnostics) {
  AmbiguityFinder(bnf, diagnostics).find();
}

}  // namespace duet::grammar
