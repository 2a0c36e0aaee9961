// The LR parsing algorithm (Knuth, 1965). It moves only states; an observer does whatever else is
// wanted at each shift and reduction, and one that does nothing compiles to nothing.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "generated/pascal_tables.h"
#include "parser/input.h"

namespace duet::parser::lalr {

using State = tables::Entry;
using Stack = std::vector<State>;

// A TokenKind is used as a column of the table, so tokens.def and pascal.y must keep one order.
constexpr int column(TokenKind kind) { return static_cast<int>(kind); }
constexpr int kStatementsGoal = std::size(kTokenTable);
constexpr int kExpressionGoal = kStatementsGoal + 1;
static_assert([] {
  for (const TokenInfo& token : std::span(kTokenTable).subspan(1)) {
    if (token.spelling != tables::kTerminalNames[column(token.kind)]) return false;
  }
  return tables::kTerminalNames[kExpressionGoal] == "<expression>";
}());

inline Stack initial_stack(Goal goal) {
  if (goal == Goal::Program) return {0};
  return {0, tables::kAction[0][goal == Goal::Statements ? kStatementsGoal : kExpressionGoal]};
}

// `height` is that of the stack after the move, `state` its top, and `next` the lookahead's index.
struct NoObserver {
  void shift(std::size_t /*height*/, int /*state*/, std::size_t /*next*/) {}
  void reduce(std::size_t /*height*/, int /*state*/, std::size_t /*next*/, int /*rule*/) {}
};

struct Stop {
  std::size_t next;  // the token that was not shifted
  bool accepted;
};

// Parses from token `next` until it accepts, finds an error, or has shifted all of `tokens`.
template <class Observer>
Stop drive(Stack& stack, std::span<const Token> tokens, std::size_t next, Observer&& observer) {
  std::size_t height = stack.size();
  int state = stack.back();
  int action = 0;
  for (; next < tokens.size(); ++next) {
    const int lookahead = column(tokens[next].kind);
    while (true) {
      if (height == stack.size()) [[unlikely]]
        stack.resize(height + 64);
      action = tables::action(state, lookahead);
      if (action >= 0) break;
      const int rule = -action;
      height -= tables::kRuleLength[rule];
      state = tables::goto_state(stack[height - 1], tables::kRuleLeft[rule]);
      stack[height++] = state;
      observer.reduce(height, state, next, rule);
    }
    if (action == 0 || action == tables::kAccept) break;
    stack[height++] = state = action;
    observer.shift(height, state, next);
  }
  stack.resize(height);
  return {next, action == tables::kAccept};
}

}  // namespace duet::parser::lalr
