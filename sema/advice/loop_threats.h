// Warns of a `for` loop whose variable is changed by a routine that its body calls, directly or
// through others. This usually comes of two loops sharing a global `i`. "Threat" is the word of
// ISO 7185 6.8.3.9, and the method is reachability in the call graph.
#pragma once

#include <unordered_map>
#include <vector>

#include "sema/program.h"
#include "support/diagnostics.h"

namespace duet::sema {

class LoopThreats {
 public:
  // The checker reports these as it meets them. `loops` are the variables of the enclosing loops.
  void note_call(const Routine& caller, const Routine& callee, Span span,
                 const std::vector<const VarRef*>& loops);
  void note_change(const Routine& routine, const Variable& variable, Span span);

  // Call at the end of the program, since a routine may be called before its body is seen.
  void report(Diagnostics& diagnostics);

 private:
  struct Change {
    const Routine* routine;
    Span span;
  };
  struct CallInLoop {
    const Variable* variable;
    Span loop;
    const Routine* callee;
    Span call;
  };
  // For each routine whose call can change the variable, one place where that happens.
  using Reach = std::unordered_map<const Routine*, Change>;

  Reach reach_of(const Variable& variable);

  std::unordered_map<const Routine*, std::vector<const Routine*>> callers_;
  std::unordered_map<const Variable*, std::vector<Change>> changes_;
  std::vector<CallInLoop> calls_in_loops_;
};

}  // namespace duet::sema
