#include "workbench/methods/lr1_closure.h"

#include <unordered_map>

#include "parser/generator/lr0.h"
#include "parser/generator/digraph.h"

namespace duet::grammar {
namespace {

std::vector<int> reachable_from(const Relation& relation, int origin) {
  std::vector<int> reached{origin};
  std::vector<bool> seen(relation.size());
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const int next : relation[reached[i]]) {
      if (!seen[next]) reached.push_back(next);
      seen[next] = true;
    }
  }
  return reached;
}

}  // namespace

// [A -> α • B β, a] gives the rules of B the lookaheads FIRST(β), and a as well if β is nullable.
Lr1Closure::Lr1Closure(const Grammar& grammar, const FirstFollow& sets,
                       std::span<const Item> kernel) {
  std::unordered_map<Symbol, int> slots;
  const auto slot_of = [&](Symbol nonterminal) {
    return slots.try_emplace(nonterminal, kernel.size() + slots.size()).first->second;
  };
  for (const Item item : closure(grammar, kernel)) {
    const bool in_kernel = entries_.size() < kernel.size();
    entries_.push_back({item, in_kernel ? static_cast<int>(entries_.size())
                                        : slot_of(grammar.rule(grammar.rule_of(item)).left)});
  }

  spontaneous_.assign(kernel.size() + slots.size(), TerminalSet(grammar.terminal_count()));
  Relation passes_to(spontaneous_.size());
  Relation inherits_from(spontaneous_.size());
  for (const auto [item, slot] : entries_) {
    if (!grammar.is_nonterminal(grammar.after_dot(item))) continue;
    const int heir = slot_of(grammar.after_dot(item));
    const std::span<const Symbol> beta = grammar.rest(advanced(item));
    spontaneous_[heir] |= sets.first(beta);
    if (!grammar.is_nullable(beta)) continue;
    passes_to[slot].push_back(heir);
    inherits_from[heir].push_back(slot);
  }
  close_over(inherits_from, spontaneous_);
  for (int i = 0; i < std::ssize(kernel); ++i) heirs_.push_back(reachable_from(passes_to, i));
}

std::vector<TerminalSet> Lr1Closure::lookaheads(std::span<const TerminalSet> of_kernel) const {
  std::vector<TerminalSet> sets = spontaneous_;
  for (std::size_t i = 0; i < heirs_.size(); ++i) {
    for (const int heir : heirs_[i]) sets[heir] |= of_kernel[i];
  }
  return sets;
}

}  // namespace duet::grammar
