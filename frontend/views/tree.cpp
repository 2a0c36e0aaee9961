#include "frontend/views/tree.h"

#include "ast/shape.h"
#include "frontend/views/json_writer.h"
#include "frontend/views/output.h"

namespace duet::frontend {
namespace {

class TreeView {
 public:
  TreeView(const Names& names, const Sources& sources) : names_(names), sources_(sources) {}

  // Indentation stops growing at some depth, or a long sum would take quadratic space.
  void outline(std::string& text, const ast::Child& child, std::size_t depth) const {
    constexpr std::size_t kDeepest = 100;
    const ast::Shape shape = ast::shape_of(*child.node, names_);
    text.append(2 * std::min(depth, kDeepest), ' ');
    if (depth > kDeepest) text += fmt::format("({}) ", depth);
    if (!child.role.empty()) text += fmt::format("{}: ", child.role);
    const Location end = sources_.locate(child.node->span.end);
    text += fmt::format("{}  [{}-{}:{}]\n", shape.label(),
                        place_text(child.node->span.begin, sources_), end.line, end.column);
    for (const ast::Child& next : shape.children) outline(text, next, depth + 1);
  }

  void write(JsonWriter& json, const ast::Child& child) const {
    const ast::Shape shape = ast::shape_of(*child.node, names_);
    json.begin_object().field("kind", shape.kind);
    if (!child.role.empty()) json.field("role", child.role);
    if (!shape.detail.empty()) json.field("detail", shape.detail);
    if (sources_.files().size() > 1)
      json.field("file", sources_.file_at(child.node->span.begin).path);
    json.span_fields(child.node->span, sources_).key("children").begin_array();
    for (const ast::Child& next : shape.children) write(json, next);
    json.end().end();
  }

  std::string graph(const ast::Node& root) {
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
  std::size_t draw(const ast::Node& node) {
    constexpr std::size_t kLongestLabel = 40;
    ast::Shape shape = ast::shape_of(node, names_);
    if (shape.detail.size() > kLongestLabel)
      shape.detail.replace(kLongestLabel, std::string::npos, "...");
    const std::size_t id = nodes_drawn_++;
    if (ast::is_atom(node)) {
      dot_ += fmt::format("  n{} [label={}, fontname=Courier, fillcolor=\"#fdf6e3\"];\n", id,
                          dot_quoted(shape.detail));
    } else {
      dot_ += fmt::format("  n{} [label={}];\n", id, dot_quoted(shape.label('\n')));
    }
    for (const ast::Child& child : shape.children) {
      const std::size_t below = draw(*child.node);
      dot_ += fmt::format("  n{} -> n{} [label=\" {}\"];\n", id, below, child.role);
    }
    return id;
  }

  const Names& names_;
  const Sources& sources_;
  std::string dot_;
  std::size_t nodes_drawn_ = 0;
};

}  // namespace

std::string tree_as(Format format, const ast::Node& root, const Names& names,
                    const Sources& sources) {
  TreeView view(names, sources);
  if (format == Format::Text) {
    std::string text;
    view.outline(text, {{}, &root}, 0);
    return text;
  }
  if (format == Format::Json) {
    JsonWriter json;
    view.write(json, {{}, &root});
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
