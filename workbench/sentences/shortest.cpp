// Knuth, "A Generalization of Dijkstra's Algorithm" (1977). A rule becomes a candidate once the
// sizes of all its nonterminals are known, and the smallest candidate fixes the size of its left
// side.
#include "workbench/sentences/shortest.h"

#include <algorithm>
#include <functional>
#include <queue>

namespace duet::grammar {

DerivationSize operator+(DerivationSize one, DerivationSize other) {
  return {std::min(one.tokens + other.tokens, DerivationSize::kHuge),
          std::min(one.steps + other.steps, DerivationSize::kHuge)};
}

ShortestDerivations::ShortestDerivations(const Grammar& grammar)
    : grammar_(grammar),
      sizes_(grammar.symbol_count(), {DerivationSize::kHuge, DerivationSize::kHuge}),
      rules_(grammar.symbol_count(), kNoRule) {
  // Nobody can type Bison's `error` token, so it counts as long enough to be a last resort.
  constexpr std::int64_t kErrorTokens = 20'000;
  for (const Symbol terminal : grammar.terminals()) {
    sizes_[terminal] = {terminal == grammar.error_token() ? kErrorTokens : 1, 0};
  }
  // In a fragment, a nonterminal that never ends stays in an example as it is.
  const auto is_leaf = [&](Symbol symbol) {
    return grammar.is_terminal(symbol) || (grammar.is_fragment() && !grammar.is_productive(symbol));
  };
  for (const Symbol nonterminal : grammar.nonterminals()) {
    if (is_leaf(nonterminal)) sizes_[nonterminal] = {1, 0};
  }

  using Candidate = std::pair<DerivationSize, RuleId>;
  std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
  const auto add_candidate = [&](RuleId id) {
    candidates.emplace(size(grammar.rule(id).right) + DerivationSize{0, 1}, id);
  };
  std::vector<int> unknown_in(grammar.rules().size() + 1);
  std::vector<std::vector<RuleId>> waiting_for(grammar.symbol_count());
  for (const RuleId id : grammar.rules()) {
    if (is_leaf(grammar.rule(id).left)) continue;
    for (const Symbol symbol : grammar.rule(id).right) {
      if (is_leaf(symbol)) continue;
      ++unknown_in[id];
      waiting_for[symbol].push_back(id);
    }
    if (unknown_in[id] == 0) add_candidate(id);
  }
  while (!candidates.empty()) {
    const auto [least, id] = candidates.top();
    candidates.pop();
    const Symbol left = grammar.rule(id).left;
    if (rules_[left] != kNoRule) continue;
    rules_[left] = id;
    sizes_[left] = least;
    for (const RuleId user : waiting_for[left]) {
      if (--unknown_in[user] == 0) add_candidate(user);
    }
  }
}

DerivationSize ShortestDerivations::size(std::span<const Symbol> symbols) const {
  DerivationSize total;
  for (const Symbol symbol : symbols) total = total + sizes_[symbol];
  return total;
}

void ShortestDerivations::check_size(std::span<const Symbol> symbols) const {
  constexpr std::int64_t kMaxSize = 1'000'000;
  const auto [tokens, steps] = size(symbols);
  if (tokens <= kMaxSize && steps <= kMaxSize) return;
  fail("the shortest derivation from '{}' has more than {} tokens or steps", grammar_.text(symbols),
       kMaxSize);
}

std::vector<Symbol> ShortestDerivations::terminals(std::span<const Symbol> symbols) const {
  check_size(symbols);
  ParseTree tree;
  std::vector<Symbol> terminals;
  for (const Symbol symbol : symbols) {
    tree.root = add_tree(symbol, tree);
    for (const Symbol leaf : tree.leaves()) terminals.push_back(leaf);
  }
  return terminals;
}

int ShortestDerivations::add_tree(Symbol symbol, ParseTree& tree) const {
  check_size({&symbol, 1});
  const int top = tree.add({symbol});
  for (std::size_t node = top; node < tree.nodes.size(); ++node) {
    const RuleId rule = rules_[tree.nodes[node].symbol];
    if (rule != kNoRule) tree.expand(grammar_, static_cast<int>(node), rule);
  }
  return top;
}

}  // namespace duet::grammar
