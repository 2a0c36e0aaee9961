// UTF-8 that was once read in an 8-bit code page, and saved so: "â†’" is the three bytes of "→",
// each taken for a character of its own.
#pragma once

#include <string>
#include <string_view>

#include "support/diagnostics.h"
#include "support/source.h"
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {

class WrongEncoding {
 public:
  // Looks for a sign that grammars use, garbled in that way, and warns if there is one.
  WrongEncoding(const SourceFile& file, Diagnostics& diagnostics);

  // If the text begins with a garbled character, adds that to the line as it was. Returns how many
  // bytes of the text it took.
  std::size_t repair_first_character(std::string_view text, TrackedLine& line) const;

 private:
  struct Character {
    std::string original;
    std::size_t length = 0;  // of what stands for it; 0 if the text begins with no such thing
  };
  Character first_character(std::string_view text) const;

  std::u32string_view code_page_;  // its characters from 0x80 on; empty if the file is sound
};

}  // namespace duet::grammar
