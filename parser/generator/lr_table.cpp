#include "parser/generator/lr_table.h"

#include <algorithm>
#include <optional>

namespace duet::grammar {
namespace {

// Accepting is shifting the end marker, as far as conflicts go.
std::optional<Action> shift_action(const State& state, Symbol terminal) {
  if (terminal == kEndMarker && state.accepts()) return Action{Action::Kind::Accept};
  const StateId target = state.goto_state(terminal);
  return target == kNoState ? std::nullopt : std::optional(Action::shift(target));
}

std::vector<Symbol> contested_terminals(const Grammar& grammar, const State& state) {
  if (state.reductions.empty()) return {};
  TerminalSet claimed(grammar.terminal_count());
  TerminalSet contested = claimed;
  if (state.accepts()) claimed.insert(kEndMarker);
  for (const Transition& transition : state.transitions) {
    if (grammar.is_terminal(transition.symbol)) claimed.insert(transition.symbol);
  }
  for (const Reduction& reduction : state.reductions) {
    contested.insert_common(claimed, reduction.lookaheads);
    claimed |= reduction.lookaheads;
  }
  return contested.members();
}

std::optional<Ruling> rule_on(const Grammar& grammar, RuleId rule, Symbol terminal) {
  using enum Ruling::Verdict;
  const Precedence of_rule = grammar.precedence(rule);
  const Precedence of_terminal = grammar.info(terminal).precedence;
  if (!of_rule.declared() || !of_terminal.declared()) return std::nullopt;
  if (of_rule.level != of_terminal.level) {
    return Ruling{rule, of_rule.level > of_terminal.level ? Reduce : Shift, false};
  }
  switch (of_terminal.associativity) {
    case Associativity::Left: return Ruling{rule, Reduce, true};
    case Associativity::Right: return Ruling{rule, Shift, true};
    case Associativity::Nonassoc: return Ruling{rule, Neither, true};
    case Associativity::Unspecified: break;
  }
  return std::nullopt;
}

// The shift meets each reduction in turn, for as long as it survives.
Contest settle(const Grammar& grammar, const State& state, StateId id, Symbol terminal) {
  using enum Ruling::Verdict;
  Contest contest{id, terminal};
  std::optional<Action> shift = shift_action(state, terminal);
  if (shift) contest.candidates.push_back(*shift);
  bool forbidden = false;
  for (const auto& [rule, lookaheads] : state.reductions) {
    if (!lookaheads.contains(terminal)) continue;
    contest.candidates.push_back(Action::reduce(rule));
    const std::optional<Ruling> ruling = shift ? rule_on(grammar, rule, terminal) : std::nullopt;
    if (!ruling || ruling->verdict == Reduce) contest.remaining.push_back(Action::reduce(rule));
    if (!ruling) continue;
    contest.rulings.push_back(*ruling);
    if (ruling->verdict != Shift) shift.reset();
    if (ruling->verdict == Neither) forbidden = true;
  }
  if (shift) contest.remaining.insert(contest.remaining.begin(), *shift);
  if (!forbidden) contest.chosen = contest.remaining.front();
  return contest;
}

}  // namespace

bool Contest::is_shift_reduce() const {
  return is_conflict() && remaining.front().kind != Action::Kind::Reduce;
}

bool Contest::is_reduce_reduce() const {
  return std::ranges::count(remaining, Action::Kind::Reduce, &Action::kind) > 1;
}

LrTable::LrTable(const Grammar& grammar, Automaton automaton) : automaton_(std::move(automaton)) {
  for (const StateId id : automaton_.ids()) {
    first_contest_.push_back(contests_.size());
    for (const Symbol terminal : contested_terminals(grammar, state(id))) {
      contests_.push_back(settle(grammar, state(id), id, terminal));
    }
  }
  first_contest_.push_back(contests_.size());
}

Action LrTable::action(StateId id, Symbol terminal) const {
  if (const Contest* contested = contest(id, terminal)) return contested->chosen;
  for (const Reduction& reduction : state(id).reductions) {
    if (reduction.lookaheads.contains(terminal)) return Action::reduce(reduction.rule);
  }
  return shift_action(state(id), terminal).value_or(Action{});
}

std::span<const Contest> LrTable::contests(StateId id) const {
  return contests().subspan(first_contest_[id], first_contest_[id + 1] - first_contest_[id]);
}

const Contest* LrTable::contest(StateId id, Symbol terminal) const {
  const std::span<const Contest> row = contests(id);
  const auto place = std::ranges::lower_bound(row, terminal, {}, &Contest::terminal);
  return place != row.end() && place->terminal == terminal ? &*place : nullptr;
}

ConflictCounts LrTable::conflict_counts() const {
  ConflictCounts counts;
  for (const Contest& contest : contests_) {
    if (contest.is_shift_reduce()) ++counts.shift_reduce;
    if (contest.is_reduce_reduce()) ++counts.reduce_reduce;
  }
  return counts;
}

std::vector<Item> items_behind(const Grammar& grammar, const LrTable& table, const Contest& contest,
                               Action action) {
  if (action.kind != Action::Kind::Shift) {
    const RuleId rule = action.kind == Action::Kind::Accept ? kStartRule : action.rule;
    return {advanced(grammar.first_item(rule), static_cast<int>(grammar.rule(rule).right.size()))};
  }
  std::vector<Item> items = closure(grammar, table.state(contest.state).kernel);
  std::erase_if(items, [&](Item item) { return grammar.after_dot(item) != contest.terminal; });
  return items;
}

}  // namespace duet::grammar
