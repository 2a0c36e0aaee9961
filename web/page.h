// An explain page is one HTML file: the style sheets and scripts of this folder, around a recording
// in JSON of what duet did. The scripts only replay the recording.
#pragma once

#include <string>
#include <string_view>

#include "frontend/options.h"
#include "workbench/cli/options.h"

namespace duet::web {

enum class Page { Program, Grammar, Regex };

std::string make_page(Page page, std::string_view recorded_json);

// `duet explain`, from program_page.cpp.
ExitStatus explain(const frontend::Options& options);

// `duet grammar explain`.
std::string grammar_page(const grammar::GrammarOptions& options,
                         grammar::GrammarAnalysis& analysis);

// `duet regex --format=html`, around the JSON of that command.
inline std::string regex_page(std::string_view json) { return make_page(Page::Regex, json); }

}  // namespace duet::web
