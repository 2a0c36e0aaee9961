#include "parser/tree_builder.h"

namespace duet::parser {
namespace {

using ast::Operator;

Operator binary_operator(TokenKind kind) {
  using enum TokenKind;
  switch (kind) {
    case Equal: return Operator::Equal;
    case NotEqual: return Operator::NotEqual;
    case Less: return Operator::Less;
    case LessEqual: return Operator::LessEqual;
    case Greater: return Operator::Greater;
    case GreaterEqual: return Operator::GreaterEqual;
    case In: return Operator::In;
    case Plus:
    case PlusAssign: return Operator::Add;
    case Minus:
    case MinusAssign: return Operator::Subtract;
    case Or: return Operator::Or;
    case Xor: return Operator::Xor;
    case Star:
    case StarAssign: return Operator::Multiply;
    case Slash:
    case SlashAssign: return Operator::Divide;
    case Div: return Operator::Div;
    case Mod: return Operator::Mod;
    case And: return Operator::And;
    case Shl: return Operator::Shl;
    case Shr: return Operator::Shr;
    case Power: return Operator::Power;
    default: return Operator::None;
  }
}

Operator unary_operator(TokenKind kind) {
  switch (kind) {
    case TokenKind::Plus: return Operator::Plus;
    case TokenKind::Minus: return Operator::Negate;
    case TokenKind::Not: return Operator::Not;
    default: return Operator::AddressOf;
  }
}

}  // namespace

const ast::Expr* TreeBuilder::literal(const Token& token) {
  switch (token.kind) {
    case TokenKind::Integer: {
      const IntegerValue& value = stream_.integers[token.value];
      return make<ast::IntegerLiteral>(token.span, value.negative, value.bits);
    }
    case TokenKind::Real: return make<ast::RealLiteral>(token.span, stream_.reals[token.value]);
    case TokenKind::String:
      return make<ast::StringLiteral>(token.span, stream_.strings[token.value]);
    default: return make<ast::Nil>(token.span);
  }
}

const ast::Expr* TreeBuilder::unary(Span span, const Token& op, const ast::Expr* operand) {
  return make<ast::Unary>(span, unary_operator(op.kind), operand);
}

const ast::Expr* TreeBuilder::binary(Span span, const ast::Expr* left, const Token& op,
                                     const ast::Expr* right) {
  return Builder::binary(span, binary_operator(op.kind), op.span, left, right);
}

const ast::Stmt* TreeBuilder::assignment(Span span, const ast::Expr* target, const Token& op,
                                         const ast::Expr* value) {
  return make<ast::Assignment>(span, binary_operator(op.kind), target, value);
}

const ast::RoutineType* TreeBuilder::heading(Span span, const Token& keyword,
                                             const ast::Identifier* name, Formals formals,
                                             const ast::Type* result) {
  return make<ast::RoutineType>(span, keyword.kind == TokenKind::Function, name,
                                formals.has_brackets, formals.parameters, result);
}

}  // namespace duet::parser
