// Turns the bytes of a file, however it was saved, into UTF-8 with '\n' line ends.
#pragma once

#include <string>
#include <string_view>

namespace duet {

struct DecodedText {
  std::string text;
  // The code page that was assumed, if there was doubt; otherwise empty.
  std::string guess;
  bool binary = false;
};

// `encoding` is "raw" to keep the bytes, a name that iconv knows, or empty to detect it.
// Throws Failure if the name is unknown.
DecodedText decode(std::string bytes, std::string_view encoding);

}  // namespace duet
