// Warns of a value parameter that was meant to be a `var` parameter, as in a `Swap` that swaps only
// its own copies. It is fine to use such a copy as a working variable, so there are two rules:
//
// 1. A procedure changes value parameters, and does nothing that could be seen from outside.
// 2. A routine changes a value parameter, or a field of one, and never uses the new value.
#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <vector>

#include "sema/advice/reaching_changes.h"
#include "support/diagnostics.h"

namespace duet::sema {

class LostChanges final : public ReachingChanges {
 public:
  // Call before and after the statements of a routine's body.
  void begin(const Routine& routine);
  void end(Diagnostics& diagnostics);

 private:
  // A value parameter has a run of bits. The first is for a change to all of it. A record has one
  // more for each field, and a pointer one for a change by `new`.
  struct Copy {
    const Variable* parameter;
    std::size_t first;
    std::size_t count;
    Bits all() const { return ~(~Bits() << count) << first; }
  };
  // What a routine does that its caller can see.
  struct Summary {
    std::vector<const Variable*> changed_var_parameters;
    bool has_other_effects = false;
  };

  void evaluate(const Expr& expression) override;
  void assign(const Assign& node) override;
  void jump(const Label& label) override;
  void evaluate_call(const Call& call);
  void evaluate_runtime_call(const RuntimeCall& call);

  const Copy* copy_of(const Expr& place) const;
  static std::size_t bit_of(const Copy& copy, const Expr& place);
  void read(const Expr& place);
  void write(const Expr& place, bool by_new = false);

  std::unordered_map<const Routine*, Summary> summaries_;

  // In a routine
  const Routine* routine_ = nullptr;
  Summary summary_;
  std::vector<Copy> copies_;
  Bits written_;
  Bits escaped_;   // other code may read these
  Bits assigned_;  // what the current assignment is to change
  std::array<Span, kBits> first_writes_;
};

}  // namespace duet::sema
