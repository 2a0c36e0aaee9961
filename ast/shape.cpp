#include "ast/shape.h"

#include <fmt/core.h>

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

// One `describe` for each kind of node. To leave one out is a compile error.
class Describer {
 public:
  Describer(Shape& shape, const Names& names) : shape_(shape), names_(names) {}

  // clang-format off
  void describe(const Identifier& n) { say(names_.text(n.name)); }
  void describe(const IntegerLiteral& n) {
    say(n.negative ? std::to_string(static_cast<std::int64_t>(n.bits)) : std::to_string(n.bits));
  }
  void describe(const RealLiteral& n) { say(fmt::format("{:#}", n.value)); }
  void describe(const StringLiteral& n) { say(quoted(n.value)); }
  void describe(const Nil&) {}
  void describe(const Parenthesized& n) { has("inner", n.inner); }
  void describe(const Unary& n) { say(spelling(n.op)).has("operand", n.operand); }
  void describe(const Binary& n) { say(spelling(n.op)).has("left", n.left).has("right", n.right); }
  void describe(const Index& n) { has("base", n.base).has("index", n.indices); }
  void describe(const Select& n) { has("base", n.base).has("field", n.field); }
  void describe(const Dereference& n) { has("base", n.base); }
  void describe(const Call& n) { has("callee", n.callee).has("argument", n.arguments); }
  void describe(const Formatted& n) {
    has("value", n.value).has("width", n.width).has("decimals", n.decimals);
  }
  void describe(const SetConstructor& n) { has("member", n.members); }
  void describe(const Range& n) { has("low", n.low).has("high", n.high); }
  void describe(const ArrayValue& n) { has("element", n.elements); }
  void describe(const RecordValue& n) { has("field", n.fields); }
  void describe(const FieldValue& n) { has("field", n.field).has("value", n.value); }

  void describe(const Empty&) {}
  void describe(const Assignment& n) {
    say(n.op == Operator::None ? ":" : spelling(n.op)).say("=");
    has("target", n.target).has("value", n.value);
  }
  void describe(const CallStatement& n) { has("call", n.call); }
  void describe(const Compound& n) { has("statement", n.statements); }
  void describe(const If& n) {
    has("condition", n.condition).has("then", n.then_part).has("else", n.else_part);
  }
  void describe(const Case& n) {
    has("selector", n.selector).has("arm", n.arms).has("else", n.else_part);
  }
  void describe(const CaseArm& n) { has("label", n.labels).has("body", n.body); }
  void describe(const While& n) { has("condition", n.condition).has("body", n.body); }
  void describe(const Repeat& n) { has("body", n.body).has("condition", n.condition); }
  void describe(const For& n) {
    say(n.downward ? "downto" : "to").has("variable", n.variable);
    has("first", n.first).has("last", n.last).has("body", n.body);
  }
  void describe(const ForIn& n) {
    has("variable", n.variable).has("collection", n.collection).has("body", n.body);
  }
  void describe(const With& n) { has("record", n.records).has("body", n.body); }
  void describe(const Goto& n) { has("label", n.label); }
  void describe(const Labelled& n) { has("label", n.label).has("body", n.body); }

  void describe(const NamedType& n) { has("name", n.name).has("length", n.length); }
  void describe(const NotAType& n) { has("found", n.found); }
  void describe(const EnumerationType& n) { has("name", n.names); }
  void describe(const SubrangeType& n) { has("low", n.low).has("high", n.high); }
  void describe(const PointerType& n) { has("target", n.target); }
  void describe(const ArrayType& n) {
    packed(n.packed).has("index", n.indices).has("element", n.element);
  }
  void describe(const ConformantArrayType& n) {
    packed(n.packed).has("bounds", n.bounds).has("element", n.element);
  }
  void describe(const Bounds& n) { has("names", n.names).has("index", n.index); }
  void describe(const RecordType& n) { packed(n.packed).has("fields", n.fields); }
  void describe(const FieldList& n) { has("fixed", n.fixed_part).has("variants", n.variant_part); }
  void describe(const VariantPart& n) {
    has("tag", n.tag).has("type", n.tag_type).has("variant", n.variants);
  }
  void describe(const Variant& n) { has("label", n.labels).has("fields", n.fields); }
  void describe(const SetType& n) { packed(n.packed).has("element", n.element); }
  void describe(const FileType& n) { packed(n.packed).has("element", n.element); }
  void describe(const RoutineType& n) {
    say(n.is_function ? "function" : "procedure");
    say(n.has_brackets && n.parameters.empty() ? "()" : "");
    has("name", n.name).has("parameters", n.parameters).has("result", n.result);
  }
  void describe(const Parameters& n) {
    constexpr std::string_view kPassing[] = {"value", "var", "const", "out", "routine"};
    say(kPassing[static_cast<int>(n.passing)]).has("name", n.names).has("type", n.type);
  }

  void describe(const LabelSection& n) { has("label", n.labels); }
  void describe(const ConstSection& n) { has("definition", n.definitions); }
  void describe(const ConstDefinition& n) {
    has("name", n.name).has("type", n.type).has("value", n.value);
  }
  void describe(const TypeSection& n) { has("definition", n.definitions); }
  void describe(const TypeDefinition& n) { has("name", n.name).has("type", n.type); }
  void describe(const VarSection& n) { has("variables", n.variables); }
  void describe(const Variables& n) {
    has("name", n.names).has("type", n.type).has("value", n.initial_value);
  }
  void describe(const Routine& n) {
    say(n.is_inline ? "inline" : "").has("heading", n.heading).has("block", n.block);
  }
  void describe(const Block& n) { has("declaration", n.declarations).has("body", n.body); }
  void describe(const Header& n) { has("name", n.name).has("file", n.files); }
  void describe(const Program& n) {
    has("header", n.header).has("uses", n.units).has("block", n.block);
  }
  // clang-format on

 private:
  Describer& say(std::string_view detail) {
    shape_.detail += detail;
    return *this;
  }

  Describer& packed(bool is_packed) { return say(is_packed ? "packed" : ""); }

  Describer& has(std::string_view role, const Node* child) {
    if (child != nullptr) shape_.children.push_back({role, child});
    return *this;
  }

  template <class T>
  Describer& has(std::string_view role, Nodes<T> children) {
    for (const Node* child : children) has(role, child);
    return *this;
  }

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

std::string_view spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {"=",   "<>",  "<",   "<=", ">", ">=",  "in",  "+",
                                             "-",   "or",  "xor", "*",  "/", "div", "mod", "and",
                                             "shl", "shr", "**",  "+",  "-", "not", "@",   ""};
  static_assert(std::size(kSpellings) == static_cast<int>(Operator::None) + 1);
  return kSpellings[static_cast<int>(op)];
}

std::string Shape::label(char separator) const {
  return detail.empty() ? std::string(kind) : fmt::format("{}{}{}", kind, separator, detail);
}

Shape shape_of(const Node& node, const Names& names) {
  Shape shape;
  switch (node.kind) {
#define DUET_NODE(name)                                \
  case Kind::name:                                     \
    shape.kind = #name;                                \
    Describer(shape, names).describe(node.to<name>()); \
    break;
#include "ast/nodes.def"
#undef DUET_NODE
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

}  // namespace duet::ast
