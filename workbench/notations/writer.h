// Writes a grammar's rules and precedence, without any actions, in a form that reads back in.
#pragma once

#include <string>

#include "parser/generator/grammar.h"

namespace duet::grammar {

// Both change a nonterminal's name only if the notation cannot spell it.
std::string write_blackboard(const Grammar& grammar);
std::string write_bison(const Grammar& grammar);

}  // namespace duet::grammar
