// The way in: from the text of a grammar file to a checked Grammar. The generator reads the
// notation of Bison and yacc, and the workbench adds readers for others.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "parser/generator/grammar.h"
#include "support/diagnostics.h"
#include "support/source.h"

namespace duet::grammar {

// A reader reports what is wrong and returns nothing, or throws SyntaxError if it cannot go on.
using GrammarReader = std::function<std::optional<Grammar>(const SourceFile&, Diagnostics&)>;

// A fragment has an undefined name, or a start symbol that derives no sentence. It can be studied,
// but no parser can be made of it.
enum class Fragments { Refuse, Allow };

std::optional<Grammar> read_bison(Fragments fragments, const SourceFile& file,
                                  Diagnostics& diagnostics);

// For a start symbol other than the file's own.
using StartChooser = std::function<Symbol(const Grammar&)>;

// Runs a reader, and warns of useless symbols and cycles. Returns nothing after reporting an error.
std::optional<Grammar> read_and_check(const GrammarReader& read, const SourceFile& file,
                                      Diagnostics& diagnostics, Fragments fragments,
                                      const StartChooser& choose_start = {});

struct SyntaxError {
  Diagnostic diagnostic;
};

[[noreturn]] inline void syntax_error(Span span, std::string message, std::string help = {}) {
  throw SyntaxError{{Code::GrammarSyntax, span, std::move(message), std::move(help), {}}};
}

// Some of the work on a rule is quadratic in its length, so the length is limited.
inline void check_rule_length(std::size_t length, Span last_symbol) {
  constexpr std::size_t kMaxRuleLength = 1'000;
  if (length <= kMaxRuleLength) return;
  syntax_error(last_symbol,
               fmt::format("this alternative has more than {} symbols", kMaxRuleLength),
               "move some of them into a rule of their own");
}

// The help for a name that has no rules. `similar` is a name that it may be a misspelling of.
inline std::string undefined_symbol_help(std::string_view name, std::string_view similar) {
  return similar.empty() ? fmt::format("give it a rule, or declare it with  %token {}", name)
                         : fmt::format("did you mean '{}'?", similar);
}

}  // namespace duet::grammar
