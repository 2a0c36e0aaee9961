// Carries out the commands of `duet grammar`, and `duet regex`.
#pragma once

#include <string>
#include <vector>

#include "support/diagnostics.h"
#include "support/failure.h"
#include "support/source.h"
#include "workbench/cli/options.h"

namespace duet::grammar {

struct CommandResult {
  std::string text;  // none after an error has been reported
  ExitStatus status = ExitStatus::Success;
  std::string note;                                              // for standard error
  std::vector<std::pair<std::string, std::string>> other_files;  // each a path and its text
  std::optional<std::string> path;  // of `text`, if the command chooses it
};

// Makes the HTML pages. web/ builds on the workbench, so this is passed in.
struct PageMaker {
  std::string (*grammar)(const GrammarOptions& options, GrammarAnalysis& analysis);
  std::string (*regex)(std::string_view json);
};

// Reads the grammar, carries out the command, and writes the result and the diagnostics.
ExitStatus run(const GrammarOptions& options, PageMaker make_page);

// Only the middle step of `run`.
CommandResult execute(const GrammarOptions& options, GrammarAnalysis& analysis,
                      const Sources& sources, Diagnostics& diagnostics, PageMaker make_page = {});

// regex_command.cpp: the same two for `duet regex`.
ExitStatus run_regex(const GrammarOptions& options, PageMaker make_page);
CommandResult show_automata(const GrammarOptions& options, const lexing::Automata& automata,
                            const lexing::Input& input, PageMaker make_page = {});

// In the format that was asked for. `advice` is for a picture that is too large.
std::string formatted(const GrammarOptions& options, const Document& document);
std::string draw(const GrammarOptions& options, Graph graph, std::string_view advice);

// The sentence of --input or --input-file, one of which must have been given.
std::vector<Symbol> read_input(const GrammarOptions& options, const Grammar& grammar);

}  // namespace duet::grammar
