// Three uses of Dijkstra's algorithm, from which the example inputs for conflicts are made.
#include "workbench/conflicts/paths.h"

#include <algorithm>
#include <map>
#include <set>

#include "workbench/conflicts/frontier.h"

namespace duet::grammar {

ShortestPaths::ShortestPaths(const Grammar& grammar, const FirstFollow& sets,
                             const Automaton& automaton)
    : grammar_(grammar),
      sets_(sets),
      states_(automaton.states),
      shortest_(grammar),
      predecessors_(states_.size()),
      distance_(states_.size()),
      came_from_(states_.size(), kNoState) {
  // Every transition into a state has the same symbol, so the first way found is the shortest.
  Frontier<StateId> frontier;
  frontier.add(0, kStartState);
  while (!frontier.empty()) {
    const auto [cost, index, id] = frontier.take_cheapest();
    for (const auto [symbol, target] : states_[id].transitions) {
      predecessors_[target].push_back(id);
      if (came_from_[target] != kNoState) continue;
      came_from_[target] = id;
      distance_[target] = cost + shortest_.size(symbol).tokens;
      frontier.add(distance_[target], target);
    }
  }
}

std::vector<Symbol> ShortestPaths::prefix(StateId id) const {
  std::vector<Symbol> symbols;
  for (; id != kStartState; id = came_from_[id]) symbols.push_back(states_[id].accessing_symbol);
  std::ranges::reverse(symbols);
  return symbols;
}

// Searches backwards from the item, out through the enclosing rules, for a rule in which the
// lookahead comes next. The cost of a place is the length of the symbols crossed so far plus the
// distance of its state from the start, as in A* search.
std::optional<std::vector<Symbol>> ShortestPaths::prefix(std::span<const StateId> states, Item item,
                                                         Symbol lookahead) const {
  struct Place {
    StateId state;
    Item item;
    Symbol crossed = kNoSymbol;
  };
  Frontier<Place> frontier;
  std::set<std::pair<StateId, Item>> visited;
  std::map<StateId, std::map<Symbol, std::vector<Item>>> items_before;
  const auto prefix_through = [&](int index) {
    std::vector<Place> path = frontier.path_to(index);
    std::ranges::reverse(path);
    std::vector<Symbol> symbols = prefix(path.front().state);
    for (const Place& place : path) {
      if (place.crossed != kNoSymbol) symbols.push_back(place.crossed);
    }
    return symbols;
  };

  for (const StateId id : states) frontier.add(distance_[id], {id, item});
  while (!frontier.empty()) {
    const auto [cost, index, place] = frontier.take_cheapest();
    if (!visited.emplace(place.state, place.item).second) continue;
    const State& state = states_[place.state];
    if (place.item == kStartItem && lookahead == kEndMarker) return prefix_through(index);
    if (grammar_.dot(place.item) > 0) {
      const Symbol crossed = state.accessing_symbol;
      const std::int64_t behind = cost - distance_[place.state] + shortest_.size(crossed).tokens;
      for (const StateId from : predecessors_[place.state]) {
        frontier.add(behind + distance_[from], {from, advanced(place.item, -1), crossed}, index);
      }
      continue;
    }
    const Symbol left = grammar_.left_of(place.item);
    const auto [entry, is_new] = items_before.try_emplace(place.state);
    if (is_new) {
      for (const Item one : closure(grammar_, state.kernel))
        entry->second[grammar_.after_dot(one)].push_back(one);
    }
    for (const Item outer : entry->second[left]) {
      const std::span<const Symbol> rest = grammar_.rest(advanced(outer));
      if (sets_.first(rest).contains(lookahead)) return prefix_through(index);
      if (grammar_.is_nullable(rest)) frontier.add(cost, {place.state, outer}, index);
    }
  }
  return std::nullopt;
}

// Completing an item leaves some lower part of the stack, with one new state on top.
std::vector<Item> ShortestPaths::completion(std::span<const StateId> stack) const {
  struct Place {
    std::size_t kept;
    StateId top;
    Item completed;
  };
  Frontier<Place> frontier;
  std::set<std::pair<std::size_t, StateId>> visited;
  frontier.add(0, {stack.size() - 1, stack.back(), kStartItem});
  while (true) {
    const auto [cost, index, place] = frontier.take_cheapest();
    if (!visited.emplace(place.kept, place.top).second) continue;
    if (states_[place.top].accepts()) {
      std::vector<Item> items;
      for (const Place& step : frontier.path_to(index)) items.push_back(step.completed);
      items.erase(items.begin());
      return items;
    }
    for (const Item item : states_[place.top].kernel) {
      const std::size_t kept = place.kept + 1 - grammar_.dot(item);
      const Symbol left = grammar_.left_of(item);
      frontier.add(cost + shortest_.size(grammar_.rest(item)).tokens,
                   {kept, states_[stack[kept - 1]].goto_state(left), item}, index);
    }
  }
}

}  // namespace duet::grammar
