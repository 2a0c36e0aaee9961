// Turns the input that a user types, such as "id + id", into terminals of the grammar.
#pragma once

#include <string_view>
#include <vector>

#include "parser/generator/grammar.h"

namespace duet::grammar {

// A terminal is written as it is shown, as it was declared, or in quotes. Spaces may be left out:
// the longest match wins. A final `$` is allowed. Throws Failure for anything else.
std::vector<Symbol> read_sentence(const Grammar& grammar, std::string_view text);

}  // namespace duet::grammar
