// The slow path of the arena. Each chunk is twice the size of the last, up to 16 MiB.
#include "support/arena.h"

#include <algorithm>

#include "support/system.h"

namespace duet {
namespace {

constexpr std::size_t kFirstChunk = 16 << 10;

}  // namespace

std::string_view Arena::copy(std::string_view text) {
  char* characters = allocate<char>(text.size());
  std::ranges::copy(text, characters);
  return {characters, text.size()};
}

void Arena::clear() {
  if (chunks_.empty()) return;
  chunks_.resize(1);
  next_ = chunks_.front().get();
  left_ = kFirstChunk;
}

void Arena::grow(std::size_t at_least) {
  constexpr std::size_t kDoublings = 10;
  left_ = std::max(at_least, kFirstChunk << std::min(chunks_.size(), kDoublings));
  next_ = chunks_.emplace_back(std::make_unique_for_overwrite<std::byte[]>(left_)).get();
  os::prefer_huge_pages(next_, left_);
}

}  // namespace duet
