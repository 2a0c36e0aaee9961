// The abstract syntax tree, which both parsers build. It says what was written and not what that
// means: no name has been looked up, and nothing has a type. Nothing changes it after parsing.
//
// Each kind of node is a small struct. `if a < b then x := a + b * 2` is this tree:
//
//   If
//     condition: Binary <, of a and b
//     then:      Assignment, to x, of Binary +, of a and Binary *, of b and 2
//
// Keywords and punctuation are gone, and precedence has become the shape of the tree.
//
// To add a node, put its name in one of the lists below and write its struct. Its `describe` names
// its values and children, which is all that is needed to print, draw and compare it.
//
// The span rule. A node runs from the start of its first token to the end of its last. A node with
// no tokens, such as an empty statement, is the empty span at the end of the token before it.
//
// A pointer is never null unless its comment says "optional".
#pragma once

#include <cstdint>
#include <string_view>

#include "ast/operators.h"
#include "support/arena.h"
#include "support/names.h"
#include "support/node.h"

namespace duet::ast {

// The second name is that of the function which checks the node: `check_if`, in sema.
// clang-format off
#define DUET_STATEMENTS(X)                                                                   \
  X(Empty, empty) X(Assignment, assignment) X(CallStatement, call_statement)                 \
  X(Compound, compound) X(If, if) X(Case, case) X(While, while) X(Repeat, repeat) X(For, for) \
  X(ForIn, for_in) X(With, with) X(Goto, goto) X(Labelled, labelled)

#define DUET_EXPRESSIONS(X)                                                                  \
  X(Identifier) X(IntegerLiteral) X(RealLiteral) X(StringLiteral) X(Nil) X(Parenthesized)    \
  X(Unary) X(Binary) X(Index) X(Select) X(Dereference) X(Call) X(Formatted)                  \
  X(SetConstructor) X(Range) X(ArrayValue) X(RecordValue)

#define DUET_TYPES(X)                                                                        \
  X(NamedType) X(NotAType) X(EnumerationType) X(SubrangeType) X(PointerType) X(ArrayType)    \
  X(ConformantArrayType) X(RecordType) X(SetType) X(FileType) X(RoutineType)

// In the order that ISO 7185 wants them in a block.
#define DUET_DECLARATIONS(X) X(LabelSection) X(ConstSection) X(TypeSection) X(VarSection) X(Routine)

#define DUET_PARTS(X)                                                                        \
  X(FieldValue) X(CaseArm) X(Bounds) X(FieldList) X(VariantPart) X(Variant)                  \
  X(ConstDefinition) X(TypeDefinition) X(Variables) X(Parameters) X(Block) X(Header) X(Program)

#define DUET_NODES(X) \
  DUET_EXPRESSIONS(X) DUET_STATEMENTS(X) DUET_TYPES(X) DUET_DECLARATIONS(X) DUET_PARTS(X)
// clang-format on

#define X(Name, ...) Name,
enum class Kind : std::uint8_t { DUET_NODES(X) };
#undef X

#define X(Name, ...) \
  struct Name;       \
  constexpr Kind kind_of(const Name*) { return Kind::Name; }
DUET_NODES(X)
#undef X

// The same kinds by category, so that a `switch` on one category can be proved exhaustive.
#define X(Name, ...) Name = static_cast<int>(Kind::Name),
enum class ExprKind : std::uint8_t { DUET_EXPRESSIONS(X) };
enum class StmtKind : std::uint8_t { DUET_STATEMENTS(X) };
enum class TypeKind : std::uint8_t { DUET_TYPES(X) };
enum class DeclarationKind : std::uint8_t { DUET_DECLARATIONS(X) };
#undef X

struct Node : Tagged<Kind> {
  void describe(auto& /*node*/) const {}
};

struct Expr : Node {
  ExprKind expr_kind() const { return static_cast<ExprKind>(kind); }
};
struct Stmt : Node {
  StmtKind stmt_kind() const { return static_cast<StmtKind>(kind); }
};
struct Type : Node {
  TypeKind type_kind() const { return static_cast<TypeKind>(kind); }
};
struct Declaration : Node {
  DeclarationKind declaration_kind() const { return static_cast<DeclarationKind>(kind); }
};
struct Part : Node {};

template <class T>
using Nodes = List<const T*>;

// ---- Expressions

struct Identifier : Expr {
  Name name;
  void describe(auto& node) const { node.detail(name); }
};

struct IntegerLiteral : Expr {
  bool negative;  // if so, `bits` is in two's complement
  std::uint64_t bits;
  void describe(auto& node) const { node.integer(negative, bits); }
};

struct RealLiteral : Expr {
  double value;
  void describe(auto& node) const { node.real(value); }
};

struct StringLiteral : Expr {
  std::string_view value;
  void describe(auto& node) const { node.string(value); }
};

struct Nil : Expr {};

// The brackets are kept because they change the meaning: (x) is a value, never a variable.
struct Parenthesized : Expr {
  const Expr* inner;
  void describe(auto& node) const { node.child("inner", inner); }
};

struct Unary : Expr {
  Operator op;
  const Expr* operand;
  void describe(auto& node) const { node.detail(spelling(op)).child("operand", operand); }
};

struct Binary : Expr {
  Operator op;
  Span operator_span;
  const Expr* left;
  const Expr* right;
  void describe(auto& node) const {
    node.detail(spelling(op)).child("left", left).child("right", right);
  }
};

struct Index : Expr {
  const Expr* base;
  Nodes<Expr> indices;
  void describe(auto& node) const { node.child("base", base).child("index", indices); }
};

struct Select : Expr {
  const Expr* base;
  const Identifier* field;
  void describe(auto& node) const { node.child("base", base).child("field", field); }
};

struct Dereference : Expr {
  const Expr* base;
  void describe(auto& node) const { node.child("base", base); }
};

// f(x), which may also be a type cast: only sema knows what `f` is.
struct Call : Expr {
  const Expr* callee;
  Nodes<Expr> arguments;
  void describe(auto& node) const { node.child("callee", callee).child("argument", arguments); }
};

// value:width:decimals, as an argument
struct Formatted : Expr {
  const Expr* value;
  const Expr* width;
  const Expr* decimals;  // optional
  void describe(auto& node) const {
    node.child("value", value).child("width", width).child("decimals", decimals);
  }
};

struct SetConstructor : Expr {
  Nodes<Expr> members;
  void describe(auto& node) const { node.child("member", members); }
};

// low..high, as a member of a set or a label of a case
struct Range : Expr {
  const Expr* low;
  const Expr* high;
  void describe(auto& node) const { node.child("low", low).child("high", high); }
};

// (1, 2, 3), as an initial value
struct ArrayValue : Expr {
  Nodes<Expr> elements;
  void describe(auto& node) const { node.child("element", elements); }
};

struct FieldValue : Part {
  const Identifier* field;
  const Expr* value;
  void describe(auto& node) const { node.child("field", field).child("value", value); }
};

// (x: 1; y: 2), as an initial value
struct RecordValue : Expr {
  Nodes<FieldValue> fields;
  void describe(auto& node) const { node.child("field", fields); }
};

// ---- Statements

struct Empty : Stmt {};

struct Assignment : Stmt {
  Operator op;  // None for :=, Add for +=, and so on
  const Expr* target;
  const Expr* value;
  void describe(auto& node) const {
    node.detail(op == Operator::None ? ":" : spelling(op))
        .detail("=")
        .child("target", target)
        .child("value", value);
  }
};

struct CallStatement : Stmt {
  const Expr* call;
  void describe(auto& node) const { node.child("call", call); }
};

struct Compound : Stmt {
  Nodes<Stmt> statements;
  void describe(auto& node) const { node.child("statement", statements); }
};

struct If : Stmt {
  const Expr* condition;
  const Stmt* then_part;
  const Stmt* else_part;  // optional
  void describe(auto& node) const {
    node.child("condition", condition).child("then", then_part).child("else", else_part);
  }
};

struct CaseArm : Part {
  Nodes<Expr> labels;
  const Stmt* body;
  void describe(auto& node) const { node.child("label", labels).child("body", body); }
};

struct Case : Stmt {
  const Expr* selector;
  Nodes<CaseArm> arms;
  Nodes<Stmt> else_part;  // empty only if there is no `else`
  void describe(auto& node) const {
    node.child("selector", selector).child("arm", arms).child("else", else_part);
  }
};

struct While : Stmt {
  const Expr* condition;
  const Stmt* body;
  void describe(auto& node) const { node.child("condition", condition).child("body", body); }
};

struct Repeat : Stmt {
  Nodes<Stmt> body;
  const Expr* condition;
  void describe(auto& node) const { node.child("body", body).child("condition", condition); }
};

struct For : Stmt {
  bool downward;
  const Identifier* variable;
  const Expr* first;
  const Expr* last;
  const Stmt* body;
  void describe(auto& node) const {
    node.detail(downward ? "downto" : "to")
        .child("variable", variable)
        .child("first", first)
        .child("last", last)
        .child("body", body);
  }
};

struct ForIn : Stmt {
  const Identifier* variable;
  const Expr* collection;
  const Stmt* body;
  void describe(auto& node) const {
    node.child("variable", variable).child("collection", collection).child("body", body);
  }
};

struct With : Stmt {
  Nodes<Expr> records;
  const Stmt* body;
  void describe(auto& node) const { node.child("record", records).child("body", body); }
};

// A label is an IntegerLiteral or an Identifier.
struct Goto : Stmt {
  const Expr* label;
  void describe(auto& node) const { node.child("label", label); }
};

struct Labelled : Stmt {
  const Expr* label;
  const Stmt* body;
  void describe(auto& node) const { node.child("label", label).child("body", body); }
};

// ---- Types

struct NamedType : Type {
  const Identifier* name;
  const Expr* length;  // optional: string[20]
  void describe(auto& node) const { node.child("name", name).child("length", length); }
};

// An expression where a type belongs, which sema rejects. See TreeBuilder::type_from.
struct NotAType : Type {
  const Expr* found;
  void describe(auto& node) const { node.child("found", found); }
};

struct EnumerationType : Type {
  Nodes<Identifier> names;
  void describe(auto& node) const { node.child("name", names); }
};

struct SubrangeType : Type {
  const Expr* low;
  const Expr* high;
  void describe(auto& node) const { node.child("low", low).child("high", high); }
};

struct PointerType : Type {
  const Identifier* target;
  void describe(auto& node) const { node.child("target", target); }
};

struct ArrayType : Type {
  bool packed;
  Nodes<Type> indices;  // none in a dynamic or open array
  const Type* element;
  void describe(auto& node) const {
    node.detail(packed ? "packed" : "").child("index", indices).child("element", element);
  }
};

// low..high: index, in a conformant array parameter
struct Bounds : Part {
  const SubrangeType* names;
  const Identifier* index;
  void describe(auto& node) const { node.child("names", names).child("index", index); }
};

struct ConformantArrayType : Type {
  bool packed;
  Nodes<Bounds> bounds;
  const Type* element;
  void describe(auto& node) const {
    node.detail(packed ? "packed" : "").child("bounds", bounds).child("element", element);
  }
};

// Variables or fields of one type
struct Variables : Part {
  Nodes<Identifier> names;
  const Type* type;
  const Expr* initial_value;  // optional
  void describe(auto& node) const {
    node.child("name", names).child("type", type).child("value", initial_value);
  }
};

struct FieldList : Part {
  Nodes<Variables> fixed_part;
  const VariantPart* variant_part;  // optional
  void describe(auto& node) const {
    node.child("fixed", fixed_part).child("variants", variant_part);
  }
};

struct Variant : Part {
  Nodes<Expr> labels;
  const FieldList* fields;
  void describe(auto& node) const { node.child("label", labels).child("fields", fields); }
};

struct VariantPart : Part {
  const Identifier* tag;  // optional
  const Type* tag_type;
  Nodes<Variant> variants;
  void describe(auto& node) const {
    node.child("tag", tag).child("type", tag_type).child("variant", variants);
  }
};

struct RecordType : Type {
  bool packed;
  const FieldList* fields;
  void describe(auto& node) const { node.detail(packed ? "packed" : "").child("fields", fields); }
};

struct SetType : Type {
  bool packed;
  const Type* element;
  void describe(auto& node) const { node.detail(packed ? "packed" : "").child("element", element); }
};

struct FileType : Type {
  bool packed;
  const Type* element;
  void describe(auto& node) const { node.detail(packed ? "packed" : "").child("element", element); }
};

enum class Passing : std::uint8_t { Value, Var, Const, Out, Routine };
inline constexpr std::string_view kPassingNames[] = {"value", "var", "const", "out", "routine"};

struct Parameters : Part {
  Passing passing;
  Nodes<Identifier> names;
  const Type* type;
  void describe(auto& node) const {
    node.detail(kPassingNames[static_cast<int>(passing)]).child("name", names).child("type", type);
  }
};

// A procedural type. It is also the heading of a routine, and of a routine passed as a parameter.
struct RoutineType : Type {
  bool is_function;
  const Identifier* name;  // optional: a procedural type has none
  bool has_brackets;
  Nodes<Parameters> parameters;
  const Type* result;  // optional
  void describe(auto& node) const {
    node.detail(is_function ? "function" : "procedure")
        .detail(has_brackets && parameters.empty() ? "()" : "")
        .child("name", name)
        .child("parameters", parameters)
        .child("result", result);
  }
};

// ---- Declarations

struct LabelSection : Declaration {
  Nodes<Expr> labels;
  void describe(auto& node) const { node.child("label", labels); }
};

struct ConstDefinition : Part {
  const Identifier* name;
  const Type* type;  // optional
  const Expr* value;
  void describe(auto& node) const {
    node.child("name", name).child("type", type).child("value", value);
  }
};

struct ConstSection : Declaration {
  Nodes<ConstDefinition> definitions;
  void describe(auto& node) const { node.child("definition", definitions); }
};

struct TypeDefinition : Part {
  const Identifier* name;
  const Type* type;
  void describe(auto& node) const { node.child("name", name).child("type", type); }
};

struct TypeSection : Declaration {
  Nodes<TypeDefinition> definitions;
  void describe(auto& node) const { node.child("definition", definitions); }
};

struct VarSection : Declaration {
  Nodes<Variables> variables;
  void describe(auto& node) const { node.child("variables", variables); }
};

struct Block : Part {
  Nodes<Declaration> declarations;
  const Compound* body;
  void describe(auto& node) const { node.child("declaration", declarations).child("body", body); }
};

struct Routine : Declaration {
  const RoutineType* heading;
  bool is_inline;
  const Block* block;  // optional: a forward declaration has none
  void describe(auto& node) const {
    node.detail(is_inline ? "inline" : "").child("heading", heading).child("block", block);
  }
};

struct Header : Part {
  const Identifier* name;
  Nodes<Identifier> files;
  void describe(auto& node) const { node.child("name", name).child("file", files); }
};

struct Program : Part {
  const Header* header;  // optional
  Nodes<Identifier> units;
  const Block* block;
  void describe(auto& node) const {
    node.child("header", header).child("uses", units).child("block", block);
  }
};

}  // namespace duet::ast
