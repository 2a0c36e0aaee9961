// The report of `duet grammar automaton`.
#include <fmt/core.h>

#include <algorithm>

#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"
#include "support/failure.h"
#include "support/utf8.h"

namespace duet::grammar {
namespace {

// The items that the closure adds are marked with a '+'.
std::string items_text(const Grammar& grammar, std::vector<StateItem> items, bool kernel_only) {
  constexpr std::size_t kWidestAligned = 60;
  if (kernel_only) std::erase_if(items, [](const StateItem& item) { return !item.in_kernel; });
  std::size_t width = 0;
  for (const StateItem& item : items)
    width = std::max(width, display_width(grammar.text(item.item)));
  std::string text;
  for (const auto& [item, in_kernel, lookaheads] : items) {
    text += in_kernel ? "    " : "  + ";
    text += lookaheads ? fmt::format("{}  {{ {} }}\n",
                                     padded(grammar.text(item), std::min(width, kWidestAligned)),
                                     set_text(grammar, lookaheads->members()))
                       : grammar.text(item) + '\n';
  }
  return text;
}

std::string moves_text(const Grammar& grammar, const LrTable& table, StateId id) {
  std::vector<Transition> transitions = table.state(id).transitions;
  std::ranges::sort(transitions, {}, &Transition::target);
  std::string text;
  for (const auto [symbol, target] : transitions)
    text += fmt::format("  on {} go to {}\n", grammar.name(symbol), target);
  if (table.state(id).accepts()) text += "  on $ accept\n";
  for (const Contest& contest : table.contests(id)) {
    const std::string& terminal = grammar.name(contest.terminal);
    for (const Ruling& ruling : contest.rulings) {
      text += fmt::format("  on {} precedence says {}\n", terminal,
                          ruling_text(grammar, contest, ruling));
    }
    if (contest.is_conflict())
      text += fmt::format("  on {} there is a {} conflict\n", terminal, conflict_kind(contest));
  }
  return text;
}

std::string merged_text(Workbench& workbench, std::span<const StateId> lr1_states) {
  std::string text;
  for (const StateId id : lr1_states) {
    text += fmt::format("  {} LR(1) state {}", lr1_states.size() == 1 ? "is" : "merges", id);
    if (lr1_states.size() > 1) {
      text += ", with";
      for (const TerminalSet& set : workbench.table(Method::Lr1).state(id).kernel_lookaheads) {
        text += fmt::format(" {{ {} }}", set_text(workbench.grammar(), set.members()));
      }
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::vector<StateId> shown_states(Workbench& workbench, const AutomatonOptions& options) {
  const Indices<StateId> all = workbench.table(options.method).automaton().ids();
  std::vector<StateId> states = options.states;
  if (states.empty()) {
    for (const StateId id : all) states.push_back(id);
  }
  std::ranges::sort(states);
  states.erase(std::unique(states.begin(), states.end()), states.end());
  if (static_cast<std::size_t>(states.back()) >= all.size()) {
    throw Failure(ExitStatus::BadUsage,
                  fmt::format("there is no state {}: the {} automaton has states 0 to {}",
                              states.back(), title(options.method), all.size() - 1));
  }
  return states;
}

Document automaton_report(Workbench& workbench, const AutomatonOptions& options) {
  const Grammar& grammar = workbench.grammar();
  const LrTable& table = workbench.table(options.method);
  const auto merged =
      options.merged ? workbench.merged_states() : std::vector<std::vector<StateId>>{};
  Document document{Paragraph{fmt::format("The {} automaton has {}.", title(options.method),
                                          counted(table.automaton().states.size(), "state"))}};
  for (const StateId id : shown_states(workbench, options)) {
    std::string text = fmt::format("State {}\n", id);
    text += items_text(grammar, workbench.items(options.method, id), options.kernels_only);
    text += moves_text(grammar, table, id);
    if (options.merged) text += merged_text(workbench, merged[id]);
    document.emplace_back(Listing{std::move(text)});
  }
  return document;
}

}  // namespace duet::grammar
