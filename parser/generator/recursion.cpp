// Each kind of recursion is a cycle in a relation between symbols, so it shows up as a strongly
// connected component of that relation.
#include "parser/generator/recursion.h"

#include <algorithm>

namespace duet::grammar {
namespace {

std::vector<RecursiveGroup> recursive_groups(const Relation& relation) {
  std::vector<RecursiveGroup> groups;
  for (const std::vector<int>& component : strongly_connected_components(relation)) {
    const int any = component.front();
    if (component.size() == 1 && std::ranges::count(relation[any], any) == 0) continue;
    RecursiveGroup& group = groups.emplace_back();
    for (const int member : component) group.push_back(Symbol{member});
    std::ranges::sort(group);
  }
  std::ranges::sort(groups);
  return groups;
}

}  // namespace

Relation left_corners(const Grammar& grammar) {
  Relation relation(grammar.symbol_count());
  for (const Symbol left : grammar.nonterminals()) {
    for (const RuleId id : grammar.rules_of(left)) {
      for (const Symbol symbol : grammar.rule(id).right) {
        relation[left].push_back(symbol);
        if (!grammar.is_nullable(symbol)) break;
      }
    }
  }
  return relation;
}

std::vector<RecursiveGroup> left_recursive_groups(const Grammar& grammar) {
  return recursive_groups(left_corners(grammar));
}

// A can become just X if A -> α X β and both α and β are nullable.
std::vector<RecursiveGroup> cyclic_groups(const Grammar& grammar) {
  Relation becomes(grammar.symbol_count());
  for (const Symbol left : grammar.nonterminals()) {
    for (const RuleId id : grammar.rules_of(left)) {
      const std::vector<Symbol>& right = grammar.rule(id).right;
      const auto non_nullable =
          std::ranges::count_if(right, [&](Symbol symbol) { return !grammar.is_nullable(symbol); });
      for (const Symbol symbol : right) {
        if (non_nullable == (grammar.is_nullable(symbol) ? 0 : 1)) becomes[left].push_back(symbol);
      }
    }
  }
  return recursive_groups(becomes);
}

}  // namespace duet::grammar
