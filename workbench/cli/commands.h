// Carries out the commands of `duet grammar`.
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
  std::string note;  // for standard error
};

// Makes the page of `duet grammar explain`. web/ builds on the workbench, so it is passed in.
using PageMaker = std::string (*)(const GrammarOptions& options, GrammarAnalysis& analysis);

// Reads the grammar, carries out the command, and writes the result and the diagnostics.
ExitStatus run(const GrammarOptions& options, PageMaker make_page);

// Only the middle step of `run`.
CommandResult execute(const GrammarOptions& options, GrammarAnalysis& analysis,
                      const Sources& sources, Diagnostics& diagnostics,
                      PageMaker make_page = nullptr);

// The sentence of --input or --input-file, one of which must have been given.
std::vector<Symbol> read_input(const GrammarOptions& options, const Grammar& grammar);

}  // namespace duet::grammar
