// The table of names: a hash table with open addressing and linear probing.
#include "support/names.h"

#include <algorithm>

namespace duet {
namespace {

// FNV-1a, ignoring the bit in which upper and lower case differ.
std::uint32_t hash_ignoring_case(std::string_view text) {
  std::uint32_t hash = 2166136261U;
  for (const char c : text) hash = (hash ^ (static_cast<unsigned char>(c) | 32U)) * 16777619U;
  return hash;
}

}  // namespace

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = to_lower(c);
  return lower;
}

Name Names::intern(std::string_view spelling) {
  const std::uint32_t hash = hash_ignoring_case(spelling);
  const auto same_letter = [](char written, char stored) { return to_lower(written) == stored; };
  std::size_t index = hash & (slots_.size() - 1);
  for (; slots_[index].name_plus_one != 0; index = (index + 1) & (slots_.size() - 1)) {
    const Name name{slots_[index].name_plus_one - 1};
    if (slots_[index].hash == hash && std::ranges::equal(spelling, text(name), same_letter)) {
      return name;
    }
  }
  texts_.push_back(arena_.copy(to_lower(spelling)));
  const auto count = static_cast<std::uint32_t>(texts_.size());
  slots_[index] = {hash, count};
  if (2 * texts_.size() > slots_.size()) grow();
  return Name{count - 1};
}

void Names::grow() {
  std::vector<Slot> larger(2 * slots_.size());
  for (const Slot slot : slots_) {
    if (slot.name_plus_one == 0) continue;
    std::size_t index = slot.hash & (larger.size() - 1);
    while (larger[index].name_plus_one != 0) index = (index + 1) & (larger.size() - 1);
    larger[index] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace duet
