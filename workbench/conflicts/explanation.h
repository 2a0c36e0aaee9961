// Why a table has a conflict: an input that leads to it, and whether anything would remove it.
#pragma once

#include <optional>
#include <vector>

#include "workbench/conflicts/ambiguity.h"
#include "workbench/analysis.h"

namespace duet::grammar {

struct ConflictLimits {
  std::size_t most_conflicts = 20;
  std::size_t most_configurations = 50'000;  // in the search for each ambiguity
};

struct Prefix {
  std::vector<Symbol> symbols;  // as on an LR parser's stack
  std::vector<Symbol> tokens;   // the shortest input that they derive
};

struct LrConflict {
  struct Option {
    Action action;
    std::vector<Item> items;
    // After this the action can be the right one. There is none for a reduction that LR(0) or SLR
    // offers on a terminal that never follows it in this state.
    std::optional<Prefix> right_after;
  };

  const Contest* contest;
  Prefix prefix;  // the shortest that reaches the conflict with a reduction right, if any is
  std::vector<Option> options;       // the first few, if there are dozens
  std::optional<Method> removed_by;  // the weakest method that does not have it
  bool lr1_is_unknown = false;       // there were too many states to tell
  std::optional<Ambiguity> ambiguity;
};

struct LlConflict {
  enum class Cause { LeftRecursion, CommonPrefix, FirstFirst, FirstFollow };

  struct Option {
    RuleId rule;
    bool by_first;  // if not, the rule is nullable and the terminal is in FOLLOW
  };

  LlCell cell;
  Cause cause;
  std::vector<Symbol> tokens;  // the shortest input after which the parser has to choose
  std::vector<Option> options;
};

// The first `most_conflicts`, in the order of the table.
std::vector<LrConflict> explain_lr_conflicts(Workbench& workbench, Method method,
                                             const ConflictLimits& limits);
std::vector<LlConflict> explain_ll_conflicts(Workbench& workbench, const ConflictLimits& limits);

// The weakest LR method whose table has no conflict.
std::optional<Method> weakest_lr_method(Workbench& workbench);

}  // namespace duet::grammar
