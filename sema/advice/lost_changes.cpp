#include "sema/advice/lost_changes.h"

#include <algorithm>

#include "sema/walk.h"

namespace duet::sema {
namespace {

// A record with more is taken as a whole.
constexpr std::size_t kMaxFields = 32;

bool is_value_parameter(const Variable& variable) {
  return variable.role == Role::Parameter && !variable.read_only &&
         (!variable.by_reference || variable.copied);
}

// The fields of a variant lie over one another, so they cannot be told apart.
std::size_t count_of_bits(const Type& type) {
  if (type.is(TypeKind::Pointer)) return 2;
  const bool has_separate_fields =
      type.record != nullptr && !type.variant_part() && type.record->fields.size() <= kMaxFields;
  return 1 + (has_separate_fields ? type.record->fields.size() : 0);
}

// `a` for `r.a[i].b`. Null if the place is not within a field of its variable.
const Field* outermost_field(const Expr& place) {
  const Expr& part = without_alias(place);
  const Expr* whole = whole_of(part);
  if (whole == nullptr) return nullptr;
  if (!without_alias(*whole).as<VarRef>()) return outermost_field(*whole);
  return part.as<FieldAccess>() ? part.to<FieldAccess>().field : nullptr;
}

bool is_operation(const Expr& expression, Operation operation) {
  return expression.as<Intrinsic>() && expression.to<Intrinsic>().operation == operation;
}

}  // namespace

void LostChanges::begin(const Routine& routine) {
  start();
  routine_ = &routine;
  summary_ = {};
  copies_.clear();
  written_ = escaped_ = {};
  std::size_t next = 0;
  for (const Variable* parameter : routine.parameters) {
    const std::size_t count = count_of_bits(*parameter->type);
    if (!is_value_parameter(*parameter) || next + count > kBits) continue;
    copies_.push_back({parameter, next, count});
    if (parameter->captured) escaped_ |= copies_.back().all();
    next += count;
  }
}

const LostChanges::Copy* LostChanges::copy_of(const Expr& place) const {
  const Variable* root = root_of(place);
  if (root == nullptr || root->role != Role::Parameter) return nullptr;
  const auto found = std::ranges::find(copies_, root, &Copy::parameter);
  return found != copies_.end() ? &*found : nullptr;
}

std::size_t LostChanges::bit_of(const Copy& copy, const Expr& place) {
  const Field* field = copy.count > 1 ? outermost_field(place) : nullptr;
  if (field == nullptr) return copy.first;
  const std::vector<const Field*>& fields = copy.parameter->type->record->fields;
  return copy.first + 1 + (std::ranges::find(fields, field) - fields.begin());
}

void LostChanges::read(const Expr& place) {
  const Copy* copy = copy_of(place);
  if (copy == nullptr) return;
  const std::size_t bit = bit_of(*copy, place);
  use((bit == copy->first ? copy->all() : only(copy->first) | only(bit)) & ~assigned_);
}

void LostChanges::write(const Expr& place, bool by_new) {
  if (const Copy* copy = copy_of(place)) {
    const bool is_pointer = copy->parameter->type->is(TypeKind::Pointer);
    const std::size_t bit = by_new && is_pointer ? copy->first + 1 : bit_of(*copy, place);
    if (!written_[bit]) first_writes_[bit] = place.span;
    written_.set(bit);
    return change(only(bit));
  }
  const Variable* root = root_of(place);
  if (root == nullptr || root->owner != routine_ || root->is_static() || root->type->holds_file) {
    summary_.has_other_effects = true;
  } else if (root->role == Role::Parameter && !is_value_parameter(*root)) {
    std::vector<const Variable*>& changed = summary_.changed_var_parameters;
    if (changed.size() == kBits) summary_.has_other_effects = true;
    if (changed.size() < kBits && std::ranges::count(changed, root) == 0) changed.push_back(root);
  }
}

void LostChanges::assign(const Assign& node) {
  const Copy* copy = copy_of(*node.target);
  const Bits target = copy != nullptr ? only(bit_of(*copy, *node.target)) : Bits();
  // `p := p` silences other compilers. `c := NextChar`, once `c` has served, discards a result.
  const bool is_copy_of_itself =
      node.target->as<VarRef>() && node.value->as<VarRef>() && copy_of(*node.value) == copy;
  const bool discards = node.value->as<Call>() && (used_early() & target).any();
  // In `total := total + x` the old value goes only into the new one, which is no use of it.
  if (!node.value->has_calls) assigned_ = target;
  evaluate(*node.value);
  assigned_ = {};
  locate(*node.target);
  if (copy != nullptr && (is_copy_of_itself || discards)) return;
  write(*node.target, is_operation(*node.value, Operation::Allocate));
}

void LostChanges::jump(const Label& label) {
  summary_.has_other_effects |= label.owner != routine_;
}

void LostChanges::evaluate(const Expr& expression) {
  if (expression.as<VarRef>() || whole_of(expression) != nullptr) {
    locate(expression);
    return read(expression);
  }
  if (const auto* call = expression.as<Call>()) return evaluate_call(*call);
  if (const auto* call = expression.as<RuntimeCall>()) return evaluate_runtime_call(*call);
  // What `new(p)` made is lost with `p`, however it is filled in, unless `p` itself is handed on.
  if (const auto* target = expression.as<Dereference>(); target && target->pointer->as<VarRef>()) {
    const Copy* copy = copy_of(*target->pointer);
    if (copy != nullptr && !copy->parameter->type->record)
      return use(only(copy->first) & ~assigned_);
  }
  if (const auto* address = expression.as<AddressOf>()) {
    if (const Copy* copy = copy_of(*address->operand)) escaped_ |= copy->all();
  }
  summary_.has_other_effects |=
      is_operation(expression, Operation::Dispose) || expression.as<Buffer>();
  for_each_child(expression, [this](const Expr& child) { evaluate(child); });
}

// A recursive call does nothing that the rest of the body does not.
void LostChanges::evaluate_call(const Call& call) {
  for_each_child(call, [this](const Expr& child) { evaluate(child); });
  const Routine* callee =
      call.callee->as<RoutineValue>() ? call.callee->to<RoutineValue>().routine : nullptr;
  const auto found = summaries_.find(callee);
  if (callee != routine_)
    summary_.has_other_effects |= found == summaries_.end() || found->second.has_other_effects;
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    if (!call.callee->type->signature->parameters[i].by_reference()) continue;
    if (found == summaries_.end()) {
      // It is not yet known whether the argument is changed.
      summary_.has_other_effects |= copy_of(*call.arguments[i]) == nullptr;
    } else if (std::ranges::count(found->second.changed_var_parameters, callee->parameters[i])) {
      write(*call.arguments[i]);
    }
  }
}

// The runtime is given the address of what it is to change, files included. A procedure that is
// given none acts on the world, as `clrscr` does, and so may a function such as `readkey`.
void LostChanges::evaluate_runtime_call(const RuntimeCall& call) {
  std::vector<const Expr*> targets;
  for (const Expr* argument : call.arguments) {
    const auto* address = argument->as<AddressOf>();
    if (address == nullptr) {
      evaluate(*argument);
    } else if (call.function == Runtime::move && argument == call.arguments[0]) {
      evaluate(*address->operand);
    } else {
      locate(*address->operand);
      targets.push_back(address->operand);
    }
  }
  for (const Expr* target : targets) write(*target);
  summary_.has_other_effects |= targets.empty() && (!call.type || call.arguments.empty());
}

void LostChanges::end(Diagnostics& diagnostics) {
  const Routine& routine = *routine_;
  const bool does_nothing = routine.result == nullptr && !summary_.has_other_effects &&
                            summary_.changed_var_parameters.empty();
  summaries_[routine_] = std::move(summary_);
  if (routine.result != nullptr && !routine.result->set) return;  // that is reported instead

  const Bits lost = does_nothing ? written_ : written_ & ~reached() & ~escaped_;
  std::erase_if(copies_, [&](const Copy& copy) { return (copy.all() & lost).none(); });
  if (copies_.empty()) return;
  std::string names;
  for (const Copy& copy : copies_) {
    const char* separator = names.empty() ? "" : &copy == &copies_.back() ? " and " : ", ";
    names += fmt::format("{}'{}'", separator, copy.parameter->spelling);
  }
  std::size_t bit = copies_.front().first;
  while (!lost[bit]) ++bit;
  const bool is_one = copies_.size() == 1;
  diagnostics
      .report(Code::LostChange, copies_.front().parameter->span,
              "'{}' changes only its own {} of {}", routine.spelling, is_one ? "copy" : "copies",
              names)
      .with_note(first_writes_[bit], "this change is lost when '{}' returns", routine.spelling)
      .with_help("to change the caller's {}, declare {} with 'var' in the heading",
                 is_one ? "variable" : "variables", names);
}

}  // namespace duet::sema
