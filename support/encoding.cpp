// Detects how a source file is encoded, and converts it to UTF-8 with iconv. A byte-order mark or
// valid UTF-8 settles the question; for an 8-bit code page, it counts typical bytes and guesses.
#include "support/encoding.h"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "support/ascii.h"
#include "support/failure.h"
#include "support/names.h"
#include "support/utf8.h"

namespace duet {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
constexpr std::string_view kWestern = "windows-1252";

// Bytes that mean nothing in the encoding become U+FFFD.
std::string convert(std::string_view bytes, std::string_view encoding) {
  iconv_t converter = iconv_open("UTF-8", std::string(encoding).c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw Failure(ExitStatus::BadUsage,
                  fmt::format("unknown encoding '{}'; try utf-8, utf-16, windows-1252, "
                              "windows-1251, cp850, cp866 or raw",
                              encoding));
  }
  std::string text;
  char* input = const_cast<char*>(bytes.data());
  std::size_t input_left = bytes.size();
  while (input_left > 0) {
    std::array<char, 4096> buffer;
    char* output = buffer.data();
    std::size_t output_left = buffer.size();
    const bool stuck =
        iconv(converter, &input, &input_left, &output, &output_left) == SIZE_MAX && errno != E2BIG;
    text.append(buffer.data(), output);
    if (stuck) {
      text += "\uFFFD";
      ++input;
      --input_left;
    }
  }
  iconv_close(converter);
  return text;
}

// Without a byte-order mark, UTF-16 shows itself by a zero in every other byte.
std::string_view detect_utf16_or_32(std::string_view bytes) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::string_view sample = bytes.substr(0, 4096);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
  if (zeros[1] > sample.size() / 8 && zeros[0] <= zeros[1] / 16) return "UTF-16LE";
  if (zeros[0] > sample.size() / 8 && zeros[1] <= zeros[0] / 16) return "UTF-16BE";
  return {};
}

struct Utf8Counts {
  std::size_t characters = 0;  // of more than one byte
  std::size_t stray_bytes = 0;
};

Utf8Counts count_utf8(std::string_view bytes) {
  Utf8Counts counts;
  char all_bits = 0;
  for (const char byte : bytes) all_bits |= byte;
  while (!is_ascii(all_bits) && !bytes.empty()) {
    const Utf8Character character = first_character(bytes);
    counts.characters += character.length > 1 ? 1 : 0;
    counts.stray_bytes += character.valid ? 0 : 1;
    bytes.remove_prefix(character.length);
  }
  return counts;
}

// A UTF-8 file that has been through an older editor holds a few bytes of Windows-1252.
std::string repair_utf8(std::string_view bytes) {
  std::array<std::string, 256> western;
  std::string text;
  while (!bytes.empty()) {
    const Utf8Character character = first_character(bytes);
    const std::string_view piece = bytes.substr(0, character.length);
    if (!character.valid && western[character.code].empty()) {
      western[character.code] = convert(piece, kWestern);
    }
    text += character.valid ? piece : western[character.code];
    bytes.remove_prefix(character.length);
  }
  return text;
}

struct CodePage {
  std::string_view name;
  bool is_uncertain;
};

// Western text has accented letters here and there among plain ones; Cyrillic has whole words of
// high bytes. Windows puts letters from 0xC0 up, and DOS puts most of them below 0xB0.
CodePage detect_code_page(std::string_view bytes) {
  std::size_t high = 0, in_words = 0, dos_in_words = 0, windows_letters = 0, dos_letters = 0;
  const auto at = [bytes](std::size_t i) { return i < bytes.size() ? bytes[i] : ' '; };
  const auto pairs_with = [&](std::size_t i, std::size_t j) {
    return !is_ascii(at(j)) && at(j) != at(i) && at(j) != '\xA0';
  };
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const auto byte = static_cast<unsigned char>(bytes[i]);
    if (byte < 0x80) continue;
    // These are quotes, dashes, the euro and the no-break space on Windows.
    const bool punctuation = (byte >= 0x91 && byte <= 0x97) || byte == 0x80 || byte == 0x85 ||
                             byte == 0xA0 || byte == 0xAA;
    high += byte == 0xA0 ? 0 : 1;
    if (is_letter(at(i - 1)) || is_letter(at(i + 1))) {
      const bool inside_word = is_letter(at(i - 1)) && is_letter(at(i + 1));
      windows_letters += byte >= 0xC0 ? 1 : 0;
      dos_letters += byte <= 0xA5 && !punctuation && (byte < 0xA1 || inside_word) ? 1 : 0;
    } else if (byte != 0xA0 && (pairs_with(i, i - 1) || pairs_with(i, i + 1))) {
      ++in_words;
      dos_in_words += byte < 0xB0 ? 1 : 0;
    }
  }
  if (2 * in_words > high) return {3 * dos_in_words > in_words ? "cp866" : "windows-1251", true};
  if (dos_letters > windows_letters) return {"cp850", true};
  return {kWestern, dos_letters > 0 || in_words > windows_letters};
}

void normalise_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t i = kept; i < text.size(); ++i) {
    if (text[i] != '\r') {
      text[kept++] = text[i];
      continue;
    }
    // A file converted to CRLF twice has CR CR LF.
    if (text.compare(i, 3, "\r\r\n") == 0) ++i;
    if (text.compare(i, 2, "\r\n") == 0) ++i;
    text[kept++] = '\n';
  }
  text.resize(kept);
}

}  // namespace

DecodedText decode(std::string bytes, std::string_view encoding) {
  DecodedText result;
  if (encoding.empty()) encoding = detect_utf16_or_32(bytes);
  const Utf8Counts counts = encoding.empty() ? count_utf8(bytes) : Utf8Counts{};
  if (to_lower(encoding) == "raw" || (encoding.empty() && counts.stray_bytes == 0)) {
    result.text = std::move(bytes);
  } else if (!encoding.empty()) {
    const bool bare_number = encoding.find_first_not_of("0123456789") == std::string_view::npos;
    result.text = convert(bytes, fmt::format("{}{}", bare_number ? "cp" : "", encoding));
  } else if (counts.characters >= counts.stray_bytes || bytes.starts_with(kByteOrderMark)) {
    result.text = repair_utf8(bytes);
  } else {
    const CodePage page = detect_code_page(bytes);
    result.text = convert(bytes, page.name);
    if (page.is_uncertain) result.guess = page.name;
  }

  std::string& text = result.text;
  if (text.starts_with(kByteOrderMark)) text.erase(0, kByteOrderMark.size());
  // DOS editors end a file with Ctrl-Z, and some pad it with zeros.
  const std::size_t content = text.find_last_not_of(std::string_view("\x1A\0\r\n", 4)) + 1;
  text.resize(std::min(text.find_first_of(std::string_view("\x1A\0", 2), content), text.size()));
  result.binary = text.find('\0') != std::string::npos;
  normalise_line_ends(text);
  return result;
}

}  // namespace duet
