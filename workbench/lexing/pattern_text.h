// The text of a pattern, apart from its source. It may have been rewritten, so each byte remembers
// what it stands for there, and a diagnostic can still point at what was typed.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "support/source.h"

namespace duet::lexing {

// `part` is a view into the file's text.
inline Span span_in(const SourceFile& file, std::string_view part) {
  const auto begin = static_cast<Offset>(file.base + (part.data() - file.text.data()));
  return {begin, static_cast<Offset>(begin + part.size())};
}

// Without the blanks and line ends at either end.
inline std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

class PatternText {
 public:
  PatternText() = default;
  explicit PatternText(Offset start) : start_(start) {}
  PatternText(const SourceFile& file, std::string_view part)
      : text_(part), start_(span_in(file, part).begin) {
    for (Offset at = start_; at < start_ + part.size(); ++at) origins_.push_back({at, at + 1});
  }

  std::string_view text() const { return text_; }

  Span span(std::size_t begin, std::size_t end) const {
    if (begin < end) return {origins_[begin].begin, origins_[end - 1].end};
    const Offset at = begin > 0 ? origins_[begin - 1].end : start_;
    return {at, at};
  }
  Span span() const { return span(0, text_.size()); }

  PatternText part(std::size_t begin, std::size_t end) const {
    PatternText part(span(begin, begin).begin);
    part.text_ = text_.substr(begin, end - begin);
    part.origins_.assign(origins_.begin() + begin, origins_.begin() + end);
    return part;
  }

  void append(std::string_view text, Span origin) {
    text_ += text;
    origins_.insert(origins_.end(), text.size(), origin);
  }

  void replace(std::size_t begin, std::size_t end, std::string_view with) {
    const Span origin = span(begin, end);
    text_.replace(begin, end - begin, with);
    const auto place = origins_.erase(origins_.begin() + begin, origins_.begin() + end);
    origins_.insert(place, with.size(), origin);
  }

 private:
  std::string text_;
  std::vector<Span> origins_;
  Offset start_ = 0;
};

}  // namespace duet::lexing
