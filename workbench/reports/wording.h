// The phrases that several views of a grammar share.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "parser/generator/lr_table.h"

namespace duet::grammar {

// Sorted bytewise, as every set is shown.
std::vector<std::string_view> sorted_names(const Grammar& grammar, std::span<const Symbol> symbols);
std::string set_text(const Grammar& grammar, std::span<const Symbol> symbols);  // "$ ) +"

std::string counted(std::size_t count, std::string_view noun);  // "1 state", "2 states"
std::string conflict_counts_text(ConflictCounts counts);        // "2 shift/reduce", "none"
std::string_view conflict_kind(const Contest& contest);         // "shift/reduce"

std::string action_code(Action action);                          // "s5", "r2", "acc"
std::string action_text(const Grammar& grammar, Action action);  // "reduce 2: E -> T"

// "reduce: rule 2 binds tighter than +"
std::string ruling_text(const Grammar& grammar, const Contest& contest, const Ruling& ruling);

// The terminals in the order of a textbook's table, with the end marker last.
std::vector<Symbol> terminal_columns(const Grammar& grammar);

}  // namespace duet::grammar
