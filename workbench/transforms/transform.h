// The two transformations that prepare a grammar for top-down parsing (Dragon Book, 4.3.3 and
// 4.3.4). The sentences stay the same but the trees do not, so actions and precedence are dropped,
// as are useless rules. Both throw Failure if the result grows too large, as it can exponentially.
#pragma once

#include "parser/generator/grammar.h"

namespace duet::grammar {

// Direct, indirect, and hidden behind nullable symbols.
Grammar remove_left_recursion(const Grammar& grammar);

// Afterwards no two rules for one nonterminal begin with the same symbol.
Grammar left_factor(const Grammar& grammar);

}  // namespace duet::grammar
