// From object code to an executable that needs only libc and libm.
#pragma once

#include <string>
#include <string_view>

namespace duet::codegen {

// Returns the bytes of the executable. Throws Failure if the system has no working C toolchain.
std::string link_with_runtime(std::string_view object_code);

}  // namespace duet::codegen
