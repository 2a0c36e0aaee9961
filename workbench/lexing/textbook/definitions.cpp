// Regular definitions (Dragon Book, 3.3.4): "name → pattern", one to a line or with ';' between.
#include <algorithm>

#include "support/ascii.h"
#include "support/utf8.h"
#include "workbench/lexing/textbook/textbook.h"

namespace duet::lexing {
namespace {

struct Head {
  std::string_view name;
  std::string_view arrow;
  std::size_t length;  // through the arrow
};

std::size_t name_length(std::string_view text) {
  if (text.starts_with('<')) {
    const std::size_t end = text.substr(0, 60).find_first_of("> \t\n}", 1);
    return end < text.size() && end > 1 && text[end] == '>' && is_letter(text[1]) ? end + 1 : 0;
  }
  std::size_t end = 0;
  while (end < text.size()) {
    const Utf8Character next = first_character(text.substr(end));
    const bool is_foreign_letter = next.code >= U'À' && next.code < 0x2000;
    const bool goes_on = is_digit(text[end]) || text[end] == '\'' ||
                         (next.code >= U'₀' && next.code <= U'₉') ||
                         (text[end] == '-' && end + 1 < text.size() && is_letter(text[end + 1]));
    if (!is_letter(text[end]) && text[end] != '_' && !is_foreign_letter && !(goes_on && end > 0))
      break;
    end += next.length;
  }
  return end;
}

std::optional<Head> head_at(std::string_view text) {
  const std::size_t length = name_length(text);
  const std::size_t at = std::min(text.find_first_not_of(" \t", length), text.size());
  for (const std::string_view arrow : {"→", "-->", "->", "::=", ":=", "=", "≡", "≝", "←"}) {
    if (length > 0 && text.substr(at).starts_with(arrow))
      return Head{text.substr(0, length), arrow, at + arrow.size()};
  }
  return std::nullopt;
}

// A line that ends in a bar goes on, as does one that begins with one.
bool is_broken_line(std::string_view before, std::string_view after) {
  return std::ranges::any_of(
             std::initializer_list<std::string_view>{"|", "∪"},
             [&](auto bar) { return before.ends_with(bar) || after.starts_with(bar); }) ||
         before.empty() || before.ends_with(" +") || after.starts_with("+ ");
}

}  // namespace

std::vector<Definition> split_definitions(const PatternText& whole) {
  const std::string_view text = whole.text();
  std::vector<Definition> definitions;
  Definition current{.name_span = whole.span(0, 0)};
  std::size_t begin = 0;
  const auto finish = [&](std::size_t end, bool has_next) {
    std::string_view body = trimmed(text.substr(begin, end - begin));
    for (const std::string_view link : {" where", " over", " with", " and", ",", ";"}) {
      if (has_next && body.size() > link.size() && body.ends_with(link))
        body = trimmed(body.substr(0, body.size() - link.size()));
    }
    current.body = whole.part(body.data() - text.data(), body.data() - text.data() + body.size());
    if (body.empty() && !current.name.empty())
      pattern_error(current.name_span, "this definition has no pattern",
                    "for the empty string, write ε");
    if (!body.empty() || (!has_next && definitions.empty())) definitions.push_back(current);
  };

  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool may_begin = at == 0 || std::string_view(" \t\n;,").find(text[at - 1]) != text.npos;
    if (!may_begin || trimmed(text.substr(at, 1)).empty()) continue;
    const std::size_t last = at == 0 ? text.npos : text.find_last_not_of(" \t", at - 1);
    const bool starts_line = last == text.npos || text[last] == '\n';
    const std::optional<Head> head = head_at(text.substr(at));
    // In the middle of a line, '=' is more likely to be a letter.
    if (head && (starts_line || text[last] == ';' || text[last] == ',' || head->name == "Σ" ||
                 head->arrow == "→")) {
      finish(at, true);
      current = {std::string(head->name), whole.span(at, at + head->name.size())};
      begin = at + head->length;
      at = begin - 1;
    } else if (starts_line && !current.name.empty() &&
               !is_broken_line(trimmed(text.substr(begin, at - begin)), text.substr(at))) {
      finish(at, true);
      current = {.name_span = whole.span(at, at)};
      begin = at;
    }
  }
  finish(text.size(), false);
  return definitions;
}

bool begins_with_definition(std::string_view text, bool is_file) {
  text = trimmed(text);
  const std::optional<Head> head = head_at(text);
  if (!head) return false;
  if (head->arrow == "→") return true;
  const bool stands_apart = trimmed(text.substr(head->name.size(), 1)).empty() &&
                            trimmed(text.substr(head->length, 1)).empty();
  return stands_apart && (is_file || text.find_first_of(";\n") < text.size() - 1);
}

}  // namespace duet::lexing
