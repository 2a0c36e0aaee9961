// From the lines that `duet step --break` names to the places of the steps on them.
#pragma once

#include <string>
#include <vector>

#include "sema/program.h"
#include "support/source.h"

namespace duet::frontend {

// Each request is LINE or FILE:LINE. As in gdb, a line with no step stands for the next that has
// one, and a note says so. Throws Failure if there is none. The result is in order.
std::vector<Offset> find_breakpoints(const std::vector<std::string>& requests,
                                     const sema::Program& program, const Sources& sources);

}  // namespace duet::frontend
