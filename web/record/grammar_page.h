// `duet grammar explain`: all five methods on one grammar and one input, as a page.
#pragma once

#include <string>

#include "workbench/cli/options.h"

namespace duet::grammar {

// With no input in the request, the page parses a sample sentence.
std::string grammar_page(const Request& request, Workbench& workbench);

}  // namespace duet::grammar
