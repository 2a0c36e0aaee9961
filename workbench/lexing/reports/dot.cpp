// The automata in the DOT language, drawn as the book draws them: left to right, with an arrow into
// the start, and a double circle for a state that accepts.
#include "frontend/views/output.h"
#include "workbench/lexing/reports/reports.h"

namespace duet::lexing {
namespace {

using frontend::dot_quoted;

struct Picture {
  const Automata& automata;
  std::string_view id;
  grammar::Graph& graph;

  void begin(std::string_view title, std::span<const int> starts) const {
    graph.dot += fmt::format("  subgraph cluster_{} {{\n    label={} labeljust=l color=gray70\n",
                             id, dot_quoted(title));
    for (std::size_t i = 0; i < starts.size(); ++i) {
      const std::string name = start_name(automata, i);
      graph.dot += fmt::format(
          "    {0}_start{1} [{2}]\n    {0}_start{1} -> {0}{3}\n", id,
          i > 0 ? std::to_string(i) : "",
          name.empty() ? "shape=point style=invis" : "shape=plain label=" + dot_quoted(name),
          starts[i]);
    }
  }

  void state(int number, std::string name, int rule, const std::vector<LabelledEdge>& edges) const {
    if (rule != kNone && automata.lexicon.is_lexer) name += '\n' + rule_name(automata, rule);
    graph.dot += fmt::format("    {}{} [label={}{}]\n", id, number, dot_quoted(name),
                             rule == kNone ? "" : " peripheries=2");
    for (const LabelledEdge& edge : edges) {
      graph.dot +=
          fmt::format("    {0}{1} -> {0}{2} [label={3}{4}]\n", id, number, edge.target,
                      dot_quoted(edge.label()), edge.on ? "" : " color=gray50 fontcolor=gray40");
    }
    graph.layout_cost += 1 + edges.size();
  }

  template <class Name>
  void dfa(std::string_view title, const Dfa& dfa, Name name) const {
    begin(title, dfa.starts);
    for (int i = 0; i < std::ssize(dfa.states); ++i)
      state(i, name(i) + (i == dfa.dead ? "\ndead" : ""), dfa.states[i].rule,
            edges_of(dfa, dfa.states[i]));
    graph.dot += "  }\n";
  }
};

}  // namespace

// Graphviz puts the last cluster on top.
grammar::Graph graph(const Automata& automata, Shown shown) {
  grammar::Graph graph{fmt::format("digraph automata {{\n  graph [rankdir=LR ranksep=0.3 {0}]\n"
                                   "  node [shape=ellipse width=0.4 height=0.4 margin=0.02 {0}]\n  "
                                   "edge [arrowsize=0.7 {0}]\n",
                                   "fontname=\"DejaVu Sans\" fontsize=11"),
                       0};
  if (shown.minimal)
    Picture{automata, "m", graph}.dfa("Minimal DFA", automata.minimal.dfa,
                                      [&](int i) { return minimal_name(automata, i); });
  if (shown.dfa) Picture{automata, "d", graph}.dfa("DFA", automata.dfa, dfa_name);
  if (shown.nfa) {
    const Picture picture{automata, "n", graph};
    picture.begin("NFA", automata.dfa.starts);  // which are the first states in both
    const std::vector<Nfa::State>& states = automata.nfa.states;
    for (int i = 0; i < std::ssize(states); ++i)
      picture.state(i, std::to_string(i), states[i].rule, edges_of(states[i]));
    graph.dot += "  }\n";
  }
  graph.dot += "}\n";
  return graph;
}

}  // namespace duet::lexing
