// Looks for a sentence with two parse trees that part ways at a given conflict.
//
// Whether there is one is undecidable, so the search is bounded, and failure proves nothing.
#pragma once

#include <array>
#include <optional>

#include "parser/generator/lr_table.h"
#include "workbench/parsing/parse_tree.h"
#include "workbench/conflicts/paths.h"

namespace duet::grammar {

struct Ambiguity {
  std::array<Action, 2> actions;
  std::array<ParseTree, 2> trees;  // the outcome of each action
  std::size_t position;            // how many tokens come before the conflict
};

// Tries each pair of the conflict's actions, and gives up after `most_configurations` in all.
std::optional<Ambiguity> find_ambiguity(const Grammar& grammar, const LrTable& table,
                                        const Paths& paths, const Contest& conflict,
                                        std::size_t most_configurations);

}  // namespace duet::grammar
