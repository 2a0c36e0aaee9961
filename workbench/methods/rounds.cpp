#include "workbench/methods/rounds.h"

#include <functional>

#include "parser/generator/first_follow.h"

namespace duet::grammar {
namespace {

class Rounds {
 public:
  explicit Rounds(const Grammar& grammar)
      : grammar_(grammar), sets_(grammar.symbol_count(), TerminalSet(grammar.terminal_count())) {}

  TerminalSet& set(Symbol symbol) { return sets_[symbol]; }
  void note(SetGrowth growth) { growths_.emplace_back(std::move(growth)).round = round_; }

  void add(Symbol nonterminal, const TerminalSet& members, RuleId rule, Symbol source,
           bool from_follow) {
    std::vector<Symbol> added = members.members();
    std::erase_if(added, [&](Symbol member) { return sets_[nonterminal].contains(member); });
    if (added.empty()) return;
    sets_[nonterminal] |= members;
    note({0, nonterminal, rule, std::move(added), source, from_follow});
  }

  std::vector<SetGrowth> repeat(const std::function<void(RuleId, const Rule&)>& apply) {
    constexpr int kMaxRounds = 100;
    for (; round_ == 1 || (!growths_.empty() && growths_.back().round == round_ - 1); ++round_) {
      if (round_ > kMaxRounds)
        fail("the sets take more than {} rounds; leave out --steps", kMaxRounds);
      for (const RuleId id : grammar_.rules()) {
        const Rule& rule = grammar_.rule(id);
        if (std::ranges::binary_search(grammar_.rules_of(rule.left), id)) apply(id, rule);
      }
    }
    return growths_;
  }

 private:
  const Grammar& grammar_;
  std::vector<TerminalSet> sets_;
  std::vector<SetGrowth> growths_;
  int round_ = 1;
};

}  // namespace

// For A -> X1 X2 ... Xn, FIRST(A) gets FIRST(Xi) if ε is in the FIRST of all before it, and ε if it
// is in them all.
std::vector<SetGrowth> first_rounds(const Grammar& grammar) {
  Rounds first(grammar);
  for (const Symbol terminal : grammar.terminals()) first.set(terminal).insert(terminal);
  std::vector<bool> has_epsilon(grammar.symbol_count());
  return first.repeat([&](RuleId id, const Rule& rule) {
    for (const Symbol x : rule.right) {
      first.add(rule.left, first.set(x), id, x, false);
      if (!has_epsilon[x]) return;
    }
    if (!has_epsilon[rule.left]) first.note({0, rule.left, id, {kNoSymbol}, kNoSymbol});
    has_epsilon[rule.left] = true;
  });
}

// For A -> α B β, FOLLOW(B) gets FIRST(β) without ε, and FOLLOW(A) if β is nullable.
std::vector<SetGrowth> follow_rounds(const Grammar& grammar) {
  const FirstFollow sets(grammar);
  Rounds follow(grammar);
  follow.set(grammar.start()).insert(kEndMarker);
  follow.note({0, grammar.start(), kStartRule, {kEndMarker}, kNoSymbol});
  return follow.repeat([&](RuleId id, const Rule& rule) {
    if (!grammar.is_reachable(rule.left)) return;
    for (auto b = rule.right.begin(); b != rule.right.end(); ++b) {
      if (grammar.is_terminal(*b)) continue;
      auto x = b + 1;
      for (; x != rule.right.end(); ++x) {
        follow.add(*b, sets.first(*x), id, *x, false);
        if (!grammar.is_nullable(*x)) break;
      }
      if (x == rule.right.end()) follow.add(*b, follow.set(rule.left), id, rule.left, true);
    }
  });
}

}  // namespace duet::grammar
