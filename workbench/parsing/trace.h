// Runs a table on a string of terminals, and records every step.
#pragma once

#include <vector>

#include "workbench/methods/ll_table.h"
#include "parser/generator/lr_table.h"
#include "workbench/parsing/parse_tree.h"

namespace duet::grammar {

// A stack is a chain of frames, which are never changed, so every step can keep its own.
struct Frame {
  static constexpr int kNone = -1;

  Symbol symbol;
  StateId state;  // LR only
  int below;
};

struct Step {
  enum class Kind {
    Shift,
    Reduce,
    Expand,
    Match,
    Accept,
    Reject,
    Loop,  // the parser would go on for ever without reading, as on a cycle or left recursion
  };

  Kind kind;
  int top;               // the stack before the step
  std::size_t position;  // of the next token
  RuleId rule = kNoRule;
  StateId target = kNoState;  // the state that a shift or a reduction enters
  bool in_conflict = false;   // the table offered other actions too
};

struct Trace {
  std::vector<Symbol> input;
  std::vector<Frame> frames;
  std::vector<Step> steps;
  ParseTree tree;                // if accepted
  std::vector<Symbol> expected;  // if not: the tokens that the parser could have read instead

  bool accepted() const { return steps.back().kind == Step::Kind::Accept; }
  Symbol token_at(std::size_t position) const {
    return position < input.size() ? input[position] : kEndMarker;
  }
  std::vector<Frame> stack(const Step& step, std::size_t most) const;  // the top ones, upwards
  std::vector<RuleId> rules(Step::Kind kind) const;                    // of the steps of that kind
};

// Both throw Failure after millions of steps.
Trace trace_lr(const Grammar& grammar, const LrTable& table, std::vector<Symbol> input);
Trace trace_ll(const Grammar& grammar, const LlTable& table, std::vector<Symbol> input);

}  // namespace duet::grammar
