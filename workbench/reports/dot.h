// Automata and parse trees in Graphviz's DOT language.
#pragma once

#include <span>
#include <string>

#include "workbench/reports/reports.h"

namespace duet::grammar {

struct Graph {
  static constexpr std::size_t kMaxEffort = 1'000;  // that Graphviz gets through in seconds

  std::string dot;
  std::size_t effort;  // a guess at the work of laying it out
};

Graph automaton_graph(Workbench& workbench, const AutomatonOptions& options);
Graph tree_graph(const Grammar& grammar, const ParseTree& tree);

// The two trees of each conflict that has been shown to be an ambiguity.
Graph ambiguities_graph(const Grammar& grammar, std::span<const LrConflict> conflicts);

// For SVG, and for the labels that DOT writes as HTML.
std::string xml_text(std::string_view text);

}  // namespace duet::grammar
