// Records the descent parser's steps for `duet trace`: each call of a rule, each return, and each
// token matched. The calls in progress are the parser's stack.
#include "parser/descent/parser.h"

namespace duet::parser::descent {
namespace {

// The operator on the left of the operand that ends just before `index`, or `index` if none is.
std::size_t operator_before(const Token* tokens, std::size_t index) {
  int brackets = 0;
  for (std::size_t i = index; i-- > 0;) {
    const TokenKind kind = tokens[i].kind;
    if (kind == RightParen || kind == RightBracket) {
      ++brackets;
    } else if (brackets > 0) {
      brackets -= kind == LeftParen || kind == LeftBracket ? 1 : 0;
    } else if (!kOperandEnd.contains(kind) && kind != Dot) {
      return (kArithmetic | kPrefix).contains(kind) ? i : index;
    }
  }
  return index;
}

}  // namespace

void Parser::trace(Step::Kind kind, std::string_view symbol) {
  if (trace_ == nullptr) return;
  trace_->record({kind, symbol, static_cast<std::uint32_t>(next_),
                  static_cast<std::uint32_t>(open_rules_.size())});
}

void Parser::trace_enter(std::string_view rule) {
  open_rules_.push_back(rule);
  trace(Step::Kind::Enter, rule);
}

void Parser::trace_leave() {
  const std::string_view rule = open_rules_.back();
  open_rules_.pop_back();
  trace(Step::Kind::Leave, rule);
}

// Descent resolves an ambiguity by which function matches the operator or the `else`.
void Parser::trace_match() {
  Step step{Step::Kind::Match, spelling(peek()), static_cast<std::uint32_t>(next_),
            static_cast<std::uint32_t>(open_rules_.size())};
  if (!trace_->is_full() && !open_rules_.empty()) {
    if (peek() == Else && open_rules_.back() == "if_statement") {
      step.decision = Decision::DanglingElse;
    } else if (kArithmetic.contains(peek()) && open_rules_.back() != "factor") {
      step.earlier_operator = operator_before(tokens_, next_);
      if (step.earlier_operator != next_)
        step.decision = decision_between(input_.stream.tokens, step.earlier_operator, next_);
    }
  }
  trace_->record(step);
}

}  // namespace duet::parser::descent
