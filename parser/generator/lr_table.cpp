// Finds the conflicts of an automaton and resolves them as yacc does (Dragon Book, 4.9.2): first by
// precedence, then by associativity. If neither decides, the parser shifts, or takes the earliest
// rule.
#include "parser/generator/lr_table.h"

#include <algorithm>
#include <optional>

#include "support/assert.h"

namespace duet::grammar {
namespace {

// Accepting is shifting the end marker, as far as conflicts go.
std::optional<Action> shift_action(const State& state, Symbol terminal) {
  if (terminal == kEndMarker && state.accepts()) return Action{Action::Kind::Accept};
  const StateId target = state.goto_state(terminal);
  return target == kNoState ? std::nullopt : std::optional(Action::shift(target));
}

std::vector<Symbol> conflicting_terminals(const Grammar& grammar, const State& state) {
  if (state.reductions.empty()) return {};
  TerminalSet has_entry(grammar.terminal_count());
  TerminalSet conflicting = has_entry;
  if (state.accepts()) has_entry.insert(kEndMarker);
  for (const Transition& transition : state.transitions) {
    if (grammar.is_terminal(transition.symbol)) has_entry.insert(transition.symbol);
  }
  for (const Reduction& reduction : state.reductions) {
    conflicting.insert_common(has_entry, reduction.lookaheads);
    has_entry |= reduction.lookaheads;
  }
  return conflicting.members();
}

// The higher precedence wins. On one level, %left reduces and %right shifts.
std::optional<Resolution> resolve_by_precedence(const Grammar& grammar, RuleId rule,
                                                Symbol terminal) {
  using enum Resolution::Outcome;
  const Precedence of_rule = grammar.precedence(rule);
  const Precedence of_terminal = grammar.info(terminal).precedence;
  if (!of_rule.declared() || !of_terminal.declared()) return std::nullopt;
  if (of_rule.level != of_terminal.level) {
    return Resolution{rule, of_rule.level > of_terminal.level ? Reduce : Shift, false};
  }
  switch (of_terminal.associativity) {
    case Associativity::Left: return Resolution{rule, Reduce, true};
    case Associativity::Right: return Resolution{rule, Shift, true};
    case Associativity::Nonassoc: return Resolution{rule, Error, true};
    case Associativity::Unspecified: return std::nullopt;
  }
  DUET_UNREACHABLE();
}

// The shift is compared with each reduction in turn, until precedence rules it out.
Conflict resolve(const Grammar& grammar, const State& state, StateId id, Symbol terminal) {
  using enum Resolution::Outcome;
  Conflict conflict{id, terminal};
  std::optional<Action> shift = shift_action(state, terminal);
  if (shift) conflict.candidates.push_back(*shift);
  bool is_error = false;
  for (const auto& [rule, lookaheads] : state.reductions) {
    if (!lookaheads.contains(terminal)) continue;
    conflict.candidates.push_back(Action::reduce(rule));
    const std::optional<Resolution> resolution =
        shift ? resolve_by_precedence(grammar, rule, terminal) : std::nullopt;
    if (!resolution || resolution->outcome == Reduce)
      conflict.remaining.push_back(Action::reduce(rule));
    if (!resolution) continue;
    conflict.resolutions.push_back(*resolution);
    if (resolution->outcome != Shift) shift.reset();
    if (resolution->outcome == Error) is_error = true;
  }
  if (shift) conflict.remaining.insert(conflict.remaining.begin(), *shift);
  DUET_ASSERT(conflict.candidates.size() > 1);
  if (!is_error) conflict.chosen = conflict.remaining.front();
  return conflict;
}

}  // namespace

bool Conflict::is_shift_reduce() const {
  return is_unresolved() && remaining.front().kind != Action::Kind::Reduce;
}

bool Conflict::is_reduce_reduce() const {
  return std::ranges::count(remaining, Action::Kind::Reduce, &Action::kind) > 1;
}

LrTable::LrTable(const Grammar& grammar, Automaton automaton) : automaton_(std::move(automaton)) {
  for (const StateId id : automaton_.ids()) {
    first_conflict_.push_back(conflicts_.size());
    for (const Symbol terminal : conflicting_terminals(grammar, state(id))) {
      conflicts_.push_back(resolve(grammar, state(id), id, terminal));
    }
  }
  first_conflict_.push_back(conflicts_.size());
}

Action LrTable::action(StateId id, Symbol terminal) const {
  if (const Conflict* cell = conflict(id, terminal)) return cell->chosen;
  for (const Reduction& reduction : state(id).reductions) {
    if (reduction.lookaheads.contains(terminal)) return Action::reduce(reduction.rule);
  }
  return shift_action(state(id), terminal).value_or(Action{});
}

std::span<const Conflict> LrTable::conflicts(StateId id) const {
  return conflicts().subspan(first_conflict_[id], first_conflict_[id + 1] - first_conflict_[id]);
}

const Conflict* LrTable::conflict(StateId id, Symbol terminal) const {
  const std::span<const Conflict> row = conflicts(id);
  const auto place = std::ranges::lower_bound(row, terminal, {}, &Conflict::terminal);
  return place != row.end() && place->terminal == terminal ? &*place : nullptr;
}

ConflictCounts LrTable::conflict_counts() const {
  ConflictCounts counts;
  for (const Conflict& conflict : conflicts_) {
    if (conflict.is_shift_reduce()) ++counts.shift_reduce;
    if (conflict.is_reduce_reduce()) ++counts.reduce_reduce;
  }
  return counts;
}

std::vector<Item> items_for(const Grammar& grammar, const LrTable& table, const Conflict& conflict,
                            Action action) {
  if (action.kind != Action::Kind::Shift) {
    return {grammar.complete_item(action.kind == Action::Kind::Accept ? kStartRule : action.rule)};
  }
  std::vector<Item> items = closure(grammar, table.state(conflict.state).kernel);
  std::erase_if(items, [&](Item item) { return grammar.after_dot(item) != conflict.terminal; });
  return items;
}

}  // namespace duet::grammar
