// LALR(1) keeps the states of the LR(0) automaton, and narrows each reduction to the terminals that
// can follow it in that state: its lookaheads.
#pragma once

#include "parser/generator/lr0.h"

namespace duet::grammar {

// Fills in the lookaheads of every reduction, and of every kernel item.
Automaton build_lalr(const Grammar& grammar, Automaton lr0);

}  // namespace duet::grammar
