#include "sema/advice/unset_pointers.h"

#include "sema/walk.h"

namespace duet::sema {
namespace {

bool may_hold_pointer(const Type& type) {
  return type.is(TypeKind::Pointer) || type.is(TypeKind::Record) || type.is(TypeKind::Array);
}

// Through a cast or a variant, a value of any type may be stored over a pointer.
bool may_overlay_pointer(const Expr& place) {
  const Expr& part = without_alias(place);
  if (part.as<Reinterpret>()) return true;
  if (const auto* access = part.as<FieldAccess>(); access && access->field->variant) return true;
  const Expr* whole = whole_of(part);
  return whole != nullptr && may_overlay_pointer(*whole);
}

bool is_input(const Expr& value) {
  if (const auto* converted = value.as<Convert>()) return is_input(*converted->operand);
  const auto* call = value.as<RuntimeCall>();
  return call != nullptr && name_of(call->function).starts_with("read");
}

}  // namespace

void UnsetPointers::begin(const Routine& routine) {
  start();
  routine_ = &routine;
  private_.clear();
  shared_.clear();
  in_first_iteration_ = {};
  // Once its address is about, a variable may be set by any store through a pointer.
  for (const Variable* variable : routine.variables) {
    if (program_.makes_pointers && variable->address_taken) set(variable);
  }
}

// Whether this routine is the one to blame if the variable has no value.
bool UnsetPointers::starts_unset(const Variable& variable) const {
  return variable.owner == routine_ &&
         (variable.role == Role::Declared || variable.role == Role::Result);
}

// A variable is given its bit when it is first met.
std::optional<std::size_t> UnsetPointers::bit_of(const Variable* variable) {
  if (variable == nullptr || !may_hold_pointer(*variable->type) ||
      variable->initial_value != nullptr || variable->role == Role::Hidden) {
    return std::nullopt;
  }
  const bool is_shared = variable->owner != routine_ || variable->captured;
  std::vector<const Variable*>& known = is_shared ? shared_ : private_;
  const std::size_t first = is_shared ? kFirstShared : 0;
  positions_.resize(program_.variables.size());
  std::uint8_t& position = positions_[variable->number];
  if (position < known.size() && known[position] == variable) return first + position;
  if (is_shared && first + known.size() == kOthers) return kOthers;
  if (!is_shared && known.size() == kFirstShared) return std::nullopt;
  position = static_cast<std::uint8_t>(known.size());
  known.push_back(variable);
  return first + position;
}

void UnsetPointers::set(const Variable* variable) {
  if (const auto bit = bit_of(variable)) change(only(*bit));
}

void UnsetPointers::store(const Expr& place) {
  if (may_hold_pointer(*place.type) || place.type->is_array() || may_overlay_pointer(place))
    set(root_of(place));
}

void UnsetPointers::dereference(const Variable* variable, EarlyUse where, bool always) {
  const std::optional<std::size_t> bit = bit_of(variable);
  if (!bit || bit == kOthers) return;
  const bool is_early = state_.unchanged[*bit] && !state_.changed[*bit];
  if (is_early && !used_early()[*bit] && !in_first_iteration_[*bit]) early_uses_[*bit] = where;
  if (is_early && always && !is_guarded() && in_right_operands_ == 0 &&
      !in_first_iteration_[*bit]) {
    early_uses_[*bit] = where;
    in_first_iteration_.set(*bit);
  }
  use(only(*bit));
  if (always) state_.unchanged.reset(*bit);
}

void UnsetPointers::assign(const Assign& node) {
  evaluate(*node.value);
  locate(*node.target);
  store(*node.target);
  const auto* name = without_alias(*node.target).as<VarRef>();
  if (name != nullptr && is_input(*node.value)) {
    from_input_.insert(name->variable);
  } else if (name != nullptr) {
    from_input_.erase(name->variable);
  }
}

bool UnsetPointers::is_arbitrary(const Expr& condition) const {
  if (const auto* name = condition.as<VarRef>()) return from_input_.contains(name->variable);
  if (is_input(condition)) return true;
  bool all = !condition.as<Call>() && !condition.as<RuntimeCall>();
  for_each_child(condition, [&](const Expr& child) { all = all && is_arbitrary(child); });
  return all;
}

void UnsetPointers::evaluate(const Expr& expression) {
  const auto* operation = expression.as<Binary>();
  if (operation != nullptr && operation->short_circuit) {
    evaluate(*operation->left);
    const State skipped = state_;
    ++in_right_operands_;
    evaluate(*operation->right);
    --in_right_operands_;
    return state_.join(skipped);
  }
  for_each_child(expression, [this](const Expr& child) { evaluate(child); });
  if (const auto* target = expression.as<Dereference>())
    return dereference(root_of(*target->pointer), {target->span, std::nullopt}, /*always=*/true);
  if (const auto* address = expression.as<AddressOf>()) return set(root_of(*address->operand));
  if (const auto* call = expression.as<Call>()) return evaluate_call(*call);
  // A routine that compares someone else's pointer may be ready for a global that is still nil.
  if (operation == nullptr || !operation->left->type->is(TypeKind::Pointer)) return;
  for (const Variable* compared : {root_of(*operation->left), root_of(*operation->right)}) {
    if (compared != nullptr && !starts_unset(*compared)) set(compared);
  }
}

// All that the call may set comes first, since two of its variables may be one and the same.
void UnsetPointers::evaluate_call(const Call& call) {
  const auto* direct = call.callee->as<RoutineValue>();
  const auto found = summaries_.find(direct != nullptr ? direct->routine : nullptr);
  const std::vector<Parameter>& formals = call.callee->type->signature->parameters;
  const bool is_known = found != summaries_.end();
  if (!is_known || found->second.may_set_others) change(~Bits() << kFirstShared);
  for (std::size_t i = 0; i < formals.size(); ++i) {
    if (formals[i].by_reference() && (!is_known || found->second.on_parameters[i].may_set))
      store(*call.arguments[i]);
  }
  if (!is_known) return;
  const Summary& summary = found->second;
  for (const auto& [variable, effect] : summary.on_outer_variables) {
    if (effect.may_set) set(variable);
  }

  const auto apply = [&](const Variable* variable, const Effect& effect) {
    if (!effect.follows || variable == nullptr) return;
    // A routine that may look into a table of pointers is often called while that is still empty.
    if (effect.always_follows || variable->type->is(TypeKind::Pointer))
      dereference(variable, {*effect.follows, call.span}, effect.always_follows);
  };
  for (std::size_t i = 0; i < formals.size(); ++i)
    apply(root_of(*call.arguments[i]), summary.on_parameters[i]);
  for (const auto& [variable, effect] : summary.on_outer_variables) apply(variable, effect);
}

// A routine is like the body of a loop: what one call sets, a later one may follow.
UnsetPointers::Effect UnsetPointers::effect_on(std::size_t bit) const {
  const State end = at_end();
  Effect effect{end.changed[bit], std::nullopt, !end.unchanged[bit]};
  if (!effect.may_set && used_early()[bit]) effect.follows = early_uses_[bit].dereference;
  return effect;
}

void UnsetPointers::end(Diagnostics& diagnostics,
                        const std::unordered_set<const Variable*>& warned) {
  Summary& summary = summaries_[routine_];
  summary.may_set_others = at_end().changed[kOthers];
  for (const Variable* parameter : routine_->parameters) {
    const std::optional<std::size_t> bit = bit_of(parameter);
    summary.on_parameters.push_back(bit ? effect_on(*bit) : Effect{});
  }
  const auto conclude = [&](const Variable* variable, std::size_t bit) {
    if (variable->owner != routine_) {
      summary.on_outer_variables.emplace_back(variable, effect_on(bit));
    } else if (starts_unset(*variable) && (used_early()[bit] || in_first_iteration_[bit]) &&
               !warned.contains(variable)) {
      report(diagnostics, *variable, early_uses_[bit]);
    }
  };
  for (std::size_t i = 0; i < private_.size(); ++i) conclude(private_[i], i);
  for (std::size_t i = 0; i < shared_.size(); ++i) conclude(shared_[i], kFirstShared + i);
}

void UnsetPointers::report(Diagnostics& diagnostics, const Variable& variable,
                           const EarlyUse& use) const {
  const bool is_result = variable.role == Role::Result;
  if (is_result && !variable.set) return;  // reported as a result never set
  const std::string name =
      fmt::format("{}{}'{}'", variable.type->is(TypeKind::Pointer) ? "" : "a pointer in ",
                  is_result ? "the result of " : "", variable.spelling);
  Diagnostic& warning = diagnostics.report(Code::UnsetPointer, use.call.value_or(use.dereference),
                                           "{} can be followed {} before it points to anything",
                                           name, use.call ? "in this call" : "here");
  warning.with_help("first make a variable for it with 'new', or assign another pointer to it");
  if (use.call) warning.with_note(use.dereference, "it is followed here");
}

}  // namespace duet::sema
