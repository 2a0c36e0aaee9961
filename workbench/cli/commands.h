// Carries out a `duet grammar` command on a grammar that has been read.
#pragma once

#include <string>
#include <vector>

#include "workbench/cli/options.h"
#include "support/diagnostics.h"
#include "support/failure.h"
#include "support/source.h"

namespace duet::grammar {

struct Answer {
  std::string text;  // none after an error has been reported
  ExitStatus status = ExitStatus::Success;
  std::string remark;  // for standard error
};

// Throws Failure if there is none that derives a sentence.
Symbol nonterminal_named(const Grammar& grammar, const std::string& name);

// The sentence of --input or --input-file, one of which the request must have.
std::vector<Symbol> read_input(const Request& request, const Grammar& grammar);

Answer answer(const Request& request, Workbench& workbench, const Sources& sources,
              Diagnostics& diagnostics);

}  // namespace duet::grammar
