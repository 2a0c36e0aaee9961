// The shift-reduce loop of an LR parser (Knuth, 1965). It knows nothing of Pascal: the state on top
// of its stack and the next token select an entry of the ACTION table, which says what to do.
//
//   shift    push a state for the token, and move on to the next
//   reduce   the top of the stack is the right side of a rule, the handle: pop it, and push the
//            state that the GOTO table gives for the rule's left side
//
// In `a + b * 2`, with `a + b` on the stack, the entry for `*` says shift, so `b * 2` is reduced
// first. The loop moves only states. An observer is told of each move, and builds the tree
// (lalr.cpp) or records a trace (tracer.h).
#pragma once

#include <cstddef>
#include <span>

#include "parser/lalr/tables.h"

namespace duet::parser::lalr {

// `height` is that of the stack after the move, `state` its top, and `next` the lookahead's index.
struct NoObserver {
  void shift(std::size_t /*height*/, int /*state*/, std::size_t /*next*/) {}
  void reduce(std::size_t /*height*/, int /*state*/, std::size_t /*next*/, int /*rule*/) {}
};

struct Stop {
  std::size_t next;  // the token that was not shifted
  bool accepted;
};

// Parses from token `next` until it accepts, finds an error, or has shifted all of `tokens`. The
// action n shifts to state n, and -n reduces by rule n.
template <class Observer>
Stop drive(Stack& stack, std::span<const Token> tokens, std::size_t next, Observer&& observer) {
  std::size_t height = stack.size();  // the vector may be longer, so that popping is a subtraction
  int state = stack.back();
  const auto push = [&](int target) {
    if (height == stack.size()) [[unlikely]]
      stack.resize(height + 64);
    stack[height++] = state = target;
  };

  int action = kError;
  for (; next < tokens.size(); ++next) {
    const int lookahead = column(tokens[next].kind);
    while (is_reduce(action = tables::action(state, lookahead))) {
      const int rule = -action;
      height -= tables::kRuleLength[rule];
      push(tables::goto_state(stack[height - 1], tables::kRuleLeft[rule]));
      observer.reduce(height, state, next, rule);
    }
    if (action == kError || action == kAccept) break;
    push(action);
    observer.shift(height, state, next);
  }
  stack.resize(height);
  return {next, action == kAccept};
}

}  // namespace duet::parser::lalr
