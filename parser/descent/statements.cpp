// Recursive descent for statements. Each function follows the EBNF rule above it: a token is a call
// of `expect` or `advance`, another rule is a call of its function, [ ] is an `if`, and { } is a
// loop. `statement`, at the end, chooses among them by the next token: this is predictive parsing.
//
// A Rule gives a node its span, and a SyncSet names the tokens at which to go on after an error. To
// add a statement, write its function and give it a `case` in `statement`.
#include "parser/descent/rules.h"

namespace duet::parser::descent {
namespace {

// An expression and the keyword after it, such as the `a < b then` of an `if`.
const Expr* expression_before(Parser& p, TokenKind keyword) {
  const SyncSet sync(p, keyword);
  const Expr* value = expression(p);
  p.expect(keyword);
  return value;
}

// if-statement = "if" expression "then" statement [ "else" statement ]
//
// The dangling else: the innermost call sees an `else` first, so it binds to the nearest `if`.
const Stmt* if_statement(Parser& p) {
  const Rule rule(p, "if_statement");
  const SyncSet sync(p, Else);
  p.advance();
  const Expr* condition = expression_before(p, Then);
  const Stmt* then_part = statement(p);
  const Stmt* else_part = p.accept(Else) ? statement(p) : nullptr;
  return rule.make<ast::If>(condition, then_part, else_part);
}

// case-arm = members ":" statement
const ast::CaseArm* case_arm(Parser& p) {
  const Rule rule(p, "case_arm");
  const Nodes<Expr> labels = members(p);
  p.expect(Colon);
  const Stmt* body = statement(p);
  return rule.make<ast::CaseArm>(labels, body);
}

// case-statement = "case" expression "of" case-arm { ";" case-arm } [ ";" ]
//                  [ ( "else" | "otherwise" ) statements ] "end"
const Stmt* case_statement(Parser& p) {
  constexpr TokenSet kAfterArms{Else, Otherwise, End};
  const Rule rule(p, "case_statement");
  const SyncSet sync(p, kAfterArms | kName | kLiteral);
  p.advance();
  const Expr* selector = expression_before(p, Of);
  Nodes<ast::CaseArm> arms = p.build.list(case_arm(p));
  while (p.accept_separator(Semicolon, kAfterArms, kStatementKeyword | kName | kLiteral) &&
         !p.at(kAfterArms)) {
    arms = p.build.append(arms, case_arm(p));
  }
  Nodes<Stmt> else_part{};
  if (p.accept(Else) || p.accept(Otherwise)) else_part = statements(p, End);
  p.expect(End);
  return rule.make<ast::Case>(selector, arms, else_part);
}

// while-statement = "while" expression "do" statement
const Stmt* while_statement(Parser& p) {
  const Rule rule(p, "while_statement");
  p.advance();
  const Expr* condition = expression_before(p, Do);
  const Stmt* body = statement(p);
  return rule.make<ast::While>(condition, body);
}

// repeat-statement = "repeat" statements "until" expression
const Stmt* repeat_statement(Parser& p) {
  const Rule rule(p, "repeat_statement");
  p.advance();
  const Nodes<Stmt> body = statements(p, Until);
  p.expect(Until);
  const Expr* condition = expression(p);
  return rule.make<ast::Repeat>(body, condition);
}

// for-statement = "for" identifier
//                 ( ":=" expression ( "to" | "downto" ) expression | "in" expression )
//                 "do" statement
const Stmt* for_statement(Parser& p) {
  const Rule rule(p, "for_statement");
  p.advance();
  const ast::Identifier* variable = identifier(p);
  if (p.accept(In)) {
    const Expr* collection = expression_before(p, Do);
    const Stmt* body = statement(p);
    return rule.make<ast::ForIn>(variable, collection, body);
  }
  const Expr* first = nullptr;
  bool downward = false;
  {
    const SyncSet sync(p, {To, Downto, Do});
    p.expect(Assign, kExpressionStart);
    first = expression(p);
    downward = p.accept(Downto);
    if (!downward) p.expect(To, kExpressionStart);
  }
  const Expr* last = expression_before(p, Do);
  const Stmt* body = statement(p);
  return rule.make<ast::For>(downward, variable, first, last, body);
}

// with-statement = "with" designator { "," designator } "do" statement
const Stmt* with_statement(Parser& p) {
  const Rule rule(p, "with_statement");
  p.advance();
  Nodes<Expr> records = p.build.list(designator(p));
  while (p.accept(Comma)) records = p.build.append(records, designator(p));
  p.expect(Do);
  const Stmt* body = statement(p);
  return rule.make<ast::With>(records, body);
}

// goto-statement = "goto" label-name
const Stmt* goto_statement(Parser& p) {
  const Rule rule(p, "goto_statement");
  p.advance();
  const Expr* label = label_name(p);
  return rule.make<ast::Goto>(label);
}

// labelled-statement = label-name ":" statement
const Stmt* labelled_statement(Parser& p) {
  const Rule rule(p, "labelled_statement");
  const Expr* label = label_name(p);
  p.expect(Colon);
  const Stmt* body = statement(p);
  return rule.make<ast::Labelled>(label, body);
}

// simple-statement = designator [ ( ":=" | "+=" | "-=" | "*=" | "/=" ) expression ]
const Stmt* simple_statement(Parser& p) {
  const Rule rule(p, "simple_statement");
  const Expr* target = designator(p);
  if (!p.at(kAssignment)) return rule.make<ast::CallStatement>(target);
  const Token& op = p.advance();
  const Expr* value = expression(p);
  return p.build.assignment(rule.span(), target, op, value);
}

}  // namespace

// compound-statement = "begin" statements "end"
const ast::Compound* compound_statement(Parser& p) {
  const Rule rule(p, "compound_statement");
  p.advance();
  const Nodes<Stmt> list = statements(p, End);
  p.expect(End);
  return rule.make<ast::Compound>(list);
}

// statements = statement { ";" statement }
Nodes<Stmt> statements(Parser& p, TokenKind closer) {
  const Rule rule(p, "statements");
  const SyncSet sync(p, kStatementKeyword | kName | TokenSet{Semicolon, closer},
                     kLiteral | TokenSet{Else, Otherwise});
  Nodes<Stmt> list = p.build.list(statement(p));
  while (p.accept(Semicolon) || p.recover_between_statements(closer)) {
    list = p.build.append(list, statement(p));
  }
  return list;
}

// statement = [ labelled-statement | simple-statement | compound-statement | if-statement
//             | case-statement | while-statement | repeat-statement | for-statement
//             | with-statement | goto-statement ]
const Stmt* statement(Parser& p) {
  const Rule rule(p, "statement");
  if (!p.at(kStatementStart)) return rule.make<ast::Empty>();
  switch (p.peek()) {
    case Begin: return compound_statement(p);
    case If: return if_statement(p);
    case Case: return case_statement(p);
    case While: return while_statement(p);
    case Repeat: return repeat_statement(p);
    case For: return for_statement(p);
    case With: return with_statement(p);
    case Goto: return goto_statement(p);
    case Integer: return labelled_statement(p);
    case LeftParen: return simple_statement(p);
    default:
      DUET_ASSERT(kName.contains(p.peek()));  // each keyword that begins a statement needs a case
      return p.followed_by(Colon) ? labelled_statement(p) : simple_statement(p);
  }
}

}  // namespace duet::parser::descent
