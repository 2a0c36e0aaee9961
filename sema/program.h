// A checked program: its routines, their variables and labels, and every name that it declares.
#pragma once

#include <deque>
#include <string_view>
#include <vector>

#include "sema/tree.h"
#include "sema/types.h"

namespace duet::sema {

enum class Role : std::uint8_t {
  Declared,
  TypedConstant,  // keeps its value from call to call
  PredefinedFile,
  Parameter,
  Bound,  // of an open or conformant array
  Result,
  Hidden,  // made by sema, to evaluate something once
};

struct Symbol;

struct Variable {
  std::string_view spelling;
  Span span;
  const Type* type;
  Routine* owner;
  Role role;
  int number;  // its place in Program::variables
  const Expr* initial_value = nullptr;
  bool by_reference = false;  // holds the address of the real variable
  bool copied = false;        // an open array passed by value: the routine makes its own copy
  bool read_only = false;
  const Expr* alias_of = nullptr;  // the place that a With finds for it

  bool captured = false;           // another routine than the owner uses it
  bool changed_elsewhere = false;  // another routine than the owner changes it
  bool address_taken = false;      // by `@` or as a var argument
  bool mentioned = false;
  bool read = false;
  bool set = false;

  bool is_static() const;
  Symbol symbol();  // one that stands for this variable, and has no name yet
};

struct Label {
  std::string_view spelling;
  Span span;
  const Routine* owner;
  int number;                        // from 1, through the whole program
  bool is_non_local_target = false;  // by a goto in a nested routine
};

// The main program is a routine too, the only one with no parent.
struct Routine {
  std::string_view spelling;
  Span span;
  Routine* parent;
  int number;                  // its place in Program::routines
  const Type* type = nullptr;  // with its signature
  std::vector<Variable*> parameters;
  std::vector<Variable*> variables;  // parameters, bounds and the result included
  std::vector<const Label*> labels;
  Variable* result = nullptr;
  const Stmt* body = nullptr;
  bool is_inline = false;
  bool used_as_value = false;
  bool never_returns = false;  // a procedure that always ends the program, or jumps out

  bool is_main() const { return parent == nullptr; }
  bool is_nested() const { return !is_main() && !parent->is_main(); }
  bool is_function() const { return type->signature->result != nullptr; }

  // `inner` is this routine, or lies inside it.
  bool encloses(const Routine& inner) const {
    return &inner == this || (inner.parent != nullptr && encloses(*inner.parent));
  }
};

inline bool Variable::is_static() const {
  return role == Role::TypedConstant || (owner->is_main() && role != Role::Hidden);
}

struct Builtin;

enum class SymbolKind : std::uint8_t { Constant, Type, Variable, Routine, Builtin };

// Where a predefined name comes from.
enum class Unit : std::uint8_t { Standard, System, Crt, Math, SysUtils };

// An entry of the symbol table: what one name means.
struct Symbol {
  SymbolKind kind;
  std::string_view spelling;
  Span span;
  const Routine* owner = nullptr;  // null if it is predefined
  Unit unit = Unit::Standard;
  const Type* type = nullptr;

  // The one that suits the kind is set.
  const Expr* constant = nullptr;
  Variable* variable = nullptr;
  Routine* routine = nullptr;
  const Builtin* builtin = nullptr;

  // It is predefined, but not by ISO 7185.
  bool is_from_library() const { return owner == nullptr && unit != Unit::Standard; }

  // Its definition has been reported as wrong, so nothing is said about its uses.
  bool is_poisoned() const {
    return (kind == SymbolKind::Constant || kind == SymbolKind::Type) && type->is_error();
  }
};

inline Symbol Variable::symbol() {
  return {.kind = SymbolKind::Variable, .type = type, .variable = this};
}

struct Program {
  explicit Program(const Dialect& dialect) : dialect(dialect), types(dialect) {}

  Dialect dialect;
  Types types;
  Arena arena;
  std::deque<Routine> routines;  // the main program first
  std::deque<Variable> variables;
  std::deque<Label> labels;
  std::deque<Symbol> symbols;

  // For the tools, what each statement and expression of the source became. Sema makes others of
  // its own, and an expression that is wrong loses its operands.
  std::vector<const Stmt*> written_statements;  // less those that only group or label others
  std::vector<const Expr*> written_expressions;

  bool has_pointer_types = false;
  bool disposes = false;
  bool makes_pointers = false;    // other than by `new`
  bool has_type_punning = false;  // may read memory as another type than it was written as
  bool packs_records = false;
  bool jumps_out = false;  // of a routine, by goto
};

}  // namespace duet::sema
