// The report of `duet grammar parse`: the stack, input and action at each step, then the derivation
// and the tree.
#include <fmt/format.h>

#include <algorithm>

#include "support/assert.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

// A long stack or input is cut short, at the end where nothing is happening.
constexpr std::size_t kMaxShown = 16;

// An LR stack grows to the right. An LL stack is shown top first, as the input that it predicts.
std::string stack_text(const Grammar& grammar, Method method, const Trace& trace,
                       const Step& step) {
  std::vector<StackEntry> entries = trace.stack(step, kMaxShown);
  const bool is_cut = entries.front().below != StackEntry::kNone;
  std::string text;
  if (method == Method::Ll1) {
    std::ranges::reverse(entries);
    for (const StackEntry& entry : entries)
      text += (text.empty() ? "" : " ") + grammar.name(entry.symbol);
    return is_cut ? text + " …" : text;
  }
  text = is_cut ? "…" : "0";
  for (const StackEntry& entry : entries) {
    if (entry.below != StackEntry::kNone)
      text += fmt::format(" {} {}", grammar.name(entry.symbol), entry.state);
  }
  return text;
}

std::string input_text(const Grammar& grammar, const Trace& trace, const Step& step) {
  const std::span rest = std::span(trace.input).subspan(step.position);
  if (rest.empty()) return "$";
  return grammar.text(rest.first(std::min(rest.size(), kMaxShown))) +
         (rest.size() > kMaxShown ? " …" : " $");
}

std::string step_text(const Grammar& grammar, const Trace& trace, const Step& step) {
  switch (step.kind) {
    case Step::Kind::Shift: return action_text(grammar, Action::shift(step.target));
    case Step::Kind::Reduce: return action_text(grammar, Action::reduce(step.rule));
    case Step::Kind::Expand:
      return fmt::format("expand {}: {}", step.rule, grammar.text(step.rule));
    case Step::Kind::Match: return "match " + grammar.name(trace.token_at(step.position));
    case Step::Kind::Accept: return "accept";
    case Step::Kind::Reject: return "error";
    case Step::Kind::Loop: return "stop: this would repeat for ever";
  }
  DUET_UNREACHABLE();
}

Grid steps_grid(const Grammar& grammar, Method method, const Trace& trace) {
  Grid grid{{"Step", "Stack", "Input", "Action"}};
  for (const Step& step : trace.steps) {
    grid.rows.push_back(
        row_of({std::to_string(grid.rows.size() + 1), stack_text(grammar, method, trace, step),
                input_text(grammar, trace, step),
                step_text(grammar, trace, step) + (step.in_conflict ? " (conflict)" : "")}));
  }
  return grid;
}

Cell form_cell(const Grammar& grammar, const SententialForm& form) {
  const std::span<const Symbol> symbols = form.symbols;
  if (form.rule == kNoRule) return {0, grammar.text(symbols)};
  Cell cell{0, "⇒ "};
  if (form.begin > 0) cell.text += grammar.text(symbols.first(form.begin)) + ' ';
  cell.marked_begin = cell.text.size();
  cell.text += grammar.text(symbols.subspan(form.begin, form.end - form.begin));
  cell.marked_end = cell.text.size();
  if (form.end < symbols.size()) cell.text += ' ' + grammar.text(symbols.subspan(form.end));
  return cell;
}

Grid derivation_grid(const Grammar& grammar, const ParseTree& tree, Order order) {
  Grid grid{
      {order == Order::Leftmost ? "Leftmost derivation" : "Rightmost derivation, with handles",
       "Rule"}};
  for (const SententialForm& form : derivation(grammar, tree, order)) {
    Row& row = grid.rows.emplace_back(Row{form_cell(grammar, form)});
    if (form.rule != kNoRule)
      row.push_back({1, fmt::format("{}: {}", form.rule, grammar.text(form.rule))});
  }
  return grid;
}

}  // namespace

std::string verdict_text(const Grammar& grammar, const Trace& trace) {
  if (trace.accepted()) return "Accepted.";
  const Step& last = trace.steps.back();
  const std::string place = last.position == trace.input.size()
                                ? "the end of the input"
                                : fmt::format("token {}, {}", last.position + 1,
                                              grammar.name(trace.input[last.position]));
  std::string text =
      last.kind == Step::Kind::Loop
          ? fmt::format("Stopped at {}: the parser would go on for ever without reading.", place)
          : fmt::format("Rejected at {}.", place);
  if (!trace.expected.empty()) text += " Expected: " + set_text(grammar, trace.expected);
  return text;
}

// A second tree would part from this one at some step, so a sentence that meets no conflict has
// none.
std::string conflict_remark(const Grammar& grammar, Method method, const Trace& trace) {
  const auto step = std::ranges::find_if(trace.steps, &Step::in_conflict);
  if (step == trace.steps.end()) return {};
  if (!trace.accepted()) {
    return fmt::format(
        "The {} table had a conflict on the way, so the input may be a sentence all the same.",
        title(method));
  }
  return fmt::format(
      "The {} table had a conflict at step {}, on {}, and the parser chose to {}. So the input may "
      "have other trees; 'duet grammar conflicts' explains the choice.",
      title(method), step - trace.steps.begin() + 1, grammar.name(trace.token_at(step->position)),
      step_text(grammar, trace, *step));
}

Document parse_report(const Grammar& grammar, Method method, const Trace& trace, ParseParts parts,
                      std::size_t width) {
  Document document = opening(grammar, false);
  if (parts.steps) document.emplace_back(steps_grid(grammar, method, trace));
  if (trace.accepted()) {
    if (parts.leftmost)
      document.emplace_back(derivation_grid(grammar, trace.tree, Order::Leftmost));
    if (parts.rightmost)
      document.emplace_back(derivation_grid(grammar, trace.tree, Order::Rightmost));
    if (parts.tree) document.emplace_back(Listing{tree_text(grammar, trace.tree, width)});
  }
  document.emplace_back(Paragraph{verdict_text(grammar, trace)});
  if (std::string remark = conflict_remark(grammar, method, trace); !remark.empty())
    document.emplace_back(Paragraph{std::move(remark)});
  return document;
}

}  // namespace duet::grammar
