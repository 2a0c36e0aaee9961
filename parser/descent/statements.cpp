// Statements. The first token, or the first two, choose the rule.
#include "parser/descent/rules.h"

namespace duet::parser::descent {

// compound-statement = "begin" statements "end"
const ast::Compound* Parser::compound_statement() {
  const Rule rule(*this, "compound_statement");
  advance();
  const Nodes<Stmt> list = statements(End);
  expect(End);
  return build_.make<ast::Compound>(rule.span(), list);
}

// statements = statement { ";" statement }
Nodes<Stmt> Parser::statements(TokenKind closer) {
  const Rule rule(*this, "statements");
  const Follow follow(*this, kStatementKeyword | kName | TokenSet{Semicolon, closer},
                      kLiteral | TokenSet{Else, Otherwise});
  Nodes<Stmt> list = build_.list(statement());
  while (true) {
    while (!at({Semicolon, closer}) && peek() == Equal) read_rest_of_assignment();
    if (!another(Semicolon, kStatementKeyword | kName, closer)) return list;
    list = build_.append(list, statement());
  }
}

// `a = 1` shows as a mistake only when the statement `a` is over. It is so common that the rest is
// read rather than skipped, which finds any other mistake in it.
void Parser::read_rest_of_assignment() {
  report();
  if (!is_one_of(Equal)) return;
  skip();
  make_up(Assign);
  if (is_one_of(Colon)) skip();
  expression();
  if (!is_one_of(Else)) return;
  advance();
  statement();
}

// statement = [ labelled-statement | simple-statement | compound-statement | if-statement
//             | case-statement | while-statement | repeat-statement | for-statement
//             | with-statement | goto-statement ]
const Stmt* Parser::statement() {
  const Rule rule(*this, "statement");
  if (!at(kStatementStart)) return build_.make<ast::Empty>(rule.span());
  switch (peek()) {
    case Begin: return compound_statement();
    case If: return if_statement();
    case Case: return case_statement();
    case While: return while_statement();
    case Repeat: return repeat_statement();
    case For: return for_statement();
    case With: return with_statement();
    case Goto: return goto_statement();
    case Integer: return labelled_statement();
    case LeftParen: return simple_statement();
    default: return followed_by(Colon) ? labelled_statement() : simple_statement();
  }
}

// labelled-statement = label-name ":" statement
const Stmt* Parser::labelled_statement() {
  const Rule rule(*this, "labelled_statement");
  const Expr* label = label_name();
  expect(Colon);
  const Stmt* body = statement();
  return build_.make<ast::Labelled>(rule.span(), label, body);
}

// simple-statement = designator [ ( ":=" | "+=" | "-=" | "*=" | "/=" ) expression ]
const Stmt* Parser::simple_statement() {
  const Rule rule(*this, "simple_statement");
  const Expr* target = designator();
  if (!at(kAssignment)) return build_.make<ast::CallStatement>(rule.span(), target);
  const Token& op = advance();
  const Expr* value = expression();
  return build_.assignment(rule.span(), target, op, value);
}

// if-statement = "if" expression "then" statement [ "else" statement ]
//
// The innermost call sees an `else` first, so it binds to the nearest `if`.
const Stmt* Parser::if_statement() {
  const Rule rule(*this, "if_statement");
  const Follow follow(*this, Else);
  advance();
  const Expr* condition = expression_before(Then);
  const Stmt* then_part = statement();
  const Stmt* else_part = accept(Else) ? statement() : nullptr;
  return build_.make<ast::If>(rule.span(), condition, then_part, else_part);
}

// case-statement = "case" expression "of" case-arm { ";" case-arm } [ ";" ]
//                  [ ( "else" | "otherwise" ) statements ] "end"
const Stmt* Parser::case_statement() {
  constexpr TokenSet kAfterArms{Else, Otherwise, End};
  const Rule rule(*this, "case_statement");
  const Follow follow(*this, kAfterArms | kName | kLiteral);
  advance();
  const Expr* selector = expression_before(Of);
  Nodes<ast::CaseArm> arms = build_.list(case_arm());
  while (another(Semicolon, kStatementKeyword | kName | kLiteral, kAfterArms) && !at(kAfterArms)) {
    arms = build_.append(arms, case_arm());
  }
  Nodes<Stmt> else_part{};
  if (accept(Else) || accept(Otherwise)) else_part = statements(End);
  expect(End);
  return build_.make<ast::Case>(rule.span(), selector, arms, else_part);
}

// case-arm = members ":" statement
const ast::CaseArm* Parser::case_arm() {
  const Rule rule(*this, "case_arm");
  const Nodes<Expr> labels = members();
  expect(Colon);
  const Stmt* body = statement();
  return build_.make<ast::CaseArm>(rule.span(), labels, body);
}

// while-statement = "while" expression "do" statement
const Stmt* Parser::while_statement() {
  const Rule rule(*this, "while_statement");
  advance();
  const Expr* condition = expression_before(Do);
  const Stmt* body = statement();
  return build_.make<ast::While>(rule.span(), condition, body);
}

// repeat-statement = "repeat" statements "until" expression
const Stmt* Parser::repeat_statement() {
  const Rule rule(*this, "repeat_statement");
  advance();
  const Nodes<Stmt> body = statements(Until);
  expect(Until);
  const Expr* condition = expression();
  return build_.make<ast::Repeat>(rule.span(), body, condition);
}

// for-statement = "for" identifier
//                 ( ":=" expression ( "to" | "downto" ) expression | "in" expression )
//                 "do" statement
const Stmt* Parser::for_statement() {
  const Rule rule(*this, "for_statement");
  advance();
  const ast::Identifier* variable = identifier();
  if (accept(In)) {
    const Expr* collection = expression_before(Do);
    const Stmt* body = statement();
    return build_.make<ast::ForIn>(rule.span(), variable, collection, body);
  }
  const Expr* first = nullptr;
  bool downward = false;
  {
    const Follow follow(*this, {To, Downto, Do});
    expect(Assign, kExpressionStart);
    first = expression();
    downward = accept(Downto);
    if (!downward) expect(To, kExpressionStart);
  }

  const Expr* last = expression_before(Do);
  const Stmt* body = statement();
  return build_.make<ast::For>(rule.span(), downward, variable, first, last, body);
}

// with-statement = "with" designator { "," designator } "do" statement
const Stmt* Parser::with_statement() {
  const Rule rule(*this, "with_statement");
  advance();
  Nodes<Expr> records = build_.list(designator());
  while (accept(Comma)) records = build_.append(records, designator());
  expect(Do);
  const Stmt* body = statement();
  return build_.make<ast::With>(rule.span(), records, body);
}

// goto-statement = "goto" label-name
const Stmt* Parser::goto_statement() {
  const Rule rule(*this, "goto_statement");
  advance();
  const Expr* label = label_name();
  return build_.make<ast::Goto>(rule.span(), label);
}

// An expression and the keyword that ends it, where recovery inside the expression stops.
const Expr* Parser::expression_before(TokenKind keyword) {
  const Follow follow(*this, keyword);
  const Expr* value = expression();
  expect(keyword);
  return value;
}

}  // namespace duet::parser::descent
