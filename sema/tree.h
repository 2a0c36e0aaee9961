// The checked tree: what a program means, with nothing left to decide about the language. Sema
// builds it from the syntax tree, codegen lowers it, and `duet emit checked` shows it.
//
// Names have become variables and routines, every expression has a type, constants are folded and
// conversions are explicit. `for … in`, `+=` and the predefined routines are spelt out in simpler
// terms.
//
// To add a node, put its name in one of the lists below and write its struct.
#pragma once

#include <cstdint>
#include <string_view>

#include "ast/nodes.h"
#include "sema/types.h"
#include "support/arena.h"
#include "support/node.h"
#include "support/runtime_functions.h"

namespace duet::sema {

// The second name is that of the function which lowers the node: `emit_if`, in codegen.
// clang-format off
#define DUET_CHECKED_STATEMENTS(X)                                                           \
  X(Assign, assign) X(ExprStmt, expr_stmt) X(Block, block) X(With, with) X(If, if)           \
  X(Case, case) X(While, while) X(Repeat, repeat) X(For, for) X(Labelled, labelled)          \
  X(Goto, goto) X(Break, break) X(Continue, continue) X(Return, return)

#define DUET_CHECKED_EXPRESSIONS(X)                                                          \
  X(Invalid) X(OrdinalConstant) X(RealConstant) X(StringConstant) X(RoutineValue)            \
  X(VarRef) X(Element) X(FieldAccess) X(Dereference) X(Buffer) X(Reinterpret)                \
  X(Aggregate) X(SetValue) X(Unary) X(Binary) X(Concatenation) X(Convert) X(AddressOf)       \
  X(Intrinsic) X(Call) X(RuntimeCall)
// clang-format on

#define X(Name, ...) Name,
enum class ExprKind : std::uint8_t { DUET_CHECKED_EXPRESSIONS(X) };
enum class StmtKind : std::uint8_t { DUET_CHECKED_STATEMENTS(X) };
#undef X

#define X(Name, ...) \
  struct Name;       \
  constexpr auto kind_of(const Name*) { return KIND::Name; }
#define KIND ExprKind
DUET_CHECKED_EXPRESSIONS(X)
#undef KIND
#define KIND StmtKind
DUET_CHECKED_STATEMENTS(X)
#undef KIND
#undef X

struct Label;
struct Routine;

using ast::Operator;

constexpr bool is_equality(Operator op) {
  return op == Operator::Equal || op == Operator::NotEqual;
}
constexpr bool is_logical(Operator op) {
  return op == Operator::And || op == Operator::Or || op == Operator::Xor;
}
constexpr bool is_bitwise(Operator op) {
  return is_logical(op) || op == Operator::Shl || op == Operator::Shr;
}

// ---- Expressions

struct Expr : Tagged<ExprKind> {
  bool is_checked;   // its run-time check, of a range or for overflow, is switched on
  bool has_calls;    // evaluating it calls a routine of the program, which may change any variable
  const Type* type;  // null for a call of a procedure
  void describe(auto& /*node*/) const {}
};

using Exprs = List<const Expr*>;

// Stands for what has been reported as wrong. A program that holds one is never lowered.
struct Invalid : Expr {};

// Also nil, as 0.
struct OrdinalConstant : Expr {
  std::uint64_t bits;
  Int value() const { return type->is_signed() ? Int{static_cast<std::int64_t>(bits)} : Int{bits}; }
};

struct RealConstant : Expr {
  double value;
};

// The value of a string, or of an array of char.
struct StringConstant : Expr {
  std::string_view value;
};

struct RoutineValue : Expr {
  const Routine* routine;
  void describe(auto& node) const { node.detail(routine); }
};

struct VarRef : Expr {
  Variable* variable;
  void describe(auto& node) const { node.detail(variable); }
};

// Of an array or a string.
struct Element : Expr {
  const Expr* base;
  const Expr* index;
  void describe(auto& node) const { node.child("base", base).child("index", index); }
};

struct FieldAccess : Expr {
  const Expr* base;
  const Field* field;
  void describe(auto& node) const { node.detail(field).child("base", base); }
};

struct Dereference : Expr {
  const Expr* pointer;
  void describe(auto& node) const { node.child("pointer", pointer); }
};

// f^
struct Buffer : Expr {
  const Expr* file;
  void describe(auto& node) const { node.child("file", file); }
};

// The bytes of the operand, seen as another type.
struct Reinterpret : Expr {
  const Expr* operand;
  void describe(auto& node) const { node.child("operand", operand); }
};

// The elements of an array, or the fields of a record in the order of Record::fields. A field that
// is given no value is null.
struct Aggregate : Expr {
  Exprs parts;
  void describe(auto& node) const { node.child("part", parts); }
};

// A value or a range of them, in a set or as the label of a case.
struct Member {
  const Expr* low;
  const Expr* high;  // optional

  bool is_constant() const {
    return low->as<OrdinalConstant>() && (high == nullptr || high->as<OrdinalConstant>());
  }
  // Of one that is constant.
  Interval range() const {
    return {low->to<OrdinalConstant>().value(), (high ? high : low)->to<OrdinalConstant>().value()};
  }
};

struct SetValue : Expr {
  List<Member> members;
  void describe(auto& node) const {
    for (const Member& member : members)
      node.child("member", member.low).child("through", member.high);
  }
};

struct Unary : Expr {
  Operator op;
  const Expr* operand;
  void describe(auto& node) const { node.detail(op).child("operand", operand); }
};

// Ordinal operands keep their own types, and are widened to suit the operation. Any other two are
// of one type, or are both strings.
struct Binary : Expr {
  Operator op;
  bool short_circuit;  // an `and` or `or` that skips its right operand if the left one decides
  const Expr* left;
  const Expr* right;
  void describe(auto& node) const { node.detail(op).child("left", left).child("right", right); }
};

// Each part is a string or a char.
struct Concatenation : Expr {
  Exprs parts;
  void describe(auto& node) const { node.child("part", parts); }
};

// The same value in another type. Only for the runtime is an array converted to an open one.
struct Convert : Expr {
  const Expr* operand;
  void describe(auto& node) const { node.child("operand", operand); }
};

struct AddressOf : Expr {
  const Expr* operand;
  bool is_read;  // by the runtime function that is given the address
  void describe(auto& node) const { node.child("operand", operand); }
};

enum class Operation : std::uint8_t {
  Abs,
  Sqr,
  Sqrt,
  Trunc,
  Round,
  Min,
  Max,
  Length,     // of a string or a dynamic array
  Substring,  // (string or char, start, count)
  SizeOf,     // an open array
  Layout,     // for the runtime, of the elements of a dynamic array, which is not evaluated
  Allocate,   // (tag, …, form): a new variable; the form is the number of a variant, or 0
  Dispose,    // (pointer, form)
};

std::string_view name_of(Operation operation);

// A predefined routine that is lowered in line.
struct Intrinsic : Expr {
  Operation operation;
  Exprs operands;
  void describe(auto& node) const { node.detail(operation).child("operand", operands); }
};

struct Call : Expr {
  const Expr* callee;
  Exprs arguments;
  bool may_recurse;  // and so may overflow the stack
  void describe(auto& node) const { node.child("callee", callee).child("argument", arguments); }
};

struct RuntimeCall : Expr {
  Runtime function;
  Exprs arguments;
  bool stops_on_io_error;  // if not, the error is left for `ioresult`
  void describe(auto& node) const { node.detail(function).child("argument", arguments); }
};

// What a place is a part of: `a` for `a[i].x`. Null if it is not part of anything.
const Expr* whole_of(const Expr& part);

// The place itself, or the one that a With found for it.
const Expr& without_alias(const Expr& place);

// The declared variable that a place is all or part of. Null for what lies on the heap.
Variable* root_of(const Expr& place);

// Denotes a variable, or a part of one.
bool is_variable(const Expr& expression);

// Can be worked out before the program runs.
bool is_constant(const Expr& expression);

// The length of a string in the sense of ISO 7185, or 0 for anything else.
std::size_t standard_length(const Expr& value);

// ---- Statements

struct Stmt : Tagged<StmtKind> {
  void describe(auto& /*node*/) const {}
};

using Stmts = List<const Stmt*>;

// The value has the target's type, or both are strings.
struct Assign : Stmt {
  const Expr* target;
  const Expr* value;
  void describe(auto& node) const { node.child("target", target).child("value", value); }
};

// A call, made for its effects.
struct ExprStmt : Stmt {
  const Expr* call;
  void describe(auto& node) const { node.child("call", call); }
};

struct Block : Stmt {
  Stmts statements;
  void describe(auto& node) const { node.child("statement", statements); }
};

// Finds a place once. In the body, `alias` stands for it.
struct With : Stmt {
  const Variable* alias;
  const Expr* place;
  const Stmt* body;
  // Optional. It runs after the place's indices and pointers are evaluated, and before its address
  // is taken.
  const Stmt* prelude;
  void describe(auto& node) const {
    node.detail(alias).child("place", place).child("prelude", prelude).child("body", body);
  }
};

struct If : Stmt {
  const Expr* condition;
  const Stmt* then_part;
  const Stmt* else_part;  // optional
  void describe(auto& node) const {
    node.child("condition", condition).child("then", then_part).child("else", else_part);
  }
};

struct Arm {
  List<Member> labels;
  const Stmt* body;
};

struct Case : Stmt {
  const Expr* selector;
  List<Arm> arms;
  const Stmt* else_part;  // if null, a selector that matches no arm is an error
  void describe(auto& node) const {
    node.child("selector", selector);
    for (const Arm& arm : arms) {
      for (const Member& label : arm.labels)
        node.child("label", label.low).child("through", label.high);
      node.child("arm", arm.body);
    }
    node.child("else", else_part);
  }
};

struct While : Stmt {
  const Expr* condition;
  const Stmt* body;
  void describe(auto& node) const { node.child("condition", condition).child("body", body); }
};

struct Repeat : Stmt {
  const Stmt* body;
  const Expr* condition;
  void describe(auto& node) const { node.child("body", body).child("condition", condition); }
};

// A bound that is not of the variable's type is checked only if the loop runs.
struct For : Stmt {
  bool downward;
  bool has_calls;  // the body calls a routine of the program
  const VarRef* variable;
  const Expr* first;
  const Expr* last;
  const Stmt* body;
  void describe(auto& node) const {
    node.detail(downward ? "downto" : "to").child("variable", variable);
    node.child("first", first).child("last", last).child("body", body);
  }
};

struct Labelled : Stmt {
  const Label* label;
  const Stmt* body;
  void describe(auto& node) const { node.detail(label).child("body", body); }
};

struct Goto : Stmt {
  const Label* label;
  void describe(auto& node) const { node.detail(label); }
};

struct Break : Stmt {};
struct Continue : Stmt {};
struct Return : Stmt {};  // `exit`

}  // namespace duet::sema
