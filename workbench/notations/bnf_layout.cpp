// Finds where each rule begins and ends. BNF has no fixed terminator, so this goes by layout: a
// line that starts with a name and an arrow begins a rule, and an indented line continues one.
#include <algorithm>

#include "support/ascii.h"
#include "workbench/notations/bnf.h"
#include "workbench/notations/normalise/normalise.h"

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
  RuleFinder(const NormalisedText& text, Diagnostics& diagnostics)
      : text_(text), diagnostics_(diagnostics), tokens_(scan_bnf(text)) {
    bnf_.declared.insert(text.terminals.begin(), text.terminals.end());
    bnf_.start = text.start;
  }

  BnfFile find() && {
    while (next_ < tokens_.size()) line();
    if (bnf_.rules.empty()) {
      syntax_error(text_.lines.front().span(0, 0), "the grammar has no rules",
                   std::string(kRuleHelp));
    }
    drop_terminators();
    warn_of_missing_bars();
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
      const bool is_aligned = first.column <= bnf_.rules.back().name.column;
      if (first.kind != Kind::Word || !is_aligned || (!body.empty() && awaits_alternative())) {
        check_single_left_symbol();
        return;
      }
    }
    if (first.kind != Kind::Word)
      syntax_error(first.span, "expected a rule", std::string(kRuleHelp));
    check_single_left_symbol();
    if (!peek(1).starts_line() && (peek(1).text == "?" || !is_ascii(peek(1).text[0]))) {
      syntax_error(peek(1).span, fmt::format("expected an arrow after '{}'", first.text),
                   "if this was one, the file's encoding or font has garbled it; type  ->");
    }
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
      const bool ends_rules =
          bnf_.quotes_terminals || (is_evidence && std::ranges::all_of(bnf_.rules, ends_with_mark));
      for (BnfRule& rule : bnf_.rules) {
        const bool follows_epsilon = rule.body.size() > 1 && rule.body.end()[-2].text == kEpsilon;
        if (ends_with_mark(rule) && (ends_rules || follows_epsilon)) rule.body.pop_back();
      }
    }
  }

  // C's manual puts each alternative on a line of its own, with no bar.
  void warn_of_missing_bars() {
    const auto has_bar = [](const BnfRule& rule) {
      return std::ranges::count(rule.body, "|", &Token::text) > 0;
    };
    if (std::ranges::any_of(bnf_.rules, has_bar)) return;
    for (const BnfRule& rule : bnf_.rules) {
      if (rule.body.empty()) continue;
      const auto line =
          std::find_if(rule.body.begin() + 1, rule.body.end(), std::mem_fn(&Token::starts_line));
      if (line == rule.body.end()) continue;
      diagnostics_
          .report(Code::AmbiguousNotation, line->span,
                  "this line is read as more of the alternative above it")
          .with_help("begin another alternative with '|', or else join the lines");
      return;
    }
  }

  const NormalisedText& text_;
  Diagnostics& diagnostics_;
  std::vector<Token> tokens_;
  const Token end_{Kind::Punctuation, "", {}, Token::Gap::NewLine};
  std::size_t next_ = 0;
  BnfFile bnf_;
};

}  // namespace

BnfFile find_rules(const NormalisedText& text, Diagnostics& diagnostics) {
  return RuleFinder(text, diagnostics).find();
}

}  // namespace duet::grammar
