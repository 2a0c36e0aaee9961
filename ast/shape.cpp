// Prints and compares trees. A visitor, the Describer, turns what any node's `describe` says into a
// Shape, and the rest is recursion over shapes.
#include "ast/shape.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/utf8.h"

namespace duet::ast {
namespace {

std::string quoted(std::string_view text) {
  std::string result = "'";
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    if (character.is_printable()) {
      result += character.code == '\'' ? "''" : text.substr(0, character.length);
      text.remove_prefix(character.length);
    } else {
      result += fmt::format("'#{}'", static_cast<unsigned char>(text.front()));
      text.remove_prefix(1);
    }
  }
  return result + '\'';
}

// Fills in a Shape from what a node's `describe` says.
class Describer {
 public:
  Describer(Shape& shape, const Names& names) : shape_(shape), names_(names) {}

  Describer& detail(std::string_view text) {
    shape_.detail += text;
    return *this;
  }
  void detail(Name name) { detail(names_.text(name)); }
  void real(double value) { detail(real_text(value)); }
  void string(std::string_view value) { detail(quoted(value)); }
  void integer(bool negative, std::uint64_t bits) {
    detail(negative ? std::to_string(static_cast<std::int64_t>(bits)) : std::to_string(bits));
  }

  Describer& child(std::string_view role, const Node* node) {
    if (node != nullptr) shape_.children.push_back({role, node});
    return *this;
  }

  template <class T>
  Describer& child(std::string_view role, Nodes<T> nodes) {
    for (const Node* node : nodes) child(role, node);
    return *this;
  }

 private:
  Shape& shape_;
  const Names& names_;
};

void append_brackets(std::string& text, const Node& node, const Names& names) {
  const Shape shape = shape_of(node, names);
  if (is_atom(node)) {
    text += shape.detail;
    return;
  }
  text += '(' + shape.label();
  for (const Child& child : shape.children) append_brackets(text += ' ', *child.node, names);
  text += ')';
}

}  // namespace

std::string Shape::label(char separator) const {
  return detail.empty() ? std::string(kind) : fmt::format("{}{}{}", kind, separator, detail);
}

Shape shape_of(const Node& node, const Names& names) {
  Shape shape;
  Describer describer(shape, names);
  switch (node.kind) {
#define X(Name, ...)                     \
  case Kind::Name:                       \
    shape.kind = #Name;                  \
    node.to<Name>().describe(describer); \
    break;
    DUET_NODES(X)
#undef X
  }
  return shape;
}

std::string to_brackets(const Node& node, const Names& names) {
  std::string text;
  append_brackets(text, node, names);
  return text;
}

std::optional<Difference> first_difference(const Node& first, const Node& second,
                                           const Names& names) {
  if (first.kind != second.kind) return Difference{&first, &second, "kind"};
  const Shape a = shape_of(first, names);
  const Shape b = shape_of(second, names);
  if (a.detail != b.detail) return Difference{&first, &second, "value"};
  const auto* binary = first.as<Binary>();
  if (first.span != second.span ||
      (binary != nullptr && binary->operator_span != second.to<Binary>().operator_span)) {
    return Difference{&first, &second, "span"};
  }
  if (!std::ranges::equal(a.children, b.children, {}, &Child::role, &Child::role)) {
    return Difference{&first, &second, "children"};
  }
  for (std::size_t i = 0; i < a.children.size(); ++i) {
    if (auto found = first_difference(*a.children[i].node, *b.children[i].node, names))
      return found;
  }
  return std::nullopt;
}

std::string real_text(double value) {
  const std::string text = fmt::format("{:#}", value);
  return text.ends_with('.') ? text + '0' : text;
}

}  // namespace duet::ast
