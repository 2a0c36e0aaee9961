// `duet grammar`, which has a command line of its own.
#pragma once

#include <span>
#include <string>

#include "support/failure.h"

namespace duet::frontend {

// `words` are those after "grammar".
ExitStatus grammar_main(std::span<const std::string> words);

}  // namespace duet::frontend
