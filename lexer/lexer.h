// The lexer, or scanner: characters to tokens. It drops comments and obeys directives, so the
// parsers see neither.
#pragma once

#include "lexer/token.h"
#include "support/arena.h"
#include "support/diagnostics.h"
#include "support/names.h"
#include "support/source.h"

namespace duet::lexer {

// What the lexer adds to: included files, identifiers, the text of strings, and mistakes.
struct Context {
  Sources& sources;
  Names& names;
  Arena& arena;
  Diagnostics& diagnostics;
};

// Reads `file` up to its first `end.`. A mistake such as `==` is reported and replaced by the
// token that was meant, so that the parsers have no cause to report it again.
TokenStream tokenize(const SourceFile& file, Dialect dialect, Switches switches, Context context);

}  // namespace duet::lexer
