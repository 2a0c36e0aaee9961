// What must hold of any source at all, and a way to make sources that get past the parsers.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace duet::test {

struct Verdict {
  bool lowered = false;
  std::string complaint;  // empty if the parsers agree, and the IR, if any, is valid and stays so
};

// Needs run_on_large_stack if the source may be deeply nested.
Verdict judge(std::string_view source);

// Puts one expression, type or statement of the program in place of another of its sort. The result
// nearly always parses, and is nearly always nonsense. A source that does not parse stays as it is.
std::string transplant(std::string_view source, std::uint32_t seed);

}  // namespace duet::test
