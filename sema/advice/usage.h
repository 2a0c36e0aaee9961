// Warnings about variables that are never used, or are read before they are set.
//
// The checker reports reads and writes here in the order of the source, which is the order in which
// they first run. A warning is given only when no path at all could have set the variable, so
// there are few false alarms.
#pragma once

#include <unordered_set>
#include <vector>

#include "sema/program.h"
#include "support/diagnostics.h"

namespace duet::sema {

class Usage {
 public:
  explicit Usage(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  void read(Variable& variable, Span span, const Routine& reader);

  void enter_loop() { ++loops_; }
  void leave_loop() { --loops_; }

  // Inside a loop, a branch may wait for a later iteration, by when the variable has been set.
  void enter_branch() {
    branches_.push_back(loops_ > 0 || (!branches_.empty() && branches_.back()));
  }
  void leave_branch() { branches_.pop_back(); }

  // Drops the reads that came after `mark` was taken.
  std::size_t mark() const { return early_reads_.size(); }
  void forget_since(std::size_t mark) { early_reads_.resize(mark); }

  // Call at the end of a body. Returns the variables that it has reported as unset.
  std::unordered_set<const Variable*> report(const Routine& routine);

 private:
  struct EarlyRead {
    const Variable* variable;
    Span span;
    bool may_come_later;
  };

  Diagnostics& diagnostics_;
  std::vector<EarlyRead> early_reads_;
  std::vector<bool> branches_;
  int loops_ = 0;
};

}  // namespace duet::sema
