// Warnings for a program that parses, but not in the way that its layout suggests.
#pragma once

#include "ast/nodes.h"
#include "parser/input.h"
#include "support/diagnostics.h"

namespace duet::parser {

void warn_of_layout(const ast::Node& tree, const Input& input, Diagnostics& diagnostics);

}  // namespace duet::parser
