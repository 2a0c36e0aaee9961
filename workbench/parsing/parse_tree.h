// Parse trees, and the leftmost and rightmost derivations that a tree stands for (Dragon Book,
// 4.2.3 and 4.2.4). The nodes are kept in one vector, and refer to one another by index.
#pragma once

#include <vector>

#include "parser/generator/grammar.h"

namespace duet::grammar {

struct ParseTree {
  struct Node {
    Symbol symbol;
    RuleId rule = kNoRule;  // none for a terminal
    std::vector<int> children;
  };

  std::vector<Node> nodes;
  int root = 0;

  int add(Node node);

  // Grows the tree top-down: gives a leaf a child for each symbol of the rule.
  void expand(const Grammar& grammar, int node, RuleId rule);

  // Grows it bottom-up: replaces the handle on top of `stack` with a new node for the rule.
  void reduce(const Grammar& grammar, RuleId rule, std::vector<int>& stack);

  std::vector<Symbol> leaves() const;
};

enum class Order { Leftmost, Rightmost };

// The nodes, each before its children, and the children from that side.
std::vector<int> preorder(const ParseTree& tree, Order order);

// The rules in the order that the derivation uses them.
std::vector<RuleId> derivation_rules(const ParseTree& tree, Order order);

// The rules in the order that an LR parser reduces by them: the rightmost derivation, backwards.
std::vector<RuleId> reductions(const ParseTree& tree);

// `symbols[begin, end)` are what `rule` has just put in. In a rightmost derivation, that is the
// handle.
struct SententialForm {
  std::vector<Symbol> symbols;
  RuleId rule = kNoRule;
  std::size_t begin = 0;
  std::size_t end = 0;
};

// The first form is the start symbol alone. The size is quadratic, so this throws Failure for a
// tree of many thousand nodes.
std::vector<SententialForm> derivation(const Grammar& grammar, const ParseTree& tree, Order order);

}  // namespace duet::grammar
