// String interning. Each identifier is stored once and given a number, so comparing two names is
// comparing two numbers. Pascal ignores case, so `Total` and `total` get the same one.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "support/arena.h"

namespace duet {

// Names are numbered from 0 in order of first appearance, so they can index a vector.
enum class Name : std::uint32_t {};

constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }
std::string to_lower(std::string_view text);

class Names {
 public:
  Name intern(std::string_view spelling);

  // In lower case.
  std::string_view text(Name name) const { return texts_[static_cast<std::size_t>(name)]; }
  std::size_t size() const { return texts_.size(); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t name_plus_one = 0;  // 0 in a free slot
  };

  void grow();

  Arena arena_;
  std::vector<std::string_view> texts_;
  std::vector<Slot> slots_ = std::vector<Slot>(1024);  // open addressing, at most half full
};

}  // namespace duet
