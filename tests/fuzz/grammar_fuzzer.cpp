// libFuzzer target: any bytes go to the grammar readers, and whatever they accept goes through the
// whole workbench. Inputs that it found faults with are kept in tests/workbench/awkward.
#include <cstddef>
#include <cstdint>

#include "tests/workbench/properties.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  duet::grammar::test::Checks checks;
  duet::grammar::test::check_properties({data, data + size}, checks);
  return 0;
}
