// States are numbered as Bison numbers them, so that the two parsers' traces can be compared.
#include "workbench/standalone/yacc/table.h"

#include <algorithm>
#include <map>

namespace duet::grammar::yacc {
namespace {

// Calls `visit` with the number and the target of each transition, in the order of those numbers.
// The target of the shift that accepts is kNoState.
template <class Visit>
void for_each_transition(const Table& table, StateId id, bool even_if_overruled, Visit visit) {
  if (id == kNoState) return;
  std::map<int, StateId> targets;
  for (const auto [symbol, target] : table.source.state(id).transitions) {
    if (even_if_overruled || table.grammar.is_nonterminal(symbol) ||
        table.source.action(id, symbol).kind == Action::Kind::Shift)
      targets[table.numbering.of_symbol[symbol]] = target;
  }
  if (table.source.action(id, kEndMarker).kind == Action::Kind::Accept)
    targets[kEndToken] = kNoState;
  for (const auto& [symbol, target] : targets) visit(symbol, target);
}

std::vector<StateId> breadth_first(const Table& table, bool even_if_overruled) {
  std::vector<StateId> order{kStartState};
  std::vector<bool> is_seen(table.source.automaton().states.size() + 1);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows while it is read.
  for (std::size_t i = 0; i < order.size(); ++i) {
    for_each_transition(table, order[i], even_if_overruled, [&](int, StateId target) {
      if (!is_seen[target + 1]) order.push_back(target);
      is_seen[target + 1] = true;
    });
  }
  return order;
}

// A consistent state has one reduction and no shift, so it needs no lookahead. Any other takes the
// rule that it reduces by most often. But one that can shift `error` takes none, so that an error
// is noticed where it can be recovered from.
int default_rule(const Table& table, const Row& row, DefaultReductions defaults) {
  if (defaults == DefaultReductions::Accepting) return 0;
  const State& state = table.source.state(row.source);
  const bool shifts = state.accepts() || (!state.transitions.empty() &&
                                          table.grammar.is_terminal(state.transitions[0].symbol));
  if (state.reductions.size() == 1 && !shifts)
    return table.numbering.of_rule[state.reductions[0].rule];
  const int on_error = row.entries[kErrorToken];
  if (defaults == DefaultReductions::Consistent || (on_error > 0 && on_error != Row::kRefused))
    return 0;
  std::map<int, int> counts{{0, 0}};
  for (const int entry : row.entries) {
    if (entry < 0) ++counts[-entry];
  }
  return std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })->first;
}

void add_reductions(const Table& table, Row& row, DefaultReductions defaults) {
  for (const Symbol terminal : table.grammar.terminals()) {
    int& entry = row.entries[table.numbering.of_symbol[terminal]];
    const Action action = table.source.action(row.source, terminal);
    if (action.kind == Action::Kind::Reduce) entry = -table.numbering.of_rule[action.rule];
    if (action.kind == Action::Kind::Error &&
        table.source.conflict(row.source, terminal) != nullptr)
      entry = Row::kRefused;
  }
  row.default_rule = default_rule(table, row, defaults);
  if (row.default_rule == 0) return;
  std::ranges::replace(row.entries, -row.default_rule, 0);
  row.looks_ahead =
      std::any_of(row.entries.begin(), row.entries.begin() + table.numbering.token_count,
                  [](int entry) { return entry != 0; });
}

}  // namespace

Table::Table(const Grammar& grammar, const LrTable& source, const Numbering& numbering,
             DefaultReductions defaults, bool keeps_unreachable_states)
    : grammar(grammar), source(source), numbering(numbering) {
  std::vector<StateId> order = breadth_first(*this, true);
  if (!keeps_unreachable_states) {
    std::vector<StateId> reachable = breadth_first(*this, false);
    std::ranges::sort(reachable);
    std::erase_if(order, [&](StateId id) { return !std::ranges::binary_search(reachable, id); });
  }
  std::map<StateId, int> numbers;
  for (const StateId id : order) {
    if (id == kNoState) final_state = static_cast<int>(rows.size());
    numbers[id] = static_cast<int>(rows.size());
    rows.push_back({id, 0, std::vector<int>(numbering.symbols.size())});
  }
  for (Row& row : rows) {
    for_each_transition(*this, row.source, false, [&](int symbol, StateId target) {
      row.entries[symbol] = numbers.at(target);
      rows[numbers.at(target)].accessing_symbol = symbol;
    });
    if (row.source != kNoState) add_reductions(*this, row, defaults);
  }
}

}  // namespace duet::grammar::yacc
