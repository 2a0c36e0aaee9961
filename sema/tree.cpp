#include "sema/tree.h"

#include <algorithm>

#include "sema/program.h"

namespace duet::sema {

std::string_view name_of(Operation operation) {
  constexpr std::string_view kNames[] = {"abs",    "sqr", "sqrt",   "trunc", "round",
                                         "min",    "max", "length", "copy",  "sizeof",
                                         "layout", "new", "dispose"};
  static_assert(std::size(kNames) == static_cast<int>(Operation::Dispose) + 1);
  return kNames[static_cast<int>(operation)];
}

const Expr* whole_of(const Expr& part) {
  if (const auto* element = part.as<Element>()) return element->base;
  if (const auto* selection = part.as<FieldAccess>()) return selection->base;
  if (const auto* cast = part.as<Reinterpret>()) return cast->operand;
  return nullptr;
}

const Expr& without_alias(const Expr& place) {
  const Expr* aliased = place.as<VarRef>() ? place.to<VarRef>().variable->alias_of : nullptr;
  return aliased != nullptr ? without_alias(*aliased) : place;
}

Variable* root_of(const Expr& place) {
  const Expr& part = without_alias(place);
  if (const auto* name = part.as<VarRef>()) return name->variable;
  const Expr* whole = whole_of(part);
  const bool on_heap = part.as<Element>() && whole->type->is(TypeKind::DynamicArray);
  return whole == nullptr || on_heap ? nullptr : root_of(*whole);
}

bool is_variable(const Expr& expression) {
  if (const Expr* whole = whole_of(expression)) {
    return (expression.as<Element>() && whole->type->is(TypeKind::DynamicArray)) ||
           is_variable(*whole);
  }
  return expression.as<VarRef>() || expression.as<Dereference>() || expression.as<Buffer>();
}

bool is_constant(const Expr& expression) {
  const auto absent_or_constant = [](const Expr* part) {
    return part == nullptr || is_constant(*part);
  };
  switch (expression.kind) {
    case ExprKind::Invalid:
    case ExprKind::OrdinalConstant:
    case ExprKind::RealConstant:
    case ExprKind::StringConstant:
    case ExprKind::RoutineValue: return true;
    case ExprKind::Aggregate:
      return std::ranges::all_of(expression.to<Aggregate>().parts, absent_or_constant);
    case ExprKind::SetValue:
      return std::ranges::all_of(expression.to<SetValue>().members, [&](const Member& member) {
        return is_constant(*member.low) && absent_or_constant(member.high);
      });
    case ExprKind::AddressOf: {
      const auto* name = expression.to<AddressOf>().operand->as<VarRef>();
      return name != nullptr && name->variable->is_static();
    }
    default: return false;
  }
}

std::size_t standard_length(const Expr& value) {
  if (const auto* constant = value.as<StringConstant>()) return constant->value.size();
  return value.type->is_standard_string() ? value.type->size : 0;
}

}  // namespace duet::sema
