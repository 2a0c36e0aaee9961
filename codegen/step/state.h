// What the events of a run have told so far: which activations and heap variables exist, where
// their variables are, and which bytes have never been set.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "codegen/step/interpreter.h"
#include "codegen/stepping.h"

namespace duet::codegen::step {

// A set of addresses, as intervals that do not touch.
class ByteSet {
 public:
  void add(Word start, Word end) {
    if (start >= end) return;
    remove(start, end);
    if (const auto following = ends_.extract(end)) end = following.mapped();
    const auto before = first_reaching(start - 1);
    ends_[before != ends_.end() && before->second == start ? before->first : start] = end;
  }

  void remove(Word start, Word end) {
    for (auto each = first_reaching(start);
         start < end && each != ends_.end() && each->first < end;) {
      const auto [low, high] = *each;
      each = ends_.erase(each);
      if (low < start) ends_[low] = start;
      if (high > end) ends_[end] = high;
    }
  }

  // The target's bytes become members just where the source's are.
  void copy(Word target, Word source, Word size) {
    std::vector<std::pair<Word, Word>> offsets;
    for (auto each = first_reaching(source); each != ends_.end() && each->first < source + size;
         ++each)
      offsets.emplace_back(std::max(each->first, source) - source,
                           std::min(each->second - source, size));
    remove(target, target + size);
    for (const auto& [low, high] : offsets) add(target + low, target + high);
  }

  bool contains(Word start, Word end) const {
    const auto found = first_reaching(start);
    return found != ends_.end() && found->first <= start && end <= found->second;
  }

 private:
  // The first interval that ends after the address.
  std::map<Word, Word>::const_iterator first_reaching(Word address) const {
    const auto after = ends_.upper_bound(address);
    const bool within = after != ends_.begin() && std::prev(after)->second > address;
    return within ? std::prev(after) : after;
  }

  std::map<Word, Word> ends_;  // by their starts
};

struct State {
  struct Frame {
    const sema::Routine* routine;
    Word record;  // the struct that the static links of nested routines point to
    std::optional<std::size_t> static_link;
    std::size_t activation;
    Offset call;
    Offset place = 0;
    std::unordered_map<const sema::Variable*, Word> slots{};
  };

  struct HeapVariable {
    const sema::Type* type;
    Word address;
    Word pointer;  // as `new` gave it, with its generation
  };

  std::vector<Frame> frames;
  std::map<std::size_t, HeapVariable> heap;  // by their numbers
  std::map<Word, std::size_t> heap_numbers;  // by their addresses, those disposed of too
  ByteSet unset;
};

// snapshot.cpp
Snapshot take_snapshot(const State& state, const Interpreter& interpreter, bool lists_parts);

}  // namespace duet::codegen::step
