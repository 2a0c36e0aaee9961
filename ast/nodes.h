// The syntax tree: plain data in an arena, which nothing changes after parsing.
//
// The span rule. A node runs from the start of its first token to the end of its last. A node with
// no tokens, such as an empty statement, is the empty span at the end of the token before it.
//
// A pointer is never null unless its comment says "optional".
#pragma once

#include <cstdint>
#include <string_view>

#include "support/arena.h"
#include "support/names.h"
#include "support/span.h"

namespace duet::ast {

enum class Kind : std::uint8_t {
#define DUET_NODE(name) name,
#include "ast/nodes.def"
#undef DUET_NODE
};

template <class T>
struct KindOf;

#define DUET_NODE(name)                       \
  struct name;                                \
  template <>                                 \
  struct KindOf<name> {                       \
    static constexpr Kind kKind = Kind::name; \
  };
#include "ast/nodes.def"
#undef DUET_NODE

struct Node {
  Kind kind;
  Span span;

  // This node as a T, or null if it is something else.
  template <class T>
  const T* as() const {
    return kind == KindOf<T>::kKind ? static_cast<const T*>(this) : nullptr;
  }

  // This node as the T that it is known to be.
  template <class T>
  const T& to() const {
    return static_cast<const T&>(*this);
  }
};

struct Expr : Node {};
struct Stmt : Node {};
struct Type : Node {};
struct Declaration : Node {};
struct Part : Node {};

template <class T>
using Nodes = List<const T*>;

// ---- Expressions

enum class Operator : std::uint8_t {
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  In,
  Add,
  Subtract,
  Or,
  Xor,
  Multiply,
  Divide,
  Div,
  Mod,
  And,
  Shl,
  Shr,
  Power,
  Plus,
  Negate,
  Not,
  AddressOf,
  None,
};

std::string_view spelling(Operator op);
constexpr bool is_comparison(Operator op) { return op <= Operator::In; }
constexpr bool is_multiplying(Operator op) {
  return op >= Operator::Multiply && op <= Operator::Shr;
}

struct Identifier : Expr {
  Name name;
};

struct IntegerLiteral : Expr {
  bool negative;  // if so, `bits` is in two's complement
  std::uint64_t bits;
};

struct RealLiteral : Expr {
  double value;
};

struct StringLiteral : Expr {
  std::string_view value;
};

struct Nil : Expr {};

// Kept because it matters: (x) is a value, never a variable.
struct Parenthesized : Expr {
  const Expr* inner;
};

struct Unary : Expr {
  Operator op;
  const Expr* operand;
};

struct Binary : Expr {
  Operator op;
  Span operator_span;
  const Expr* left;
  const Expr* right;
};

struct Index : Expr {
  const Expr* base;
  Nodes<Expr> indices;
};

struct Select : Expr {
  const Expr* base;
  const Identifier* field;
};

struct Dereference : Expr {
  const Expr* base;
};

// Or a cast: only sema can tell.
struct Call : Expr {
  const Expr* callee;
  Nodes<Expr> arguments;
};

// value:width:decimals, as an argument
struct Formatted : Expr {
  const Expr* value;
  const Expr* width;
  const Expr* decimals;  // optional
};

struct SetConstructor : Expr {
  Nodes<Expr> members;
};

// low..high, as a member of a set or a label of a case
struct Range : Expr {
  const Expr* low;
  const Expr* high;
};

// (1, 2, 3), as an initial value
struct ArrayValue : Expr {
  Nodes<Expr> elements;
};

struct FieldValue : Part {
  const Identifier* field;
  const Expr* value;
};

// (x: 1; y: 2), as an initial value
struct RecordValue : Expr {
  Nodes<FieldValue> fields;
};

// ---- Statements

struct Empty : Stmt {};

struct Assignment : Stmt {
  Operator op;  // None for :=, Add for +=, and so on
  const Expr* target;
  const Expr* value;
};

struct CallStatement : Stmt {
  const Expr* call;
};

struct Compound : Stmt {
  Nodes<Stmt> statements;
};

struct If : Stmt {
  const Expr* condition;
  const Stmt* then_part;
  const Stmt* else_part;  // optional
};

struct CaseArm : Part {
  Nodes<Expr> labels;
  const Stmt* body;
};

struct Case : Stmt {
  const Expr* selector;
  Nodes<CaseArm> arms;
  Nodes<Stmt> else_part;  // empty only if there is no `else`
};

struct While : Stmt {
  const Expr* condition;
  const Stmt* body;
};

struct Repeat : Stmt {
  Nodes<Stmt> body;
  const Expr* condition;
};

struct For : Stmt {
  bool downward;
  const Identifier* variable;
  const Expr* first;
  const Expr* last;
  const Stmt* body;
};

struct ForIn : Stmt {
  const Identifier* variable;
  const Expr* collection;
  const Stmt* body;
};

struct With : Stmt {
  Nodes<Expr> records;
  const Stmt* body;
};

// A label is an IntegerLiteral or an Identifier.
struct Goto : Stmt {
  const Expr* label;
};

struct Labelled : Stmt {
  const Expr* label;
  const Stmt* body;
};

// ---- Types

struct NamedType : Type {
  const Identifier* name;
  const Expr* length;  // optional: string[20]
};

// An expression where a type belongs, which the grammar cannot rule out. See Builder::type_from.
struct NotAType : Type {
  const Expr* found;
};

struct EnumerationType : Type {
  Nodes<Identifier> names;
};

struct SubrangeType : Type {
  const Expr* low;
  const Expr* high;
};

struct PointerType : Type {
  const Identifier* target;
};

struct ArrayType : Type {
  bool packed;
  Nodes<Type> indices;  // none in a dynamic or open array
  const Type* element;
};

// low..high: index
struct Bounds : Part {
  const SubrangeType* names;
  const Identifier* index;
};

struct ConformantArrayType : Type {
  bool packed;
  Nodes<Bounds> bounds;
  const Type* element;
};

// Variables or fields of one type
struct Variables : Part {
  Nodes<Identifier> names;
  const Type* type;
  const Expr* initial_value;  // optional
};

struct FieldList : Part {
  Nodes<Variables> fixed_part;
  const VariantPart* variant_part;  // optional
};

struct Variant : Part {
  Nodes<Expr> labels;
  const FieldList* fields;
};

struct VariantPart : Part {
  const Identifier* tag;  // optional
  const Type* tag_type;
  Nodes<Variant> variants;
};

struct RecordType : Type {
  bool packed;
  const FieldList* fields;
};

struct SetType : Type {
  bool packed;
  const Type* element;
};

struct FileType : Type {
  bool packed;
  const Type* element;
};

enum class Passing : std::uint8_t { Value, Var, Const, Out, Routine };

struct Parameters : Part {
  Passing passing;
  Nodes<Identifier> names;
  const Type* type;
};

// Also the heading of a routine, and of a routine passed as a parameter.
struct RoutineType : Type {
  bool is_function;
  const Identifier* name;  // optional: a procedural type has none
  bool has_brackets;
  Nodes<Parameters> parameters;
  const Type* result;  // optional
};

// ---- Declarations

struct LabelSection : Declaration {
  Nodes<Expr> labels;
};

struct ConstDefinition : Part {
  const Identifier* name;
  const Type* type;  // optional
  const Expr* value;
};

struct ConstSection : Declaration {
  Nodes<ConstDefinition> definitions;
};

struct TypeDefinition : Part {
  const Identifier* name;
  const Type* type;
};

struct TypeSection : Declaration {
  Nodes<TypeDefinition> definitions;
};

struct VarSection : Declaration {
  Nodes<Variables> variables;
};

struct Block : Part {
  Nodes<Declaration> declarations;
  const Compound* body;
};

struct Routine : Declaration {
  const RoutineType* heading;
  bool is_inline;
  const Block* block;  // optional: a forward declaration has none
};

struct Header : Part {
  const Identifier* name;
  Nodes<Identifier> files;
};

struct Program : Part {
  const Header* header;  // optional
  Nodes<Identifier> units;
  const Block* block;
};

}  // namespace duet::ast
