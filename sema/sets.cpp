// Set constructors, and the operators on sets. A constant set is always folded to a SetValue.
#include <algorithm>

#include "sema/checker.h"

namespace duet::sema {
namespace {

constexpr Interval kBytes{0, 255};

bool has(const SetValue& set, Int value) {
  return std::ranges::any_of(set.members,
                             [&](const Member& member) { return member.range().contains(value); });
}

// Whether the result has a value, given whether each operand has it. For a comparison, the result
// is the set of the values that are on one side only, where that matters.
bool keeps(Operator op, bool left, bool right) {
  switch (op) {
    case Operator::Add: return left || right;
    case Operator::Multiply: return left && right;
    case Operator::Subtract:
    case Operator::LessEqual: return left && !right;
    case Operator::GreaterEqual: return right && !left;
    default: return left != right;
  }
}

// The values in `within` for which `keep` holds, as runs.
template <class Keep>
List<Member> runs(Checker& checker, Span span, const Type* element, Interval within, Keep keep) {
  List<Member> members{};
  for (Int low = within.low; low <= within.high; ++low) {
    if (!keep(low)) continue;
    Int high = low;
    while (high < within.high && keep(high + 1)) ++high;
    checker.append(members, {checker.ordinal(span, low, element),
                             high > low ? checker.ordinal(span, high, element) : nullptr});
    low = high;
  }
  return members;
}

}  // namespace

bool Checker::set_fits(Span span, Interval members) {
  const int most = dialect.most_set_elements;
  const bool from_zero = most <= kBytes.count();
  if (members.empty() || (from_zero ? kBytes.contains(members) : members.count() <= most))
    return true;
  Diagnostic& error =
      report(Code::TooLarge, span, "a set cannot hold all of {}", to_text(members, *types.int64));
  if (from_zero) {
    error.with_help(
        "the members of a set must be numbered within 0..255, as 'byte' and 'char' are");
  } else {
    error.with_help("a set may span up to {} values", most);
  }
  return false;
}

// A set that is `tested` comes straight after `in`. It is never built, so it has no limits.
const Expr* Checker::set_constructor(const ast::SetConstructor& source, const Type* wanted,
                                     bool tested) {
  if (source.members.empty()) return make<SetValue>(source.span, types.empty_set, List<Member>{});
  const Type* element = nullptr;
  const auto bound = [&](const ast::Expr& written) {
    const Expr* result = value(written);
    if (result->type->is_error()) return result;
    if (element == nullptr && result->type->is_ordinal()) {
      element = result->type->is(TypeKind::Integer) ? types.integer : result->type->host;
    }
    if (element != nullptr && same_ordinals(*result->type, *element)) return result;
    if (element != nullptr) {
      report_mismatch(result, element, {Purpose::Other, "this member, like the first,"});
    } else if (!report_wide_character(result)) {
      report(Code::TypeMismatch, result->span, "{} cannot be a member of a set",
             a_value_of(*result->type))
          .with_help("a set holds ordinal values: integers, chars, booleans or enumerations");
    }
    return invalid(written.span);
  };

  List<Member> members{};
  Interval known;
  Interval unknown;
  for (const ast::Expr* each : source.members) {
    const auto* range = each->as<ast::Range>();
    const Expr* low = bound(range != nullptr ? *range->low : *each);
    if (low->type->is_error()) return low;
    const Expr* high = range != nullptr ? bound(*range->high) : low;
    if (high->type->is_error()) return high;
    append(members, {low, range != nullptr ? high : nullptr});
    if (low->as<OrdinalConstant>() && high->as<OrdinalConstant>()) {
      known = hull(known, members.back().range());
    } else {
      unknown = hull(unknown, hull(low->type->range, high->type->range));
    }
  }
  if (tested) return make<SetValue>(source.span, types.constructed_set(element, {}), members);
  if (!set_fits(source.span, known)) return invalid(source.span);

  // Members that are not constant get the room that their types need, or else all that can be had.
  const auto fits = [&](Interval range) {
    return kBytes.contains(range) || (dialect.most_set_elements > kBytes.count() &&
                                      range.count() <= dialect.most_set_elements);
  };
  Interval room = known;
  if (!unknown.empty()) {
    const Interval hint =
        wanted != nullptr && wanted->is(TypeKind::Set) ? wanted->range : Interval{};
    const Interval around_zero{-dialect.most_set_elements / 2, dialect.most_set_elements / 2 - 1};
    for (const Interval more : {hint, unknown, around_zero, kBytes}) {
      if (fits(hull(room, more))) room = hull(room, more);
      if (room.contains(unknown)) break;
    }
  }
  return checked_if(switches(source.span).range_checks,
                    make<SetValue>(source.span, types.constructed_set(element, room), members));
}

const Expr* Checker::singleton(const Expr* member, const Type* set) {
  List<Member> members{};
  append(members, {member, nullptr});
  return make<SetValue>(member->span, set, members);
}

// Members that the new type cannot hold are dropped, which the standard makes an error.
const Expr* Checker::convert_set(const Expr* value, const Type* type) {
  if (value->type == type) return value;
  const auto* written = value->as<SetValue>();
  const bool checked = dialect.annex_d_checks && switches(value->span).range_checks;
  if (written == nullptr || !is_constant(*written)) {
    return checked_if(checked, make<Convert>(value->span, type, value));
  }
  for (const Member& member : written->members) {
    const Interval values = member.range();
    if (!checked || values.empty() || type->range.contains(values)) continue;
    if (refuse_value(Code::OutOfRange, member.low->span, "this set can hold only {}",
                     to_text(type->range, *type->element))) {
      return invalid(value->span);
    }
    return checked_if(true, make<Convert>(value->span, type, value));
  }
  return make<SetValue>(value->span, type, written->members);
}

// Returns null, and reports nothing, if the operator does not apply to these sets.
const Expr* Checker::set_operation(Span span, Operator op, const Expr* left, const Expr* right) {
  const Type& a = *left->type;
  const Type& b = *right->type;
  const bool compares = op == Operator::Equal || op == Operator::NotEqual ||
                        op == Operator::LessEqual || op == Operator::GreaterEqual;
  const bool combines = op == Operator::Add || op == Operator::Subtract || op == Operator::Multiply;
  if (!(compares || combines) || !compatible_sets(a, b, dialect)) return nullptr;

  // What is taken away from a set, or met with it, matters only where that set has room.
  const bool narrows = op == Operator::Subtract || op == Operator::Multiply;
  const Interval room = narrows ? a.range : hull(a.range, b.range);
  if (!set_fits(span, room)) return invalid(span);
  const Type* element = a.element != nullptr ? a.element : b.element;
  const Type* type = a.constructed && b.constructed      ? types.constructed_set(element, room)
                     : !a.constructed && a.range == room ? &a
                     : !b.constructed && b.range == room
                         ? &b
                         : types.set_of(element, room, a.packed || b.packed);

  if (is_constant(*left) && is_constant(*right)) {
    const List<Member> members = runs(*this, span, element, room, [&](Int value) {
      return keeps(op, has(left->to<SetValue>(), value), has(right->to<SetValue>(), value));
    });
    if (combines) return make<SetValue>(span, type, members);
    return ordinal(span, members.empty() != (op == Operator::NotEqual), types.boolean);
  }
  const auto fit = [&](const Expr* set, bool may_drop) -> const Expr* {
    if (const auto* written = set->as<SetValue>(); written && (may_drop || is_constant(*set))) {
      return make<SetValue>(set->span, type, written->members);
    }
    return set->type == type ? set : make<Convert>(set->span, type, set);
  };
  return make_binary(span, compares ? types.boolean : type, op, fit(left, false),
                     fit(right, narrows));
}

const Expr* Checker::membership(Span span, const Expr* member, const Expr* set) {
  const Type& type = *set->type;
  if (member->type->is_error() || type.is_error()) return invalid(span);
  if (!type.is(TypeKind::Set)) {
    report(Code::BadOperands, set->span, "'in' needs a set on its right, but this is {}",
           a_value_of(type))
        .with_help("{}", type.is_string() ? "to look for something in a string, use 'pos'"
                                          : "a set is written in square brackets, as [1, 2, 5..9]");
    return invalid(span);
  }
  if (!member->type->is_ordinal() ||
      (type.element && !same_ordinals(*member->type, *type.element))) {
    report(Code::BadOperands, member->span, "{} cannot be in a {}", a_value_of(*member->type),
           type.element != nullptr ? definition_of(type) : "set");
    return invalid(span);
  }
  if (member->as<OrdinalConstant>() && is_constant(*set)) {
    return ordinal(span, has(set->to<SetValue>(), member->to<OrdinalConstant>().value()),
                   types.boolean);
  }
  return make_binary(span, types.boolean, Operator::In, member, set);
}

}  // namespace duet::sema
