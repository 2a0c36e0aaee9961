// Finds left recursion (A derives A α), which defeats top-down parsing, and cycles (A derives A),
// which give a sentence infinitely many parse trees.
#pragma once

#include <vector>

#include "parser/generator/digraph.h"
#include "parser/generator/grammar.h"

namespace duet::grammar {

// X is a left corner of A if there is a rule A -> α X β with α nullable.
Relation left_corners(const Grammar& grammar);

// Nonterminals that all lead to one another, in order of definition.
using RecursiveGroup = std::vector<Symbol>;

std::vector<RecursiveGroup> left_recursive_groups(const Grammar& grammar);
std::vector<RecursiveGroup> cyclic_groups(const Grammar& grammar);

}  // namespace duet::grammar
