// One self-contained HTML file: the style and the scripts under web/, around what was recorded.
#pragma once

#include <string>
#include <string_view>

namespace duet::frontend {

enum class Page { Program, Grammar };

std::string make_page(Page page, std::string_view recorded_json);

}  // namespace duet::frontend
