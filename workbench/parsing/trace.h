// Runs an LL(1) or LR table on a string of terminals, and records every step of the parse.
#pragma once

#include <vector>

#include "parser/generator/lr_table.h"
#include "workbench/methods/ll_table.h"
#include "workbench/parsing/parse_tree.h"

namespace duet::grammar {

// The stack is a linked list whose entries never change, so a step can remember the whole stack by
// the index of its top.
struct StackEntry {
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
  std::vector<StackEntry> entries;
  std::vector<Step> steps;
  ParseTree tree;                // if accepted
  std::vector<Symbol> expected;  // if not: the tokens that the parser could have read instead

  bool accepted() const { return steps.back().kind == Step::Kind::Accept; }
  Symbol token_at(std::size_t position) const {
    return position < input.size() ? input[position] : kEndMarker;
  }
  std::vector<StackEntry> stack(const Step& step,
                                std::size_t limit) const;  // the top ones, upwards
  std::vector<RuleId> rules(Step::Kind kind) const;        // of the steps of that kind
};

// Both throw Failure after millions of steps.
Trace trace_lr(const Grammar& grammar, const LrTable& table, std::vector<Symbol> input);
Trace trace_ll(const Grammar& grammar, const LlTable& table, std::vector<Symbol> input);

}  // namespace duet::grammar
