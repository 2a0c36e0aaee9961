// Any node, seen as a label with named children. Comparing, printing and drawing a tree need
// nothing more, so none of them has to know the kinds of node.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ast/nodes.h"

namespace duet::ast {

struct Child {
  std::string_view role;  // the name of the field that holds it
  const Node* node;
};

struct Shape {
  std::string_view kind;
  std::string detail;           // every value that the node holds: a name, an operator, `packed`
  std::vector<Child> children;  // in source order

  std::string label(char separator = ' ') const;  // "Binary +"
};

Shape shape_of(const Node& node, const Names& names);

// A name or a literal, which its detail alone describes.
inline bool is_atom(const Node& node) { return node.kind <= Kind::StringLiteral; }

// The tree on one line, as (Binary + a (Binary * b c)).
std::string to_brackets(const Node& node, const Names& names);

struct Difference {
  const Node* first;
  const Node* second;
  std::string_view what;  // "kind", "value", "span" or "children"
};

// The first pair of nodes, in preorder, that are not identical.
std::optional<Difference> first_difference(const Node& first, const Node& second,
                                           const Names& names);

// The fewest digits that give the value, as a real and never as an integer: 2.0
std::string real_text(double value);

}  // namespace duet::ast
