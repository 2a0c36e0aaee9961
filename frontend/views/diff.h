// The difference between two listings, line by line.
#pragma once

#include <string_view>
#include <vector>

#include "codegen/listing.h"

namespace duet::frontend {

struct DiffLine {
  char mark;  // '-' if it is only in the first, '+' if only in the second, and otherwise ' '
  std::string_view text;
};

std::vector<DiffLine> diff(const codegen::Listing::Ir& before, const codegen::Listing::Ir& after);

}  // namespace duet::frontend
