// Relations, as directed graphs. FIRST, FOLLOW and the LALR(1) lookaheads are all defined by
// equations of one form, which `digraph` solves in a single pass over the graph.
#pragma once

#include <vector>

#include "parser/generator/terminal_set.h"

namespace duet::grammar {

// relation[x] lists every y with x R y.
using Relation = std::vector<std::vector<int>>;

// The nodes that can be reached from `origin`, itself included.
std::vector<int> reachable_from(const Relation& relation, int origin);

// By Tarjan's algorithm (1972). Each component comes after all those that it reaches.
std::vector<std::vector<int>> strongly_connected_components(const Relation& relation);

// DeRemer and Pennello's algorithm Digraph. Given the sets F', it returns the least sets F with
//
//   F(x) = F'(x) ∪ ⋃ { F(y) | x R y }
std::vector<TerminalSet> digraph(const Relation& relation, std::vector<TerminalSet> sets);

}  // namespace duet::grammar
