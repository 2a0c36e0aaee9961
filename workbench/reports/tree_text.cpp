// Draws parse trees with characters, and finds the part in which two trees of one sentence differ.
#include <fmt/format.h>

#include <algorithm>

#include "support/utf8.h"
#include "workbench/reports/wording.h"

namespace duet::grammar {
namespace {

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (; !text.empty(); text.remove_prefix(lines.back().size() + 1))
    lines.push_back(text.substr(0, text.find('\n')));
  return lines;
}

// Two trees have the same subtree at a place if their rules, in preorder, are the same there.
struct Outline {
  explicit Outline(const ParseTree& tree)
      : nodes(preorder(tree, Order::Leftmost)), size(tree.nodes.size(), 1) {
    for (std::size_t i = nodes.size(); i-- > 0;) {
      for (const int child : tree.nodes[nodes[i]].children) size[nodes[i]] += size[child];
    }
    for (const int node : nodes) rules.push_back(tree.nodes[node].rule);
  }

  std::vector<int> nodes;
  std::vector<RuleId> rules;      // of each of `nodes`
  std::vector<std::size_t> size;  // by node
};

}  // namespace

std::string tree_text(const Grammar& grammar, const ParseTree& tree, std::size_t width) {
  // Below this depth a number takes the place of more indentation, which leaves half a line for
  // names.
  constexpr std::size_t kIndent = 3, kRoomForNumber = 14, kMaxIndented = 60;
  const std::size_t max_depth = std::clamp<std::size_t>(
      (std::max(width / 2, kRoomForNumber) - kRoomForNumber) / kIndent, 2, kMaxIndented);
  struct Place {
    int node;
    std::size_t depth;
    bool is_last;
  };
  std::string text;
  std::vector<bool> has_more;  // by depth: does a sibling follow?
  for (std::vector<Place> pending{{tree.root, 0, true}}; !pending.empty();) {
    const auto [index, depth, is_last] = pending.back();
    pending.pop_back();
    has_more.resize(depth + 1);
    has_more[depth] = !is_last;
    std::string line;
    for (std::size_t level = 1; level < std::min(depth, max_depth); ++level)
      line += has_more[level] ? "│  " : "   ";
    if (depth > max_depth) line += fmt::format("[depth {}] ", depth);
    if (depth > 0) line += is_last ? "└─ " : "├─ ";

    // A chain of only children goes on one line, for as long as there is room.
    const auto label = [&](const ParseTree::Node& node) {
      const bool is_empty = node.rule != kNoRule && node.children.empty();
      return grammar.name(node.symbol) + (is_empty ? fmt::format(" ─ {}", kEpsilon) : "");
    };
    const ParseTree::Node* node = &tree.nodes[index];
    for (line += label(*node); node->children.size() == 1;) {
      const ParseTree::Node& child = tree.nodes[node->children.front()];
      const std::string longer = line + " ─ " + label(child);
      if (display_width(longer) > width) break;
      line = longer;
      node = &child;
    }
    text += line + '\n';
    for (std::size_t i = node->children.size(); i-- > 0;) {
      pending.push_back({node->children[i], depth + 1, i + 1 == node->children.size()});
    }
  }
  return text;
}

// Starts where the trees first differ, and climbs until all that follows the subtrees is the same.
std::array<ParseTree, 2> differing_parts(const std::array<ParseTree, 2>& trees) {
  const Outline one(trees[0]), other(trees[1]);
  const std::size_t same_before =
      std::ranges::mismatch(one.rules, other.rules).in1 - one.rules.begin();
  const std::size_t same_after =
      std::mismatch(one.rules.rbegin(), one.rules.rend(), other.rules.rbegin(), other.rules.rend())
          .first -
      one.rules.rbegin();
  std::array<ParseTree, 2> parts = trees;
  for (std::size_t at = same_before + 1; at-- > 0;) {
    const std::size_t after_one = one.nodes.size() - at - one.size[one.nodes[at]];
    const std::size_t after_other = other.nodes.size() - at - other.size[other.nodes[at]];
    if (after_one != after_other || after_one > same_after ||
        at + one.size[one.nodes[at]] <= same_before)
      continue;
    parts[0].root = one.nodes[at];
    parts[1].root = other.nodes[at];
    break;
  }
  return parts;
}

std::string side_by_side(std::string_view left, std::string_view right, std::size_t width) {
  constexpr std::size_t kGap = 4;
  std::array lines{lines_of(left), lines_of(right)};
  std::array<std::size_t, 2> widths{};
  for (const int side : {0, 1}) {
    for (const std::string_view line : lines[side])
      widths[side] = std::max(widths[side], display_width(line));
  }
  if (widths[0] + kGap + widths[1] > width) return fmt::format("{}\n{}", left, right);
  lines[0].resize(std::max(lines[0].size(), lines[1].size()));
  std::string text;
  for (std::size_t i = 0; i < lines[0].size(); ++i) {
    text += i < lines[1].size()
                ? padded(std::string(lines[0][i]), widths[0] + kGap).append(lines[1][i])
                : std::string(lines[0][i]);
    text += '\n';
  }
  return text;
}

}  // namespace duet::grammar
