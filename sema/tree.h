// The checked tree: what a program means, with nothing left to decide about the language.
//
// Names have become variables and routines, constants are folded, conversions are explicit, and
// `with`, `for … in`, `+=` and the predefined routines are spelt out in simpler terms.
#pragma once

#include <cstdint>
#include <string_view>

#include "ast/nodes.h"
#include "sema/types.h"
#include "support/arena.h"

namespace duet::sema {

struct Label;
struct Routine;

using ast::Operator;

template <class Kind>
struct Tagged {
  Kind kind;
  Span span;

  template <class T>
  const T* as() const {
    return kind == T::kKind ? static_cast<const T*>(this) : nullptr;
  }

  template <class T>
  const T& to() const {
    return static_cast<const T&>(*this);
  }
};

// ---- Expressions

enum class ExprKind : std::uint8_t {
  Invalid,
  // Values known before the program runs
  Ordinal,
  Real,
  Text,
  RoutineValue,
  // Places in memory
  Use,
  Element,
  Selection,
  Dereference,
  Buffer,
  Reinterpret,
  // Values computed
  Aggregate,
  SetValue,
  Unary,
  Binary,
  Concatenation,
  Convert,
  AddressOf,
  Intrinsic,
  Call,
  RuntimeCall,
};

struct Expr : Tagged<ExprKind> {
  bool checked;      // its check, of a range or for overflow, is switched on
  bool calls;        // evaluating it calls a routine of the program, which may change any variable
  const Type* type;  // null for a call of a procedure
};

using Exprs = List<const Expr*>;

// Stands for what has been reported as wrong. A program that holds one is never lowered.
struct Invalid : Expr {
  static constexpr ExprKind kKind = ExprKind::Invalid;
};

// Also nil, as 0.
struct Ordinal : Expr {
  static constexpr ExprKind kKind = ExprKind::Ordinal;
  std::uint64_t bits;

  Int value() const { return type->is_signed() ? Int{static_cast<std::int64_t>(bits)} : Int{bits}; }
};

struct Real : Expr {
  static constexpr ExprKind kKind = ExprKind::Real;
  double value;
};

// The value of a string, or of an array of char.
struct Text : Expr {
  static constexpr ExprKind kKind = ExprKind::Text;
  std::string_view value;
};

struct RoutineValue : Expr {
  static constexpr ExprKind kKind = ExprKind::RoutineValue;
  const Routine* routine;
};

struct Use : Expr {
  static constexpr ExprKind kKind = ExprKind::Use;
  Variable* variable;
};

// Of an array or a string.
struct Element : Expr {
  static constexpr ExprKind kKind = ExprKind::Element;
  const Expr* base;
  const Expr* index;
};

struct Selection : Expr {
  static constexpr ExprKind kKind = ExprKind::Selection;
  const Expr* base;
  const Field* field;
};

struct Dereference : Expr {
  static constexpr ExprKind kKind = ExprKind::Dereference;
  const Expr* pointer;
};

// f^
struct Buffer : Expr {
  static constexpr ExprKind kKind = ExprKind::Buffer;
  const Expr* file;
};

// The bytes of the operand, seen as another type.
struct Reinterpret : Expr {
  static constexpr ExprKind kKind = ExprKind::Reinterpret;
  const Expr* operand;
};

// The elements of an array, or the fields of a record in the order of Record::fields. A field that
// is given no value is null.
struct Aggregate : Expr {
  static constexpr ExprKind kKind = ExprKind::Aggregate;
  Exprs parts;
};

struct Member {
  const Expr* low;
  const Expr* high;  // optional

  bool is_constant() const {
    return low->as<Ordinal>() && (high == nullptr || high->as<Ordinal>());
  }
  // Of one that is constant.
  Interval range() const {
    return {low->to<Ordinal>().value(), (high ? high : low)->to<Ordinal>().value()};
  }
};

struct SetValue : Expr {
  static constexpr ExprKind kKind = ExprKind::SetValue;
  List<Member> members;
};

struct Unary : Expr {
  static constexpr ExprKind kKind = ExprKind::Unary;
  Operator op;
  const Expr* operand;
};

// Ordinal operands keep their own types, and are widened to suit the operation. Any other two are
// of one type, or are both strings.
struct Binary : Expr {
  static constexpr ExprKind kKind = ExprKind::Binary;
  Operator op;
  bool stops_early;  // an `and` or `or` that skips its right operand if the left one decides
  const Expr* left;
  const Expr* right;
};

// Each part is a string or a char.
struct Concatenation : Expr {
  static constexpr ExprKind kKind = ExprKind::Concatenation;
  Exprs parts;
};

// The same value in another type.
struct Convert : Expr {
  static constexpr ExprKind kKind = ExprKind::Convert;
  const Expr* operand;
};

struct AddressOf : Expr {
  static constexpr ExprKind kKind = ExprKind::AddressOf;
  const Expr* operand;
  bool is_read;  // by the runtime function that is given the address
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

// A predefined routine that is lowered in line.
struct Intrinsic : Expr {
  static constexpr ExprKind kKind = ExprKind::Intrinsic;
  Operation operation;
  Exprs operands;
};

struct Call : Expr {
  static constexpr ExprKind kKind = ExprKind::Call;
  const Expr* callee;
  Exprs arguments;
  bool may_recurse;  // and so may overflow the stack
};

// A call of duet_NAME in codegen/runtime/interface.def.
struct RuntimeCall : Expr {
  static constexpr ExprKind kKind = ExprKind::RuntimeCall;
  std::string_view name;
  Exprs arguments;
  bool stops_on_io_error;  // if not, the error is left for `ioresult`
};

// The argument of a RuntimeCall for a width, or a number of decimals, that is left out.
inline constexpr Int kNotGiven = -32767;

// What a place is a part of: `a` for `a[i].x`. Null if it is not part of anything.
const Expr* whole_of(const Expr& part);

// The place itself, or the one that a With found for it.
const Expr& without_alias(const Expr& place);

// Denotes a variable, or a part of one.
bool is_variable(const Expr& expression);

// Can be worked out before the program runs.
bool is_constant(const Expr& expression);

// The length of a string in the sense of ISO 7185, or 0 for anything else.
std::size_t standard_length(const Expr& value);

// ---- Statements

enum class StmtKind : std::uint8_t {
  Assign,
  Evaluate,
  Block,
  With,
  If,
  Case,
  While,
  Repeat,
  For,
  Labelled,
  Goto,
  Leave,
};

struct Stmt : Tagged<StmtKind> {};

using Stmts = List<const Stmt*>;

// The value has the target's type, or both are strings.
struct Assign : Stmt {
  static constexpr StmtKind kKind = StmtKind::Assign;
  const Expr* target;
  const Expr* value;
};

struct Evaluate : Stmt {
  static constexpr StmtKind kKind = StmtKind::Evaluate;
  const Expr* call;
};

struct Block : Stmt {
  static constexpr StmtKind kKind = StmtKind::Block;
  Stmts statements;
};

// Finds a place once. In the body, `alias` stands for it.
struct With : Stmt {
  static constexpr StmtKind kKind = StmtKind::With;
  const Variable* alias;
  const Expr* place;
  const Stmt* body;
  // Optional. It runs after the place's indices and pointers are evaluated, and before its address
  // is taken.
  const Stmt* prelude;
};

struct If : Stmt {
  static constexpr StmtKind kKind = StmtKind::If;
  const Expr* condition;
  const Stmt* then_part;
  const Stmt* else_part;  // optional
};

struct Arm {
  List<Member> labels;
  const Stmt* body;
};

struct Case : Stmt {
  static constexpr StmtKind kKind = StmtKind::Case;
  const Expr* selector;
  List<Arm> arms;
  const Stmt* else_part;  // if null, a selector that matches no arm is an error
};

struct While : Stmt {
  static constexpr StmtKind kKind = StmtKind::While;
  const Expr* condition;
  const Stmt* body;
};

struct Repeat : Stmt {
  static constexpr StmtKind kKind = StmtKind::Repeat;
  const Stmt* body;
  const Expr* condition;
};

// A bound that is not of the variable's type is checked only if the loop runs.
struct For : Stmt {
  static constexpr StmtKind kKind = StmtKind::For;
  bool downward;
  bool calls;  // the body calls a routine of the program
  const Use* variable;
  const Expr* first;
  const Expr* last;
  const Stmt* body;
};

struct Labelled : Stmt {
  static constexpr StmtKind kKind = StmtKind::Labelled;
  const Label* label;
  const Stmt* body;
};

struct Goto : Stmt {
  static constexpr StmtKind kKind = StmtKind::Goto;
  const Label* label;
};

enum class Leaving : std::uint8_t { Routine, Loop, Iteration };

// exit, break or continue
struct Leave : Stmt {
  static constexpr StmtKind kKind = StmtKind::Leave;
  Leaving what;
};

}  // namespace duet::sema
