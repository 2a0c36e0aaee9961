// Assembly for a reader: each instruction with the place in the source that it came from.
#pragma once

#include <vector>

#include "codegen/listing.h"
#include "codegen/native/parts.h"

namespace duet::codegen {

// Uses the module up.
std::vector<Listing::Line> assembly_lines(Module::Parts& parts, const Sources& sources,
                                          Directives directives);

}  // namespace duet::codegen
