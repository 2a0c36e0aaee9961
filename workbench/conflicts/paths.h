// Shortest paths through an LR automaton: from the start into a state, and from a stack on to
// acceptance. The length of a path is that of the shortest string of terminals that its symbols
// derive.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "parser/generator/first_follow.h"
#include "parser/generator/lr0.h"
#include "workbench/sentences/shortest.h"

namespace duet::grammar {

class ShortestPaths {
 public:
  ShortestPaths(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton);

  const ShortestDerivations& shortest() const { return shortest_; }
  std::span<const StateId> predecessors(StateId id) const { return predecessors_[id]; }
  std::int64_t distance(StateId id) const { return distance_[id]; }

  // The shortest viable prefix that leads to the state.
  std::vector<Symbol> prefix(StateId id) const;

  // The shortest that leads to one of `states`, such that `lookahead` really can follow the rule of
  // `item`, which those states hold.
  std::optional<std::vector<Symbol>> prefix(std::span<const StateId> states, Item item,
                                            Symbol lookahead) const;

  // The items to complete, one after the other, to get from this stack to acceptance.
  std::vector<Item> completion(std::span<const StateId> stack) const;

 private:
  const Grammar& grammar_;
  const FirstFollow& sets_;
  const std::vector<State>& states_;
  ShortestDerivations shortest_;
  std::vector<std::vector<StateId>> predecessors_;
  std::vector<std::int64_t> distance_;
  std::vector<StateId> came_from_;
};

}  // namespace duet::grammar
