// What a failed assertion does: it stops the compilation with an internal error.
#include "support/assert.h"

#include <fmt/format.h>

#include "support/failure.h"

namespace duet {

void assertion_failed(const char* claim, const char* file, int line) {
  throw Failure(ExitStatus::InternalError,
                fmt::format("duet has a bug: {}:{}: assertion failed: {}", file, line, claim));
}

}  // namespace duet
