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

}  // namespace

Minimisation minimise(const Dfa& dfa) {
  Minimisation result{{dfa.columns}};
  std::vector<int> group_of(dfa.states.size());
  const auto number = [&](const std::vector<StateSet>& groups) {
    for (int group = 0; group < std::ssize(groups); ++group) {
      for (const int state : groups[group]) group_of[state] = group;
    }
  };
  const auto groups_after = [&](int state) {
    std::vector<int> targets = dfa.states[state].next;
    for (int& target : targets) target = target == kNone ? kNone : group_of[target];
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

  // Each group becomes a state, and its first member speaks for it.
  std::ranges::sort(groups);
  number(groups);
  for (const StateSet& group : groups)
    result.dfa.states.push_back(
        {group, groups_after(group.front()), dfa.states[group.front()].rule});
  return result;
}

}  // namespace duet::lexing
