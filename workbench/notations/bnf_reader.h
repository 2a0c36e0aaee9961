// Reads a grammar in blackboard notation or EBNF. Each EBNF bracket becomes a nonterminal.
#pragma once

#include <optional>

#include "parser/generator/grammar.h"
#include "workbench/notations/notation.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

// Returns nothing after reporting an error. Throws SyntaxError.
std::optional<Grammar> read_blackboard(const SourceFile& file, Notation notation,
                                       Diagnostics& diagnostics);

}  // namespace duet::grammar
