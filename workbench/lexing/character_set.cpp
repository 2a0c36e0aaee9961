#include "workbench/lexing/character_set.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/utf8.h"

namespace duet::lexing {
namespace {

// Each class is pairs of a first and a last character.
struct NamedClass {
  std::string_view name;
  std::string_view ranges;
};
constexpr NamedClass kNamedClasses[] = {
    {"alpha", "AZaz"}, {"digit", "09"},     {"alnum", "09AZaz"},  {"upper", "AZ"},
    {"lower", "az"},   {"space", "\t\r  "}, {"blank", "\t\t  "},  {"punct", "!/:@[`{~"},
    {"print", " ~"},   {"graph", "!~"},     {"xdigit", "09AFaf"}, {"cntrl", {"\0\x1F\x7F\x7F", 4}},
    {"d", "09"},       {"s", "\t\r  "},     {"w", "09AZ__az"}};

std::string character_text(char32_t c, std::string_view special) {
  constexpr std::string_view kControls = "\n\t\r\f\v", kLetters = "ntrfv";
  std::string text;
  append_utf8(text, c);
  if (const std::size_t index = kControls.find(text); index != std::string_view::npos)
    return {'\\', kLetters[index]};
  if (!first_character(text).is_printable())
    return fmt::format("\\x{:02X}", static_cast<unsigned>(c));
  return special.find(text) == std::string_view::npos ? text : '\\' + text;
}

}  // namespace

void CharacterSet::add(Range range) {
  auto first =
      std::ranges::lower_bound(ranges_, range.first, {}, [](Range each) { return each.last + 1; });
  auto end = first;
  for (; end != ranges_.end() && end->first <= range.last + 1; ++end)
    range = {std::min(range.first, end->first), std::max(range.last, end->last)};
  ranges_.insert(ranges_.erase(first, end), range);
}

void CharacterSet::add(const CharacterSet& other) {
  for (const Range range : other.ranges_) add(range);
}

CharacterSet CharacterSet::complement() const {
  CharacterSet others;
  char32_t next = 0;
  for (const auto [first, last] : ranges_) {
    if (first > next) others.add({next, first - 1});
    next = last + 1;
  }
  if (next <= kLast) others.add({next, kLast});
  return others;
}

CharacterSet CharacterSet::without(const CharacterSet& other) const {
  CharacterSet left_out = complement();
  left_out.add(other);
  return left_out.complement();
}

CharacterSet CharacterSet::in_either_case() const {
  CharacterSet both = *this;
  for (char32_t capital = 'A', small = 'a'; capital <= 'Z'; ++capital, ++small) {
    if (!contains(capital) && !contains(small)) continue;
    both.add({capital, capital});
    both.add({small, small});
  }
  return both;
}

bool CharacterSet::contains(char32_t c) const {
  const auto range = std::ranges::lower_bound(ranges_, c, {}, &Range::last);
  return range != ranges_.end() && range->first <= c;
}

std::string CharacterSet::text() const {
  if (ranges_.size() == 1 && ranges_[0].first == ranges_[0].last)
    return ranges_[0].first == ' '    ? "[ ]"
           : ranges_[0].first == U'ε' ? "[ε]"
                                      : character_text(ranges_[0].first, "");
  const bool is_negated = contains(kLast);
  const CharacterSet listed = is_negated ? complement() : *this;
  if (listed.empty()) return "any";
  std::string text = is_negated ? "[^" : "[";
  for (const auto [first, last] : listed.ranges_) {
    text += character_text(first, "]\\^-");
    if (last > first) text += (last > first + 1 ? "-" : "") + character_text(last, "]\\^-");
  }
  return text + ']';
}

std::optional<CharacterSet> class_named(std::string_view name) {
  const auto* found = std::ranges::find(kNamedClasses, name, &NamedClass::name);
  if (found == std::end(kNamedClasses)) return std::nullopt;
  CharacterSet set;
  for (std::size_t i = 0; i < found->ranges.size(); i += 2)
    set.add({static_cast<char32_t>(found->ranges[i]), static_cast<char32_t>(found->ranges[i + 1])});
  return set;
}

std::string visible(std::string_view text) {
  std::string shown;
  for (; !text.empty(); text.remove_prefix(first_character(text).length))
    shown += character_text(first_character(text).code, "");
  return shown;
}

}  // namespace duet::lexing
