#include "parser/grammar/reader.h"

#include "parser/grammar/bison_reader.h"
#include "parser/grammar/syntax_error.h"

namespace duet::grammar {
namespace {

void report_useless_symbols(const Grammar& grammar, Diagnostics& diagnostics) {
  for (const Symbol symbol : grammar.nonterminals()) {
    const SymbolInfo& info = grammar.info(symbol);
    if (info.is_invented) continue;
    if (!grammar.is_productive(symbol)) {
      diagnostics
          .report(symbol == grammar.start() ? Code::EmptyLanguage : Code::UnproductiveSymbol,
                  info.span, "'{}' derives no string of terminals, so {}", info.name,
                  symbol == grammar.start() ? "the grammar has no sentences"
                                            : "the rules that use it are left out")
          .with_help("give it an alternative that ends the recursion");
    } else if (!grammar.is_reachable(symbol) && grammar.is_productive(grammar.start())) {
      diagnostics.report(Code::UnreachableSymbol, info.span,
                         "'{}' cannot be reached from the start symbol '{}'", info.name,
                         grammar.name(grammar.start()));
    }
  }
}

}  // namespace

std::optional<Grammar> read_grammar(const SourceFile& file, Diagnostics& diagnostics) {
  std::optional<Grammar> grammar;
  try {
    grammar = read_bison(file, diagnostics);
  } catch (const SyntaxError& error) {
    diagnostics.add(error.diagnostic);
  }
  if (grammar) report_useless_symbols(*grammar, diagnostics);
  diagnostics.sort_by_place();
  if (diagnostics.has_errors()) return std::nullopt;
  return grammar;
}

}  // namespace duet::grammar
