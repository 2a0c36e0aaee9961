// The report of `duet grammar automaton`: each state's items, lookaheads and transitions.
#include <fmt/format.h>

#include <algorithm>

#include "support/utf8.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

// The items that the closure adds are marked with a '+'.
std::string items_text(const Grammar& grammar, std::vector<StateItem> items, bool kernel_only) {
  constexpr std::size_t kMaxAlignedWidth = 60;
  if (kernel_only) std::erase_if(items, [](const StateItem& item) { return !item.in_kernel; });
  std::size_t width = 0;
  for (const StateItem& item : items)
    width = std::max(width, display_width(grammar.text(item.item)));
  std::string text;
  for (const auto& [item, in_kernel, lookaheads] : items) {
    text += in_kernel ? "    " : "  + ";
    text += lookaheads ? fmt::format("{}  {{ {} }}\n",
                                     padded(grammar.text(item), std::min(width, kMaxAlignedWidth)),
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
  for (const Conflict& conflict : table.conflicts(id)) {
    const std::string& terminal = grammar.name(conflict.terminal);
    for (const Resolution& resolution : conflict.resolutions) {
      text += fmt::format("  on {} precedence says {}\n", terminal,
                          resolution_text(grammar, conflict, resolution));
    }
    if (conflict.is_unresolved())
      text += fmt::format("  on {} there is a {} conflict\n", terminal, conflict_kind(conflict));
  }
  return text;
}

std::string merged_text(GrammarAnalysis& analysis, std::span<const StateId> lr1_states) {
  std::string text;
  for (const StateId id : lr1_states) {
    text += fmt::format("  {} LR(1) state {}", lr1_states.size() == 1 ? "is" : "merges", id);
    if (lr1_states.size() > 1) {
      text += ", with";
      for (const TerminalSet& set : analysis.table(Method::Lr1).state(id).kernel_lookaheads) {
        text += fmt::format(" {{ {} }}", set_text(analysis.grammar(), set.members()));
      }
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::vector<StateId> shown_states(GrammarAnalysis& analysis, const AutomatonOptions& options) {
  const Indices<StateId> all = analysis.table(options.method).automaton().ids();
  std::vector<StateId> states = options.states.empty() ? all.to_vector() : options.states;
  std::ranges::sort(states);
  states.erase(std::unique(states.begin(), states.end()), states.end());
  if (static_cast<std::size_t>(states.back()) >= all.size()) {
    usage_error("there is no state {}: the {} automaton has states 0 to {}", states.back(),
                title(options.method), all.size() - 1);
  }
  return states;
}

Document automaton_report(GrammarAnalysis& analysis, const AutomatonOptions& options) {
  const Grammar& grammar = analysis.grammar();
  const LrTable& table = analysis.table(options.method);
  const auto merged =
      options.merged ? analysis.merged_states() : std::vector<std::vector<StateId>>{};
  Document document = opening(grammar, false);
  document.emplace_back(Paragraph{fmt::format("The {} automaton has {}.", title(options.method),
                                              counted(table.automaton().states.size(), "state"))});
  constexpr std::size_t kMaxWorkedStates = 500;
  const std::vector<StateId> shown = shown_states(analysis, options);
  if (options.steps && shown.size() > kMaxWorkedStates)
    fail("--steps shows at most {} states; choose some with --state", kMaxWorkedStates);
  for (const StateId id : shown) {
    if (options.steps) {
      add_state_steps(document, analysis, options.method, id);
      continue;
    }
    std::string text = fmt::format("State {}\n", id);
    text += items_text(grammar, analysis.items(options.method, id), options.kernels_only);
    text += moves_text(grammar, table, id);
    if (options.merged) text += merged_text(analysis, merged[id]);
    document.emplace_back(Listing{std::move(text)});
  }
  return document;
}

}  // namespace duet::grammar
