// How the readers give up on a file that is not a grammar. `read_grammar` catches it.
#pragma once

#include <string>

#include "support/diagnostics.h"

namespace duet::grammar {

struct SyntaxError {
  Diagnostic diagnostic;
};

[[noreturn]] inline void syntax_error(Span span, std::string message, std::string help = {}) {
  throw SyntaxError{{Code::GrammarSyntax, span, std::move(message), std::move(help), {}}};
}

}  // namespace duet::grammar
