// Parse trees as outlines of text.
#pragma once

#include <array>
#include <string>

#include "workbench/parsing/parse_tree.h"

namespace duet::grammar {

std::string tree_text(const Grammar& grammar, const ParseTree& tree);

// The smallest subtrees that hold all the difference between two trees of one sentence.
std::array<ParseTree, 2> differing_parts(const std::array<ParseTree, 2>& trees);

// Two texts of several lines, side by side.
std::string side_by_side(std::string_view left, std::string_view right);

}  // namespace duet::grammar
