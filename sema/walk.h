// The one walker for the checked tree. It knows a node's children from the node's own `describe`,
// so an analysis or a view handles only the kinds that matter to it, and a new kind needs no change
// here.
#pragma once

#include "sema/tree.h"

namespace duet::sema {

// Calls the node's `describe`, whatever its kind.
#define X(Name, ...) \
  case kKindOf<Name>: return node.to<Name>().describe(describer);
void describe(const Expr& node, auto& describer) {
  switch (node.kind) { DUET_CHECKED_EXPRESSIONS(X) }
}
void describe(const Stmt& node, auto& describer) {
  switch (node.kind) { DUET_CHECKED_STATEMENTS(X) }
}
#undef X

// A describer that hands each child to a function.
template <class Visit>
struct ChildFinder {
  Visit& visit;

  ChildFinder& detail(const auto& /*ignored*/) { return *this; }
  ChildFinder& child(std::string_view /*role*/, const auto* node) {
    if (node != nullptr) visit(*node);
    return *this;
  }
  template <class T>
  ChildFinder& child(std::string_view role, List<T> nodes) {
    for (const auto* node : nodes) child(role, node);
    return *this;
  }
};

// Calls `visit` on each expression and statement directly inside the node, from left to right.
template <class Node, class Visit>
void for_each_child(const Node& node, Visit&& visit) {
  ChildFinder<Visit> finder{visit};
  describe(node, finder);
}

}  // namespace duet::sema
