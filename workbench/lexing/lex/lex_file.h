// Reads a file for lex or flex.
#pragma once

#include "workbench/lexing/patterns.h"

namespace duet::lexing {

// rule_reader.cpp
bool has_sections(std::string_view text);  // some line begins with %%
Lexicon read_lex_file(const SourceFile& file, Diagnostics& diagnostics);

// ---- conditions.cpp

// The C of a file, as views into it.
struct CodeBlocks {
  std::vector<std::string_view> outside;   // before the first %%, and after the second
  std::vector<std::string_view> prologue;  // before the first rule; it runs at each call of yylex
  std::vector<std::string_view> actions;
};

// Fills in the lexicon's program and first state, and warns of what cannot be followed.
void study_code(const CodeBlocks& code, const SourceFile& file, Lexicon& lexicon,
                Diagnostics& diagnostics);

// Makes the scan begin in the last of `names`, with the others on the stack. Throws Failure.
void start_in(std::string_view names, Lexicon& lexicon);

std::optional<int> condition_named(const Lexicon& lexicon, std::string_view name);
void warn_undeclared(std::string_view name, const SourceFile& file, const Lexicon& lexicon,
                     Diagnostics& diagnostics);

}  // namespace duet::lexing
