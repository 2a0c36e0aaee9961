// Checks a grammar that has been read, for useless symbols (those that derive no string of
// terminals, or that the start symbol never reaches) and for cycles.
#include <utility>

#include "parser/generator/read/reader.h"
#include "parser/generator/recursion.h"

namespace duet::grammar {
namespace {

// To start from another symbol is to study a part of the grammar. So what the file's own start
// symbol reaches is not useless.
void report_useless_symbols(const Grammar& grammar, const Grammar& as_written,
                            Diagnostics& diagnostics, Fragments fragments) {
  for (const Symbol symbol : grammar.nonterminals()) {
    const SymbolInfo& info = grammar.info(symbol);
    if (info.is_synthetic) continue;
    if (!grammar.is_productive(symbol)) {
      const bool is_start = symbol == grammar.start();
      const bool refuses = fragments == Fragments::Refuse;
      diagnostics
          .report(is_start && refuses ? Code::EmptyLanguage : Code::UnproductiveSymbol, info.span,
                  "'{}' derives no string of terminals, so {}", info.name,
                  !grammar.is_fragment() ? "the rules that use it are left out"
                  : is_start && refuses  ? "the grammar has no sentences"
                                         : "its rules are taken for a part of a grammar")
          .with_help("give it an alternative that ends the recursion");
    } else if (!grammar.is_reachable(symbol) && !as_written.is_reachable(symbol)) {
      diagnostics.report(Code::UnreachableSymbol, info.span,
                         "'{}' cannot be reached from the start symbol '{}'", info.name,
                         grammar.name(grammar.start()));
    }
  }
}

void report_cycles(const Grammar& grammar, Diagnostics& diagnostics) {
  constexpr std::size_t kMaxNotes = 5;
  for (const RecursiveGroup& group : cyclic_groups(grammar)) {
    const SymbolInfo& info = grammar.info(group.front());
    Diagnostic& diagnostic = diagnostics.report(
        Code::DerivationCycle, info.span,
        "'{}' derives itself and nothing more, so whatever it derives has endlessly many trees",
        info.name);
    for (std::size_t i = 1; i < group.size() && i <= kMaxNotes; ++i) {
      diagnostic.with_note(grammar.info(group[i]).span, "'{}' is on the cycle too",
                           grammar.name(group[i]));
    }
    if (info.is_synthetic) diagnostic.with_help("what is repeated here can itself be empty");
  }
}

// Every set of terminals has a bit for each, so their number is limited.
void check_terminal_count(const Grammar& grammar) {
  constexpr int kMaxTerminals = 5'000;
  constexpr Symbol kOneTooMany{kMaxTerminals + 1};
  if (!grammar.is_terminal(kOneTooMany)) return;
  syntax_error(grammar.info(kOneTooMany).span,
               fmt::format("the grammar has more than {} terminals", kMaxTerminals));
}

}  // namespace

std::optional<Grammar> read_and_check(const GrammarReader& read, const SourceFile& file,
                                      Diagnostics& diagnostics, Fragments fragments,
                                      const StartChooser& choose_start) {
  std::optional<Grammar> grammar;
  try {
    grammar = read(file, diagnostics);
    if (grammar) check_terminal_count(*grammar);
  } catch (const SyntaxError& error) {
    diagnostics.add(error.diagnostic);
  }
  if (grammar) {
    std::optional<Grammar> as_written;
    if (choose_start)
      as_written = std::exchange(grammar, grammar->with_start(choose_start(*grammar)));
    report_useless_symbols(*grammar, as_written ? *as_written : *grammar, diagnostics, fragments);
    report_cycles(*grammar, diagnostics);
  }
  diagnostics.sort_by_place();
  if (diagnostics.has_errors()) return std::nullopt;
  return grammar;
}

}  // namespace duet::grammar
