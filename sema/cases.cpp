// The case statement, and the constants that label its arms and a record's variants.
#include "sema/checker.h"

namespace duet::sema {

// ISO 7185 6.8.3.5: the selector is of an ordinal type, and chooses the arm that has its value.
const Stmt* Checker::check_case(const ast::Case& node) {
  const Expr* selector = check_value(*node.selector);
  if (selector->type->is_string() && dialect.case_of_strings)
    return check_string_case(node, selector);
  if (!selector->type->is_ordinal() && !selector->type->is_error())
    selector = error_expr(selector->span, diag::kBadSelectorType, selector->type);
  CaseLabels seen;
  List<Arm> arms{};
  bool first_is_wrong = false;  // then the other labels are most likely wrong in the same way
  for (const ast::CaseArm* arm : node.arms) {
    List<Member> labels{};
    for (const ast::Expr* each : arm->labels) {
      if (first_is_wrong) break;
      if (const auto label = check_case_label(*each, selector->type, seen)) append(labels, *label);
      first_is_wrong = seen.empty();
    }
    append(arms, {labels, check_branch(*arm->body)});
  }
  return make<Case>(node.span, selector, arms, check_case_else(node));
}

// ISO 7185 6.8.3.5: the labels are distinct constants of the selector's type. Returns nothing
// after an error.
std::optional<Member> Checker::check_case_label(const ast::Expr& node, const Type* type,
                                                CaseLabels& seen) {
  const auto check_end = [&](const ast::Expr& written) -> const Expr* {
    if (advice.mistaken_for_case_label(written, *type)) return nullptr;
    const Expr* value = check_constant(written, type);
    if (value->type->is_error() || type->is_error()) return nullptr;
    if (compatible_ordinals(*value->type, *type)) return value;
    advice.mismatch(*value, *type, {"this label"});
    return nullptr;
  };
  const auto* range = node.as<ast::Range>();
  Member label{check_end(range != nullptr ? *range->low : node), nullptr};
  if (label.low != nullptr && range != nullptr) label.high = check_end(*range->high);
  if (label.low == nullptr || (range != nullptr && label.high == nullptr)) return std::nullopt;
  const Interval values = label.range();
  if (values.empty()) {
    report(node.span, diag::kEmptyCaseRange);
    return std::nullopt;
  }
  if (const auto above = seen.upper_bound(values.high); above != seen.begin()) {
    const auto& [low, earlier] = *std::prev(above);
    if (earlier.first >= values.low) {
      const Int shared = std::max(values.low, low);
      report({node.span, earlier.second}, diag::kDuplicateCaseLabel, to_text(shared, *type));
      return std::nullopt;
    }
  }
  seen[values.low] = {values.high, node.span};
  return label;
}

// ISO 7185 6.8.3.5: it is an error if no label matches, which a null else part stands for.
const Stmt* Checker::check_case_else(const ast::Case& node) {
  if (node.else_part.empty() && checks_annex_d(node.span)) return nullptr;
  usage_.enter_branch();
  const Stmt* checked = check_sequence(node.span, node.else_part);
  usage_.leave_branch();
  return checked;
}

// Extension: a case on strings becomes a chain of `if`s on a copy of the selector.
const Stmt* Checker::check_string_case(const ast::Case& node, const Expr* selector) {
  const Span span = selector->span;
  const Type* type = selector->type->is(TypeKind::ShortString) ? types.string : types.ansistring;
  const Expr* copy = make_temporary("selector", span, type);
  const Expr* label = copy;  // the latest; after a wrong one, the rest are left unchecked
  const auto compare = [&](Operator op, const ast::Expr& written) {
    if (!label->type->is_error())
      label = coerce(check_constant(written, type), type, {"this label"});
    return build_binary(span, op, copy, label);
  };
  std::map<std::string_view, Span> seen;
  const auto check_label = [&](const ast::Expr& written) {
    if (const auto* range = written.as<ast::Range>()) {
      const Expr* above = compare(Operator::GreaterEqual, *range->low);
      return build_binary(span, Operator::And, above, compare(Operator::LessEqual, *range->high));
    }
    const Expr* test = compare(Operator::Equal, written);
    const auto* text = label->as<StringConstant>();
    if (text != nullptr && !seen.emplace(text->value, written.span).second)
      report({written.span, seen[text->value]}, diag::kDuplicateCaseLabel, to_text(*text));
    return test;
  };
  std::vector<std::pair<const Expr*, const Stmt*>> arms;
  for (const ast::CaseArm* arm : node.arms) {
    const Expr* matches = nullptr;
    for (const ast::Expr* each : arm->labels) {
      const Expr* test = check_label(*each);
      matches = matches != nullptr ? build_binary(span, Operator::Or, matches, test) : test;
    }
    arms.emplace_back(matches,
                      make_block(arm->span, {make_release(copy), check_branch(*arm->body)}));
  }
  const Stmt* chain = make_block(span, {make_release(copy), check_case_else(node)});
  for (; !arms.empty(); arms.pop_back()) {
    chain = make<If>(span, arms.back().first, arms.back().second, chain);
  }
  return make_block(node.span, {build_assignment(span, copy, selector), chain});
}

}  // namespace duet::sema
