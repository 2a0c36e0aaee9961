// The report of `duet grammar conflicts`: for each conflict, an input that leads to it, the
// competing actions, and what would remove it.
#include <fmt/format.h>

#include <algorithm>

#include "support/assert.h"
#include "support/utf8.h"
#include "workbench/conflicts/precedence.h"
#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

// "a b • c"
std::string dotted(const Grammar& grammar, std::span<const Symbol> before,
                   std::span<const Symbol> after) {
  return fmt::format("{}{}{}", before.empty() ? "" : grammar.text(before) + ' ', kDot,
                     after.empty() ? "" : ' ' + grammar.text(after));
}

std::string field(std::string name, std::string_view value) {
  constexpr std::size_t kNameWidth = 11;
  return fmt::format("  {} {}\n", padded(std::move(name), kNameWidth), value);
}

// ---- LR conflicts

std::string choices_text(const Grammar& grammar, const LrExplanation& explanation) {
  constexpr std::size_t kMaxItems = 5;
  std::string text;
  for (const auto& [action, items, correct_after] : explanation.choices) {
    for (std::size_t i = 0; i < std::min(items.size(), kMaxItems); ++i) {
      text += field(i == 0 ? action_name(action) : "", grammar.text(items[i]));
    }
    if (items.size() > kMaxItems)
      text += field("", "and " + counted(items.size() - kMaxItems, "more item"));
  }
  const std::size_t left_out = explanation.conflict->remaining.size() - explanation.choices.size();
  return left_out == 0 ? text : text + field("and", counted(left_out, "more reduction"));
}

std::string reason_for_removal(const Grammar& grammar, const LrExplanation& explanation) {
  const std::span<const Symbol> next{&explanation.conflict->terminal, 1};
  const std::string& terminal = grammar.name(next.front());
  std::string text;
  for (const auto& [action, items, correct_after] : explanation.choices) {
    if (action.kind != Action::Kind::Reduce) continue;
    const std::string& left = grammar.name(grammar.rule(action.rule).left);
    if (!correct_after) {
      text += fmt::format("    {} is never right: {} cannot follow {} in this state\n",
                          action_name(action), terminal, left);
    } else if (explanation.removed_by == Method::Lr1) {
      text += fmt::format("    {} is right at  {}\n", action_name(action),
                          dotted(grammar, correct_after->tokens, next));
    }
  }
  return text;
}

std::string ambiguity_text(const Grammar& grammar, const Ambiguity& ambiguity, std::size_t width) {
  constexpr std::size_t kMaxNodesShownWhole = 24;
  const std::vector<Symbol> leaves = ambiguity.trees[0].leaves();
  const std::span<const Symbol> sentence = leaves;
  const bool is_small = ambiguity.trees[0].nodes.size() <= kMaxNodesShownWhole;
  const std::array<ParseTree, 2> trees =
      is_small ? ambiguity.trees : differing_parts(ambiguity.trees);
  const auto labelled = [&](int side) {
    return fmt::format("With {}:\n{}", action_name(ambiguity.actions[side]),
                       tree_text(grammar, trees[side], width));
  };
  return fmt::format(
      "  No method removes it: the grammar is ambiguous. This sentence has two trees{}:\n    "
      "{}\n\n{}",
      trees[0].root == ambiguity.trees[0].root ? "" : ", which differ in these parts",
      dotted(grammar, sentence.first(ambiguity.position), sentence.subspan(ambiguity.position)),
      side_by_side(labelled(0), labelled(1), width));
}

std::string remedy_text(const GrammarAnalysis& analysis, const LrExplanation& explanation,
                        const ConflictLimits& limits, std::size_t width) {
  const Grammar& grammar = analysis.grammar();
  if (explanation.ambiguity) return ambiguity_text(grammar, *explanation.ambiguity, width);
  if (explanation.removed_by) {
    return fmt::format(
        "  {} removes it{}:\n{}", title(*explanation.removed_by),
        explanation.removed_by == Method::Lr1 ? ", by keeping apart the ways into this state" : "",
        reason_for_removal(grammar, explanation));
  }
  return fmt::format(
      "  {}\n  No sentence with two trees turned up in {} steps of search (--search-steps),\n"
      "  which does not prove that there is none.\n",
      explanation.lr1_is_unknown
          ? fmt::format(
                "Whether LR(1) removes it is unknown: it has over {} states (--max-states).",
                analysis.max_lr1_states())
          : "Even LR(1) has it.",
      limits.max_configurations);
}

// If a stronger method removes the conflict, precedence would cut sentences out of the language.
std::string precedence_text(const Grammar& grammar, const LrExplanation& explanation) {
  if (explanation.removed_by) return {};
  const auto [obstacle, to_shift, to_reduce] = precedence_advice(grammar, *explanation.conflict);
  return field("unsettled", obstacle) +
         (to_shift.empty() ? "" : field("to shift", to_shift) + field("to reduce", to_reduce));
}

std::string lr_explanation_text(const GrammarAnalysis& analysis, const LrExplanation& explanation,
                                const ConflictLimits& limits, std::size_t width) {
  const Grammar& grammar = analysis.grammar();
  const Conflict& conflict = *explanation.conflict;
  const std::span<const Symbol> next{&conflict.terminal, 1};
  return fmt::format("{} in state {}, on {}\n", conflict_kind(conflict), conflict.state,
                     grammar.text(next)) +
         field("input", dotted(grammar, explanation.prefix.tokens, next)) +
         field("stack", dotted(grammar, explanation.prefix.symbols, next)) +
         choices_text(grammar, explanation) + field("by default", action_name(conflict.chosen)) +
         precedence_text(grammar, explanation) + remedy_text(analysis, explanation, limits, width);
}

// ---- LL(1) conflicts

std::string cause_text(const Grammar& grammar, const LlExplanation& explanation) {
  const std::string& goal = grammar.name(explanation.cell.nonterminal);
  const std::string& terminal = grammar.name(explanation.cell.terminal);
  switch (explanation.cause) {
    case LlExplanation::Cause::LeftRecursion:
      return fmt::format("{} is left-recursive. Try 'duet grammar transform --left-recursion'.",
                         goal);
    case LlExplanation::Cause::CommonPrefix:
      return "The rules begin alike. Try 'duet grammar transform --left-factor'.";
    case LlExplanation::Cause::FirstFirst:
      return fmt::format("The rules begin differently, but each can derive {} first.", terminal);
    case LlExplanation::Cause::FirstFollow:
      return fmt::format(
          "{} can be empty, so the parser cannot tell how much of it comes before {}.", goal,
          terminal);
  }
  DUET_UNREACHABLE();
}

std::string ll_explanation_text(const Grammar& grammar, const LlExplanation& explanation) {
  const std::string& goal = grammar.name(explanation.cell.nonterminal);
  const std::string& terminal = grammar.name(explanation.cell.terminal);
  std::string text =
      fmt::format("expanding {}, on {}\n", goal, terminal) +
      field("input", dotted(grammar, explanation.tokens, {&explanation.cell.terminal, 1}));
  for (const auto [rule, by_first] : explanation.choices) {
    text +=
        field(fmt::format("expand {}", rule),
              by_first ? fmt::format("{}, which can begin with {}", grammar.text(rule), terminal)
                       : fmt::format("{}, which can be empty, with {} in FOLLOW({})",
                                     grammar.text(rule), terminal, goal));
  }
  return text + "  " + cause_text(grammar, explanation) + '\n';
}

}  // namespace

Document conflicts_report(GrammarAnalysis& analysis, Method method, const ConflictLimits& limits,
                          std::size_t width) {
  std::vector<std::string> explanations;
  const std::size_t total = analysis.conflict_count(method);
  std::string closing;
  if (method == Method::Ll1) {
    for (const LlExplanation& explanation : explain_ll_conflicts(analysis, limits)) {
      explanations.push_back(ll_explanation_text(analysis.grammar(), explanation));
    }
    if (total > 0) {
      const std::optional<Method> weakest = weakest_lr_method(analysis);
      closing =
          weakest
              ? fmt::format("{} parses the grammar as it is, with no conflict.", title(*weakest))
              : "The LR methods have conflicts too: --method=lalr looks for an ambiguity.";
    }
  } else {
    const std::span<const Conflict> conflicts = analysis.table(method).conflicts();
    for (const LrExplanation& explanation : explain_lr_conflicts(analysis, method, limits)) {
      explanations.push_back(lr_explanation_text(analysis, explanation, limits, width));
    }
    if (conflicts.size() > total) {
      closing = fmt::format("Precedence settles {}; 'duet grammar table' shows how.",
                            counted(conflicts.size() - total, "cell"));
    }
  }
  Document document = opening(analysis.grammar(), false);
  document.emplace_back(
      Paragraph{fmt::format("The {} table has {}.", title(method),
                            total == 0 ? "no conflicts" : counted(total, "conflict"))});
  for (const std::string& text : explanations) {
    document.emplace_back(Listing{fmt::format("Conflict {}: {}", document.size() - 1, text)});
  }
  if (total > explanations.size()) {
    document.emplace_back(Paragraph{fmt::format(
        "Not shown: {} more. Raise --max-conflicts to see them.", total - explanations.size())});
  }
  if (!closing.empty()) document.emplace_back(Paragraph{closing});
  return document;
}

}  // namespace duet::grammar
