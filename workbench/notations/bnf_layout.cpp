#include "workbench/notations/bnf_layout.h"

#include <algorithm>

#include "parser/generator/read/reader.h"

namespace duet::grammar {
namespace {

using Token = BlackboardToken;
using Kind = Token::Kind;

constexpr std::string_view kArrows[] = {"->", "→", "::=", "←", "<-"};
// These are common as terminals, so they count as arrows only if the first rule has the same.
constexpr std::string_view kMakeshiftArrows[] = {"=", ":", ":=", "=>", "⇒"};
constexpr std::string_view kRuleHelp = "a rule reads like  E -> E + T | T";

bool is_one_of(const Token& token, std::span<const std::string_view> marks) {
  return token.kind == Kind::Mark && std::ranges::count(marks, token.text) > 0;
}

class Layout {
 public:
  explicit Layout(const SourceFile& file) : file_(file), tokens_(scan_blackboard(file)) {}

  BlackboardPage lay_out() && {
    while (next_ < tokens_.size()) line();
    if (page_.rules.empty()) {
      syntax_error({file_.base, file_.base}, "the grammar has no rules", std::string(kRuleHelp));
    }
    drop_terminators();
    return std::move(page_);
  }

 private:
  const Token& peek(std::size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : end_;
  }

  bool is_arrow(const Token& token) const {
    if (is_one_of(token, kArrows)) return true;
    return page_.rules.empty() ? is_one_of(token, kMakeshiftArrows)
                               : token.is_mark(page_.rules.front().arrow.text);
  }

  bool is_head(std::size_t ahead) const {
    return peek(ahead).kind == Kind::Word && is_arrow(peek(ahead + 1));
  }

  void line() {
    if (peek().kind == Kind::Directive && peek().text != "%empty" && peek().text != "%prec") {
      declaration();
      return;
    }
    skip_rule_number();
    do {
      if (is_head(0)) {
        begin_rule();
      } else {
        check_continuation();
        take_into_body();
      }
    } while (rest_of_line());
  }

  void declaration() {
    std::vector<Token>& words = page_.declarations.emplace_back();
    do {
      words.push_back(tokens_[next_++]);
      page_.declared.insert(words.back().text);
    } while (!peek().starts_line());
  }

  // Books number their rules:  2  or  2.  or  2)  or  (2).
  void skip_rule_number() {
    std::size_t length = peek().is_mark("(") ? 1 : 0;
    const Token& number = peek(length++);
    if (number.kind != Kind::Word ||
        number.text.find_first_not_of("0123456789") != std::string::npos)
      return;
    if (peek(length).is_mark(".") || peek(length).is_mark(")")) ++length;
    if (peek(length).starts_line()) return;
    if (is_head(length) || (peek(length).is_mark("|") && !awaits_alternative())) next_ += length;
  }

  bool awaits_alternative() const {
    if (page_.rules.empty()) return false;
    const std::vector<Token>& body = page_.rules.back().body;
    return body.empty() || body.back().is_mark("|");
  }

  void begin_rule() {
    page_.rules.push_back({peek(), peek(1)});
    page_.nonterminals.insert(peek().text);
    next_ += 2;
  }

  // Only a line that looks like a continuation is one. Otherwise a mistyped arrow would pass.
  void check_continuation() {
    const Token& first = peek();
    if (!page_.rules.empty()) {
      if (is_one_of(first, kArrows)) tokens_[next_].text = "|";
      const std::vector<Token>& body = page_.rules.back().body;
      const bool is_aligned = indentation(first) <= indentation(page_.rules.back().name);
      if (first.kind != Kind::Word || !is_aligned || (!body.empty() && awaits_alternative())) {
        refuse_wide_left_side();
        return;
      }
    }
    if (first.kind != Kind::Word)
      syntax_error(first.span, "expected a rule", std::string(kRuleHelp));
    refuse_wide_left_side();
    syntax_error(
        peek(1).starts_line() ? first.span : peek(1).span,
        fmt::format("expected an arrow after '{}'", first.text),
        fmt::format("{}; a line that continues one is indented, or begins with '|'", kRuleHelp));
  }

  void refuse_wide_left_side() const {
    std::size_t words = 0;
    while (peek(words).kind == Kind::Word && (words == 0 || !peek(words).starts_line())) ++words;
    if (words < 2 || !is_one_of(peek(words), kArrows)) return;
    syntax_error({peek().span.begin, peek(words - 1).span.end},
                 "a context-free rule has just one symbol before its arrow",
                 "a name of several words is written  <like this>  or  like-this");
  }

  Offset indentation(const Token& token) const {
    return token.span.begin -
           *std::prev(std::ranges::upper_bound(file_.line_starts, token.span.begin));
  }

  void take_into_body() {
    const Token& token = page_.rules.back().body.emplace_back(tokens_[next_++]);
    if (token.kind == Kind::Quoted && !token.text.empty()) page_.quotes_terminals = true;
  }

  // Stops early, and returns true, where another rule begins on the same line.
  bool rest_of_line() {
    while (!peek().starts_line()) {
      const bool parts_rules = peek().is_mark(".") || peek().is_mark(";") || peek().is_mark(",");
      if (parts_rules && !peek(1).starts_line() && is_head(1)) {
        ++next_;
        return true;
      }
      take_into_body();
    }
    return false;
  }

  // A final '.' or ';' is a terminal, unless terminals are quoted or every rule has one.
  void drop_terminators() {
    for (const std::string_view mark : {".", ";"}) {
      const auto ends_so = [&](const WrittenRule& rule) {
        return !rule.body.empty() && rule.body.back().is_mark(mark);
      };
      const bool is_evidence =
          page_.rules.size() > 1 || mark == "." || !is_one_of(page_.rules.front().arrow, kArrows);
      if (!page_.quotes_terminals && !(is_evidence && std::ranges::all_of(page_.rules, ends_so)))
        continue;
      for (WrittenRule& rule : page_.rules) {
        if (ends_so(rule)) rule.body.pop_back();
      }
    }
  }

  const SourceFile& file_;
  std::vector<Token> tokens_;
  const Token end_{Kind::Mark, "", {}, Token::Gap::NewLine};
  std::size_t next_ = 0;
  BlackboardPage page_;
};

}  // namespace

BlackboardPage lay_out_page(const SourceFile& file) { return Layout(file).lay_out(); }

}  // namespace duet::grammar
