// Reading and writing UTF-8, the encoding of all text inside the compiler.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace duet {

struct Utf8Character {
  char32_t code;
  std::size_t length;  // in bytes
  bool valid;          // if not, `code` is the first byte and `length` is 1

  // It is no control character, and can stand as it is on a terminal or in XML.
  bool is_printable() const {
    return valid && code >= ' ' && (code < 0x7F || code >= 0xA0) && code != 0xFFFE &&
           code != 0xFFFF;
  }
};

// `text` must not be empty.
Utf8Character first_character(std::string_view text);

void append_utf8(std::string& text, char32_t code);

std::size_t count_characters(std::string_view text);

// How many cells of a terminal the text fills: none for an accent, two for an ideograph.
std::size_t display_width(std::string_view text);

// The text, and enough spaces to fill `width` cells of a terminal.
std::string padded(std::string text, std::size_t width);

// The text with U+FFFD in place of each byte that is not part of a character.
std::string valid_utf8(std::string_view text);

}  // namespace duet
