// The report of `duet grammar conflicts`.
#include <fmt/core.h>

#include <algorithm>

#include "workbench/reports/reports.h"
#include "workbench/reports/tree_text.h"
#include "workbench/reports/wording.h"
#include "support/utf8.h"

namespace duet::grammar {
namespace {

// "a b • c"
std::string dotted(const Grammar& grammar, std::span<const Symbol> before,
                   std::span<const Symbol> after) {
  return fmt::format("{}{}{}", before.empty() ? "" : grammar.text(before) + ' ', kDot,
                     after.empty() ? "" : ' ' + grammar.text(after));
}

std::string choice_name(Action action) {
  if (action.kind == Action::Kind::Reduce) return fmt::format("reduce {}", action.rule);
  return action.kind == Action::Kind::Shift    ? "shift"
         : action.kind == Action::Kind::Accept ? "accept"
                                               : "error";
}

std::string field(std::string name, std::string_view value) {
  constexpr std::size_t kNameWidth = 11;
  return fmt::format("  {} {}\n", padded(std::move(name), kNameWidth), value);
}

// Bottom-up

std::string options_text(const Grammar& grammar, const LrConflict& conflict) {
  constexpr std::size_t kMaxItems = 5;
  std::string text;
  for (const auto& [action, items, right_after] : conflict.options) {
    for (std::size_t i = 0; i < std::min(items.size(), kMaxItems); ++i) {
      text += field(i == 0 ? choice_name(action) : "", grammar.text(items[i]));
    }
    if (items.size() > kMaxItems)
      text += field("", "and " + counted(items.size() - kMaxItems, "more item"));
  }
  const std::size_t left_out = conflict.contest->remaining.size() - conflict.options.size();
  return left_out == 0 ? text : text + field("and", counted(left_out, "more reduction"));
}

std::string reason_for_removal(const Grammar& grammar, const LrConflict& conflict) {
  const std::span<const Symbol> next{&conflict.contest->terminal, 1};
  const std::string& terminal = grammar.name(next.front());
  std::string text;
  for (const auto& [action, items, right_after] : conflict.options) {
    if (action.kind != Action::Kind::Reduce) continue;
    const std::string& left = grammar.name(grammar.rule(action.rule).left);
    if (!right_after) {
      text += fmt::format("    {} is never right: {} cannot follow {} in this state\n",
                          choice_name(action), terminal, left);
    } else if (conflict.removed_by == Method::Lr1) {
      text += fmt::format("    {} is right at  {}\n", choice_name(action),
                          dotted(grammar, right_after->tokens, next));
    }
  }
  return text;
}

std::string ambiguity_text(const Grammar& grammar, const Ambiguity& ambiguity) {
  constexpr std::size_t kMaxNodesShownWhole = 24;
  const std::vector<Symbol> leaves = ambiguity.trees[0].leaves();
  const std::span<const Symbol> sentence = leaves;
  const bool is_small = ambiguity.trees[0].nodes.size() <= kMaxNodesShownWhole;
  const std::array<ParseTree, 2> trees =
      is_small ? ambiguity.trees : differing_parts(ambiguity.trees);
  const auto labelled = [&](int side) {
    return fmt::format("With {}:\n{}", choice_name(ambiguity.actions[side]),
                       tree_text(grammar, trees[side]));
  };
  return fmt::format(
      "  No method removes it: the grammar is ambiguous. This sentence has two trees{}:\n    "
      "{}\n\n{}",
      trees[0].root == ambiguity.trees[0].root ? "" : ", which differ in these parts",
      dotted(grammar, sentence.first(ambiguity.position), sentence.subspan(ambiguity.position)),
      side_by_side(labelled(0), labelled(1)));
}

std::string remedy_text(const Workbench& workbench, const LrConflict& conflict,
                        const ConflictLimits& limits) {
  const Grammar& grammar = workbench.grammar();
  if (conflict.ambiguity) return ambiguity_text(grammar, *conflict.ambiguity);
  if (conflict.removed_by) {
    return fmt::format(
        "  {} removes it{}:\n{}", title(*conflict.removed_by),
        conflict.removed_by == Method::Lr1 ? ", by keeping apart the ways into this state" : "",
        reason_for_removal(grammar, conflict));
  }
  return fmt::format(
      "  {}\n  No sentence with two trees turned up in {} steps of search (--search-steps),\n"
      "  which does not prove that there is none.\n",
      conflict.lr1_is_unknown
          ? fmt::format(
                "Whether LR(1) removes it is unknown: it has over {} states (--max-states).",
                workbench.most_lr1_states())
          : "Even LR(1) has it.",
      limits.most_configurations);
}

std::string lr_conflict_text(const Workbench& workbench, const LrConflict& conflict,
                             const ConflictLimits& limits) {
  const Grammar& grammar = workbench.grammar();
  const Contest& contest = *conflict.contest;
  const std::span<const Symbol> next{&contest.terminal, 1};
  return fmt::format("{} in state {}, on {}\n", conflict_kind(contest), contest.state,
                     grammar.text(next)) +
         field("input", dotted(grammar, conflict.prefix.tokens, next)) +
         field("stack", dotted(grammar, conflict.prefix.symbols, next)) +
         options_text(grammar, conflict) + field("by default", choice_name(contest.chosen)) +
         remedy_text(workbench, conflict, limits);
}

// Top-down

std::string cause_text(const Grammar& grammar, const LlConflict& conflict) {
  const std::string& goal = grammar.name(conflict.cell.nonterminal);
  const std::string& terminal = grammar.name(conflict.cell.terminal);
  switch (conflict.cause) {
    case LlConflict::Cause::LeftRecursion:
      return fmt::format("{} is left-recursive. Try 'duet grammar transform --left-recursion'.",
                         goal);
    case LlConflict::Cause::CommonPrefix:
      return "The rules begin alike. Try 'duet grammar transform --left-factor'.";
    case LlConflict::Cause::FirstFirst:
      return fmt::format("The rules begin differently, but each can derive {} first.", terminal);
    case LlConflict::Cause::FirstFollow: break;
  }
  return fmt::format("{} can be empty, so the parser cannot tell how much of it comes before {}.",
                     goal, terminal);
}

std::string ll_conflict_text(const Grammar& grammar, const LlConflict& conflict) {
  const std::string& goal = grammar.name(conflict.cell.nonterminal);
  const std::string& terminal = grammar.name(conflict.cell.terminal);
  std::string text = fmt::format("expanding {}, on {}\n", goal, terminal) +
                     field("input", dotted(grammar, conflict.tokens, {&conflict.cell.terminal, 1}));
  for (const auto [rule, by_first] : conflict.options) {
    text +=
        field(fmt::format("expand {}", rule),
              by_first ? fmt::format("{}, which can begin with {}", grammar.text(rule), terminal)
                       : fmt::format("{}, which can be empty, with {} in FOLLOW({})",
                                     grammar.text(rule), terminal, goal));
  }
  return text + "  " + cause_text(grammar, conflict) + '\n';
}

}  // namespace

Document conflicts_report(Workbench& workbench, Method method, const ConflictLimits& limits) {
  std::vector<std::string> explanations;
  const std::size_t total = workbench.conflict_count(method);
  std::string closing;
  if (method == Method::Ll1) {
    for (const LlConflict& conflict : explain_ll_conflicts(workbench, limits)) {
      explanations.push_back(ll_conflict_text(workbench.grammar(), conflict));
    }
    if (total > 0) {
      const std::optional<Method> weakest = weakest_lr_method(workbench);
      closing =
          weakest
              ? fmt::format("{} parses the grammar as it is, with no conflict.", title(*weakest))
              : "The LR methods have conflicts too: --method=lalr looks for an ambiguity.";
    }
  } else {
    const std::span<const Contest> contests = workbench.table(method).contests();
    for (const LrConflict& conflict : explain_lr_conflicts(workbench, method, limits)) {
      explanations.push_back(lr_conflict_text(workbench, conflict, limits));
    }
    if (contests.size() > total) {
      closing = fmt::format("Precedence settles {}; 'duet grammar table' shows how.",
                            counted(contests.size() - total, "cell"));
    }
  }
  Document document{
      Paragraph{fmt::format("The {} table has {}.", title(method),
                            total == 0 ? "no conflicts" : counted(total, "conflict"))}};
  for (const std::string& text : explanations) {
    document.emplace_back(Listing{fmt::format("Conflict {}: {}", document.size(), text)});
  }
  if (total > explanations.size()) {
    document.emplace_back(Paragraph{fmt::format(
        "Not shown: {} more. Raise --max-conflicts to see them.", total - explanations.size())});
  }
  if (!closing.empty()) document.emplace_back(Paragraph{closing});
  return document;
}

}  // namespace duet::grammar
