#include "parser/generator/digraph.h"

#include <algorithm>
#include <climits>

namespace duet::grammar {

// The search keeps its own stack, since a chain in the graph can be as long as the grammar.
std::vector<std::vector<int>> components(const Relation& relation) {
  constexpr int kUnvisited = 0, kFinished = INT_MAX;
  struct Visit {
    int node;
    int depth;  // of `unfinished`, with the node on top
    std::size_t edges_followed = 0;
  };
  std::vector<std::vector<int>> found;
  std::vector<int> lowest(relation.size(), kUnvisited);  // the least depth that a node reaches
  std::vector<int> unfinished;
  std::vector<Visit> path;
  const auto enter = [&](int node) {
    unfinished.push_back(node);
    lowest[node] = static_cast<int>(unfinished.size());
    path.push_back({node, lowest[node]});
  };

  for (int root = 0; root < std::ssize(relation); ++root) {
    if (lowest[root] == kUnvisited) enter(root);
    while (!path.empty()) {
      Visit& visit = path.back();
      if (visit.edges_followed < relation[visit.node].size()) {
        const int next = relation[visit.node][visit.edges_followed];
        if (lowest[next] == kUnvisited) {
          enter(next);
        } else {
          lowest[visit.node] = std::min(lowest[visit.node], lowest[next]);
          ++visit.edges_followed;
        }
        continue;
      }
      if (lowest[visit.node] == visit.depth) {
        found.emplace_back(unfinished.begin() + visit.depth - 1, unfinished.end());
        unfinished.resize(visit.depth - 1);
        for (const int member : found.back()) lowest[member] = kFinished;
      }
      path.pop_back();
    }
  }
  return found;
}

// The members of a component reach one another, so they all get the same set.
void close_over(const Relation& relation, std::vector<TerminalSet>& sets) {
  for (const std::vector<int>& component : components(relation)) {
    TerminalSet& shared = sets[component.front()];
    for (const int member : component) {
      shared |= sets[member];
      for (const int related : relation[member]) shared |= sets[related];
    }
    for (const int member : component) sets[member] = shared;
  }
}

}  // namespace duet::grammar
