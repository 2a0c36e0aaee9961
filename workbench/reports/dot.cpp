// Describes automata and parse trees in the DOT language, for Graphviz to lay out.
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "workbench/reports/reports.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

// A tree is planar, and far quicker to lay out than an automaton.
constexpr std::size_t kTreeNodesPerCost = 5;

constexpr std::string_view kFont = "fontname=\"DejaVu Sans\" fontsize=11";

// Graphviz takes a backslash for an escape, even in HTML.
std::string label_text(std::string_view text) {
  std::string escaped;
  for (const char c : xml_text(text)) escaped.append(c == '\\' ? 2 : 1, c);
  return escaped;
}

std::string item_label(const Grammar& grammar, Item item) {
  const std::size_t arrow = grammar.name(grammar.left_of(item)).size() + 1;
  return label_text(grammar.text(item).replace(arrow, 2, "→"));
}

std::string lookaheads_label(const Grammar& grammar, const TerminalSet& set) {
  constexpr std::size_t kMaxShown = 12;
  const std::vector<Symbol> members = set.members();
  if (members.size() > kMaxShown) return counted(members.size(), "terminal");
  return members.empty() ? " " : label_text(set_text(grammar, members));
}

std::string state_label(GrammarAnalysis& analysis, const AutomatonOptions& options, StateId id,
                        std::span<const StateId> merged) {
  const Grammar& grammar = analysis.grammar();
  const LrTable& table = analysis.table(options.method);
  std::string heading = std::to_string(id);
  if (!merged.empty()) heading += fmt::format(" = LR(1) {}", fmt::join(merged, " + "));
  std::vector<Symbol> in_conflict;
  for (const Conflict& conflict : table.conflicts(id)) {
    if (conflict.is_unresolved()) in_conflict.push_back(conflict.terminal);
  }
  if (table.state(id).accepts()) heading += ", accepts on $";
  if (!in_conflict.empty())
    heading += ", conflict on " + label_text(set_text(grammar, in_conflict));
  const std::string_view colour = !in_conflict.empty()        ? "#ffc9c4"
                                  : table.state(id).accepts() ? "#cdeccb"
                                                              : "#dcebff";

  std::string label = fmt::format(
      "<table border=\"1\" cellborder=\"0\" cellspacing=\"0\" cellpadding=\"2\">"
      "<tr><td colspan=\"2\" bgcolor=\"{}\"><b>{}</b></td></tr>",
      colour, heading);
  for (const auto& [item, in_kernel, lookaheads] : analysis.items(options.method, id)) {
    if (options.kernels_only && !in_kernel) break;
    const std::string cell =
        fmt::format("<td align=\"left\" bgcolor=\"{}\">", in_kernel ? "white" : "#eeeeee");
    label += fmt::format("<tr>{0}{1}</td>{0}<font color=\"#1a56b0\">{2}</font></td></tr>", cell,
                         item_label(grammar, item),
                         lookaheads ? lookaheads_label(grammar, *lookaheads) : " ");
  }
  return label + "</table>";
}

// The nodes are named `prefix` and a number.
std::string tree_statements(const Grammar& grammar, const ParseTree& tree,
                            std::string_view prefix) {
  std::string dot;
  for (const int index : preorder(tree, Order::Leftmost)) {
    const ParseTree::Node& node = tree.nodes[index];
    dot += fmt::format(
        "  {}{} [label=<{}>{}]\n", prefix, index, label_text(grammar.name(node.symbol)),
        node.rule == kNoRule ? " shape=box style=\"rounded,filled\" fillcolor=\"#fff3c4\"" : "");
    for (const int child : node.children)
      dot += fmt::format("  {0}{1} -> {0}{2}\n", prefix, index, child);
    if (node.rule != kNoRule && node.children.empty()) {
      dot += fmt::format("  {0}{1}e [label=\"{2}\" fontcolor=gray40]\n  {0}{1} -> {0}{1}e\n",
                         prefix, index, kEpsilon);
    }
  }
  return dot;
}

std::string forest(std::string_view statements) {
  return fmt::format(
      "digraph tree {{\n  graph [ordering=out splines=line ranksep=0.25 nodesep=0.2 {0}]\n"
      "  node [shape=plaintext width=0.3 height=0.28 margin=\"0.06,0.02\" {0}]\n  edge "
      "[arrowhead=none]\n{1}}}\n",
      kFont, statements);
}

}  // namespace

Graph automaton_graph(GrammarAnalysis& analysis, const AutomatonOptions& options) {
  const Grammar& grammar = analysis.grammar();
  const LrTable& table = analysis.table(options.method);
  const std::vector<StateId> shown = shown_states(analysis, options);
  const auto merged = options.merged
                          ? analysis.merged_states()
                          : std::vector<std::vector<StateId>>(table.automaton().states.size());
  Graph graph{fmt::format("digraph automaton {{\n  rankdir=LR\n  node [shape=plain {0}]\n  edge "
                          "[arrowsize=0.7 {0}]\n",
                          kFont),
              shown.size()};
  std::set<StateId> beyond;
  for (const StateId id : shown) {
    graph.dot +=
        fmt::format("  {} [label=<{}>]\n", id, state_label(analysis, options, id, merged[id]));
    for (const auto [symbol, target] : table.state(id).transitions) {
      graph.dot +=
          fmt::format("  {} -> {} [label=<{}>{}]\n", id, target, label_text(grammar.name(symbol)),
                      grammar.is_terminal(symbol) ? "" : " style=dashed");
      if (!std::ranges::binary_search(shown, target)) beyond.insert(target);
      ++graph.layout_cost;
    }
  }
  for (const StateId id : beyond)
    graph.dot += fmt::format("  {} [shape=circle width=0.3 margin=0]\n", id);
  graph.dot += "}\n";
  return graph;
}

Graph tree_graph(const Grammar& grammar, const ParseTree& tree) {
  return {forest(tree_statements(grammar, tree, "n")), tree.nodes.size() / kTreeNodesPerCost};
}

Graph ambiguities_graph(const Grammar& grammar, std::span<const LrExplanation> conflicts) {
  std::string statements;
  std::size_t nodes = 0;
  for (std::size_t i = 0; i < conflicts.size(); ++i) {
    if (!conflicts[i].ambiguity) continue;
    for (const int side : {0, 1}) {
      const ParseTree& tree = conflicts[i].ambiguity->trees[side];
      const std::string prefix = fmt::format("c{}_{}_", i, side);
      statements += fmt::format(
          "subgraph cluster_{} {{\n  color=gray70 label=<Conflict {}: {}>\n{}}}\n", prefix, i + 1,
          label_text(action_text(grammar, conflicts[i].ambiguity->actions[side])),
          tree_statements(grammar, tree, prefix));
      nodes += tree.nodes.size();
    }
  }
  return {forest(statements.empty() ? "  none [label=\"No ambiguity was found.\"]\n" : statements),
          nodes / kTreeNodesPerCost};
}

}  // namespace duet::grammar
