// The manual's entry for each diagnostic. The pages are built into duet, so there is one text.
#pragma once

#include <string_view>

namespace duet::frontend {

// The Markdown under the heading "## code", or nothing if there is no such heading.
std::string_view help_entry(std::string_view code);

}  // namespace duet::frontend
