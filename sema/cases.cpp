// The case statement, and the constants that label its arms and a record's variants.
#include "sema/checker.h"

namespace duet::sema {

// Returns nothing after an error.
std::optional<Member> Checker::case_label(const ast::Expr& source, const Type* type,
                                          CaseLabels& seen) {
  const auto* range = source.as<ast::Range>();
  const auto bound = [&](const ast::Expr& written) -> const OrdinalConstant* {
    if (const auto* test = written.as<ast::Binary>();
        test != nullptr && ast::is_comparison(test->op) && !type->is(TypeKind::Boolean) &&
        !type->is_error()) {
      report(Code::BadCaseLabel, written.span, "a label is a value, not a comparison")
          .with_help("write a value, or a range such as '0..4'; to compare, use 'if'");
      return nullptr;
    }
    const Expr* value = constant(written, type);
    if (value->type->is_error() || type->is_error()) return nullptr;
    if (same_ordinals(*value->type, *type)) return &value->to<OrdinalConstant>();
    report_mismatch(value, type, {Purpose::Other, "this label"});
    return nullptr;
  };
  const OrdinalConstant* low = bound(range != nullptr ? *range->low : source);
  const OrdinalConstant* high = range != nullptr && low != nullptr ? bound(*range->high) : low;
  if (high == nullptr) return std::nullopt;
  if (low->value() > high->value()) {
    report(Code::BadCaseLabel, source.span, "this range is empty: its lower end must come first");
    return std::nullopt;
  }
  const auto above = seen.upper_bound(high->value());
  if (above != seen.begin() && std::prev(above)->second.first >= low->value()) {
    const auto earlier = std::prev(above);
    report(Code::BadCaseLabel, source.span, "{} is already a label of this case",
           to_text(std::max(low->value(), earlier->first), *type))
        .with_note(earlier->second.second, "it is first used here");
    return std::nullopt;
  }
  seen[low->value()] = {high->value(), source.span};
  return Member{low, range != nullptr ? high : nullptr};
}

const Stmt* Checker::case_statement(const ast::Case& source) {
  const Expr* selector = value(*source.selector);
  if (selector->type->is_string() && dialect.extensions) return string_case(source, selector);
  if (!selector->type->is_ordinal() && !selector->type->is_error()) {
    report(Code::TypeMismatch, selector->span, "'case' cannot choose by {}",
           a_value_of(*selector->type))
        .with_help("it needs an ordinal value, such as an integer or a char; use 'if' instead");
    selector = invalid(selector->span);
  }
  CaseLabels seen;
  List<Arm> arms{};
  bool first_label_wrong = false;  // then the others are most likely wrong in the same way
  for (const ast::CaseArm* arm : source.arms) {
    List<Member> labels{};
    for (const ast::Expr* each : arm->labels) {
      if (first_label_wrong) break;
      if (const std::optional<Member> label = case_label(*each, selector->type, seen))
        append(labels, *label);
      first_label_wrong = seen.empty();
    }
    append(arms, {labels, branch(*arm->body)});
  }
  return statement<Case>(source.span, selector, arms, case_else(source));
}

const Stmt* Checker::case_else(const ast::Case& source) {
  if (source.else_part.empty() && dialect.annex_d_checks && switches(source.span).range_checks) {
    return nullptr;
  }
  usage_.enter_branch();
  const Stmt* result = sequence(source.span, source.else_part);
  usage_.leave_branch();
  return result;
}

// Becomes a chain of `if`s on a copy of the selector.
const Stmt* Checker::string_case(const ast::Case& source, const Expr* selector) {
  const Span span = selector->span;
  const Type* type = selector->type->is(TypeKind::ShortString) ? types.string : types.ansistring;
  const Expr* copy = use(add_variable("selector", span, type, Role::Hidden), span);
  bool label_wrong = false;
  const auto label = [&](const ast::Expr& written) {
    if (label_wrong) return invalid(written.span);
    const Expr* result = coerce(constant(written, type), type, {Purpose::Other, "this label"});
    label_wrong = result->type->is_error();
    return result;
  };
  std::map<std::string_view, Span> seen;
  std::vector<std::pair<const Expr*, const Stmt*>> arms;
  for (const ast::CaseArm* arm : source.arms) {
    const Expr* matches = nullptr;
    for (const ast::Expr* each : arm->labels) {
      const Expr* test = nullptr;
      if (const auto* range = each->as<ast::Range>()) {
        const Expr* above = binary(span, Operator::GreaterEqual, copy, label(*range->low));
        test = binary(span, Operator::And, above,
                      binary(span, Operator::LessEqual, copy, label(*range->high)));
      } else {
        const Expr* value = label(*each);
        test = binary(span, Operator::Equal, copy, value);
        if (value->as<StringConstant>() &&
            !seen.emplace(value->to<StringConstant>().value, each->span).second) {
          report(Code::BadCaseLabel, each->span, "{} is already a label of this case",
                 to_text(*value))
              .with_note(seen[value->to<StringConstant>().value], "it is first used here");
        }
      }
      matches = matches != nullptr ? binary(span, Operator::Or, matches, test) : test;
    }
    arms.emplace_back(matches, block(arm->span, {emptying(copy), branch(*arm->body)}));
  }
  const Stmt* chain = block(span, {emptying(copy), case_else(source)});
  for (; !arms.empty(); arms.pop_back()) {
    chain = statement<If>(span, arms.back().first, arms.back().second, chain);
  }
  return block(source.span, {assign(span, copy, selector), chain});
}

}  // namespace duet::sema
