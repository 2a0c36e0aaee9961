// Relations as directed graphs, and the one set equation that FIRST, FOLLOW and the LALR(1)
// lookaheads all come down to.
#pragma once

#include <vector>

#include "parser/generator/terminal_set.h"

namespace duet::grammar {

// relation[x] lists every y with x R y.
using Relation = std::vector<std::vector<int>>;

// The strongly connected components (Tarjan, 1972). Each comes after all those that it reaches.
std::vector<std::vector<int>> components(const Relation& relation);

// Turns sets F' into the least F with F(x) = F'(x) ∪ ⋃ { F(y) | x R y }.
void close_over(const Relation& relation, std::vector<TerminalSet>& sets);

}  // namespace duet::grammar
