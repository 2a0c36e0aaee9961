// What a grammar's precedence declarations do to its conflicts, and what they fail to do.
#pragma once

#include <string>

#include "parser/generator/lr_table.h"
#include "support/diagnostics.h"

namespace duet::grammar {

struct PrecedenceAdvice {
  std::string obstacle;  // why precedence does not settle the conflict
  // The declarations that would, as "%left +". Empty if none can.
  std::string to_shift;
  std::string to_reduce;
};

// The conflict must be unresolved.
PrecedenceAdvice precedence_advice(const Grammar& grammar, const Conflict& conflict);

// Warns of declarations that settle nothing, and of rules that lose every conflict that they are
// in.
void check_resolutions(const Grammar& grammar, const LrTable& table, std::string_view method,
                       Diagnostics& diagnostics);

}  // namespace duet::grammar
