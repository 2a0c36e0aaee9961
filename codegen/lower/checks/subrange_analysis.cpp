#include "codegen/lower/checks/subrange_analysis.h"

#include "sema/walk.h"

namespace duet::codegen {
namespace {

struct UncheckedStoreFinder {
  void operator()(const sema::Stmt& node) {
    if (const auto* loop = node.as<sema::For>())
      is_checked[loop->variable->variable->number] = false;
    if (const auto* assignment = node.as<sema::Assign>())
      note_store(*assignment->target, *assignment->value);
    for_each_child(node, *this);
  }

  void operator()(const sema::Expr& node) {
    // A cast of a variable can be assigned to, and has another range.
    if (const auto* cast = node.as<sema::Reinterpret>()) {
      if (const auto* name = cast->operand->as<sema::VarRef>())
        is_checked[name->variable->number] = false;
    }
    for_each_child(node, *this);
  }

  void note_store(const sema::Expr& target, const sema::Expr& value) {
    const auto* name = target.as<sema::VarRef>();
    if (name == nullptr || !is_checked[name->variable->number]) return;
    const auto* constant = value.as<sema::OrdinalConstant>();
    const auto range = name->variable->type->range;
    is_checked[name->variable->number] =
        constant != nullptr
            ? range.contains(constant->value())
            : value.as<sema::Convert>() && value.is_checked && range.contains(value.type->range);
  }

  std::vector<bool> is_checked;
};

}  // namespace

std::vector<bool> find_checked_variables(const sema::Program& program) {
  UncheckedStoreFinder finder;
  for (const sema::Variable& variable : program.variables) {
    finder.is_checked.push_back(variable.role == sema::Role::Declared &&
                                variable.type->is_ordinal() && !variable.address_taken &&
                                variable.initial_value == nullptr);
  }
  for (const sema::Routine& routine : program.routines) finder(*routine.body);
  return std::move(finder.is_checked);
}

}  // namespace duet::codegen
