// Quoted text with C's escapes, which grammar files and generated C++ both use.
#pragma once

#include <string>
#include <string_view>

namespace duet::grammar {

// Is it valid UTF-8 with no control character?
bool is_printable(std::string_view text);

// The result is always printable.
std::string quote(std::string_view text, char mark = '"');

// The length of the quotation that `text` begins with, or 0 if it is not closed on its line.
std::size_t quoted_length(std::string_view text);

// `quoted` includes its two quotation marks.
std::string unquote(std::string_view quoted);

}  // namespace duet::grammar
