// The nodes that need more than their fields filled in: those made from a token's value, and the
// two places where the tree differs from what the grammar parsed.
#include "parser/tree_builder.h"

#include <algorithm>
#include <array>

#include "parser/token_set.h"

namespace duet::parser {
namespace {

using ast::Expr;
using ast::Operator;

// For each token, the operator with the same spelling, or None. `+` and `+=` both give Add.
constexpr auto kOperatorOfToken = [] {
  std::array<Operator, std::size(kTokenTable)> operators{};
  std::ranges::transform(kTokenTable, operators.begin(), [](const TokenInfo& token) {
    const std::string_view text =
        sets::kAssignment.contains(token.kind) ? token.spelling.substr(0, 1) : token.spelling;
    const auto* found = std::ranges::find(ast::kOperatorSpellings, text);
    return std::min(static_cast<Operator>(found - ast::kOperatorSpellings), Operator::None);
  });
  return operators;
}();

Operator operator_of(const Token& token) { return kOperatorOfToken[static_cast<int>(token.kind)]; }

}  // namespace

const Expr* TreeBuilder::literal(const Token& token) {
  switch (token.kind) {
    case TokenKind::Integer: {
      const IntegerValue& value = stream_.integers[token.value];
      return make<ast::IntegerLiteral>(token.span, value.negative, value.bits);
    }
    case TokenKind::Real: return make<ast::RealLiteral>(token.span, stream_.reals[token.value]);
    case TokenKind::String:
      return make<ast::StringLiteral>(token.span, stream_.strings[token.value]);
    case TokenKind::Nil: return make<ast::Nil>(token.span);
    default: DUET_UNREACHABLE();
  }
}

const Expr* TreeBuilder::unary(Span span, const Token& op, const Expr* operand) {
  if (op.kind == TokenKind::Plus) return make<ast::Unary>(span, Operator::Plus, operand);
  if (op.kind == TokenKind::Minus) return make<ast::Unary>(span, Operator::Negate, operand);
  return make<ast::Unary>(span, operator_of(op), operand);
}

// In the grammar a sign binds tightly, as Free Pascal has it. In ISO 7185 6.7.1 it covers the whole
// term, so there (-a) * b, written without the brackets, is turned into -(a * b).
const Expr* TreeBuilder::binary(Span span, const Expr* left, const Token& op, const Expr* right) {
  const Operator kind = operator_of(op);
  const ast::Unary* sign =
      stream_.dialect.sign_covers_term && is_multiplying(kind) ? left->as<ast::Unary>() : nullptr;
  if (sign == nullptr || (sign->op != Operator::Negate && sign->op != Operator::Plus)) {
    return make<ast::Binary>(span, kind, op.span, left, right);
  }
  const Span term{sign->operand->span.begin, span.end};
  return make<ast::Unary>(span, sign->op,
                          make<ast::Binary>(term, kind, op.span, sign->operand, right));
}

const ast::Stmt* TreeBuilder::assignment(Span span, const Expr* target, const Token& op,
                                         const Expr* value) {
  return make<ast::Assignment>(span, operator_of(op), target, value);
}

const ast::RoutineType* TreeBuilder::heading(Span span, const Token& keyword,
                                             const ast::Identifier* name, Formals formals,
                                             const ast::Type* result) {
  return make<ast::RoutineType>(span, keyword.kind == TokenKind::Function, name,
                                formals.has_brackets, formals.parameters, result);
}

const ast::Type* TreeBuilder::type_from(const Expr* expression) {
  const Span span = expression->span;
  if (const auto* name = expression->as<ast::Identifier>())
    return make<ast::NamedType>(span, name, nullptr);
  if (const auto* index = expression->as<ast::Index>();
      index != nullptr && index->indices.size() == 1) {
    if (const auto* name = index->base->as<ast::Identifier>()) {
      return make<ast::NamedType>(span, name, index->indices.front());
    }
  }
  if (const auto* brackets = expression->as<ast::Parenthesized>()) {
    if (const auto* name = brackets->inner->as<ast::Identifier>()) {
      return make<ast::EnumerationType>(span, list(name));
    }
  }
  return make<ast::NotAType>(span, expression);
}

const ast::Parameters* TreeBuilder::routine_parameter(const ast::RoutineType* heading) {
  return make<ast::Parameters>(heading->span, ast::Passing::Routine, ast::Nodes<ast::Identifier>{},
                               heading);
}

}  // namespace duet::parser
