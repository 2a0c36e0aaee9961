// Recovery in panic mode (Wirth, 1976): after a mistake, skip to a token at which one of the rules
// in progress can go on. A token that is simply missing, or one too many, is mended on the spot.
#include "parser/descent/cursor.h"

#include <algorithm>

namespace duet::parser::descent {
namespace {

using namespace sets;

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

// Rules that find the same token in their way, one after another, have found the same mistake.
void Cursor::report() {
  if (next_ == recovering_at_) return;
  trace(Step::Kind::Error);
  errors_.report(next_, expected_);
  if (errors_.should_stop()) next_ = input_.stream.tokens.size() - 1;
  recovering_at_ = next_;
}

void Cursor::skip() {
  if (peek() == EndOfFile) return;
  trace(Step::Kind::Skip);
  ++errors_.edit().removed;
  expected_ = expected_afterwards_ = {};
  recovering_at_ = ++next_;
}

void Cursor::skip_to(TokenSet wanted) {
  const Follow follow(*this, wanted);
  while (!can_resume()) skip();
}

// Names are everywhere, so a name or a literal is a place to go on only if it begins afresh.
bool Cursor::can_resume() const {
  return is_one_of(follow_) && (!is_one_of(kName | kLiteral | kPrefix) || begins_afresh());
}

bool Cursor::begins_afresh() const {
  if (next_ == 0) return true;
  const Token& before = tokens_[next_ - 1];
  if (TokenSet{Then, Do, Else, Begin, Semicolon}.contains(before.kind)) return true;
  if (!kOperandEnd.contains(before.kind) && before.kind != End) return false;
  const Sources& sources = input_.sources;
  return sources.line_at(before.span.begin) != sources.line_at(tokens_[next_].span.begin);
}

const Token& Cursor::make_up(TokenKind kind) {
  if (!errors_.should_stop()) {
    trace(Step::Kind::Insert, spelling(kind));
    errors_.edit().inserted.push_back(kind);
  }
  return made_up_ = {kind, build_.span(next_, next_), 0};
}

// Unlike `at`, this does not make the tokens expected.
bool Cursor::is_one_of(TokenSet kinds, std::size_t ahead) const {
  return kinds.contains(tokens_[std::min(next_ + ahead, input_.stream.tokens.size() - 1)].kind);
}

void Cursor::recover(TokenKind kind, TokenSet then) {
  report();
  if (!can_resume() && (is_one_of(kind, 1) || (!is_one_of(then) && is_one_of(then, 1)))) {
    skip();
  } else if (!is_one_of(then) || kind == Semicolon) {
    skip_to(then | kind);
  }
  if (!accept(kind)) make_up(kind);
}

bool Cursor::recover_in_list(TokenKind separator, TokenSet item_start, TokenSet closers) {
  report();
  if (is_one_of(closers | separator, 1) && !is_one_of(kStatementKeyword | End)) skip();
  skip_to((item_start - TokenSet{LeftParen, LeftBracket}) | closers | separator);
  if (accept(separator)) return true;
  if (!is_one_of(item_start) || is_one_of(closers)) return false;
  make_up(separator);
  return true;
}

void Cursor::trace(Step::Kind kind, std::string_view symbol) {
  if (trace_ == nullptr) return;
  trace_->record({kind, symbol, static_cast<std::uint32_t>(next_),
                  static_cast<std::uint32_t>(open_rules_.size())});
}

void Cursor::trace_enter(std::string_view rule) {
  open_rules_.push_back(rule);
  trace(Step::Kind::Enter, rule);
}

void Cursor::trace_leave() {
  const std::string_view rule = open_rules_.back();
  open_rules_.pop_back();
  trace(Step::Kind::Leave, rule);
}

// Descent decides by which of its functions it is in when it takes an operator or an `else`.
void Cursor::trace_match() {
  Step step{Step::Kind::Match, spelling(peek()), static_cast<std::uint32_t>(next_),
            static_cast<std::uint32_t>(open_rules_.size())};
  if (!trace_->is_full() && !open_rules_.empty()) {
    if (peek() == Else && open_rules_.back() == "if_statement") {
      step.decision = Decision::DanglingElse;
    } else if (kArithmetic.contains(peek()) && open_rules_.back() != "factor") {
      step.rival = operator_before(tokens_, next_);
      if (step.rival != next_)
        step.decision = decision_between(input_.stream.tokens, step.rival, next_);
    }
  }
  trace_->record(step);
}

}  // namespace duet::parser::descent
