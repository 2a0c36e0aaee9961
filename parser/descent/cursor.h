// The descent parser's place in the tokens, and its way of getting past a mistake.
//
// Every question that the parser asks about a token is remembered until the token is consumed. So
// when none of the answers is yes, the questions are exactly the tokens that could have come next.
#pragma once

#include <cstddef>
#include <string_view>

#include "parser/input.h"
#include "parser/recovery/error_log.h"
#include "parser/trace.h"
#include "parser/tree_builder.h"

namespace duet::parser::descent {

class Cursor {
 protected:
  Cursor(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace)
      : build_(build),
        input_(input),
        tokens_(input.stream.tokens.data()),
        errors_(errors),
        trace_(trace) {}

  // Lives as long as one call of a rule's function.
  class Rule {
   public:
    Rule(Cursor& cursor, std::string_view name) : Rule(cursor, name, cursor.next_) {}
    Rule(Cursor& cursor, std::string_view name, std::size_t first)
        : cursor_(cursor), first_(first) {
      if (cursor.trace_ != nullptr) [[unlikely]]
        cursor.trace_enter(name);
    }
    ~Rule() {
      if (cursor_.trace_ != nullptr) [[unlikely]]
        cursor_.trace_leave();
    }
    Rule(const Rule&) = delete;
    Rule& operator=(const Rule&) = delete;

    // From the rule's first token to the last one consumed.
    Span span() const { return cursor_.build_.span(first_, cursor_.next_); }

   private:
    Cursor& cursor_;
    std::size_t first_;
  };

  // While this lives, recovery will not skip any of `tokens`: a rule in progress can go on there.
  class Follow {
   public:
    // `hidden` are tokens of the outer rules that are of no use until this one has ended.
    Follow(Cursor& cursor, TokenSet tokens, TokenSet hidden = {})
        : cursor_(cursor), outer_(cursor.follow_) {
      cursor.follow_ = (outer_ - hidden) | tokens;
    }
    ~Follow() { cursor_.follow_ = outer_; }
    Follow(const Follow&) = delete;
    Follow& operator=(const Follow&) = delete;

   private:
    Cursor& cursor_;
    TokenSet outer_;
  };

  std::size_t position() const { return next_; }
  TokenKind peek() const { return tokens_[next_].kind; }

  bool at(TokenSet kinds) {
    expected_ |= kinds;
    return kinds.contains(peek());
  }

  // Looks at the token after the next, which must not be the last.
  bool followed_by(TokenSet kinds) {
    expected_afterwards_ |= kinds;
    return kinds.contains(tokens_[next_ + 1].kind);
  }

  const Token& advance() {
    if (trace_ != nullptr) [[unlikely]]
      trace_match();
    expected_ = expected_afterwards_;
    expected_afterwards_ = {};
    return tokens_[next_++];
  }

  bool accept(TokenKind kind) {
    if (!at(kind)) return false;
    advance();
    return true;
  }

  // `then` is what could come after it, which tells recovery that it was merely left out.
  void expect(TokenKind kind, TokenSet then = {}) {
    if (!accept(kind)) [[unlikely]]
      recover(kind, then);
  }

  // Called between the items of a list that ends at one of `closers`: is there another?
  bool another(TokenKind separator, TokenSet item_start, TokenSet closers) {
    if (accept(separator)) return true;
    return !at(closers) && recover_in_list(separator, item_start, closers);
  }

  // Recovery, in cursor.cpp
  void report();
  void skip_to(TokenSet wanted);
  void skip();
  const Token& make_up(TokenKind kind);
  bool is_one_of(TokenSet kinds, std::size_t ahead = 0) const;
  bool begins_afresh() const;
  bool can_resume() const;
  bool has_failed() const { return !errors_.recoveries().empty(); }

  void trace(Step::Kind kind, std::string_view symbol = {});

  TreeBuilder& build_;

 private:
  void recover(TokenKind kind, TokenSet then);
  bool recover_in_list(TokenKind separator, TokenSet item_start, TokenSet closers);

  void trace_enter(std::string_view rule);
  void trace_leave();
  void trace_match();

  const Input& input_;
  const Token* tokens_;
  std::size_t next_ = 0;
  TokenSet expected_;
  TokenSet expected_afterwards_;
  TokenSet follow_ = TokenKind::EndOfFile;

  ErrorLog& errors_;
  std::size_t recovering_at_ = SIZE_MAX;  // equals `next_` until a token is matched again
  Token made_up_{};

  Trace* trace_;
  std::vector<std::string_view> open_rules_;  // only while tracing
};

}  // namespace duet::parser::descent
