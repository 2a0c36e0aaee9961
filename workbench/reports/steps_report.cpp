// `--steps`: the working that an exam asks for. FIRST and FOLLOW round by round, and CLOSURE and
// GOTO item by item, each with its reason.
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "workbench/methods/rounds.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

std::string growth_reason(const Grammar& grammar, const SetGrowth& growth, bool is_follow) {
  if (growth.source == kNoSymbol)
    return is_follow ? "it is the start symbol" : "the right side can be empty";
  const std::string& source = grammar.name(growth.source);
  if (growth.from_follow) return fmt::format("it can end {0}: FOLLOW({0})", source);
  const std::string fact = is_follow ? source + " can come next" : "it can begin with " + source;
  return grammar.is_terminal(growth.source) ? fact : fmt::format("{}: FIRST({})", fact, source);
}

void add_rounds(Document& document, const Grammar& grammar, const std::vector<SetGrowth>& growths,
                std::string_view set) {
  Grid grid{{"Round", "Rule", "Set", "Gains", "Because"}};
  int round = 0;
  for (const SetGrowth& growth : growths) {
    grid.rows.push_back(
        row_of({std::exchange(round, growth.round) == growth.round ? "" : std::to_string(round),
                growth.rule == kStartRule ? "" : grammar.text(growth.rule),
                fmt::format("{}({})", set, grammar.name(growth.nonterminal)),
                growth.added.front() == kNoSymbol ? std::string(kEpsilon)
                                                  : set_text(grammar, growth.added),
                growth_reason(grammar, growth, set == "FOLLOW")}));
  }
  document.emplace_back(
      Paragraph{fmt::format("{}, round by round. Each round goes through the rules in order, and "
                            "round {} changes nothing.",
                            set, round + 1)});
  document.emplace_back(std::move(grid));
}

std::string item_text(const Grammar& grammar, const StateItem& entry, int moved_by = 0) {
  const std::string text = grammar.text(advanced(entry.item, moved_by));
  return entry.lookaheads
             ? fmt::format("{}  {{ {} }}", text, set_text(grammar, entry.lookaheads->members()))
             : text;
}

// An item is there for the first item that has the dot before its left side. Every such item
// A -> α • B β gives it lookaheads: FIRST(β), and its own too if β is nullable.
std::string closure_reason(const Grammar& grammar, const std::vector<StateItem>& items, Symbol left,
                           bool has_lookaheads) {
  constexpr std::size_t kMaxSources = 6;
  std::string reason;
  std::vector<std::string> sources;
  for (std::size_t i = 0; i < items.size() && sources.size() <= kMaxSources; ++i) {
    if (grammar.after_dot(items[i].item) != left) continue;
    if (reason.empty())
      reason = fmt::format("item {} has {} before {}", i + 1, kDot, grammar.name(left));
    const std::span<const Symbol> beta = grammar.rest(items[i].item).subspan(1);
    if (!beta.empty()) sources.push_back(fmt::format("FIRST({})", grammar.text(beta)));
    if (grammar.is_nullable(beta)) sources.push_back(fmt::format("item {}'s", i + 1));
  }
  if (sources.size() > kMaxSources) sources.back() = "more";
  return has_lookaheads ? fmt::format("{}; lookaheads: {}", reason, fmt::join(sources, ", "))
                        : reason;
}

}  // namespace

void add_set_steps(Document& document, const Grammar& grammar) {
  add_rounds(document, grammar, first_rounds(grammar), "FIRST");
  add_rounds(document, grammar, follow_rounds(grammar), "FOLLOW");
}

void add_state_steps(Document& document, GrammarAnalysis& analysis, Method method, StateId id) {
  const Grammar& grammar = analysis.grammar();
  const LrTable& table = analysis.table(method);
  const State& state = table.state(id);
  const bool has_lookaheads = !state.kernel_lookaheads.empty();
  std::vector<StateItem> items = analysis.items(method, id);
  if (!has_lookaheads) items = analysis.items(Method::Lr0, id);

  // States are numbered as they are found, so the first transition into one is the one that made
  // it.
  const auto maker_of = [&](StateId target) {
    StateId maker = kStartState;
    while (table.goto_state(maker, table.state(target).accessing_symbol) != target)
      maker = StateId{maker + 1};
    return maker;
  };
  const std::string origin = id == kStartState
                                 ? "the start"
                                 : fmt::format("the kernel of GOTO({}, {})", maker_of(id),
                                               grammar.name(state.accessing_symbol));
  Grid closure{{"Item", fmt::format("CLOSURE for state {}", id), "Because"}};
  for (const StateItem& entry : items) {
    closure.rows.push_back(row_of(
        {std::to_string(closure.rows.size() + 1), item_text(grammar, entry),
         entry.in_kernel
             ? origin
             : closure_reason(grammar, items, grammar.left_of(entry.item), has_lookaheads)}));
  }
  document.emplace_back(std::move(closure));

  std::vector<Transition> transitions = state.transitions;
  std::ranges::sort(transitions, {}, &Transition::target);
  Grid moves{{"GOTO", "Item", "Becomes", "Which is the kernel of"}};
  for (const auto [symbol, target] : transitions) {
    bool is_first = true;
    for (std::size_t i = 0; i < items.size(); ++i) {
      if (grammar.after_dot(items[i].item) != symbol) continue;
      // LALR(1) adds the lookaheads from other ways into the target.
      const StateItem shown = method == Method::Lr1 ? items[i] : StateItem{items[i].item};
      moves.rows.push_back(row_of(
          {is_first ? fmt::format("({}, {})", id, grammar.name(symbol)) : "", std::to_string(i + 1),
           item_text(grammar, shown, 1),
           is_first ? fmt::format("state {}{}", target, maker_of(target) == id ? ", a new one" : "")
                    : ""}));
      is_first = false;
    }
  }
  if (!moves.rows.empty()) document.emplace_back(std::move(moves));
}

}  // namespace duet::grammar
