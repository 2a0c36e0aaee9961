// From object code to an executable.
#pragma once

#include <string>
#include <vector>

#include "codegen/targets.h"

namespace duet::codegen {

// Returns the bytes of the executable. One for the host needs only libc and libm, and one for
// another target needs nothing. Throws Failure if the system has no toolchain for the target.
std::string link_with_runtime(const std::vector<std::string>& object_files, const Target& target);

}  // namespace duet::codegen
