#include "ast/builder.h"

namespace duet::ast {

// In the grammar a sign binds tightly, as Free Pascal has it. In ISO 7185 it covers the whole
// term, so there (-a) * b, written without the brackets, is turned into -(a * b).
const Expr* Builder::binary(Span span, Operator op, Span operator_span, const Expr* left,
                            const Expr* right) {
  const Unary* sign = sign_covers_term_ && is_multiplying(op) ? left->as<Unary>() : nullptr;
  if (sign == nullptr || (sign->op != Operator::Negate && sign->op != Operator::Plus)) {
    return make<Binary>(span, op, operator_span, left, right);
  }
  const Span term{sign->operand->span.begin, span.end};
  return make<Unary>(span, sign->op, make<Binary>(term, op, operator_span, sign->operand, right));
}

const Type* Builder::type_from(const Expr* expression) {
  const Span span = expression->span;
  if (const auto* name = expression->as<Identifier>()) return make<NamedType>(span, name, nullptr);
  if (const auto* index = expression->as<Index>(); index != nullptr && index->indices.size() == 1) {
    if (const auto* name = index->base->as<Identifier>()) {
      return make<NamedType>(span, name, index->indices.front());
    }
  }
  if (const auto* brackets = expression->as<Parenthesized>()) {
    if (const auto* name = brackets->inner->as<Identifier>()) {
      return make<EnumerationType>(span, list(name));
    }
  }
  return make<NotAType>(span, expression);
}

const Parameters* Builder::routine_parameter(const RoutineType* heading) {
  return make<Parameters>(heading->span, Passing::Routine, Nodes<Identifier>{}, heading);
}

}  // namespace duet::ast
