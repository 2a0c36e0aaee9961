// Converts between bytes and C string literals, with their escapes: \n, \101 and \x41.
#include "parser/generator/read/quoting.h"

#include <fmt/format.h>

#include <charconv>

#include "support/utf8.h"

namespace duet::grammar {
namespace {

constexpr std::string_view kEscapeLetters = "abfnrtv";
constexpr std::string_view kEscapedBytes = "\a\b\f\n\r\t\v";

// Appends the byte that an escape stands for. `text` begins just after the backslash.
void take_escape(std::string_view& text, std::string& bytes) {
  const bool hexadecimal = text.front() == 'x';
  const std::string_view digits = hexadecimal ? text.substr(1, 2) : text.substr(0, 3);
  unsigned code = 0;
  const auto [end, error] =
      std::from_chars(digits.data(), digits.data() + digits.size(), code, hexadecimal ? 16 : 8);
  if (error == std::errc{}) {
    bytes += static_cast<char>(code);
    text.remove_prefix(end - text.data());
    return;
  }
  const std::size_t letter = kEscapeLetters.find(text.front());
  bytes += letter == std::string_view::npos ? text.front() : kEscapedBytes[letter];
  text.remove_prefix(1);
}

}  // namespace

bool is_printable(std::string_view text) {
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    if (!character.is_printable()) return false;
    text.remove_prefix(character.length);
  }
  return true;
}

std::string quote(std::string_view text, char mark) {
  std::string quoted(1, mark);
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    const char byte = text.front();
    std::size_t length = 1;
    if (character.is_printable()) {
      // Two question marks in a row could begin a trigraph.
      if (byte == mark || byte == '\\' || (byte == '?' && quoted.back() == '?')) quoted += '\\';
      length = character.length;
      quoted += text.substr(0, length);
    } else if (const auto letter = kEscapedBytes.find(byte); letter != std::string_view::npos) {
      quoted += {'\\', kEscapeLetters[letter]};
    } else {
      quoted += fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
    }
    text.remove_prefix(length);
  }
  return quoted + mark;
}

std::size_t quoted_length(std::string_view text) {
  for (std::size_t i = 1; i < text.size() && text[i] != '\n'; ++i) {
    if (text[i] == text.front()) return i + 1;
    if (text[i] == '\\') ++i;
  }
  return 0;
}

std::string unquote(std::string_view quoted) {
  std::string bytes;
  for (std::string_view text = quoted.substr(1, quoted.size() - 2); !text.empty();) {
    const char byte = text.front();
    text.remove_prefix(1);
    if (byte == '\\' && !text.empty()) {
      take_escape(text, bytes);
    } else {
      bytes += byte;
    }
  }
  return bytes;
}

}  // namespace duet::grammar
