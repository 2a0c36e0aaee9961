// One grammar under the five parsing methods: LL(1), LR(0), SLR(1), LALR(1) and canonical LR(1).
// Every report starts from here. Each table is built when it is first asked for.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "parser/generator/first_follow.h"
#include "parser/generator/lr_table.h"
#include "workbench/methods/ll_table.h"
#include "workbench/methods/lr1.h"
#include "workbench/parsing/trace.h"

namespace duet::grammar {

// Each LR method handles every grammar that the one before it does.
enum class Method { Ll1, Lr0, Slr, Lalr, Lr1 };

inline constexpr std::array kMethods{Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr,
                                     Method::Lr1};

std::string_view key(Method method);    // "lalr"
std::string_view title(Method method);  // "LALR(1)"

// Is the grammar in the class that a method defines?
enum class Membership { Yes, WithPrecedence, No, Unknown };

// An item of a state, as it is shown.
struct StateItem {
  Item item;
  bool in_kernel;
  std::optional<TerminalSet> lookaheads;  // SLR has them for complete items only, LR(0) for none
};

class GrammarAnalysis {
 public:
  explicit GrammarAnalysis(const Grammar& grammar, Lr1Options lr1_options = {});

  const Grammar& grammar() const { return grammar_; }
  const FirstFollow& sets() const { return sets_; }
  std::size_t max_lr1_states() const { return lr1_options_.max_states; }

  const LlTable& ll_table();

  // For LR(1) with too many states, the first gives null and the second throws Failure.
  const LrTable* try_table(Method method);
  const LrTable& table(Method method);

  std::size_t conflict_count(Method method);  // the cells that precedence leaves unresolved
  Membership membership(Method method);
  std::vector<StateItem> items(Method method, StateId id);
  Trace parse(Method method, std::vector<Symbol> input);

  // For each LALR(1) state, the LR(1) states that have its items.
  std::vector<std::vector<StateId>> merged_states();

 private:
  std::optional<Automaton> build(Method method);

  const Grammar& grammar_;
  Lr1Options lr1_options_;
  FirstFollow sets_;
  std::optional<LlTable> ll_table_;
  std::array<std::optional<LrTable>, kMethods.size()> tables_;
  bool lr1_is_too_large_ = false;
};

// Ends the command, when it asks for something that does not exist.
template <class... Args>
[[noreturn]] void usage_error(fmt::format_string<Args...> format, Args&&... args) {
  throw Failure(ExitStatus::BadUsage, fmt::format(format, std::forward<Args>(args)...));
}

}  // namespace duet::grammar
