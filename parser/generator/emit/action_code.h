// Turns the $1, $$, $name and @1 in a semantic action into plain C++.
#pragma once

#include <string>

#include "parser/generator/grammar.h"
#include "support/diagnostics.h"

namespace duet::grammar {

// The code may use `result`, `rhs` and `locate`, which the generated `run_action` provides.
// The rule must have an action.
std::string translate_action(const Grammar& grammar, const Rule& rule, Diagnostics& diagnostics);

}  // namespace duet::grammar
