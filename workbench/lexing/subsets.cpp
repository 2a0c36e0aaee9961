// The subset construction (Dragon Book, algorithm 3.20). A state of the DFA is the set of all the
// states that the NFA could be in.
#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "parser/generator/grammar.h"
#include "workbench/lexing/automata.h"

namespace duet::lexing {
namespace {

// The edges' ranges cut the characters into runs. Runs that are on just the same edges make a
// column.
std::vector<CharacterSet> columns_for(const Nfa& nfa) {
  constexpr std::size_t kMaxRuns = 1'000;
  std::set<CharacterSet> labels;
  std::set<char32_t> cuts;
  for (const Nfa::State& state : nfa.states) {
    for (const Nfa::Edge& edge : state.edges) {
      if (edge.on == nullptr || !labels.insert(*edge.on).second) continue;
      for (const auto [first, last] : edge.on->ranges()) cuts.insert({first, last + 1});
      if (cuts.size() > kMaxRuns)
        grammar::fail("the patterns tell apart more than {} ranges of characters", kMaxRuns);
    }
  }
  std::vector<CharacterSet> columns;
  std::map<std::vector<bool>, std::size_t> column_of;
  for (auto cut = cuts.begin(); cut != cuts.end(); ++cut) {
    std::vector<bool> is_on;
    is_on.reserve(labels.size());
    for (const CharacterSet& label : labels) is_on.push_back(label.contains(*cut));
    if (std::ranges::count(is_on, true) == 0) continue;
    const std::size_t column = column_of.try_emplace(is_on, columns.size()).first->second;
    columns.resize(std::max(columns.size(), column + 1));
    columns[column].add({*cut, *std::next(cut) - 1});
  }
  return columns;
}

int first_rule_in(const Nfa& nfa, const StateSet& members) {
  const auto accepting =
      std::ranges::find_if(members, [&](int each) { return nfa.states[each].rule != kNone; });
  return accepting == members.end() ? kNone : nfa.states[*accepting].rule;
}

}  // namespace

// The states that an edge on `c` leads to.
StateSet Nfa::move(const StateSet& from, char32_t c) const {
  StateSet targets;
  for (const int state : from) {
    for (const Edge& edge : states[state].edges) {
      if (edge.on != nullptr && edge.on->contains(c)) targets.push_back(edge.target);
    }
  }
  return targets;
}

// The states, and all that can be reached from them by ε-edges alone (figure 3.33).
StateSet Nfa::epsilon_closure(StateSet from) const {
  std::vector<bool> is_in(states.size());
  for (const int state : from) is_in[state] = true;
  for (std::size_t i = 0; i < from.size(); ++i) {  // the list grows while it is read
    for (const Edge& edge : states[from[i]].edges) {
      if (edge.on != nullptr || is_in[edge.target]) continue;
      is_in[edge.target] = true;
      from.push_back(edge.target);
    }
  }
  std::ranges::sort(from);
  return from;
}

int Dfa::next(int state, char32_t c) const {
  const auto column =
      std::ranges::find_if(columns, [c](const CharacterSet& each) { return each.contains(c); });
  return column == columns.end() ? kNone : states[state].next[column - columns.begin()];
}

// Dstates = { ε-closure(s0) }
// for each state T in Dstates
//   for each input symbol a
//     U = ε-closure(move(T, a))
//     add U to Dstates, if it is not there
//     Dtran[T, a] = U
Dfa subset_construction(const Nfa& nfa, std::size_t max_states) {
  constexpr std::size_t kWorkPerState = 10'000;  // members of sets, gone through
  Dfa dfa{columns_for(nfa)};
  std::unordered_map<StateSet, int, grammar::SequenceHash> known;
  const auto find_or_add = [&](const StateSet& members) {
    const auto [place, is_new] = known.try_emplace(members, dfa.states.size());
    if (is_new) dfa.states.push_back({members, {}, first_rule_in(nfa, members)});
    return place->second;
  };
  for (int start = 0; start < std::ssize(nfa.starts); ++start)
    dfa.starts.push_back(find_or_add(nfa.epsilon_closure({start})));
  // Many moves give the same set, and its closure is worked out once.
  std::unordered_map<StateSet, int, grammar::SequenceHash> after_move{{StateSet(), kNone}};
  std::size_t work = 0;
  for (std::size_t t = 0; t < dfa.states.size(); ++t) {
    for (const CharacterSet& column : dfa.columns) {
      const StateSet moved = nfa.move(dfa.states[t].members, column.ranges().front().first);
      const auto [entry, is_new] = after_move.try_emplace(moved);
      if (is_new) entry->second = find_or_add(nfa.epsilon_closure(moved));
      const int u = entry->second;
      dfa.states[t].next.push_back(u);
      work += dfa.states[t].members.size() + (u == kNone ? 0 : dfa.states[u].members.size());
      if (dfa.states.size() > max_states)
        grammar::fail("the DFA has more than {} states; raise the limit with --max-states",
                      max_states);
      if (work > kWorkPerState * std::max(max_states, Automata::kDefaultMaxStates))
        grammar::fail(
            "the states of the DFA are too large as sets; raise the limit with --max-states");
    }
  }
  return dfa;
}

// The dead state stands for the empty set of the NFA's states.
Dfa completed(Dfa dfa, CharacterSet alphabet) {
  for (const CharacterSet& column : dfa.columns) alphabet = alphabet.without(column);
  if (!alphabet.empty()) dfa.columns.push_back(alphabet);
  const int dead = static_cast<int>(dfa.states.size());
  for (Dfa::State& state : dfa.states) {
    state.next.resize(dfa.columns.size(), kNone);
    if (std::ranges::count(state.next, kNone) > 0) dfa.dead = dead;
    std::ranges::replace(state.next, kNone, dead);
  }
  if (dfa.dead != kNone) dfa.states.push_back({{}, std::vector(dfa.columns.size(), dead)});
  return dfa;
}

}  // namespace duet::lexing
