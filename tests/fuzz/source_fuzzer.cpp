// libFuzzer target: any bytes go through both parsers, sema, lowering, the optimiser and LLVM's
// verifier. Inputs that it finds faults with go in tests/pipeline/awkward, each opening with a
// comment that begins `{ Lowered` or `{ Refused`.
#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "tests/pipeline/properties.h"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

// Changing bytes seldom gets past the parsers, so half of the changes are to the tree.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  const std::string_view source(reinterpret_cast<const char*>(data), size);
  const std::string changed = seed % 2 == 0 ? duet::test::transplant(source, seed) : "";
  if (changed.empty() || changed == source || changed.size() > most)
    return LLVMFuzzerMutate(data, size, most);
  return std::ranges::copy(changed, data).out - data;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view source(reinterpret_cast<const char*>(data), size);
  // An include directive would have the fuzzer read whatever files it could name.
  for (std::size_t at = 0; (at = source.find('$', at)) != std::string_view::npos; ++at) {
    if (at + 1 < size && (source[at + 1] | 32) == 'i' &&
        source.find_first_of("/\\", at) != std::string_view::npos)
      return -1;
  }
  const std::string complaint = duet::test::judge(source).complaint;
  if (complaint.empty()) return 0;
  std::fprintf(stderr, "%s\n", complaint.c_str());
  std::abort();
}
