#include "parser/recovery/expectation.h"

#include <fmt/core.h>

#include <vector>

namespace duet::parser {
namespace {

using namespace sets;

struct Construct {
  std::string_view name;
  TokenSet first;   // it is expected if all of these are
  TokenSet unsaid;  // would only distract from it
};

// A set comes before its subsets. What could merely prolong a variable has no name.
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
  for (const auto& [name, first, unsaid] : kConstructs) {
    if (!expected.includes(first)) continue;
    if (!name.empty()) items.emplace_back(name);
    expected = expected - first - unsaid;
  }
  if (expected.includes({Semicolon, End})) expected = expected - TokenSet{Else, Otherwise};
  for (const TokenInfo& token : kTokenTable) {
    if (expected.contains(token.kind)) items.push_back(fmt::format("'{}'", token.spelling));
  }
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    text += (i == 0 ? "" : i + 1 < items.size() ? ", " : " or ") + items[i];
  }
  return text;
}

}  // namespace duet::parser
