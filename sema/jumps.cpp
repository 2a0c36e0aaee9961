#include "sema/jumps.h"

#include <algorithm>

namespace duet::sema {
namespace {

constexpr Int kLargestStandardLabel = 9999;

// 007 and 7 are one label. Names take the negative keys.
Int key_of(const ast::Expr& name) {
  if (const auto* number = name.as<ast::IntegerLiteral>()) return number->bits;
  return -1 - static_cast<Int>(name.to<ast::Identifier>().name);
}

}  // namespace

void Jumps::open_routine(Routine& routine) { scopes_.push_back({&routine, {}}); }

void Jumps::close_routine() {
  for (const auto& [key, entry] : scopes_.back().labels) check_jumps(entry);
  scopes_.pop_back();
}

void Jumps::enter_region() { open_regions_.push_back(&regions_.emplace_back(Region{++clock_, 0})); }

void Jumps::leave_region() {
  open_regions_.back()->last = ++clock_;
  open_regions_.pop_back();
}

void Jumps::declare(const ast::Expr& name) {
  const std::string_view spelling = context_.sources.text(name.span);
  if (!context_.dialect.extensions && key_of(name) > kLargestStandardLabel) {
    context_.diagnostics.add(extension_error(name.span, "a label above 9999"));
  }
  Scope& scope = scopes_.back();
  if (const auto earlier = scope.labels.find(key_of(name)); earlier != scope.labels.end()) {
    context_.diagnostics
        .report(Code::BadLabel, name.span, "the label {} is declared twice", spelling)
        .with_note(earlier->second.label->span, "it is first declared here");
    return;
  }
  const int number = static_cast<int>(program_.labels.size()) + 1;
  Label* label = &program_.labels.emplace_back(Label{spelling, name.span, scope.routine, number});
  scope.routine->labels.push_back(label);
  scope.labels.emplace(key_of(name), Entry{label});
}

bool Jumps::is_declared(const ast::Expr& name) const {
  return std::ranges::any_of(
      scopes_, [&](const Scope& scope) { return scope.labels.contains(key_of(name)); });
}

Jumps::Entry* Jumps::find(const ast::Expr& name) {
  for (std::size_t i = scopes_.size(); i-- > 0;) {
    const auto found = scopes_[i].labels.find(key_of(name));
    if (found != scopes_[i].labels.end()) return &found->second;
  }
  const std::string_view spelling = context_.sources.text(name.span);
  context_.diagnostics.report(Code::BadLabel, name.span, "the label {} is not declared", spelling)
      .with_help("write 'label {};' among the declarations", spelling);
  declare(name);
  scopes_.back().labels.at(key_of(name)).label = nullptr;
  return nullptr;
}

const Label* Jumps::define(const ast::Expr& name) {
  const bool may_be_slip = name.as<ast::Identifier>() && !is_declared(name);
  Entry* entry = find(name);
  if (Diagnostic* error = may_be_slip ? context_.diagnostics.last() : nullptr) {
    error->message = fmt::format("'{}' is followed by ':', but it is not a label",
                                 context_.sources.text(name.span));
    error->help = "remove the ':'; or, to make it a label, " + error->help;
  }
  if (entry == nullptr || entry->label == nullptr) return nullptr;
  const Label& label = *entry->label;
  if (label.owner != scopes_.back().routine) {
    context_.diagnostics
        .report(Code::BadLabel, name.span, "the label {} belongs to an outer block", label.spelling)
        .with_help("a label marks a statement of the block that declares it")
        .with_note(label.span, "it is declared here");
    entry->label = nullptr;
    return nullptr;
  }
  if (entry->defined) {
    context_.diagnostics
        .report(Code::BadLabel, name.span, "the label {} marks two statements", label.spelling)
        .with_note(entry->definition, "this is the first");
  }
  entry->defined = true;
  entry->definition = name.span;
  entry->region = open_regions_.empty() ? nullptr : open_regions_.back();
  return &label;
}

const Label* Jumps::jump(const ast::Expr& name) {
  Entry* entry = find(name);
  if (entry == nullptr || entry->label == nullptr) return nullptr;
  const bool from_inside = entry->label->owner != scopes_.back().routine;
  entry->jumps.push_back({name.span, ++clock_, from_inside});
  entry->label->reached_from_inside |= from_inside;
  program_.jumps_out |= from_inside;
  return entry->label;
}

void Jumps::check_jumps(const Entry& entry) {
  if (entry.label == nullptr) return;
  const Label& label = *entry.label;
  if (!entry.defined && (context_.dialect.strict_control || !entry.jumps.empty())) {
    context_.diagnostics
        .report(Code::BadLabel, entry.jumps.empty() ? label.span : entry.jumps.front().span,
                "no statement has the label {}", label.spelling)
        .with_help("write '{}:' before a statement of the block that declares it", label.spelling);
  }
  if (entry.region == nullptr) return;
  for (const Jump& jump : entry.jumps) {
    if (entry.region->first < jump.moment && jump.moment < entry.region->last) continue;
    context_.diagnostics
        .report(Code::BadGoto, jump.span, "this goto jumps into the middle of another statement")
        .with_help("{}", jump.from_inside
                             ? "a goto out of a routine must land at the outermost level of a block"
                             : "a goto may leave a statement, but not enter one")
        .with_note(entry.definition, "the label is here");
  }
}

}  // namespace duet::sema
