#include "parser/generator/first_follow.h"

#include "parser/generator/digraph.h"
#include "parser/generator/recursion.h"

namespace duet::grammar {

FirstFollow::FirstFollow(const Grammar& grammar)
    : grammar_(grammar),
      first_(grammar.symbol_count(), TerminalSet(grammar.terminal_count())),
      follow_(first_) {
  for (const Symbol terminal : grammar.terminals()) first_[terminal].insert(terminal);
  close_over(left_corners(grammar), first_);
  compute_follow();
}

TerminalSet FirstFollow::first(std::span<const Symbol> symbols) const {
  TerminalSet set(grammar_.terminal_count());
  for (const Symbol symbol : symbols) {
    set |= first_[symbol];
    if (!grammar_.is_nullable(symbol)) break;
  }
  return set;
}

// For A -> α B β, FOLLOW(B) has FIRST(β), and also FOLLOW(A) if β is nullable.
void FirstFollow::compute_follow() {
  Relation ends(grammar_.symbol_count());
  follow_[grammar_.start()].insert(kEndMarker);
  follow_[grammar_.rule(kStartRule).left].insert(kEndMarker);
  for (const Symbol left : grammar_.nonterminals()) {
    if (!grammar_.is_reachable(left)) continue;
    for (const RuleId id : grammar_.rules_of(left)) {
      const std::vector<Symbol>& right = grammar_.rule(id).right;
      TerminalSet first_of_rest(grammar_.terminal_count());
      bool rest_is_nullable = true;
      for (std::size_t i = right.size(); i-- > 0;) {
        const Symbol symbol = right[i];
        follow_[symbol] |= first_of_rest;
        if (rest_is_nullable) ends[symbol].push_back(left);
        if (!grammar_.is_nullable(symbol)) {
          first_of_rest.clear();
          rest_is_nullable = false;
        }
        first_of_rest |= first_[symbol];
      }
    }
  }
  close_over(ends, follow_);
}

}  // namespace duet::grammar
