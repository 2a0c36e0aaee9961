// Finds where each rule begins and ends. BNF has no fixed terminator, so this goes by layout: a
// line that starts with a name and an arrow begins a rule, and an indented line continues one.
#include <algorithm>

#include "workbench/notations/bnf.h"

namespace duet::grammar {
namespace {

using Token = BnfToken;
using Kind = Token::Kind;

constexpr std::string_view kArrows[] = {"->", "→", "::=", "←", "<-"};
// These are common as terminals, so they count as arrows only if the first rule has the same.
constexpr std::string_view kAmbiguousArrows[] = {"=", ":", ":=", "=>", "⇒"};
constexpr std::string_view kRuleHelp = "a rule reads like  E -> E + T | T";

bool is_one_of(const Token& token, std::span<const std::string_view> marks) {
  return token.kind == Kind::Punctuation && std::ranges::count(marks, token.text) > 0;
}

class RuleFinder {
 public:
  explicit RuleFinder(const SourceFile& file) : file_(file), tokens_(scan_bnf(file)) {}

  BnfFile find() && {
    while (next_ < tokens_.size()) line();
    if (bnf_.rules.empty()) {
      syntax_error({file_.base, file_.base}, "the grammar has no rules", std::string(kRuleHelp));
    }
    drop_terminators();
    return std::move(bnf_);
  }

 private:
  const Token& peek(std::size_t ahead = 0) const {
    return next_ + ahead < tokens_.size() ? tokens_[next_ + ahead] : end_;
  }

  bool is_arrow(const Token& token) const {
    if (is_one_of(token, kArrows)) return true;
    return bnf_.rules.empty() ? is_one_of(token, kAmbiguousArrows)
                              : token.is_punctuation(bnf_.rules.front().arrow.text);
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
    std::vector<Token>& words = bnf_.declarations.emplace_back();
    do {
      words.push_back(tokens_[next_++]);
      bnf_.declared.insert(words.back().text);
    } while (!peek().starts_line());
  }

  // Books number their rules:  2  or  2.  or  2)  or  (2).
  void skip_rule_number() {
    std::size_t length = peek().is_punctuation("(") ? 1 : 0;
    const Token& number = peek(length++);
    if (number.kind != Kind::Word ||
        number.text.find_first_not_of("0123456789") != std::string::npos)
      return;
    if (peek(length).is_punctuation(".") || peek(length).is_punctuation(")")) ++length;
    if (peek(length).starts_line()) return;
    if (is_head(length) || (peek(length).is_punctuation("|") && !awaits_alternative()))
      next_ += length;
  }

  bool awaits_alternative() const {
    if (bnf_.rules.empty()) return false;
    const std::vector<Token>& body = bnf_.rules.back().body;
    return body.empty() || body.back().is_punctuation("|");
  }

  void begin_rule() {
    bnf_.rules.push_back({peek(), peek(1)});
    bnf_.nonterminals.insert(peek().text);
    next_ += 2;
  }

  // A line continues a rule only if it looks as if it does. Otherwise a rule with a mistyped arrow
  // would silently become part of the one before.
  void check_continuation() {
    const Token& first = peek();
    if (!bnf_.rules.empty()) {
      if (is_one_of(first, kArrows)) tokens_[next_].text = "|";
      const std::vector<Token>& body = bnf_.rules.back().body;
      const bool is_aligned = indentation(first) <= indentation(bnf_.rules.back().name);
      if (first.kind != Kind::Word || !is_aligned || (!body.empty() && awaits_alternative())) {
        check_single_left_symbol();
        return;
      }
    }
    if (first.kind != Kind::Word)
      syntax_error(first.span, "expected a rule", std::string(kRuleHelp));
    check_single_left_symbol();
    syntax_error(
        peek(1).starts_line() ? first.span : peek(1).span,
        fmt::format("expected an arrow after '{}'", first.text),
        fmt::format("{}; a line that continues one is indented, or begins with '|'", kRuleHelp));
  }

  void check_single_left_symbol() const {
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
    const Token& token = bnf_.rules.back().body.emplace_back(tokens_[next_++]);
    if (token.kind == Kind::Quoted && !token.text.empty()) bnf_.quotes_terminals = true;
  }

  // Stops early, and returns true, where another rule begins on the same line.
  bool rest_of_line() {
    while (!peek().starts_line()) {
      const bool separates_rules =
          peek().is_punctuation(".") || peek().is_punctuation(";") || peek().is_punctuation(",");
      if (separates_rules && !peek(1).starts_line() && is_head(1)) {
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
      const auto ends_with_mark = [&](const BnfRule& rule) {
        return !rule.body.empty() && rule.body.back().is_punctuation(mark);
      };
      const bool is_evidence =
          bnf_.rules.size() > 1 || mark == "." || !is_one_of(bnf_.rules.front().arrow, kArrows);
      if (!bnf_.quotes_terminals &&
          !(is_evidence && std::ranges::all_of(bnf_.rules, ends_with_mark)))
        continue;
      for (BnfRule& rule : bnf_.rules) {
        if (ends_with_mark(rule)) rule.body.pop_back();
      }
    }
  }

  const SourceFile& file_;
  std::vector<Token> tokens_;
  const Token end_{Kind::Punctuation, "", {}, Token::Gap::NewLine};
  std::size_t next_ = 0;
  BnfFile bnf_;
};

}  // namespace

BnfFile find_rules(const SourceFile& file) { return RuleFinder(file).find(); }

}  // namespace duet::grammar
