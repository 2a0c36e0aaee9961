// Decides which notation a file is in, and runs the reader for it.
#include "workbench/notations/notation.h"

#include "workbench/notations/bnf.h"

namespace duet::grammar {
namespace {

// A Bison file has "%%" before its rules, as a word of its own or at the start of a line.
Notation notation_of(const SourceFile& file) {
  const std::string_view text = file.text;
  if (text.starts_with("%%")) return Notation::Bison;
  for (const std::string_view separator : {"\n%%", " %% ", " %%\n", "\t%%"}) {
    if (text.find(separator) != std::string_view::npos) return Notation::Bison;
  }
  if (file.path.ends_with(".ebnf")) return Notation::Ebnf;
  return file.path.ends_with(".y") && text.find("%{") != std::string_view::npos ? Notation::Bison
                                                                                : Notation::Guess;
}

}  // namespace

std::optional<Grammar> read_grammar(const SourceFile& file, Diagnostics& diagnostics,
                                    Notation notation, Fragments fragments,
                                    const StartChooser& choose_start) {
  if (notation == Notation::Guess) {
    notation = notation_of(file);
    // The C code in a Bison file could hold any clue.
    const bool may_be_foreign =
        notation != Notation::Bison || file.text.find("%option") != std::string::npos;
    if (may_be_foreign && refuse_foreign_notation(file, diagnostics)) return std::nullopt;
  }
  const GrammarReader read = notation == Notation::Bison
                                 ? GrammarReader(std::bind_front(read_bison, fragments))
                                 : std::bind_front(read_bnf, notation);
  return read_and_check(read, file, diagnostics, fragments, choose_start);
}

}  // namespace duet::grammar
