// Lays a tree out as indented text, as JSON, or in Graphviz's DOT language.
#include "frontend/views/tree.h"

#include "ast/shape.h"
#include "frontend/views/json_writer.h"
#include "frontend/views/output.h"

namespace duet::frontend {
namespace {

// "Binary +  (int64, checked)"
std::string label_of(const ShownNode& node, char separator) {
  std::string label(node.kind);
  if (!node.detail.empty()) label += separator + node.detail;
  if (node.type.empty()) return label;
  return fmt::format("{}{}({}{})", label, separator == ' ' ? "  " : "\n", node.type,
                     node.is_checked ? ", checked" : "");
}

ShownNode show(const ast::Node& node, const Names& names) {
  ast::Shape shape = ast::shape_of(node, names);
  ShownNode shown{shape.kind, node.span, std::move(shape.detail)};
  shown.is_atom = ast::is_atom(node);
  for (const ast::Child& child : shape.children)
    shown.children.push_back(
        {child.role, [inner = child.node, &names] { return show(*inner, names); }});
  return shown;
}

class TreeView {
 public:
  explicit TreeView(const Sources& sources) : sources_(sources) {}

  // Indentation stops growing at some depth, or a long sum would take quadratic space.
  void outline(std::string& text, std::string_view role, const ShownNode& node,
               std::size_t depth) const {
    constexpr std::size_t kMaxIndent = 100;
    text.append(2 * std::min(depth, kMaxIndent), ' ');
    if (depth > kMaxIndent) text += fmt::format("({}) ", depth);
    if (!role.empty()) text += fmt::format("{}: ", role);
    const Location end = sources_.locate(node.span.end);
    text += fmt::format("{}  [{}-{}:{}]\n", label_of(node, ' '),
                        place_text(node.span.begin, sources_), end.line, end.column);
    for (const auto& child : node.children) outline(text, child.role, child.describe(), depth + 1);
  }

  void write(JsonWriter& json, std::string_view role, const ShownNode& node) const {
    json.begin_object().field("kind", node.kind);
    if (!role.empty()) json.field("role", role);
    if (!node.detail.empty()) json.field("detail", node.detail);
    if (!node.type.empty()) json.field("type", node.type).field("checked", node.is_checked);
    if (sources_.files().size() > 1) json.field("file", sources_.file_at(node.span.begin).path);
    json.span_fields(node.span, sources_).key("children").begin_array();
    for (const auto& child : node.children) write(json, child.role, child.describe());
    json.end().end();
  }

  std::string graph(const ShownNode& root) {
    dot_ =
        "digraph tree {\n  ordering=out; nodesep=0.2; ranksep=0.3;\n"
        "  node [shape=box, style=\"rounded,filled\", fillcolor=\"#eef3fa\", color=\"#51678a\", "
        "fontname=Helvetica, fontsize=12, height=0.3, width=0.4];\n"
        "  edge [arrowhead=none, color=\"#51678a\", fontname=Helvetica, fontsize=9, "
        "fontcolor=\"#555555\"];\n";
    draw(root);
    return std::move(dot_) + "}\n";
  }

  std::size_t nodes_drawn() const { return nodes_drawn_; }

 private:
  // A name or a literal is drawn as itself.
  std::size_t draw(ShownNode node) {
    constexpr std::size_t kMaxLabel = 40;
    if (node.detail.size() > kMaxLabel) node.detail.replace(kMaxLabel, std::string::npos, "...");
    const std::size_t id = nodes_drawn_++;
    if (node.is_atom) {
      const std::string label = node.type.empty() ? node.detail : node.detail + '\n' + node.type;
      dot_ += fmt::format("  n{} [label={}, fontname=Courier, fillcolor=\"#fdf6e3\"];\n", id,
                          dot_quoted(label));
    } else {
      dot_ += fmt::format("  n{} [label={}];\n", id, dot_quoted(label_of(node, '\n')));
    }
    for (const auto& child : node.children) {
      const std::size_t below = draw(child.describe());
      dot_ += fmt::format("  n{} -> n{} [label=\" {}\"];\n", id, below, child.role);
    }
    return id;
  }

  const Sources& sources_;
  std::string dot_;
  std::size_t nodes_drawn_ = 0;
};

}  // namespace

std::string tree_as(Format format, const ast::Node& root, const Names& names,
                    const Sources& sources) {
  return tree_as(format, show(root, names), sources);
}

std::string tree_as(Format format, const ShownNode& root, const Sources& sources) {
  TreeView view(sources);
  if (format == Format::Text) {
    std::string text;
    view.outline(text, {}, root, 0);
    return text;
  }
  if (format == Format::Json) {
    JsonWriter json;
    view.write(json, {}, root);
    return std::move(json).finish();
  }
  std::string dot = view.graph(root);
  if (format == Format::Dot) return dot;
  // Graphviz would take minutes, over a picture that nobody could read.
  constexpr std::size_t kMaxNodes = 5000;
  if (view.nodes_drawn() > kMaxNodes) {
    throw Failure(
        ExitStatus::WrongInput,
        fmt::format(
            "the tree has {} nodes, and a picture holds at most {}; use --format=dot or text",
            view.nodes_drawn(), kMaxNodes));
  }
  return svg_from_dot(dot);
}

}  // namespace duet::frontend
