#include "sema/tree.h"

#include <algorithm>

#include "sema/program.h"

namespace duet::sema {

const Expr* whole_of(const Expr& part) {
  if (const auto* element = part.as<Element>()) return element->base;
  if (const auto* selection = part.as<Selection>()) return selection->base;
  if (const auto* cast = part.as<Reinterpret>()) return cast->operand;
  return nullptr;
}

const Expr& without_alias(const Expr& place) {
  const auto* use = place.as<Use>();
  return use && use->variable->alias_of ? without_alias(*use->variable->alias_of) : place;
}

bool is_variable(const Expr& expression) {
  if (const Expr* whole = whole_of(expression)) {
    return (expression.as<Element>() && whole->type->is(TypeKind::DynamicArray)) ||
           is_variable(*whole);
  }
  return expression.as<Use>() || expression.as<Dereference>() || expression.as<Buffer>();
}

bool is_constant(const Expr& expression) {
  const auto absent_or_constant = [](const Expr* part) {
    return part == nullptr || is_constant(*part);
  };
  switch (expression.kind) {
    case ExprKind::Invalid:
    case ExprKind::Ordinal:
    case ExprKind::Real:
    case ExprKind::Text:
    case ExprKind::RoutineValue: return true;
    case ExprKind::Aggregate:
      return std::ranges::all_of(expression.to<Aggregate>().parts, absent_or_constant);
    case ExprKind::SetValue:
      return std::ranges::all_of(expression.to<SetValue>().members, [&](const Member& member) {
        return is_constant(*member.low) && absent_or_constant(member.high);
      });
    case ExprKind::AddressOf: {
      const auto* use = expression.to<AddressOf>().operand->as<Use>();
      return use != nullptr && use->variable->is_static();
    }
    default: return false;
  }
}

std::size_t standard_length(const Expr& value) {
  if (const auto* known = value.as<Text>()) return known->value.size();
  return value.type->is_standard_string() ? value.type->size : 0;
}

}  // namespace duet::sema
