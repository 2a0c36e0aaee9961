#include "parser/grammar/sampler.h"

#include <algorithm>

namespace duet::grammar {
namespace {

// A node's children are consecutive in the vector of nodes.
struct Node {
  Symbol symbol;
  RuleId rule = kNoRule;
  std::size_t first_child = 0;
};

Sample flatten(const Grammar& grammar, const std::vector<Node>& nodes) {
  Sample sample;
  for (std::vector<std::size_t> pending{0}; !pending.empty();) {
    const Node& node = nodes[pending.back()];
    pending.pop_back();
    if (node.rule == kNoRule) {
      if (node.symbol != kEndMarker) sample.tokens.push_back(node.symbol);
      continue;
    }
    sample.rules.push_back(node.rule);
    for (std::size_t i = grammar.rule(node.rule).right.size(); i-- > 0;) {
      pending.push_back(node.first_child + i);
    }
  }
  return sample;
}

}  // namespace

Sampler::Sampler(const Grammar& grammar, std::uint64_t seed)
    : grammar_(grammar), shortest_(grammar), random_(seed) {
  shortest_.require_writable(grammar.rule(kStartRule).right);
}

// How much longer the rule makes the sentence than the shortest rule for its nonterminal.
std::int64_t Sampler::extra_tokens(RuleId rule) const {
  const Rule& written = grammar_.rule(rule);
  return shortest_.size(written.right).tokens - shortest_.size(written.left).tokens;
}

RuleId Sampler::choose_rule(Symbol nonterminal, std::int64_t spare_tokens, bool keep_growing) {
  constexpr std::size_t kGrowthWeight = 3;
  constexpr std::int64_t kMostExtraSteps = 10'000;
  RuleId chosen = shortest_.rule(nonterminal);
  std::size_t total_weight = 0;
  for (const RuleId rule : grammar_.rules_of(nonterminal)) {
    const std::vector<Symbol>& right = grammar_.rule(rule).right;
    const std::int64_t steps = shortest_.size(right).steps;
    if (extra_tokens(rule) > spare_tokens) continue;
    if (steps > shortest_.size(nonterminal).steps + kMostExtraSteps) continue;
    const std::size_t weight = keep_growing && steps > 0 ? kGrowthWeight : 1;
    total_weight += weight;
    if (below(total_weight) < weight) chosen = rule;
  }
  return chosen;
}

// The tree grows at random places. Growing it from the left would spend every token on the first
// part of the sentence.
Sample Sampler::next(std::size_t most_tokens) {
  constexpr std::size_t kFewOpen = 3;
  // Empty rules and cycles can add nodes for ever without adding a token.
  const std::size_t most_nodes = 100 + 50 * most_tokens;
  std::int64_t spare_tokens =
      static_cast<std::int64_t>(most_tokens) - shortest_.size(grammar_.start()).tokens;
  std::vector<Node> nodes{{grammar_.start()}};
  std::vector<std::size_t> open{0};
  while (!open.empty()) {
    std::swap(open[below(open.size())], open.back());
    Node& node = nodes[open.back()];
    open.pop_back();
    const RuleId rule = nodes.size() < most_nodes
                            ? choose_rule(node.symbol, spare_tokens, open.size() < kFewOpen)
                            : shortest_.rule(node.symbol);
    spare_tokens -= extra_tokens(rule);
    node.rule = rule;
    node.first_child = nodes.size();
    for (const Symbol symbol : grammar_.rule(rule).right) {
      if (grammar_.is_nonterminal(symbol)) open.push_back(nodes.size());
      nodes.push_back({symbol});
    }
  }
  return flatten(grammar_, nodes);
}

}  // namespace duet::grammar
