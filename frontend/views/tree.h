// The syntax tree as an outline, as JSON, or as a picture.
#pragma once

#include <string>

#include "ast/nodes.h"
#include "frontend/options.h"

namespace duet::frontend {

std::string tree_as(Format format, const ast::Node& root, const Names& names,
                    const Sources& sources);

}  // namespace duet::frontend
