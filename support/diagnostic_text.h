// A diagnostic as a person reads it: the message, the source line, a caret and any help.
#pragma once

#include <string>

#include "support/diagnostics.h"
#include "support/source.h"

namespace duet {

enum class Colour { Off, On };

// The text with nothing in it that a terminal would obey.
std::string printable(std::string_view text);

std::string to_text(const Diagnostic& diagnostic, const Sources& sources, Colour colour);
std::string to_text(const Diagnostics& diagnostics, const Sources& sources, Colour colour);

}  // namespace duet
