// The optimiser's passes, as `duet emit passes` shows them.
#pragma once

#include <string>
#include <string_view>

#include "codegen/listing.h"

namespace duet::frontend {

// A sentence on what the pass does. It takes the name that LLVM's `opt` knows the pass by.
std::string_view purpose_of(std::string_view pass);

std::string passes_as_text(const codegen::PassHistory& history);
std::string passes_as_json(const codegen::PassHistory& history);

}  // namespace duet::frontend
