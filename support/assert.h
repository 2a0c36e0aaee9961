// Assertions: facts that the code around them relies on. They are checked in every build, since a
// compiler that is wrong in silence is worse than one that stops.
#pragma once

namespace duet {

// Throws Failure, which ends duet with an internal error that names the place.
[[noreturn]] void assertion_failed(const char* claim, const char* file, int line);

}  // namespace duet

#define DUET_ASSERT(condition) \
  ((condition) ? void() : ::duet::assertion_failed(#condition, __FILE__, __LINE__))

// After a `switch` whose cases all return, or where an earlier phase has ruled the case out.
#define DUET_UNREACHABLE() ::duet::assertion_failed("this cannot be reached", __FILE__, __LINE__)
