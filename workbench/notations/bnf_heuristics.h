// Blackboard notation leaves two things to its reader: whether aSb is one symbol or three, and
// whether a bracket is a terminal or EBNF. Both are settled from the habits of the whole page.
#pragma once

#include "workbench/notations/bnf_layout.h"
#include "workbench/notations/notation.h"
#include "support/diagnostics.h"

namespace duet::grammar {

void split_joined_symbols(BlackboardPage& page);

// Turns the marks that are EBNF into operators, whose brackets then match. Warns where it had to
// guess. Throws SyntaxError.
void find_operators(BlackboardPage& page, Notation notation, Diagnostics& diagnostics);

}  // namespace duet::grammar
