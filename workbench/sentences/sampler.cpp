// Derives random sentences by expanding nonterminals with random rules. A budget of tokens keeps
// the derivation finite: a rule is chosen only if the sentence can still be completed within it.
#include "workbench/sentences/sampler.h"

namespace duet::grammar {

Sampler::Sampler(const Grammar& grammar, std::uint64_t seed)
    : grammar_(grammar), shortest_(grammar), random_(seed) {
  if (grammar.is_fragment()) fail("the grammar has no sentences");
  shortest_.check_size(grammar.rule(kStartRule).right);
}

// How much longer the rule makes the sentence than the shortest rule for its nonterminal.
std::int64_t Sampler::extra_tokens(RuleId rule) const {
  const Rule& written = grammar_.rule(rule);
  return shortest_.size(written.right).tokens - shortest_.size(written.left).tokens;
}

// A weighted choice among the rules that fit, made in one pass (reservoir sampling).
RuleId Sampler::choose_rule(Symbol nonterminal, std::int64_t spare_tokens, bool keep_growing) {
  constexpr std::size_t kGrowthWeight = 3;
  constexpr std::int64_t kMaxExtraSteps = 10'000;
  RuleId chosen = shortest_.rule(nonterminal);
  std::size_t total_weight = 0;
  for (const RuleId rule : grammar_.rules_of(nonterminal)) {
    const std::vector<Symbol>& right = grammar_.rule(rule).right;
    const std::int64_t steps = shortest_.size(right).steps;
    if (extra_tokens(rule) > spare_tokens) continue;
    if (steps > shortest_.size(nonterminal).steps + kMaxExtraSteps) continue;
    const std::size_t weight = keep_growing && steps > 0 ? kGrowthWeight : 1;
    total_weight += weight;
    if (random_below(total_weight) < weight) chosen = rule;
  }
  return chosen;
}

// The tree grows at random places. Growing it from the left would spend every token on the first
// part of the sentence.
Sample Sampler::next(std::size_t max_tokens) {
  constexpr std::size_t kFewUnexpanded = 3;
  // Empty rules and cycles can add nodes for ever without adding a token.
  const std::size_t max_nodes = 100 + 50 * max_tokens;
  std::int64_t spare_tokens =
      static_cast<std::int64_t>(max_tokens) - shortest_.size(grammar_.start()).tokens;
  ParseTree tree;
  std::vector<int> unexpanded{tree.add({grammar_.start()})};
  while (!unexpanded.empty()) {
    std::swap(unexpanded[random_below(unexpanded.size())], unexpanded.back());
    const int node = unexpanded.back();
    unexpanded.pop_back();
    const Symbol symbol = tree.nodes[node].symbol;
    const RuleId rule = tree.nodes.size() < max_nodes
                            ? choose_rule(symbol, spare_tokens, unexpanded.size() < kFewUnexpanded)
                            : shortest_.rule(symbol);
    spare_tokens -= extra_tokens(rule);
    tree.expand(grammar_, node, rule);
    for (const int child : tree.nodes[node].children) {
      if (grammar_.is_nonterminal(tree.nodes[child].symbol)) unexpanded.push_back(child);
    }
  }
  Sample sample{tree.leaves(), derivation_rules(tree, Order::Leftmost)};
  std::erase(sample.tokens, kEndMarker);
  return sample;
}

}  // namespace duet::grammar
