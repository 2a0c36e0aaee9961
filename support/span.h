// A place in the source text. Every token, node and diagnostic has one.
#pragma once

#include <cstdint>

namespace duet {

// A byte position, counted through all the files of `Sources` as if they were one.
using Offset = std::uint32_t;

// The bytes from `begin` up to, but not including, `end`.
struct Span {
  Offset begin;
  Offset end;

  bool empty() const { return begin == end; }
  bool contains(Span other) const { return begin <= other.begin && other.end <= end; }
  friend bool operator==(Span, Span) = default;
};

}  // namespace duet
