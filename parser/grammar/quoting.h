// Quoted text with C's escapes, which grammar files and generated C++ both use.
#pragma once

#include <string>
#include <string_view>

namespace duet::grammar {

// Is it valid UTF-8 with no control character?
bool is_printable(std::string_view text);

// The result is always printable.
std::string quote(std::string_view text, char mark = '"');

// `quoted` includes its two quotation marks.
std::string unquote(std::string_view quoted);

}  // namespace duet::grammar
