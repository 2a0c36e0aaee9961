// Reads a grammar in the notation of Bison and yacc.
#pragma once

#include <optional>

#include "parser/generator/grammar.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

// Returns nothing after reporting an error. Throws SyntaxError.
std::optional<Grammar> read_bison(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace duet::grammar
