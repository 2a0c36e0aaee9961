#include "parser/errors/diagnosis.h"

#include <vector>

namespace duet::parser {
namespace {

using namespace sets;

// The more particular come first.
constexpr Finding (*kKnownMistakes[])(const Site&) = {
    unsupported_feature,   extension_word,     stray_after_keyword, keyword_as_name,
    foreign_habit,         misspelt_keyword,   misplaced_else,      end_of_program,
    misplaced_declaration, unbalanced_block,   block_left_open,     confused_equals,
    stray_semicolon,       unbalanced_bracket, missing_keyword,     missing_semicolon,
    wrong_punctuation,     distant_imbalance,  crowded_case_arm,    missing_operator,
};

// "a value or ')'". What could merely prolong a name or an expression is left unsaid.
std::string expectation(TokenSet expected) {
  struct Class {
    TokenSet tokens;
    std::string_view name;
  };
  constexpr Class kClasses[] = {
      {kTypeStart, "a type"},
      {kExpressionStart, "a value"},
      {kStatementStart, "a statement"},
      {kDeclarationStart, "a declaration"},
      {kName | TokenSet{Var, Const, Procedure, Function}, "a parameter"},
      {kName | Integer, "a label"},
      {kName, "a name"},
      {kAssignment, "':='"},
  };
  std::vector<std::string> items;
  if (expected.includes(kAssignment)) expected = expected - TokenSet{Colon, Else, Otherwise};
  for (const auto& [tokens, name] : kClasses) {
    if (!expected.includes(tokens)) continue;
    items.emplace_back(name);
    expected = expected - tokens;
  }
  if (!items.empty() && items[0] == "a statement") expected = {};
  if (expected.includes(kSuffix)) expected = expected - kSuffix;
  if (expected.includes(kRelation)) expected = expected - kRelation;
  if (expected.includes(kArithmetic)) expected = expected - kArithmetic - LeftBracket;
  if (expected != DotDot) expected = expected - DotDot;
  if (expected.includes({Semicolon, End})) expected = expected - TokenSet{Else, Otherwise};
  if (expected.contains(Begin)) expected = expected - TokenSet{Forward, Inline, Uses};
  for (const TokenInfo& token : kTokenTable) {
    if (!expected.contains(token.kind)) continue;
    items.push_back(token.kind == EndOfFile ? "nothing more" : fmt::format("'{}'", token.spelling));
  }
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    text += (i == 0 ? "" : i + 1 < items.size() ? ", " : " or ") + items[i];
  }
  return text;
}

// Something that is left unfinished is blamed on its own line, not on the next.
Diagnosis unexpected_token(const Site& site) {
  const std::string wanted = expectation(site.expected);
  const std::string_view help = advice(site);
  const bool between_items =
      site.expects(Begin) || site.expects(Semicolon) || site.previous == Semicolon;
  if (site.at > 0 && !between_items && help.empty() &&
      (site.starts_line(site.at) || site.found == EndOfFile)) {
    return mistake(Harm::Puzzle, Code::UnexpectedToken, site.gap_before(site.at),
                   "expected {} after {}", wanted, site.quoted(site.at - 1));
  }
  return mistake(Harm::Puzzle, Code::UnexpectedToken, site.span(site.at),
                 "expected {}, but found {}", wanted, site.quoted(site.at))
      .help("{}", help);
}

}  // namespace

Diagnosis diagnose(const Site& site) {
  for (const auto recognise : kKnownMistakes) {
    if (Finding finding = recognise(site)) return std::move(*finding);
  }
  return unexpected_token(site);
}

}  // namespace duet::parser
