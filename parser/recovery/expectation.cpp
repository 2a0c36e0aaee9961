// Shortens a set of expected tokens for a message. If it holds the whole FIRST set of a construct,
// the message says "an expression" in place of a dozen tokens.
#include "parser/recovery/expectation.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <vector>

namespace duet::parser {
namespace {

using namespace sets;

struct Construct {
  std::string_view name;
  TokenSet first;    // the construct is expected if all of these are
  TokenSet omitted;  // tokens that are then not worth listing
};

// A set comes before its subsets. The suffixes of a variable are never mentioned.
constexpr Construct kConstructs[] = {
    {"a type", kTypeStart, {}},
    {"an expression", kExpressionStart, {}},
    {"a statement", kStatementStart, {Semicolon, End, Until, Else, Otherwise, EndOfFile}},
    {"a declaration", kDeclarationStart, kName | TokenSet{Program, Uses}},
    {"a parameter", kName | TokenSet{Var, Const, Procedure, Function}, {}},
    {"a label", kName | Integer, {}},
    {"a name", kName, {}},
    {"':='", kAssignment, {Colon, Else, Otherwise}},
    {"", kSuffix, {}},
    {"an operator", kArithmetic, kRelation | LeftBracket},
    {"an operator", kRelation, {}},
    {"nothing more", EndOfFile, {}},
};

}  // namespace

std::string describe_expected(TokenSet expected) {
  std::vector<std::string> items;
  for (const auto& [name, first, omitted] : kConstructs) {
    if (!expected.includes(first)) continue;
    if (!name.empty()) items.emplace_back(name);
    expected = expected - first - omitted;
  }
  if (expected.includes({Semicolon, End})) expected = expected - TokenSet{Else, Otherwise};
  for (const TokenInfo& token : kTokenTable) {
    if (expected.contains(token.kind)) items.push_back(fmt::format("'{}'", token.spelling));
  }
  if (items.size() < 2) return items.empty() ? "" : items.front();
  return fmt::format("{} or {}", fmt::join(items.begin(), items.end() - 1, ", "), items.back());
}

}  // namespace duet::parser
