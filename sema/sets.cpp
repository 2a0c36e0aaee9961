// Sets: constructors, operators and conversions. A set is a bit vector, so besides checking types
// these choose the range of members that each value has room for.
#include "sema/checker.h"
#include "sema/folding.h"

namespace duet::sema {
namespace {

constexpr Interval kBytes{0, 255};

// Free Pascal's sets lie within 0..255. Larger ones may start anywhere.
bool fits_in_set(Interval members, const Dialect& dialect) {
  const int limit = dialect.max_set_elements;
  return kBytes.contains(members) || (limit > kBytes.count() && members.count() <= limit);
}

}  // namespace

const Type* hint_if_set(const Type* type, const Type* otherwise) {
  return type != nullptr && type->is(TypeKind::Set) ? type : otherwise;
}

bool Checker::check_set_range(Span span, Interval members) {
  if (members.empty() || fits_in_set(members, dialect)) return true;
  if (dialect.max_set_elements <= kBytes.count()) {
    report(span, diag::kSetBeyondBytes, to_text(members, *types.int64));
  } else {
    report(span, diag::kSetTooWide, to_text(members, *types.int64), dialect.max_set_elements);
  }
  return false;
}

// ISO 7185 6.7.1: a set constructor. One that is `only_tested` comes straight after `in`; it is
// never built, so it has no limits.
const Expr* Checker::check_set(const ast::SetConstructor& node, const Type* hint,
                               bool only_tested) {
  if (hint != nullptr && hint->is_array() && !hint->is(TypeKind::Array))
    return check_array_constructor(node, hint);
  if (node.members.empty()) return make<SetValue>(node.span, types.empty_set, List<Member>{});
  const Type* element = nullptr;
  List<Member> members{};
  Interval room;      // for the constant members
  Interval possible;  // for the others, going by their types
  for (const ast::Expr* each : node.members) {
    const auto* range = each->as<ast::Range>();
    const Expr* low = check_set_member(range != nullptr ? *range->low : *each, element);
    if (low->type->is_error()) return low;
    const Expr* high = range != nullptr ? check_set_member(*range->high, element) : low;
    if (high->type->is_error()) return high;
    append(members, {low, range != nullptr ? high : nullptr});
    if (members.back().is_constant()) {
      room = hull(room, members.back().range());
    } else {
      possible = hull(possible, hull(low->type->range, high->type->range));
    }
  }
  if (only_tested) return make<SetValue>(node.span, types.constructed_set(element, {}), members);
  if (!check_set_range(node.span, room)) return invalid(node.span);

  // Members that are not constant get the room that their types need, or else all that can be had.
  if (!possible.empty()) {
    const Interval hinted = hint_if_set(hint) != nullptr ? hint->range : Interval{};
    const Interval around_zero{-dialect.max_set_elements / 2, dialect.max_set_elements / 2 - 1};
    for (const Interval more : {hinted, possible, around_zero, kBytes}) {
      if (fits_in_set(hull(room, more), dialect)) room = hull(room, more);
      if (room.contains(possible)) break;
    }
  }
  return checked_if(switches(node.span).range_checks,
                    make<SetValue>(node.span, types.constructed_set(element, room), members));
}

// ISO 7185 6.7.1: the members are all of one ordinal type. The first of them sets `element`.
const Expr* Checker::check_set_member(const ast::Expr& node, const Type*& element) {
  const Expr* member = check_value(node);
  const Type* type = member->type;
  if (type->is_error()) return member;
  if (element != nullptr) {
    if (compatible_ordinals(*type, *element)) return member;
    return advice.mismatch(*member, *element, {"this member, like the first,"});
  }
  if (advice.mistaken_for_char(*member)) return invalid(node.span);
  if (!type->is_ordinal()) return error_expr(member->span, diag::kNotOrdinalMember, type);
  element = type->is(TypeKind::Integer) ? types.integer : type->host;
  return member;
}

// `x in s`, or an operator with a constructor on its left. That takes its hint from the right.
const Expr* Checker::check_set_operator(const ast::Binary& node, const Type* hint) {
  if (node.op == Operator::In) {
    const Expr* member = check_value(*node.left);
    const auto* written = node.right->as<ast::SetConstructor>();
    const Expr* set = written ? check_set(*written, nullptr, true) : check_value(*node.right);
    return build_membership(node.span, member, set);
  }
  const Expr* right = check_value(*node.right, hint_if_set(hint));
  const Expr* left = check_value(*node.left, hint_if_set(right->type, hint_if_set(hint)));
  if (const Expr* result = try_binary(node.span, node.op, left, right)) return result;
  return advice.bad_operands(node.operator_span, node.op, *left, *right);
}

// ISO 7185 6.7.2.4 and 6.7.2.5: union, difference, intersection, equality and inclusion.
const Expr* Checker::build_set_operation(Span span, Operator op, const Expr* left,
                                         const Expr* right) {
  const Type& a = *left->type;
  const Type& b = *right->type;
  const bool compares =
      is_equality(op) || op == Operator::LessEqual || op == Operator::GreaterEqual;
  const bool narrows = op == Operator::Subtract || op == Operator::Multiply;
  if (!(compares || narrows || op == Operator::Add) || !compatible_sets(a, b, dialect))
    return nullptr;

  // What is taken away from a set, or met with it, matters only where that set has room.
  const Interval room = narrows ? a.range : hull(a.range, b.range);
  if (!check_set_range(span, room)) return invalid(span);
  const Type* element = a.element != nullptr ? a.element : b.element;
  const Type* type = a.constructed && b.constructed      ? types.constructed_set(element, room)
                     : !a.constructed && a.range == room ? &a
                     : !b.constructed && b.range == room
                         ? &b
                         : types.set_of(element, room, a.packed || b.packed);
  if (const Expr* constant = fold_sets(span, op, left, right, type)) return constant;

  const auto resize = [&](const Expr* set, bool may_drop) -> const Expr* {
    if (const auto* written = set->as<SetValue>(); written && (may_drop || is_constant(*set)))
      return make<SetValue>(set->span, type, written->members);
    return set->type == type ? set : make<Convert>(set->span, type, set);
  };
  return make_binary(span, compares ? types.boolean : type, op, resize(left, false),
                     resize(right, narrows));
}

// ISO 7185 6.7.2.5: `in` takes an ordinal value, and a set of such values.
const Expr* Checker::build_membership(Span span, const Expr* member, const Expr* set) {
  const Type* type = set->type;
  if (member->type->is_error() || type->is_error()) return invalid(span);
  if (type->is_string()) return error_expr(set->span, diag::kInString, type);
  if (!type->is(TypeKind::Set)) return error_expr(set->span, diag::kInNeedsSet, type);
  if (!compatible_ordinals(*member->type, type->element ? *type->element : *member->type)) {
    return error_expr(member->span, diag::kWrongMember, member->type,
                      type->element != nullptr ? definition_of(*type) : "set");
  }
  if (const auto* constant = member->as<OrdinalConstant>(); constant && is_constant(*set))
    return make_ordinal(span, has_member(*set, constant->value()), types.boolean);
  return make_binary(span, types.boolean, Operator::In, member, set);
}

// ISO 7185 6.4.6: it is an error if the new type cannot hold a member. Free Pascal drops it.
const Expr* Checker::convert_set(const Expr* value, const Type* type) {
  const Span span = value->span;
  if (value->type == type) return value;
  const bool checked = checks_annex_d(span);
  if (!value->as<SetValue>() || !is_constant(*value))
    return checked_if(checked, make<Convert>(span, type, value));
  const List<Member> members = value->to<SetValue>().members;
  for (const Member& member : members) {
    if (!checked || member.range().empty() || type->range.contains(member.range())) continue;
    if (rejects_value(member.low->span, diag::kOutsideSet, to_text(type->range, *type->element)))
      return invalid(span);
    return checked_if(true, make<Convert>(span, type, value));
  }
  return make<SetValue>(span, type, members);
}

}  // namespace duet::sema
