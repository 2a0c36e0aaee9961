// Graph searches. The paper interleaves Digraph with the search for strongly connected components;
// here they are two functions, because the components also reveal recursion in a grammar.
#include "parser/generator/digraph.h"

#include <algorithm>
#include <climits>

#include "support/assert.h"

namespace duet::grammar {

std::vector<int> reachable_from(const Relation& relation, int origin) {
  std::vector<int> reached{origin};
  std::vector<bool> seen(relation.size());
  seen[origin] = true;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const int next : relation[reached[i]]) {
      if (!seen[next]) reached.push_back(next);
      seen[next] = true;
    }
  }
  return reached;
}

// The search keeps its own stack, since a chain in the graph can be as long as the grammar.
std::vector<std::vector<int>> strongly_connected_components(const Relation& relation) {
  constexpr int kUnvisited = 0, kFinished = INT_MAX;
  struct Visit {
    int node;
    int depth;  // of `stack`, with the node on top
    std::size_t edges_followed = 0;
  };
  std::vector<std::vector<int>> found;
  std::vector<int> lowlink(relation.size(), kUnvisited);  // the least depth that a node reaches
  std::vector<int> stack;
  std::vector<Visit> path;
  const auto enter = [&](int node) {
    stack.push_back(node);
    lowlink[node] = static_cast<int>(stack.size());
    path.push_back({node, lowlink[node]});
  };

  for (int root = 0; root < std::ssize(relation); ++root) {
    if (lowlink[root] == kUnvisited) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.edges_followed < relation[visit.node].size()) {
        const int next = relation[visit.node][visit.edges_followed];
        if (lowlink[next] == kUnvisited) {
          enter(next);
        } else {
          lowlink[visit.node] = std::min(lowlink[visit.node], lowlink[next]);
          ++visit.edges_followed;
        }
        continue;
      }
      if (lowlink[visit.node] == visit.depth) {
        found.emplace_back(stack.begin() + visit.depth - 1, stack.end());
        stack.resize(visit.depth - 1);
        for (const int member : found.back()) lowlink[member] = kFinished;
      }
      path.pop_back();
    }
  }
  return found;
}

// The members of a component reach one another, so they all get the same set. The sets of the other
// components that they reach are already final.
std::vector<TerminalSet> digraph(const Relation& relation, std::vector<TerminalSet> sets) {
  DUET_ASSERT(relation.size() == sets.size());
  for (const std::vector<int>& component : strongly_connected_components(relation)) {
    TerminalSet& shared = sets[component.front()];
    for (const int member : component) {
      shared |= sets[member];
      for (const int related : relation[member]) shared |= sets[related];
    }
    for (const int member : component) sets[member] = shared;
  }
  return sets;
}

}  // namespace duet::grammar
