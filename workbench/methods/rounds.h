// FIRST and FOLLOW as they are worked out by hand (Dragon Book, 4.4.2): go through the rules in
// order, again and again, until a round changes nothing. The generator gets the same sets a faster
// way.
#pragma once

#include <vector>

#include "parser/generator/grammar.h"

namespace duet::grammar {

struct SetGrowth {
  int round;  // from 1
  Symbol nonterminal;
  RuleId rule;
  std::vector<Symbol> added;  // kNoSymbol stands for ε
  Symbol source;              // whose FIRST set they come from; or with `from_follow`, whose FOLLOW
  bool from_follow = false;
};

// Each throws Failure if there are more rounds than anyone would read.
std::vector<SetGrowth> first_rounds(const Grammar& grammar);
std::vector<SetGrowth> follow_rounds(const Grammar& grammar);

}  // namespace duet::grammar
