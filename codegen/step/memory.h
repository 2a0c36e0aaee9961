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

template <class T>
Word read_as(Word address) {
  T value = 0;
  std::memcpy(&value, at(address), sizeof value);
  return value;
}

// Every target is little-endian. The usual sizes are spelt out so that each is one instruction.
inline Word read_word(Word address, Word size) {
  if (size == 4) return read_as<std::uint32_t>(address);
  if (size == 8) return read_as<std::uint64_t>(address);
  if (size == 1) return read_as<std::uint8_t>(address);
  Word value = 0;
  std::memcpy(&value, at(address), size);
  return value;
}

inline void write_words(Word address, const Word* value, Word size) {
  switch (size) {
    case 1: std::memcpy(at(address), value, 1); break;
    case 4: std::memcpy(at(address), value, 4); break;
    case 8: std::memmove(at(address), value, 8); break;
    default: std::memmove(at(address), value, size);
  }
}

class Memory {
 public:
  void add(Word start, Word size) { regions_[start] = size; }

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
