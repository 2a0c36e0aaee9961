// Minimisation by refining a partition (Dragon Book, algorithm 3.39, after Moore). States stay in
// one group for as long as no input is known to tell them apart.
#include <algorithm>
#include <map>

#include "workbench/lexing/automata.h"

namespace duet::lexing {
namespace {

// Splits each group into those of its states that have the same key.
template <class Key>
std::vector<StateSet> split(const std::vector<StateSet>& groups, Key key) {
  std::vector<StateSet> parts;
  for (const StateSet& group : groups) {
    std::map<std::vector<int>, std::size_t> part_of;
    for (const int state : group) {
      const std::size_t part = group.size() == 1
                                   ? parts.size()
                                   : part_of.try_emplace(key(state), parts.size()).first->second;
      if (part == parts.size()) parts.emplace_back();
      parts[part].push_back(state);
    }
  }
  return parts;
}

// For each state, whether no path leads from it to one that accepts.
std::vector<bool> hopeless_states(const Dfa& dfa) {
  std::vector<StateSet> sources(dfa.states.size());
  std::vector<bool> is_hopeless(dfa.states.size(), true);
  StateSet waiting;
  for (int state = 0; state < std::ssize(dfa.states); ++state) {
    if (dfa.states[state].rule != kNone) waiting.push_back(state);
    for (const int target : dfa.states[state].next) {
      if (target != kNone) sources[target].push_back(state);
    }
  }
  while (!waiting.empty()) {
    const int state = waiting.back();
    waiting.pop_back();
    if (is_hopeless[state])
      waiting.insert(waiting.end(), sources[state].begin(), sources[state].end());
    is_hopeless[state] = false;
  }
  return is_hopeless;
}

}  // namespace

Minimisation minimise(const Dfa& dfa, bool is_complete) {
  const std::vector<bool> is_hopeless = hopeless_states(dfa);
  Minimisation result{
      .dfa = {dfa.columns},
      .is_useless = is_complete ? std::vector<bool>(dfa.states.size()) : is_hopeless};
  std::vector<int> group_of(dfa.states.size());
  const auto number = [&](const std::vector<StateSet>& groups) {
    for (int group = 0; group < std::ssize(groups); ++group) {
      for (const int state : groups[group]) group_of[state] = group;
    }
  };
  const auto groups_after = [&](int state) {
    std::vector<int> targets = dfa.states[state].next;
    for (int& target : targets)
      target = target == kNone || result.is_useless[target] ? kNone : group_of[target];
    return targets;
  };

  // At first only acceptance tells states apart; in a lexer, which token they accept (3.9.7).
  std::vector<StateSet> groups(1);
  for (int state = 0; state < std::ssize(dfa.states); ++state) groups[0].push_back(state);
  groups = split(groups, [&](int state) { return std::vector{dfa.states[state].rule}; });
  while (true) {
    if (result.rounds.size() <= Minimisation::kMaxRoundsKept) result.rounds.push_back(groups);
    number(groups);
    std::vector<StateSet> finer = split(groups, groups_after);
    if (finer.size() == groups.size()) break;
    groups = std::move(finer);
    ++result.round_count;
  }

  // Each group becomes a state, and its first member speaks for it. The starts are the first
  // states.
  std::erase_if(groups, [&](const StateSet& group) {
    return result.is_useless[group.front()] && group.front() >= std::ssize(dfa.starts);
  });
  std::ranges::sort(groups);
  number(groups);
  for (const StateSet& group : groups) {
    if (is_complete && is_hopeless[group.front()]) result.dfa.dead = group_of[group.front()];
    result.dfa.states.push_back(
        {group, groups_after(group.front()), dfa.states[group.front()].rule});
  }
  for (const int start : dfa.starts) result.dfa.starts.push_back(group_of[start]);
  return result;
}

}  // namespace duet::lexing
