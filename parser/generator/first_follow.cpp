// The textbook applies the rules for FIRST and FOLLOW over and over until no set changes. Each rule
// either puts terminals into a set or says that one set contains another, so here the first kind
// gives the initial sets, the second gives a relation, and `digraph` does the rest.
#include "parser/generator/first_follow.h"

#include <ranges>

#include "parser/generator/digraph.h"
#include "parser/generator/recursion.h"

namespace duet::grammar {

FirstFollow::FirstFollow(const Grammar& grammar)
    : grammar_(grammar), first_(compute_first()), follow_(compute_follow()) {}

std::vector<TerminalSet> FirstFollow::empty_sets() const {
  return {grammar_.symbol_count(), TerminalSet(grammar_.terminal_count())};
}

// 1. FIRST(a) = { a } for a terminal a.
// 2. If A -> α X β and α is nullable, FIRST(A) contains FIRST(X).
std::vector<TerminalSet> FirstFollow::compute_first() const {
  std::vector<TerminalSet> first = empty_sets();
  for (const Symbol a : grammar_.terminals()) first[a].insert(a);  // 1
  return digraph(left_corners(grammar_), std::move(first));        // 2
}

// FIRST(X β) is FIRST(X), and also FIRST(β) if X is nullable.
TerminalSet FirstFollow::first(std::span<const Symbol> symbols) const {
  TerminalSet set(grammar_.terminal_count());
  for (const Symbol symbol : symbols) {
    set |= first_[symbol];
    if (!grammar_.is_nullable(symbol)) break;
  }
  return set;
}

// 1. FOLLOW(S) has the end marker.
// 2. If A -> α B β, FOLLOW(B) contains FIRST(β).
// 3. If A -> α B β and β is nullable, FOLLOW(B) contains FOLLOW(A).
std::vector<TerminalSet> FirstFollow::compute_follow() const {
  std::vector<TerminalSet> follow = empty_sets();
  Relation contains_follow_of(grammar_.symbol_count());
  follow[grammar_.start()].insert(kEndMarker);  // 1
  follow[grammar_.rule(kStartRule).left].insert(kEndMarker);
  for (const Symbol a : grammar_.nonterminals()) {
    if (!grammar_.is_reachable(a)) continue;
    for (const RuleId id : grammar_.rules_of(a)) {
      // Going from right to left, β grows by one symbol at a time.
      TerminalSet first_of_beta(grammar_.terminal_count());
      bool beta_is_nullable = true;
      for (const Symbol b : grammar_.rule(id).right | std::views::reverse) {
        follow[b] |= first_of_beta;                                // 2
        if (beta_is_nullable) contains_follow_of[b].push_back(a);  // 3
        if (!grammar_.is_nullable(b)) {
          first_of_beta.clear();
          beta_is_nullable = false;
        }
        first_of_beta |= first_[b];
      }
    }
  }
  return digraph(contains_follow_of, std::move(follow));
}

}  // namespace duet::grammar
