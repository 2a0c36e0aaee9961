#include "sema/jumps.h"

namespace duet::sema {
namespace {

constexpr Int kMaxStandardLabel = 9999;

// ISO 7185 6.1.6: labels are told apart by value, so 007 is 7. Names take the negative keys.
Int key_of(const ast::Expr& name) {
  if (const auto* number = name.as<ast::IntegerLiteral>()) return number->bits;
  return -1 - static_cast<Int>(name.to<ast::Identifier>().name);
}

}  // namespace

void Jumps::close_routine() {
  DUET_ASSERT(open_regions_.empty());
  for (const auto& [key, target] : scopes_.back().targets) check_jumps(target);
  scopes_.pop_back();
}

void Jumps::enter_region() { open_regions_.push_back(&regions_.emplace_back(Interval{++clock_})); }

void Jumps::leave_region() {
  open_regions_.back()->high = ++clock_;
  open_regions_.pop_back();
}

// ISO 7185 6.2.1: a block declares each of its labels, once.
void Jumps::declare(const ast::Expr& name) {
  if (key_of(name) > kMaxStandardLabel) refuses(name.span, ext::kLargeLabel);
  auto& [routine, targets] = scopes_.back();
  if (const auto earlier = targets.find(key_of(name)); earlier != targets.end()) {
    const Label* first = earlier->second.label;
    if (first) report({name.span, first->span}, diag::kLabelDeclaredTwice, spelling(name.span));
    return;
  }
  const int number = static_cast<int>(program_.labels.size()) + 1;
  program_.labels.push_back({spelling(name.span), name.span, routine, number});
  routine->labels.push_back(&program_.labels.back());
  targets.emplace(key_of(name), Target{&program_.labels.back()});
}

Jumps::Target* Jumps::find(const ast::Expr& name) {
  for (std::size_t i = scopes_.size(); i-- > 0;) {
    const auto found = scopes_[i].targets.find(key_of(name));
    if (found != scopes_[i].targets.end()) return &found->second;
  }
  return nullptr;
}

// Declares a label that has been reported as undeclared, so that it is not reported again.
std::nullptr_t Jumps::poison(const ast::Expr& name) {
  declare(name);
  find(name)->label = nullptr;
  return nullptr;
}

// ISO 7185 6.2.1: a label prefixes exactly one statement, in the block that declares it.
const Label* Jumps::define(const ast::Expr& name) {
  Target* target = find(name);
  if (target == nullptr) {
    if (name.as<ast::Identifier>()) {
      report(name.span, diag::kNotALabel, spelling(name.span));
    } else {
      report(name.span, diag::kUndeclaredLabel, spelling(name.span));
    }
    return poison(name);
  }
  const Label* label = target->label;
  if (label == nullptr) return nullptr;
  if (label->owner != scopes_.back().routine)
    return target->label = error_null({name.span, label->span}, diag::kOuterLabel, label->spelling);
  if (target->definition)
    report({name.span, *target->definition}, diag::kLabelDefinedTwice, label->spelling);
  target->definition = name.span;
  target->region = open_regions_.empty() ? nullptr : open_regions_.back();
  return label;
}

const Label* Jumps::jump_to(const ast::Expr& name) {
  Target* target = find(name);
  if (target == nullptr) {
    report(name.span, diag::kUndeclaredLabel, spelling(name.span));
    return poison(name);
  }
  if (target->label == nullptr) return nullptr;
  const bool is_non_local = target->label->owner != scopes_.back().routine;
  target->jumps.push_back({name.span, ++clock_, is_non_local});
  target->label->is_non_local_target |= is_non_local;
  program_.jumps_out |= is_non_local;
  return target->label;
}

// ISO 7185 6.8.1: a goto may leave a statement, but not enter one.
void Jumps::check_jumps(const Target& target) {
  const auto& [label, definition, region, jumps] = target;
  if (label == nullptr) return;
  if (!definition && (context_.dialect.strict_control || !jumps.empty()))
    report(jumps.empty() ? label->span : jumps[0].span, diag::kUndefinedLabel, label->spelling);
  for (const Jump& jump : jumps) {
    if (region == nullptr || region->contains(jump.time)) continue;
    if (jump.is_non_local) {
      report({jump.span, *definition}, diag::kNonLocalGotoEnters);
    } else {
      report({jump.span, *definition}, diag::kGotoEnters);
    }
  }
}

}  // namespace duet::sema
