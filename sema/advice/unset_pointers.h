// Warns of a pointer that is followed, as in `p^`, where no path can have given it a value.
//
// A path ends where it follows such a pointer, so `p := p^.next` does not count as setting `p`.
// In a loop, an earlier iteration may have set the pointer. That is no excuse if only the input
// decides whether it is followed, as in a menu, since the first iteration may then follow it.
//
// A record or an array counts as one pointer, which is set once any pointer in it is. Each routine
// leaves a summary of what it does to its parameters and to outer variables, for its callers.
#pragma once

#include <array>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "sema/advice/reaching_changes.h"
#include "support/diagnostics.h"

namespace duet::sema {

class UnsetPointers final : public ReachingChanges {
 public:
  explicit UnsetPointers(const Program& program) : program_(program) {}

  // Call before and after the statements of a body. `warned` have had a warning already.
  void begin(const Routine& routine);
  void end(Diagnostics& diagnostics, const std::unordered_set<const Variable*>& warned);

 private:
  // What a call does to one variable.
  struct Effect {
    bool may_set = true;
    std::optional<Span> follows;  // a place where it is followed, though the routine never sets it
    bool always_follows = false;
  };
  struct Summary {
    std::vector<Effect> on_parameters;
    std::vector<std::pair<const Variable*, Effect>> on_outer_variables;
    bool may_set_others = true;
  };
  struct EarlyUse {
    Span dereference;
    std::optional<Span> call;  // that leads to it, if it is in another routine
  };

  // The lower half of the bits is for variables that no other routine can reach. The last bit
  // stands for all those that can be reached, and found no room in the upper half.
  static constexpr std::size_t kFirstShared = kBits / 2;
  static constexpr std::size_t kOthers = kBits - 1;

  void evaluate(const Expr& expression) override;
  void assign(const Assign& node) override;
  void count_with(const Variable& control) override { from_input_.erase(&control); }
  bool is_arbitrary(const Expr& condition) const override;
  void evaluate_call(const Call& call);

  bool starts_unset(const Variable& variable) const;
  std::optional<std::size_t> bit_of(const Variable* variable);
  void set(const Variable* variable);
  void store(const Expr& place);
  void dereference(const Variable* variable, EarlyUse where, bool always);
  Effect effect_on(std::size_t bit) const;
  void report(Diagnostics& diagnostics, const Variable& variable, const EarlyUse& use) const;

  const Program& program_;
  std::unordered_map<const Routine*, Summary> summaries_;
  std::unordered_set<const Variable*> from_input_;  // by their last assignment in the source

  // In a routine
  const Routine* routine_ = nullptr;
  std::vector<const Variable*> private_;
  std::vector<const Variable*> shared_;
  std::vector<std::uint8_t> positions_;  // in those two, by variable number; some are out of date
  std::array<EarlyUse, kBits> early_uses_;
  Bits in_first_iteration_;    // followed early, with no guard
  int in_right_operands_ = 0;  // of `and` and `or`, which the left ones guard
};

}  // namespace duet::sema
