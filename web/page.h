// An explain page is one HTML file: the style sheets and scripts of this folder, around a recording
// in JSON of what duet did. The scripts only replay the recording.
#pragma once

#include <string>
#include <string_view>

#include "frontend/options.h"
#include "workbench/cli/options.h"

namespace duet::web {

enum class Page { Program, Grammar };

std::string make_page(Page page, std::string_view recorded_json);

// `duet explain`, from record/program_page.cpp.
ExitStatus explain(const frontend::Options& options);

// `duet grammar explain`, from record/grammar_page.cpp. With no input, it parses a sample sentence.
std::string grammar_page(const grammar::GrammarOptions& options,
                         grammar::GrammarAnalysis& analysis);

}  // namespace duet::web
