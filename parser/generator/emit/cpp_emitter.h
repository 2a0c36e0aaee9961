// Writes an LR table, and the grammar's semantic actions, as C++.
#pragma once

#include <optional>
#include <string>

#include "parser/generator/lr_table.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

struct CppOptions {
  std::string name_space;
  std::string output_path;  // for #line directives
  bool standalone = false;  // with a driver, `parse`, and the grammar's epilogue
};

// The tables and `run_action`, which is all that a driver written by hand needs. Returns nothing
// after reporting a mistake in an action, or conflicts other than those that %expect announces.
// Throws Failure for a grammar with a cycle.
std::optional<std::string> emit_cpp(const Grammar& grammar, const LrTable& table,
                                    const Sources& sources, const CppOptions& options,
                                    Diagnostics& diagnostics);

}  // namespace duet::grammar
