// From the words of the command line to Options.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "frontend/options.h"
#include "frontend/views/usage.h"

namespace duet::frontend {

// `words` leaves out the program's name. Returns nothing after answering --help or --version, and
// throws Failure for bad usage.
std::optional<Options> parse_command_line(std::vector<std::string> words);

std::vector<CommandUsage> command_usages();

}  // namespace duet::frontend
