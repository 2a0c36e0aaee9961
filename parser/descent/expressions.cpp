// Expressions. Each level of precedence is a function that calls the next tighter one for its
// operands, and a loop makes the operators of one level group to the left.
#include <utility>

#include "parser/descent/rules.h"

namespace duet::parser::descent {

// expression = simple-expression { relation simple-expression }
const Expr* Parser::expression() {
  const Rule rule(*this, "expression", operand_start());
  const Expr* left = simple_expression();
  while (at(kRelation)) {
    const Token& op = advance();
    const Expr* right = simple_expression();
    left = build_.binary(rule.span(), left, op, right);
  }
  return left;
}

// simple-expression = term { ( "+" | "-" | "or" | "xor" ) term }
const Expr* Parser::simple_expression() {
  const Rule rule(*this, "simple_expression", operand_start());
  const Expr* left = term();
  while (at(kAdding)) {
    const Token& op = advance();
    const Expr* right = term();
    left = build_.binary(rule.span(), left, op, right);
  }
  return left;
}

// term = power { ( "*" | "/" | "div" | "mod" | "and" | "shl" | "shr" ) power }
const Expr* Parser::term() {
  const Rule rule(*this, "term", operand_start());
  const Expr* left = power();
  while (at(kMultiplying)) {
    const Token& op = advance();
    const Expr* right = power();
    left = build_.binary(rule.span(), left, op, right);
  }
  return left;
}

// power = factor { "**" factor }
const Expr* Parser::power() {
  const Rule rule(*this, "power", operand_start());
  const Expr* left = factor();
  while (at(Power)) {
    const Token& op = advance();
    const Expr* right = factor();
    left = build_.binary(rule.span(), left, op, right);
  }
  return left;
}

// factor = ( "+" | "-" ) power | ( "not" | "@" ) factor
//        | integer | real | string [ indices ] | "nil" | set-constructor | designator
const Expr* Parser::factor() {
  const Rule rule(*this, "factor", operand_start());
  if (ahead_.operand != nullptr) return designator();
  if (!at(kExpressionStart)) {
    report();
    if (!can_resume() && is_one_of(kName | kLiteral, 1)) skip();
  }
  if (at(kPrefix)) {
    const Token& op = advance();
    const Expr* operand = op.kind == Plus || op.kind == Minus ? power() : factor();
    return build_.unary(rule.span(), op, operand);
  }
  if (at(kLiteral)) {
    const Token& token = advance();
    const Expr* literal = build_.literal(token);
    if (token.kind != String || !at(LeftBracket)) return literal;
    const Nodes<Expr> list = indices();
    return build_.make<ast::Index>(rule.span(), literal, list);
  }
  return at(LeftBracket) ? set_constructor() : designator();
}

// set-constructor = "[" [ members ] "]"
const Expr* Parser::set_constructor() {
  const Rule rule(*this, "set_constructor");
  const Follow follow(*this, RightBracket);
  advance();
  const Nodes<Expr> list = at(RightBracket) ? Nodes<Expr>{} : members();
  expect(RightBracket);
  return build_.make<ast::SetConstructor>(rule.span(), list);
}

// designator = ( identifier | "(" expression ")" ) { indices | "." identifier | "^" | arguments }
const Expr* Parser::designator() {
  const Rule rule(*this, "designator", operand_start());
  const Expr* base = std::exchange(ahead_.operand, nullptr);
  if (base == nullptr && accept(LeftParen)) {
    const Follow follow(*this, RightParen);
    const Expr* inner = expression();
    expect(RightParen);
    base = build_.make<ast::Parenthesized>(rule.span(), inner);
  } else if (base == nullptr) {
    base = identifier();
  }
  while (at(kSuffix)) {
    if (at(LeftBracket)) {
      const Nodes<Expr> list = indices();
      base = build_.make<ast::Index>(rule.span(), base, list);
    } else if (at(LeftParen)) {
      const Nodes<Expr> list = arguments();
      base = build_.make<ast::Call>(rule.span(), base, list);
    } else if (advance().kind == Dot) {
      const ast::Identifier* name = identifier();
      base = build_.make<ast::Select>(rule.span(), base, name);
    } else {
      base = build_.make<ast::Dereference>(rule.span(), base);
    }
  }
  return base;
}

// indices = "[" expression { "," expression } "]"
Nodes<Expr> Parser::indices() {
  const Rule rule(*this, "indices");
  const Follow follow(*this, RightBracket);
  advance();
  Nodes<Expr> list = build_.list(expression());
  while (another(Comma, {}, RightBracket)) list = build_.append(list, expression());
  expect(RightBracket);
  return list;
}

// arguments = "(" [ argument { "," argument } ] ")"
Nodes<Expr> Parser::arguments() {
  const Rule rule(*this, "arguments");
  const Follow follow(*this, RightParen);
  advance();
  if (accept(RightParen)) return {};
  Nodes<Expr> list = build_.list(argument());
  while (another(Comma, {}, RightParen)) list = build_.append(list, argument());
  expect(RightParen);
  return list;
}

// argument = expression [ ":" expression [ ":" expression ] ]
const Expr* Parser::argument() {
  const Rule rule(*this, "argument");
  const Expr* value = expression();
  if (!accept(Colon)) return value;
  const Expr* width = expression();
  const Expr* decimals = accept(Colon) ? expression() : nullptr;
  return build_.make<ast::Formatted>(rule.span(), value, width, decimals);
}

// members = member { "," member }
Nodes<Expr> Parser::members() {
  const Rule rule(*this, "members");
  Nodes<Expr> list = build_.list(member());
  while (accept(Comma)) list = build_.append(list, member());
  return list;
}

// member = expression [ ".." expression ]
const Expr* Parser::member() {
  const Rule rule(*this, "member");
  const Expr* low = expression();
  if (!accept(DotDot)) return low;
  const Expr* high = expression();
  return build_.make<ast::Range>(rule.span(), low, high);
}

// identifiers = identifier { "," identifier }
Nodes<ast::Identifier> Parser::identifiers() {
  const Rule rule(*this, "identifiers");
  Nodes<ast::Identifier> list = build_.list(identifier());
  while (accept(Comma)) list = build_.append(list, identifier());
  return list;
}

// identifier = name | "forward" | "inline" | "out"
const ast::Identifier* Parser::identifier() {
  if (at(kName)) return build_.identifier(advance());
  report();
  // A keyword that stands where only a name could is being used as one.
  if (is_reserved(peek()) && is_one_of({Colon, Comma, Assign}, 1)) skip();
  return build_.identifier(make_up(Identifier));
}

}  // namespace duet::parser::descent
