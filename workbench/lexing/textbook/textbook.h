// Regular expressions as textbooks print them, translated into the notation of lex:
//
//   as pasted            $(0 + 1)^{*} \cdot 1^2$
//   plain_text.cpp       (0 + 1)^(*) · 1^2        LaTeX and a PDF's look-alikes are gone
//   definitions.cpp                               a piece for each "name → ...", if there are any
//   signs.cpp            ( 0 + 1 ) * · 1 {2}      a list of signs
//   operators.cpp        (0|1)*1{2}               each '+' and '.' has been given its meaning
//
// Each throws grammar::SyntaxError.
#pragma once

#include <set>

#include "workbench/lexing/patterns.h"

namespace duet::lexing {

// ---- plain_text.cpp

bool has_latex(std::string_view text);
PatternText plain_text(const SourceFile& file, Diagnostics& diagnostics);

// ---- definitions.cpp

struct Definition {
  std::string name;  // empty for a pattern that stands alone
  Span name_span;
  PatternText body;
};

std::vector<Definition> split_definitions(const PatternText& text);

// Whether the text begins like "digit → [0-9]". A single "x := y" may as well be a pattern.
bool begins_with_definition(std::string_view text, bool is_file);

// ---- signs.cpp

struct Sign {
  enum class Kind {
    Letter,
    Class,    // also an escape such as \d
    Name,     // of a definition
    Operand,  // ε, ∅, Σ or a quotation
    Open,
    Close,
    Union,
    Join,
    Repeat,
    Ellipsis,
    Plus,  // a union, "one or more", or a letter
  };

  Kind kind;
  std::string lex;  // in the notation of lex
  Span span;
  bool follows_blank = false;
  char32_t letter = 0;  // if it stands for one
};

struct Translation {
  std::set<std::string, std::less<>> names;  // of the definitions
  bool is_guess = false;                     // the notation was not asked for by name
  Diagnostics& diagnostics;
  bool has_classes = false;  // as [0-9]; a book that has those does not write a union as '+'

  void doubt(Span span, std::string_view message, std::string_view help) const {
    diagnostics.report(Code::DoubtfulPattern, span, "{}", message).help = help;
  }
};

Sign letter_sign(char32_t letter, Span span);
std::vector<Sign> scan_signs(const Definition& definition, const Translation& translation);

// ---- operators.cpp

void resolve_operators(std::vector<Sign>& signs, const Translation& translation);

// ---- textbook.cpp

// Every step above. The definitions' bodies are left in the notation of lex.
struct Translated {
  Definition definition;
  std::vector<Sign> signs;
};
std::vector<Translated> translate(const SourceFile& file, bool is_guess, Diagnostics& diagnostics);

Lexicon read_textbook(const SourceFile& file, const ReadOptions& options, Diagnostics& diagnostics);

// Gives Σ its letters, and keeps each class within them. `given` is empty if they must be guessed.
void apply_alphabet(CharacterSet given, Lexicon& lexicon, Diagnostics& diagnostics);
CharacterSet read_alphabet(const SourceFile& file);

// ---- choice.cpp: which notation a pattern is in

bool selects_textbook(std::string_view text);

// For a pattern that is read as lex reads it. Returns whether it warned.
bool warn_if_textbook_differs(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace duet::lexing
