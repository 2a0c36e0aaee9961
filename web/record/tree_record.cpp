// Records syntax trees as flat lists in preorder, because the tree of a long sum is too deep for a
// browser's JSON reader.

#include "ast/shape.h"
#include "frontend/views/tree.h"
#include "web/record/records.h"

namespace duet::web {

void record_forest(JsonWriter& json, std::span<const ast::Node* const> roots, const Names& names,
                   const TokenWindow& window, const StepOfNode& made_at) {
  struct Pending {
    ast::Child child;
    std::size_t depth;
  };
  std::vector<Pending> pending;
  for (std::size_t i = roots.size(); i-- > 0;) pending.push_back({{{}, roots[i]}, 0});

  TupleInterner<std::tuple<std::string_view, std::string, std::string_view, bool>> labels;
  json.begin_object().key("nodes").begin_array();
  while (!pending.empty()) {
    const auto [child, depth] = pending.back();
    pending.pop_back();
    const TokenRange range = window.range_of(child.node->span);
    const ast::Shape shape = ast::shape_of(*child.node, names);
    json.begin_array();
    json.value(labels.number({shape.kind, shape.detail, child.role, ast::is_atom(*child.node)}));
    json.value(depth).value(range.first).value(range.end - range.first);
    if (const auto made = made_at.find(child.node); made != made_at.end()) json.value(made->second);
    json.end();
    for (std::size_t i = shape.children.size(); i-- > 0;)
      pending.push_back({shape.children[i], depth + 1});
  }
  labels.write(json.end().key("labels"));
  json.end();
}

// In the same form, with each expression's type in its label. It recurses, as sema has done.
void record_checked_tree(JsonWriter& json, const sema::Program& program,
                         const TokenWindow& window) {
  TupleInterner<std::tuple<std::string_view, std::string, std::string_view, bool>> labels;
  const auto record = [&](const auto& self, const frontend::ShownNode& node, std::string_view role,
                          std::size_t depth) -> void {
    const TokenRange range = window.range_of(node.span);
    const std::string detail =
        node.detail + (node.type.empty() ? "" : ": ") + node.type + (node.is_checked ? " ✓" : "");
    json.begin_array().value(labels.number({node.kind, detail, role, node.is_atom}));
    json.value(depth).value(range.first).value(range.end - range.first).end();
    for (const frontend::ShownNode::Child& child : node.children)
      self(self, child.describe(), child.role, depth + 1);
  };
  json.begin_object().key("nodes").begin_array();
  record(record, frontend::checked_tree_of(program), {}, 0);
  labels.write(json.end().key("labels"));
  json.end();
}

}  // namespace duet::web
