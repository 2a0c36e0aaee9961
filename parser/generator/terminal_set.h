// A set of terminals, such as a FIRST set, a FOLLOW set or a set of lookaheads. It is a bit vector,
// so a union handles 64 terminals at a time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <vector>

#include "parser/generator/indices.h"

namespace duet::grammar {

// Two sets that meet in one operation must have been made for the same number of terminals.
class TerminalSet {
 public:
  TerminalSet() = default;
  explicit TerminalSet(std::size_t terminal_count) : words_((terminal_count + kBits - 1) / kBits) {}

  bool contains(Symbol terminal) const { return (words_[terminal / kBits] & bit(terminal)) != 0; }
  void insert(Symbol terminal) { words_[terminal / kBits] |= bit(terminal); }
  void clear() { std::ranges::fill(words_, 0); }

  TerminalSet& operator|=(const TerminalSet& other) {
    std::ranges::transform(words_, other.words_, words_.begin(), std::bit_or{});
    return *this;
  }

  // Adds the intersection of the two sets.
  void insert_common(const TerminalSet& one, const TerminalSet& other) {
    for (std::size_t i = 0; i < words_.size(); ++i) words_[i] |= one.words_[i] & other.words_[i];
  }

  // In increasing order.
  std::vector<Symbol> members() const {
    std::vector<Symbol> members;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      for (std::uint64_t word = words_[i]; word != 0; word &= word - 1) {
        members.push_back(static_cast<Symbol>(i * kBits + std::countr_zero(word)));
      }
    }
    return members;
  }

  const std::vector<std::uint64_t>& words() const { return words_; }
  friend bool operator==(const TerminalSet&, const TerminalSet&) = default;

 private:
  static constexpr std::size_t kBits = 64;
  static std::uint64_t bit(Symbol terminal) { return std::uint64_t{1} << (terminal % kBits); }

  std::vector<std::uint64_t> words_;
};

}  // namespace duet::grammar
