// The run-time library as the compiler sees it: the routines, such as `write` and `new`, that are
// too long to be generated in line. Compiled programs call them by the names duet_write_char and so
// on.
#pragma once

#include <cstdint>
#include <string_view>

namespace duet {

enum class Runtime : std::uint16_t {
#define DUET_RUNTIME(name, effect, result, parameters) name,
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
};

inline constexpr std::string_view kRuntimeNames[] = {
#define DUET_RUNTIME(name, effect, result, parameters) #name,
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
};

constexpr std::string_view name_of(Runtime function) {
  return kRuntimeNames[static_cast<int>(function)];
}

// The argument for a width, or a number of decimals, that is left out. Free Pascal has the same.
inline constexpr std::int64_t kNotGiven = -32767;

}  // namespace duet
