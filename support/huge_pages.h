// A hint to the operating system for large blocks, such as the tokens and the tree of a long
// program. Without it, the first touch of every 4 KiB costs a page fault.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace duet {

// Asks the system to back as much of the block as it can with huge pages.
inline void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t size) {
#ifdef MADV_HUGEPAGE
  constexpr std::size_t kHugePage = 2 << 20;
  if (std::align(kHugePage, kHugePage, block, size) == nullptr) return;
  madvise(block, size - size % kHugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace duet
