// Lets a vector of numbers, such as a kernel, be the key of a hash table.
#pragma once

#include <cstdint>
#include <vector>

namespace duet::grammar {

struct SequenceHash {
  template <class Number>
  std::size_t operator()(const std::vector<Number>& numbers) const {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
    std::uint64_t hash = numbers.size();
    for (const Number number : numbers) {
      hash = (hash ^ static_cast<std::uint64_t>(number)) * kGoldenRatio;
      hash ^= hash >> 32;
    }
    return hash;
  }
};

}  // namespace duet::grammar
