// Recursive descent for expressions. Precedence comes from the shape of the grammar: each level is
// a function, which calls the next tighter level for its operands. In `a + b * 2`,
// simple_expression takes the `+` and calls term, which takes all of `b * 2` before it returns. The
// loop in each function makes its operators associate to the left.
//
// The LALR(1) parser gets the same trees in a different way: parser/lalr/pascal.y has ambiguous
// rules for these operators, and %left declarations that resolve their conflicts.
#include <utility>

#include "parser/descent/rules.h"

namespace duet::parser::descent {

// expression = simple-expression { relation simple-expression }
const Expr* expression(Parser& p) {
  const Rule rule(p, "expression");
  const Expr* left = simple_expression(p);
  while (p.at(kRelation)) {
    const Token& op = p.advance();
    const Expr* right = simple_expression(p);
    left = p.build.binary(rule.span(), left, op, right);
  }
  return left;
}

// simple-expression = term { ( "+" | "-" | "or" | "xor" ) term }
const Expr* simple_expression(Parser& p) {
  const Rule rule(p, "simple_expression");
  const Expr* left = term(p);
  while (p.at(kAdding)) {
    const Token& op = p.advance();
    const Expr* right = term(p);
    left = p.build.binary(rule.span(), left, op, right);
  }
  return left;
}

// term = power { ( "*" | "/" | "div" | "mod" | "and" | "shl" | "shr" ) power }
const Expr* term(Parser& p) {
  const Rule rule(p, "term");
  const Expr* left = power(p);
  while (p.at(kMultiplying)) {
    const Token& op = p.advance();
    const Expr* right = power(p);
    left = p.build.binary(rule.span(), left, op, right);
  }
  return left;
}

// power = factor { "**" factor }
const Expr* power(Parser& p) {
  const Rule rule(p, "power");
  const Expr* left = factor(p);
  while (p.at(Power)) {
    const Token& op = p.advance();
    const Expr* right = factor(p);
    left = p.build.binary(rule.span(), left, op, right);
  }
  return left;
}

// factor = ( "+" | "-" ) power | ( "not" | "@" ) factor
//        | integer | real | string [ indices ] | "nil" | set-constructor | designator
const Expr* factor(Parser& p) {
  const Rule rule(p, "factor");
  if (p.pending.node != nullptr) return designator(p);  // a "(" ... ")" was read already
  if (!p.at(kExpressionStart)) p.recover_operand();
  if (p.at(kPrefix)) {
    const Token& op = p.advance();
    const Expr* operand = op.kind == Plus || op.kind == Minus ? power(p) : factor(p);
    return p.build.unary(rule.span(), op, operand);
  }
  if (p.at(kLiteral)) {
    const Token& token = p.advance();
    const Expr* literal = p.build.literal(token);
    if (token.kind != String || !p.at(LeftBracket)) return literal;
    const Nodes<Expr> list = indices(p);
    return rule.make<ast::Index>(literal, list);
  }
  return p.at(LeftBracket) ? set_constructor(p) : designator(p);
}

// set-constructor = "[" [ members ] "]"
const Expr* set_constructor(Parser& p) {
  const Rule rule(p, "set_constructor");
  const SyncSet sync(p, RightBracket);
  p.advance();
  const Nodes<Expr> list = p.at(RightBracket) ? Nodes<Expr>{} : members(p);
  p.expect(RightBracket);
  return rule.make<ast::SetConstructor>(list);
}

// designator = ( identifier | "(" expression ")" ) { indices | "." identifier | "^" | arguments }
const Expr* designator(Parser& p) {
  const Rule rule(p, "designator");
  const Expr* base = std::exchange(p.pending.node, nullptr);
  if (base == nullptr && p.accept(LeftParen)) {
    const SyncSet sync(p, RightParen);
    const Expr* inner = expression(p);
    p.expect(RightParen);
    base = rule.make<ast::Parenthesized>(inner);
  } else if (base == nullptr) {
    base = identifier(p);
  }
  while (p.at(kSuffix)) {
    if (p.at(LeftBracket)) {
      const Nodes<Expr> list = indices(p);
      base = rule.make<ast::Index>(base, list);
    } else if (p.at(LeftParen)) {
      const Nodes<Expr> list = arguments(p);
      base = rule.make<ast::Call>(base, list);
    } else if (p.advance().kind == Dot) {
      const ast::Identifier* name = identifier(p);
      base = rule.make<ast::Select>(base, name);
    } else {
      base = rule.make<ast::Dereference>(base);
    }
  }
  return base;
}

// indices = "[" expression { "," expression } "]"
Nodes<Expr> indices(Parser& p) {
  const Rule rule(p, "indices");
  const SyncSet sync(p, RightBracket);
  p.advance();
  Nodes<Expr> list = p.build.list(expression(p));
  while (p.accept_separator(Comma, RightBracket)) list = p.build.append(list, expression(p));
  p.expect(RightBracket);
  return list;
}

// arguments = "(" [ argument { "," argument } ] ")"
Nodes<Expr> arguments(Parser& p) {
  const Rule rule(p, "arguments");
  const SyncSet sync(p, RightParen);
  p.advance();
  if (p.accept(RightParen)) return {};
  Nodes<Expr> list = p.build.list(argument(p));
  while (p.accept_separator(Comma, RightParen)) list = p.build.append(list, argument(p));
  p.expect(RightParen);
  return list;
}

// argument = expression [ ":" expression [ ":" expression ] ]
const Expr* argument(Parser& p) {
  const Rule rule(p, "argument");
  const Expr* value = expression(p);
  if (!p.accept(Colon)) return value;
  const Expr* width = expression(p);
  const Expr* decimals = p.accept(Colon) ? expression(p) : nullptr;
  return rule.make<ast::Formatted>(value, width, decimals);
}

// members = member { "," member }
Nodes<Expr> members(Parser& p) {
  const Rule rule(p, "members");
  Nodes<Expr> list = p.build.list(member(p));
  while (p.accept(Comma)) list = p.build.append(list, member(p));
  return list;
}

// member = expression [ ".." expression ]
const Expr* member(Parser& p) {
  const Rule rule(p, "member");
  const Expr* low = expression(p);
  if (!p.accept(DotDot)) return low;
  const Expr* high = expression(p);
  return rule.make<ast::Range>(low, high);
}

// identifiers = identifier { "," identifier }
Nodes<ast::Identifier> identifiers(Parser& p) {
  const Rule rule(p, "identifiers");
  Nodes<ast::Identifier> list = p.build.list(identifier(p));
  while (p.accept(Comma)) list = p.build.append(list, identifier(p));
  return list;
}

// identifier = name | "forward" | "inline" | "out"
const ast::Identifier* identifier(Parser& p) {
  return p.build.identifier(p.at(kName) ? p.advance() : p.recover_name());
}

}  // namespace duet::parser::descent
