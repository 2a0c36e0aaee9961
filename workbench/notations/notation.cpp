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
                                    Notation notation) {
  if (notation == Notation::Guess) notation = notation_of(file);
  if (notation == Notation::Bison) return read_and_check(read_bison, file, diagnostics);
  return read_and_check(std::bind_front(read_bnf, notation), file, diagnostics);
}

}  // namespace duet::grammar
