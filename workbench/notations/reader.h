// The way in: from a source file to a checked grammar.
#pragma once

#include <optional>

#include "parser/generator/grammar.h"
#include "workbench/notations/notation.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

// Returns nothing after reporting an error. Useless symbols and cycles get warnings.
std::optional<Grammar> read_grammar(const SourceFile& file, Diagnostics& diagnostics,
                                    Notation notation = Notation::Guess);

}  // namespace duet::grammar
