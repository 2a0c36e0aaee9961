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

// Some of the work on a rule is quadratic in its length. Real rules have a few dozen symbols at
// most.
inline void check_rule_length(std::size_t length, Span last_symbol) {
  constexpr std::size_t kLongestRule = 1'000;
  if (length <= kLongestRule) return;
  syntax_error(last_symbol, fmt::format("this alternative has more than {} symbols", kLongestRule),
               "move some of them into a rule of their own");
}

}  // namespace duet::grammar
