// The numbers that stand for symbols, rules, items and states.
//
// They are unscoped enumerations so that each can index a vector, but none can be passed where
// another is meant.
#pragma once

#include <cstddef>
#include <cstdint>

namespace duet::grammar {

// The terminals come first, from the end marker on, and then the nonterminals.
enum Symbol : std::int32_t { kNoSymbol = -1, kEndMarker = 0 };

// Rule 0 is the added S' -> S. The user's rules follow in file order.
enum RuleId : std::int32_t { kNoRule = -1, kStartRule = 0 };

// A rule with a dot in it. Moving the dot one symbol to the right adds one.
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

 private:
  std::int32_t first_;
  std::int32_t last_;
};

}  // namespace duet::grammar
