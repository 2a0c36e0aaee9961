#include "sema/advice/loop_threats.h"

#include <unordered_set>

namespace duet::sema {

void LoopThreats::note_call(const Routine& caller, const Routine& callee, Span span,
                            const std::vector<const VarRef*>& loops) {
  std::vector<const Routine*>& callers = callers_[&callee];
  if (callers.empty() || callers.back() != &caller) callers.push_back(&caller);
  for (const VarRef* loop : loops)
    calls_in_loops_.push_back({loop->variable, loop->span, &callee, span});
}

void LoopThreats::note_change(const Routine& routine, const Variable& variable, Span span) {
  if (&routine == variable.owner || !variable.type->is_ordinal()) return;
  std::vector<Change>& changes = changes_[&variable];
  if (changes.empty() || changes.back().routine != &routine) changes.push_back({&routine, span});
}

// Goes up the call graph. A call of the variable's owner makes a new variable, so it stops there.
LoopThreats::Reach LoopThreats::reach_of(const Variable& variable) {
  Reach reach;
  std::vector<const Routine*> work;
  for (const Change& change : changes_[&variable]) {
    if (reach.emplace(change.routine, change).second) work.push_back(change.routine);
  }
  for (std::size_t i = 0; i < work.size(); ++i) {
    for (const Routine* caller : callers_[work[i]]) {
      if (caller != variable.owner && reach.emplace(caller, reach.at(work[i])).second)
        work.push_back(caller);
    }
  }
  return reach;
}

void LoopThreats::report(Diagnostics& diagnostics) {
  std::unordered_map<const Variable*, Reach> reaches;
  std::unordered_set<Offset> reported;
  for (const auto& [variable, loop, callee, call] : calls_in_loops_) {
    if (!variable->changed_elsewhere || callee->never_returns) continue;
    if (!reaches.contains(variable)) reaches[variable] = reach_of(*variable);
    const auto change = reaches[variable].find(callee);
    if (change == reaches[variable].end() || !reported.insert(loop.begin).second) continue;
    const std::string_view culprit = change->second.routine->spelling;
    diagnostics
        .report(Code::ForVariableChanged, loop,
                "'{}' controls this loop, but calling '{}' in it can change '{}'",
                variable->spelling, callee->spelling, variable->spelling)
        .with_note(call, "the call is here")
        .with_note(change->second.span, "'{}' changes it here", culprit)
        .with_help("give '{}' a variable of its own, in its own 'var' section", culprit);
  }
}

}  // namespace duet::sema
