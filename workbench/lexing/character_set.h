// A set of Unicode characters, such as [a-z_], kept as ranges. It labels an edge of an automaton.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace duet::lexing {

class CharacterSet {
 public:
  static constexpr char32_t kLast = 0x10FFFF;

  struct Range {
    char32_t first;
    char32_t last;
    auto operator<=>(const Range&) const = default;
  };

  CharacterSet() = default;
  explicit CharacterSet(char32_t only) : ranges_{{only, only}} {}

  void add(Range range);
  void add(const CharacterSet& other);
  CharacterSet complement() const;
  CharacterSet without(const CharacterSet& other) const;
  CharacterSet in_either_case() const;  // of the letters of ASCII

  bool empty() const { return ranges_.empty(); }
  bool contains(char32_t c) const;
  const std::vector<Range>& ranges() const { return ranges_; }  // in order, and apart

  // As in a pattern: a, \n, [a-z] or [^"].
  std::string text() const;

  bool operator<(const CharacterSet& other) const { return ranges_ < other.ranges_; }

 private:
  std::vector<Range> ranges_;
};

// One of C's classes, such as "alpha"; or "d", "s" or "w", as in \d.
std::optional<CharacterSet> class_named(std::string_view name);

// The text on one line, with C's escapes for what cannot be seen.
std::string visible(std::string_view text);

}  // namespace duet::lexing
