// Touching new memory 4 KiB at a time would take much of the time needed to check a long program.
#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace duet {

// Asks the system to back as much of the block as it can with huge pages.
inline void prefer_huge_pages(void* block, std::size_t size) {
  constexpr std::size_t kHugePage = 2 << 20;
  if (std::align(kHugePage, kHugePage, block, size) == nullptr) return;
  madvise(block, size - size % kHugePage, MADV_HUGEPAGE);
}

}  // namespace duet
