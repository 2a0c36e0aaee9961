// The state of the descent parser, and the operations that its rules are written in: `at` tests the
// lookahead token, `accept` consumes it if it fits, and `expect` insists on it.
//
// Every test is remembered until the token is consumed. So when all of them fail, the parser knows
// exactly which tokens could have come next, and an error message can list them.
#pragma once

#include <cstddef>
#include <string_view>

#include "parser/descent/descent.h"

namespace duet::parser::descent {

using namespace sets;
using ast::Expr;
using ast::Nodes;
using ast::Stmt;

class Parser {
 public:
  Parser(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace)
      : build(build),
        input_(input),
        tokens_(input.stream.tokens.data()),
        errors_(errors),
        trace_(trace) {}

  std::size_t position() const { return next_; }
  TokenKind peek() const { return tokens_[next_].kind; }

  bool at(TokenSet kinds) {
    expected_ |= kinds;
    return kinds.contains(peek());
  }

  // A second token of lookahead. The first must not be the end of the file.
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

  // If one of `follow` stands there instead, recovery assumes that the token was just left out.
  void expect(TokenKind kind, TokenSet follow = {}) {
    if (!accept(kind)) [[unlikely]]
      recover_token(kind, follow);
  }

  // `accept`, between the items of a list that must end at one of `closers`.
  bool accept_separator(TokenKind separator, TokenSet closers, TokenSet item_start = {}) {
    if (accept(separator)) return true;
    return !at(closers) && recover_separator(separator, closers, item_start);
  }

  // Ends the parse. Returns `tree`, or null if there has been an error.
  const ast::Node* finish(const ast::Node* tree) {
    DUET_ASSERT(pending.node == nullptr && open_rules_.empty());
    if (!at(EndOfFile)) report_error();
    if (has_failed()) return nullptr;
    trace(Step::Kind::Accept);
    return tree;
  }

  // recovery.cpp: each is called at a syntax error, and leaves the parser where it can go on.
  void recover_operand();
  const Token& recover_name();
  bool recover_between_statements(TokenKind closer);
  bool recover_declaration();
  const ast::Compound* recover_body();
  void recover_program_end();
  bool has_strayed_into_statements() const { return has_failed() && looks_like_statement(); }

  TreeBuilder& build;

  // A type or an initial value that opens with "(" may turn out, only at the ")", to be the start
  // of an expression. It is left here, and the expression rules take it as their first operand.
  struct PendingOperand {
    const Expr* node = nullptr;
    std::size_t first_token = 0;
  } pending;

 private:
  friend class Rule;
  friend class SyncSet;

  // recovery.cpp
  void recover_token(TokenKind kind, TokenSet follow);
  bool recover_separator(TokenKind separator, TokenSet closers, TokenSet item_start);
  void recover_assignment();
  void report_error();
  void skip_token();
  void synchronise(TokenSet wanted);
  const Token& insert_token(TokenKind kind);
  bool sees(TokenSet kinds, std::size_t ahead = 0) const;
  bool is_synchronised() const;
  bool at_likely_statement_start() const;
  bool looks_like_statement() const;
  bool has_failed() const { return !errors_.recoveries().empty(); }

  // tracer.cpp
  void trace(Step::Kind kind, std::string_view symbol = {});
  void trace_enter(std::string_view rule);
  void trace_leave();
  void trace_match();

  const Input& input_;
  const Token* tokens_;
  std::size_t next_ = 0;          // the index of the lookahead
  TokenSet expected_;             // what the lookahead has been tested for
  TokenSet expected_afterwards_;  // the same, for the token after it

  ErrorLog& errors_;
  TokenSet sync_set_ = EndOfFile;
  std::size_t recovering_at_ = SIZE_MAX;  // equals `next_` until a token is matched again
  Token inserted_{};

  Trace* trace_;
  std::vector<std::string_view> open_rules_;  // only while tracing
};

// One call of a rule's function. It remembers the rule's first token, which gives a node its span,
// and it tells the trace of the call and the return.
class Rule {
 public:
  Rule(Parser& parser, std::string_view name)
      : Rule(parser, name,
             parser.pending.node != nullptr ? parser.pending.first_token : parser.next_) {}
  Rule(Parser& parser, std::string_view name, std::size_t first) : parser_(parser), first_(first) {
    if (parser.trace_ != nullptr) [[unlikely]]
      parser.trace_enter(name);
  }
  ~Rule() {
    if (parser_.trace_ != nullptr) [[unlikely]]
      parser_.trace_leave();
  }
  Rule(const Rule&) = delete;
  Rule& operator=(const Rule&) = delete;

  // From the rule's first token to the last one consumed.
  Span span() const { return parser_.build.span(first_, parser_.next_); }

  // A node with that span.
  template <class T, class... Fields>
  const T* make(Fields... fields) const {
    return parser_.build.make<T>(span(), fields...);
  }

 private:
  Parser& parser_;
  std::size_t first_;
};

// While this lives, `tokens` are in the synchronising set: after an error, the parser skips no
// further than one of them, because a rule in progress can go on from there. `hidden` are tokens of
// the outer rules that are of no use until this one has ended.
class SyncSet {
 public:
  SyncSet(Parser& parser, TokenSet tokens, TokenSet hidden = {})
      : parser_(parser), outer_(parser.sync_set_) {
    parser.sync_set_ = (outer_ - hidden) | tokens;
  }
  ~SyncSet() { parser_.sync_set_ = outer_; }
  SyncSet(const SyncSet&) = delete;
  SyncSet& operator=(const SyncSet&) = delete;

 private:
  Parser& parser_;
  TokenSet outer_;
};

}  // namespace duet::parser::descent
