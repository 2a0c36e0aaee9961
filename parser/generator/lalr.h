// LALR(1) lookaheads, computed on the LR(0) automaton without building any LR(1) state
// (DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets", 1982).
#pragma once

#include "parser/generator/lr0.h"

namespace duet::grammar {

Automaton build_lalr(const Grammar& grammar, Automaton lr0);

}  // namespace duet::grammar
