// Builds and walks parse trees. A derivation is a preorder walk: from the left for the leftmost
// derivation, and from the right for the rightmost.
#include "workbench/parsing/parse_tree.h"

#include <algorithm>

namespace duet::grammar {

int ParseTree::add(Node node) {
  nodes.push_back(std::move(node));
  return static_cast<int>(nodes.size()) - 1;
}

void ParseTree::expand(const Grammar& grammar, int node, RuleId rule) {
  nodes[node].rule = rule;
  for (const Symbol symbol : grammar.rule(rule).right) {
    const int child = add({symbol});
    nodes[node].children.push_back(child);
  }
}

void ParseTree::reduce(const Grammar& grammar, RuleId rule, std::vector<int>& stack) {
  const auto handle = stack.end() - std::ssize(grammar.rule(rule).right);
  root = add({grammar.rule(rule).left, rule, {handle, stack.end()}});
  stack.erase(handle, stack.end());
  stack.push_back(root);
}

std::vector<Symbol> ParseTree::leaves() const {
  std::vector<Symbol> leaves;
  for (const int node : preorder(*this, Order::Leftmost)) {
    if (nodes[node].rule == kNoRule) leaves.push_back(nodes[node].symbol);
  }
  return leaves;
}

std::vector<int> preorder(const ParseTree& tree, Order order) {
  std::vector<int> visited;
  for (std::vector<int> pending{tree.root}; !pending.empty();) {
    visited.push_back(pending.back());
    pending.pop_back();
    const std::vector<int>& children = tree.nodes[visited.back()].children;
    const auto added = pending.insert(pending.end(), children.begin(), children.end());
    if (order == Order::Leftmost) std::reverse(added, pending.end());
  }
  return visited;
}

std::vector<RuleId> derivation_rules(const ParseTree& tree, Order order) {
  std::vector<RuleId> rules;
  for (const int node : preorder(tree, order)) {
    if (tree.nodes[node].rule != kNoRule) rules.push_back(tree.nodes[node].rule);
  }
  return rules;
}

std::vector<RuleId> reductions(const ParseTree& tree) {
  std::vector<RuleId> rules = derivation_rules(tree, Order::Rightmost);
  std::ranges::reverse(rules);
  return rules;
}

std::vector<SententialForm> derivation(const Grammar& grammar, const ParseTree& tree, Order order) {
  constexpr std::size_t kMaxNodes = 5'000;
  if (tree.nodes.size() > kMaxNodes) {
    fail("the derivation is too long to write out: its tree has more than {} nodes", kMaxNodes);
  }
  const auto is_nonterminal = [&](Symbol symbol) { return grammar.is_nonterminal(symbol); };
  std::vector<SententialForm> forms{{{tree.nodes[tree.root].symbol}}};
  for (const RuleId rule : derivation_rules(tree, order)) {
    std::vector<Symbol> symbols = forms.back().symbols;
    const auto replaced =
        order == Order::Leftmost
            ? std::ranges::find_if(symbols, is_nonterminal)
            : std::prev(std::find_if(symbols.rbegin(), symbols.rend(), is_nonterminal).base());
    const std::size_t begin = replaced - symbols.begin();
    const std::vector<Symbol>& right = grammar.rule(rule).right;
    symbols.insert(symbols.erase(replaced), right.begin(), right.end());
    forms.push_back({std::move(symbols), rule, begin, begin + right.size()});
  }
  return forms;
}

}  // namespace duet::grammar
