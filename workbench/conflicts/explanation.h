// Explains why a table has a conflict: a shortest input that leads to it, and whether a stronger
// method removes it or the grammar is ambiguous. Bison calls such inputs counterexamples.
#pragma once

#include <optional>
#include <vector>

#include "workbench/analysis.h"
#include "workbench/conflicts/paths.h"

namespace duet::grammar {

struct ConflictLimits {
  std::size_t max_conflicts = 20;
  std::size_t max_configurations = 50'000;  // in the search for each ambiguity
};

// One sentence with two parse trees, which differ in the action taken at a conflict.
struct Ambiguity {
  std::array<Action, 2> actions;
  std::array<ParseTree, 2> trees;  // the outcome of each action
  std::size_t position;            // how many tokens come before the conflict
};

struct ViablePrefix {
  std::vector<Symbol> symbols;  // as on an LR parser's stack
  std::vector<Symbol> tokens;   // the shortest input that they derive
};

struct LrExplanation {
  struct Choice {
    Action action;
    std::vector<Item> items;
    // A prefix after which this action can be correct. There is none for a reduction that LR(0) or
    // SLR offers on a terminal that never follows it in this state.
    std::optional<ViablePrefix> correct_after;
  };

  const Conflict* conflict;
  ViablePrefix prefix;  // the shortest that leads here; if possible, one where reducing is correct
  std::vector<Choice> choices;       // the first few, if there are dozens
  std::optional<Method> removed_by;  // the weakest method that does not have it
  bool lr1_is_unknown = false;       // there were too many states to tell
  std::optional<Ambiguity> ambiguity;
};

struct LlExplanation {
  enum class Cause { LeftRecursion, CommonPrefix, FirstFirst, FirstFollow };

  struct Choice {
    RuleId rule;
    bool by_first;  // if not, the rule is nullable and the terminal is in FOLLOW
  };

  LlCell cell;
  Cause cause;
  std::vector<Symbol> tokens;  // the shortest input after which the parser has to choose
  std::vector<Choice> choices;
};

// The first `max_conflicts`, in the order of the table.
std::vector<LrExplanation> explain_lr_conflicts(GrammarAnalysis& analysis, Method method,
                                                const ConflictLimits& limits);
std::vector<LlExplanation> explain_ll_conflicts(GrammarAnalysis& analysis,
                                                const ConflictLimits& limits);

// The weakest LR method whose table has no conflict.
std::optional<Method> weakest_lr_method(GrammarAnalysis& analysis);

// Tries each pair of the conflict's actions, and gives up after `max_configurations` in all.
// Ambiguity is undecidable, so finding nothing proves nothing.
std::optional<Ambiguity> find_ambiguity(const Grammar& grammar, const LrTable& table,
                                        const ShortestPaths& paths, const Conflict& conflict,
                                        std::size_t max_configurations);

}  // namespace duet::grammar
