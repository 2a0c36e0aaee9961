// The pieces of text that several reports share: sets, actions, conflicts and trees.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parser/generator/lr_table.h"
#include "workbench/parsing/parse_tree.h"

namespace duet::grammar {

// Sorted bytewise, as every set is shown.
std::vector<std::string_view> sorted_names(const Grammar& grammar, std::span<const Symbol> symbols);
std::string set_text(const Grammar& grammar, std::span<const Symbol> symbols);  // "$ ) +"

std::string counted(std::size_t count, std::string_view noun);  // "1 state", "2 states"
std::string conflict_counts_text(ConflictCounts counts);        // "2 shift/reduce", "none"
std::string_view conflict_kind(const Conflict& conflict);       // "shift/reduce"

std::string action_code(Action action);                          // "s5", "r2", "acc"
std::string action_name(Action action);                          // "shift", "reduce 2"
std::string action_text(const Grammar& grammar, Action action);  // "reduce 2: E -> T"

std::string_view outcome_name(const Resolution& resolution);  // "reduce"

// "reduce: rule 2 binds tighter than +"
std::string resolution_text(const Grammar& grammar, const Conflict& conflict,
                            const Resolution& resolution);

// The terminals in the order of a textbook's table, with the end marker last.
std::vector<Symbol> terminal_columns(const Grammar& grammar);

// For SVG, and for the labels that DOT writes as HTML.
std::string xml_text(std::string_view text);

// The tree as an indented outline, within `width` columns if its names allow that.
std::string tree_text(const Grammar& grammar, const ParseTree& tree, std::size_t width);

// The smallest subtrees that hold all the difference between two trees of one sentence.
std::array<ParseTree, 2> differing_parts(const std::array<ParseTree, 2>& trees);

// Two texts of several lines, side by side; or, if that is too wide, one above the other.
std::string side_by_side(std::string_view left, std::string_view right, std::size_t width);

}  // namespace duet::grammar
