// Every edit keeps the origins in step with the text, so that a diagnostic about the plain rules
// still points into the file as it was typed.
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {

// Text may have been taken out just after the last byte, and is no part of the span.
Span TrackedLine::span(std::size_t begin, std::size_t end) const {
  return {origins_[begin], end > begin ? origins_[end - 1] + 1 : origins_[begin]};
}

// The new text spans the old: its last byte comes from the old one's last.
void TrackedLine::replace(std::size_t begin, std::size_t length, std::string_view with) {
  const Offset first = origins_[begin];
  const Offset last = length > 0 ? origins_[begin + length - 1] : first;
  text_.replace(begin, length, with);
  const auto place = origins_.erase(origins_.begin() + begin, origins_.begin() + begin + length);
  origins_.insert(place, with.size(), first);
  if (with.size() > 1) origins_[begin + with.size() - 1] = last;
}

TrackedLine TrackedLine::split_off(std::size_t begin) {
  TrackedLine rest = *this;
  rest.replace(0, begin, "");
  replace(begin, text_.size() - begin, "");
  return rest;
}

void TrackedLine::restore_quotations(const SourceFile& file) {
  for (std::size_t i = 0; i < text_.size(); ++i) {
    if (text_[i] == kQuoted) text_[i] = file.text[origins_[i] - file.base];
  }
}

bool TrackedLine::search(const std::regex& pattern, std::smatch& match, std::size_t from) const {
  constexpr std::size_t kMaxLength = 600;
  return text_.size() <= kMaxLength && from < text_.size() &&
         std::regex_search(
             text_.begin() + from, text_.end(), match, pattern,
             from > 0 ? std::regex_constants::match_prev_avail | std::regex_constants::match_not_bol
                      : std::regex_constants::match_default);
}

bool TrackedLine::has(const std::regex& pattern) const {
  std::smatch match;
  return search(pattern, match);
}

void TrackedLine::replace_group(const std::regex& pattern, std::string_view with) {
  std::smatch match;
  for (std::size_t from = 0; search(pattern, match, from);) {
    const std::size_t begin = position(match[1]);
    const std::size_t length = match.length(1);
    replace(begin, length, with);
    from = begin + with.size() + (length == 0 ? 1 : 0);
  }
}

void TrackedLine::keep_group(const std::regex& pattern, std::string_view margin) {
  for (std::smatch match; search(pattern, match);) {
    const std::size_t begin = position(match[0]);
    const std::size_t before = position(match[1]) - begin;
    const std::size_t kept = match.length(1);
    replace(begin + before + kept, match.length(0) - before - kept, margin);
    replace(begin, before, margin);
  }
}

}  // namespace duet::grammar
