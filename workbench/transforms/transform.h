// Rewrites a grammar for top-down parsing. The sentences stay the same; the trees do not, so
// actions and precedence are left behind, and so are useless rules.
//
// Both throw Failure if the result grows too large, as it can exponentially.
#pragma once

#include "parser/generator/grammar.h"

namespace duet::grammar {

// Direct, indirect, and hidden behind nullable symbols.
Grammar remove_left_recursion(const Grammar& grammar);

// Afterwards no two rules for one nonterminal begin with the same symbol.
Grammar left_factor(const Grammar& grammar);

}  // namespace duet::grammar
