// The comparisons of everything but sets.
#include "sema/checker.h"

namespace duet::sema {
namespace {

template <class T>
bool holds(Operator op, const T& a, const T& b) {
  switch (op) {
    case Operator::Equal: return a == b;
    case Operator::NotEqual: return a != b;
    case Operator::Less: return a < b;
    case Operator::LessEqual: return a <= b;
    case Operator::Greater: return a > b;
    default: return a >= b;
  }
}

}  // namespace

// Returns null, and reports nothing, if these two cannot be compared.
const Expr* Checker::comparison(Span span, Operator op, const Expr* left, const Expr* right) {
  const Type& a = *left->type;
  const Type& b = *right->type;
  if (same_ordinals(a, b)) {
    if (left->as<OrdinalConstant>() && right->as<OrdinalConstant>()) {
      return ordinal(
          span,
          holds(op, left->to<OrdinalConstant>().value(), right->to<OrdinalConstant>().value()),
          types.boolean);
    }
  } else if (a.is_number() && b.is_number()) {
    const Type* type = real_type(left, right);
    left = convert(left, type);
    right = convert(right, type);
    if (left->as<RealConstant>() && right->as<RealConstant>()) {
      return ordinal(span,
                     holds(op, left->to<RealConstant>().value, right->to<RealConstant>().value),
                     types.boolean);
    }
  } else if (is_textual(a) && is_textual(b)) {
    return string_comparison(span, op, left, right);
  } else {
    const auto untyped = [](const Type& type) {
      return type.is(TypeKind::Pointer) && !type.element;
    };
    if ((op != Operator::Equal && op != Operator::NotEqual) || !a.is_reference() ||
        !b.is_reference() || !(untyped(a) || untyped(b) || same(a, b, dialect))) {
      return nullptr;
    }
  }
  return make_binary(span, types.boolean, op, left, right);
}

const Expr* Checker::string_comparison(Span span, Operator op, const Expr* left,
                                       const Expr* right) {
  if ((left->type->is(TypeKind::Char) && !is_constant(*left) && report_wide_character(right)) ||
      (right->type->is(TypeKind::Char) && !is_constant(*right) && report_wide_character(left))) {
    return invalid(span);
  }
  if (dialect.strict_types) {
    const std::size_t a = standard_length(*left);
    const std::size_t b = standard_length(*right);
    if (a == 0 || b == 0) return nullptr;
    if (a != b) {
      report(Code::BadOperands, span, "a string of {} characters cannot be compared with one of {}",
             a, b)
          .with_help("ISO 7185 compares only strings of one length; pad the shorter with blanks");
      return invalid(span);
    }
  }
  left = as_string(left);
  right = as_string(right);
  if (left->as<StringConstant>() && right->as<StringConstant>()) {
    return ordinal(span,
                   holds(op, left->to<StringConstant>().value, right->to<StringConstant>().value),
                   types.boolean);
  }
  return make_binary(span, types.boolean, op, left, right);
}

// `a < b and c < d` is right as it stands only if all of it is boolean.
const Expr* Checker::report_missing_brackets(const ast::Binary& source) {
  const Expr* last = value(*source.right);
  if (last->type->is_error()) return last;
  if (last->type->is(TypeKind::Boolean) && dialect.extensions) {
    return binary(source.span, source.op, value(*source.left), last);
  }
  const auto& first = source.left->to<ast::Binary>();
  Diagnostic& error = report(Code::ComparisonNeedsBrackets, source.span,
                             "comparisons that are joined by 'and' or 'or' need brackets");
  const auto* middle = first.right->as<ast::Binary>();
  if ((middle->op == Operator::And || middle->op == Operator::Or) &&
      this->source(source.span) != "..." && !first.left->as<ast::Binary>()) {
    error.with_help("'{0}' binds tighter than a comparison; write ({1}) {0} ({2})",
                    ast::spelling(middle->op),
                    this->source({source.span.begin, middle->left->span.end}),
                    this->source({middle->right->span.begin, source.span.end}));
  } else {
    error.with_help("those bind tighter than a comparison; write it as in (a < b) and (c < d)");
  }
  return invalid(source.span);
}

}  // namespace duet::sema
