#include "sema/advice/usage.h"

namespace duet::sema {

void Usage::read(Variable& variable, Span span, const Routine& reader) {
  // A counted reference starts out empty, by the rules of the language.
  if (!variable.set && !variable.read && variable.owner == &reader && !variable.type->managed) {
    // A loop inside a loop may run no times in the first iteration, so it is a branch too.
    const bool in_branch = loops_ > 1 || (!branches_.empty() && branches_.back());
    const bool may_come_later = in_branch || !reader.labels.empty();
    early_reads_.push_back({&variable, span, may_come_later});
  }
  variable.read = true;
}

std::unordered_set<const Variable*> Usage::report(const Routine& routine) {
  std::unordered_set<const Variable*> unset;
  for (const auto& [variable, span, may_come_later] : early_reads_) {
    if (may_come_later && variable->set) continue;
    const bool is_result = variable->role == Role::Result;
    if (is_result && !variable->set) continue;  // reported once, as a result never set
    unset.insert(variable);
    diagnostics_
        .report(Code::UnsetVariable, span, "{}'{}' is read here before it has been given a value",
                is_result ? "the result of " : "", variable->spelling)
        .with_help("assign to it first; its value until then is not to be relied on");
  }
  early_reads_.clear();
  for (const Variable* variable : routine.variables) {
    if (variable->role != Role::Declared || variable->mentioned) continue;
    diagnostics_.report(Code::UnusedVariable, variable->span, "the variable '{}' is never used",
                        variable->spelling);
  }
  return unset;
}

}  // namespace duet::sema
