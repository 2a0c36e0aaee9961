// From object code to an executable that needs only libc and libm.
#pragma once

#include <string>
#include <vector>

namespace duet::codegen {

// Returns the bytes of the executable. Throws Failure if the system has no working C toolchain.
std::string link_with_runtime(const std::vector<std::string>& object_files);

}  // namespace duet::codegen
