// Error recovery in panic mode (Wirth, 1976). After an error the parser skips tokens until it meets
// one in the synchronising set, at which one of the rules in progress can go on. Before that it
// tries a phrase-level repair: deleting one token, or inserting the one that is missing.
#include <algorithm>

#include "parser/descent/rules.h"

namespace duet::parser::descent {

// Several rules in turn may fail on the same token. That is one error, so only the first reports.
void Parser::report_error() {
  if (next_ == recovering_at_) return;
  trace(Step::Kind::Error);
  errors_.report(next_, expected_);
  errors_.recovery().synchronising = sync_set_;
  if (errors_.should_stop()) next_ = input_.stream.tokens.size() - 1;
  recovering_at_ = next_;
}

void Parser::skip_token() {
  if (peek() == EndOfFile) return;
  trace(Step::Kind::Skip);
  ++errors_.edit().removed;
  expected_ = expected_afterwards_ = {};
  recovering_at_ = ++next_;
}

void Parser::synchronise(TokenSet wanted) {
  const SyncSet sync(*this, wanted);
  errors_.recovery().synchronising = sync_set_;
  while (!is_synchronised()) skip_token();
}

// Names and literals occur everywhere, so one counts only where a statement is likely to start.
bool Parser::is_synchronised() const {
  return sees(sync_set_) && (!sees(kName | kLiteral | kPrefix) || at_likely_statement_start());
}

// After a keyword or a ";" that leads to a statement, or on a new line after a complete operand.
bool Parser::at_likely_statement_start() const {
  if (next_ == 0) return true;
  const Token& before = tokens_[next_ - 1];
  if (TokenSet{Then, Do, Else, Begin, Semicolon}.contains(before.kind)) return true;
  if (!kOperandEnd.contains(before.kind) && before.kind != End) return false;
  const Sources& sources = input_.sources;
  return sources.line_at(before.span.begin) != sources.line_at(tokens_[next_].span.begin);
}

const Token& Parser::insert_token(TokenKind kind) {
  if (!errors_.should_stop()) {
    trace(Step::Kind::Insert, spelling(kind));
    errors_.edit().inserted.push_back(kind);
  }
  return inserted_ = {kind, build.span(next_, next_), 0};
}

// Unlike `at`, this does not add to the expected tokens.
bool Parser::sees(TokenSet kinds, std::size_t ahead) const {
  return kinds.contains(tokens_[std::min(next_ + ahead, input_.stream.tokens.size() - 1)].kind);
}

// Deletes one token if that is enough, or else synchronises. Then inserts `kind` if it is missing.
void Parser::recover_token(TokenKind kind, TokenSet follow) {
  report_error();
  if (!is_synchronised() && (sees(kind, 1) || (!sees(follow) && sees(follow, 1)))) {
    skip_token();
  } else if (!sees(follow) || kind == Semicolon) {
    synchronise(follow | kind);
  }
  if (!accept(kind)) insert_token(kind);
}

// Returns whether the list has another item.
bool Parser::recover_separator(TokenKind separator, TokenSet closers, TokenSet item_start) {
  report_error();
  if (sees(closers | separator, 1) && !sees(kStatementKeyword | End)) skip_token();
  synchronise((item_start - TokenSet{LeftParen, LeftBracket}) | closers | separator);
  if (accept(separator)) return true;
  if (!sees(item_start) || sees(closers)) return false;
  insert_token(separator);
  return true;
}

// ---- Recovery in particular rules

void Parser::recover_operand() {
  report_error();
  if (!is_synchronised() && sees(kName | kLiteral, 1)) skip_token();
}

const Token& Parser::recover_name() {
  report_error();
  // A keyword that stands where only a name could is being used as one.
  if (is_reserved(peek()) && sees({Colon, Comma, Assign}, 1)) skip_token();
  return insert_token(Identifier);
}

// No ";" follows a statement. Unless the list ends here, that is an error. Returns whether to read
// another statement.
bool Parser::recover_between_statements(TokenKind closer) {
  while (!at(closer) && peek() == Equal) {
    recover_assignment();
    if (accept(Semicolon)) return true;
  }
  return !at(closer) && recover_separator(Semicolon, closer, kStatementKeyword | kName);
}

// `a = 1` shows as an error only when the statement `a` is over. It is so common that the rest is
// parsed rather than skipped, which finds any other error in it.
void Parser::recover_assignment() {
  report_error();
  if (!sees(Equal)) return;
  skip_token();
  insert_token(Assign);
  if (sees(Colon)) skip_token();
  expression(*this);
  if (!sees(Else)) return;
  advance();
  statement(*this);
}

// Neither a declaration nor "begin" comes next. Returns whether more declarations may follow.
bool Parser::recover_declaration() {
  report_error();
  if (looks_like_statement()) return false;
  skip_token();
  return true;
}

bool Parser::looks_like_statement() const {
  if (sees(kStatementKeyword | EndOfFile)) return !sees({Colon, Comma}, 1);
  return sees(kName) && sees(kAssignment | kSuffix, 1) && at_likely_statement_start();
}

// The statements of a block whose "begin" is missing.
const ast::Compound* Parser::recover_body() {
  insert_token(Begin);
  const Nodes<Stmt> list = statements(*this, End);
  expect(End);
  return build.make<ast::Compound>(Span{}, list);
}

// The main block seems to have ended, but the text goes on, and may hold other errors.
void Parser::recover_program_end() {
  report_error();
  while (!sees({Dot, EndOfFile})) block(*this);
  if (!accept(Dot)) insert_token(Dot);
}

}  // namespace duet::parser::descent
