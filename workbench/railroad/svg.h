// Draws railroad diagrams as SVG.
#pragma once

#include <string>

#include "workbench/railroad/diagram.h"

namespace duet::grammar {

// One picture, with the diagrams one below the other.
std::string railroad_svg(const Grammar& grammar, const Railway& railway);

}  // namespace duet::grammar
