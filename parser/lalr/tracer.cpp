// Records the LALR parser's steps for `duet trace`. The tracer keeps its own copy of the stack, so
// that it can tell which steps resolved a conflict, and what recovery changed.
#include "parser/lalr/tracer.h"

#include <algorithm>

namespace duet::parser::lalr {

using namespace sets;

Tracer::Tracer(const Input& input, Trace* trace) : tokens_(input.stream.tokens), trace_(trace) {
  for (const State state : initial_stack(input.goal)) stack_.push_back({state, 0});
  hidden_ = stack_.size();
}

void Tracer::shift(std::size_t height, int state, std::size_t next) {
  if (trace_ == nullptr) return;
  push({.kind = Step::Kind::Shift}, height, state, next);
}

// The reduction to `goal` only tidies away the marker of a fragment, so it is not shown.
void Tracer::reduce(std::size_t height, int state, std::size_t next, int rule) {
  if (trace_ == nullptr || tables::kStateSymbol[state] == "goal") return;
  push({.kind = Step::Kind::Reduce, .rule = rule}, height, state, next);
}

void Tracer::record(Step::Kind kind, std::size_t next, std::string_view symbol) {
  if (trace_ == nullptr) return;
  trace_->record({kind, symbol, static_cast<std::uint32_t>(next),
                  static_cast<std::uint32_t>(stack_.size() - hidden_), stack_.back().state});
}

void Tracer::restore(const Stack& stack, std::size_t next) {
  if (trace_ == nullptr) return;
  const auto differs = std::ranges::mismatch(stack, stack_, {}, {}, &Entry::state).in1;
  std::size_t same = differs - stack.begin();
  if (same == stack.size() && same < stack_.size() && same > hidden_) --same;
  stack_.resize(same);
  while (stack_.size() < stack.size()) {
    push({.kind = Step::Kind::Restore}, stack_.size() + 1, stack[stack_.size()], next);
  }
}

void Tracer::push(Step step, std::size_t height, int state, std::size_t next) {
  if (inserting_before_ != kNone) {
    next = inserting_before_;
  } else if (step.kind != Step::Kind::Restore) {
    find_decision(step, next);
  }
  stack_.resize(height - 1);
  stack_.push_back({state, next});
  step.symbol = tables::kStateSymbol[state];
  step.token = next;
  step.depth = height - hidden_;
  step.state = state;
  trace_->record(step);
}

// Marks a step whose action was chosen by a precedence declaration. That is so when a rule is
// complete (the state would reduce on `end`) and the lookahead could also continue its last symbol.
void Tracer::find_decision(Step& step, std::size_t next) const {
  const int state = stack_.back().state;
  const int complete = -tables::action(state, column(End));
  if (complete <= 0 || tables::kRuleLength[complete] < 2) return;
  const TokenKind lookahead = tokens_[next].kind;
  if (lookahead == Else && step.kind == Step::Kind::Shift &&
      tables::kStateSymbol[state] == "statement") {
    step.decision = Decision::DanglingElse;
  } else if (kArithmetic.contains(lookahead) &&
             tables::kNonterminalNames[tables::kRuleLeft[complete]] == "simple_expression") {
    step.earlier_operator = stack_[stack_.size() - 2].token;
    step.decision = decision_between(tokens_, step.earlier_operator, next);
  }
}

}  // namespace duet::parser::lalr
