// The operators of expressions. They are not tokens: `-` is Subtract or Negate, by where it stands.
#pragma once

#include <cstdint>
#include <iterator>
#include <string_view>

namespace duet::ast {

// clang-format off
enum class Operator : std::uint8_t {
  Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual, In,
  Add, Subtract, Or, Xor,
  Multiply, Divide, Div, Mod, And, Shl, Shr,
  Power,
  Plus, Negate, Not, AddressOf,  // unary
  None,
};

inline constexpr std::string_view kOperatorSpellings[] = {
  "=", "<>", "<", "<=", ">", ">=", "in",
  "+", "-", "or", "xor",
  "*", "/", "div", "mod", "and", "shl", "shr",
  "**",
  "+", "-", "not", "@",
  "",
};
// clang-format on
static_assert(std::size(kOperatorSpellings) == static_cast<int>(Operator::None) + 1);

constexpr std::string_view spelling(Operator op) {
  return kOperatorSpellings[static_cast<int>(op)];
}
constexpr bool is_comparison(Operator op) { return op <= Operator::In; }
constexpr bool is_multiplying(Operator op) {
  return op >= Operator::Multiply && op <= Operator::Shr;
}

}  // namespace duet::ast
