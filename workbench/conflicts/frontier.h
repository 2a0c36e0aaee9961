// The priority queue of a best-first search, such as Dijkstra's algorithm. It remembers the parent
// of each node, so that the path to a goal can be read back.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <queue>
#include <vector>

namespace duet::grammar {

template <class Node>
class Frontier {
 public:
  static constexpr int kNoParent = -1;

  void add(std::int64_t cost, Node node, int parent = kNoParent) {
    queue_.emplace(cost, static_cast<int>(entries_.size()));
    entries_.push_back({std::move(node), parent});
  }

  struct Visit {
    std::int64_t cost;
    int index;
    Node node;
  };

  bool empty() const { return queue_.empty(); }
  std::size_t added() const { return entries_.size(); }

  // Of equally cheap nodes, the one that was added first.
  Visit take_cheapest() {
    const auto [cost, index] = queue_.top();
    queue_.pop();
    return {cost, index, entries_[index].node};
  }

  // From a node that has no parent to the one at `index`.
  std::vector<Node> path_to(int index) const {
    std::vector<Node> path;
    for (; index != kNoParent; index = entries_[index].parent) path.push_back(entries_[index].node);
    std::ranges::reverse(path);
    return path;
  }

 private:
  struct Entry {
    Node node;
    int parent;
  };
  using CostAndIndex = std::pair<std::int64_t, int>;

  std::vector<Entry> entries_;
  std::priority_queue<CostAndIndex, std::vector<CostAndIndex>, std::greater<>> queue_;
};

}  // namespace duet::grammar
