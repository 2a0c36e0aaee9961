// Symbols, rules, items and states are all represented by small numbers, so that a fact about each
// can be kept in a vector. They are unscoped enumerations: each can index a vector, but none can be
// passed where another is meant.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace duet::grammar {

// The terminals come first, from the end marker on, and then the nonterminals.
enum Symbol : std::int32_t { kNoSymbol = -1, kEndMarker = 0 };

// Rule 0 is the added S' -> S. The user's rules follow in file order.
enum RuleId : std::int32_t { kNoRule = -1, kStartRule = 0 };

// An LR(0) item: a rule with a dot in it. Moving the dot one symbol to the right adds one.
enum Item : std::int32_t { kStartItem = 0 };

enum StateId : std::int32_t { kNoState = -1, kStartState = 0 };

inline int format_as(RuleId rule) { return rule; }
inline int format_as(StateId state) { return state; }

inline Item advanced(Item item, int steps = 1) { return Item{item + steps}; }

// The indices from `first` up to, but not including, `last`, for a `for` loop.
template <class Index>
class Indices {
 public:
  struct Iterator {
    std::int32_t value;

    Index operator*() const { return Index{value}; }
    void operator++() { ++value; }
    friend bool operator==(Iterator, Iterator) = default;
  };

  Indices(std::size_t first, std::size_t last) : first_(first), last_(last) {}

  Iterator begin() const { return {first_}; }
  Iterator end() const { return {last_}; }
  std::size_t size() const { return last_ - first_; }

  std::vector<Index> to_vector() const {
    std::vector<Index> all;
    all.reserve(size());
    for (const Index index : *this) all.push_back(index);
    return all;
  }

 private:
  std::int32_t first_;
  std::int32_t last_;
};

// Lets a vector of numbers, such as a kernel, be the key of a hash table.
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
