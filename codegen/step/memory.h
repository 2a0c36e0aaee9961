// The interpreted program uses real addresses, so that the run-time library can follow them. This
// is the list of the regions that it owns. Every load and store is checked against the list.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <map>

namespace duet::codegen::step {

// An address, or up to 64 bits of a value.
using Word = std::uint64_t;

inline Word address_of(const void* object) { return reinterpret_cast<std::uintptr_t>(object); }

template <class T = char>
T* at(Word address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
}

// Every target is little-endian. The usual sizes are spelt out so that each is one instruction.
inline Word read_word(Word address, Word size) {
  Word value = 0;
  switch (size) {
    case 1: std::memcpy(&value, at(address), 1); break;
    case 4: std::memcpy(&value, at(address), 4); break;
    case 8: std::memcpy(&value, at(address), 8); break;
    default: std::memcpy(&value, at(address), size);
  }
  return value;
}

class Memory {
 public:
  void add(Word start, Word size) { regions_[start] = size; }

  void allow_everything() { recent_.front() = {0, ~Word{0}}; }

  void remove(Word start) {
    regions_.erase(start);
    for (Region& region : recent_) {
      if (region.start == start) region = {};
    }
  }

  bool holds(Word address, Word size) const {
    for (const Region& region : recent_) {
      if (region.holds(address, size)) return true;
    }
    return search(address, size);
  }

 private:
  struct Region {
    Word start;
    Word size;
    bool holds(Word address, Word count) const {
      return address - start <= size && count <= size - (address - start);
    }
  };

  bool search(Word address, Word size) const {
    auto after = regions_.upper_bound(address);
    if (after == regions_.begin()) return false;
    --after;
    const Region found{after->first, after->second};
    if (!found.holds(address, size)) return false;
    std::shift_right(recent_.begin(), recent_.end(), 1);
    recent_.front() = found;
    return true;
  }

  std::map<Word, Word> regions_;
  mutable std::array<Region, 4> recent_{};
};

}  // namespace duet::codegen::step
