// Reads and writes a grammar in any of the notations that the workbench knows: that of Bison, and
// BNF or EBNF as they are written in textbooks.
#pragma once

#include "parser/generator/read/reader.h"

namespace duet::grammar {

enum class Notation {
  Guess,
  Bison,
  Bnf,   // as in a textbook:  E -> E + T | T,  where every bracket is a terminal
  Ebnf,  // the same, but { } repeats, [ ] is optional and ( ) groups
};

// Returns nothing after reporting an error. Useless symbols and cycles get warnings.
std::optional<Grammar> read_grammar(const SourceFile& file, Diagnostics& diagnostics,
                                    Notation notation = Notation::Guess,
                                    Fragments fragments = Fragments::Allow,
                                    const StartChooser& choose_start = {});

// foreign.cpp. Returns whether it has reported that the file is for another tool.
bool refuse_foreign_notation(const SourceFile& file, Diagnostics& diagnostics);

// The rules and the precedence, without any actions, in a form that reads back in. A nonterminal is
// renamed only if the notation cannot spell its name.
std::string write_bnf(const Grammar& grammar);
std::string write_bison(const Grammar& grammar);

}  // namespace duet::grammar
