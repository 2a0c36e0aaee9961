// The names that a program may use without declaring them, which the standard calls "required".
// They live in a scope around the main program, so a program can hide any of them.
//
// table.cpp lists the routines, and names.cpp the types and constants. A call of a predefined
// routine never reaches codegen as such: it becomes simpler nodes, or a call of the runtime.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <variant>

#include "sema/program.h"

namespace duet::sema {

class Checker;
struct BuiltinCall;

using FunctionRule = const Expr*(const BuiltinCall&);
using ProcedureRule = const Stmt*(const BuiltinCall&);

enum class End : std::uint8_t { Low, High };

// What a plain routine, one that is just a call of the runtime, takes or gives.
enum class PlainType : std::uint8_t {
  None,
  Integer,  // as a parameter, of any size
  Byte,
  Word,
  Cardinal,
  Int64,
  QWord,
  Number,
  Boolean,
  Char,
  String,
  FloatFormat,
  ReplaceFlags,  // a set, passed as its bits
  AnyFile,
  TextFile,
  TypedFile,
  AnyVariable,  // to be set, passed as its address

  // Where Free Pascal has a routine for each type, the runtime is told about the type as well.
  SizedInteger,  // the value, and its size in bytes
  SizedReal,     // the value, and how many digits it holds; as a result, a single for a single

  // A variable to be set, passed as its address and its size in bytes.
  OutWord,
  OutInteger,
  OutInt64,
  OutQuotient,  // any integer type of 2 or 4 bytes
  OutReal,      // or a single
  OutBoolean,
};

// One line of the table of routines.
struct Builtin {
  using Tag = std::variant<std::monostate, Operator, Operation, Runtime, End>;

  std::string_view name;
  Unit unit;
  std::size_t min_arguments;
  std::size_t max_arguments;

  // A special routine has one of these two. Routines that share a rule differ in their tags.
  FunctionRule* function = nullptr;
  ProcedureRule* procedure = nullptr;
  Tag tag;

  // A plain one is a call of duet_NAME in the runtime.
  std::array<PlainType, 5> parameters{};
  PlainType result = PlainType::None;
  double (*fold)(double) = nullptr;
  std::string_view runtime_name;
  int default_argument = 0;

  bool has_everyday_name = false;

  constexpr bool is_function() const { return function != nullptr || result != PlainType::None; }
  constexpr Runtime runtime() const {
    return static_cast<Runtime>(std::ranges::find(kRuntimeNames, runtime_name) - kRuntimeNames);
  }

  // The last argument may be left out.
  constexpr Builtin with_default(int value) {
    --min_arguments;
    default_argument = value;
    return *this;
  }

  // Its function in the runtime has another name.
  constexpr Builtin runs(std::string_view other) {
    runtime_name = other;
    return *this;
  }

  // Programs often give this name to a variable, and may have forgotten to declare it.
  constexpr Builtin everyday() {
    has_everyday_name = true;
    return *this;
  }
};

std::span<const Builtin> builtins();
void predefine_names(Checker& checker);

std::optional<Unit> unit_named(std::string_view name);
std::string_view name_of(Unit unit);

const Expr* check_builtin_value(Checker& checker, const Builtin& routine, Span span,
                                ast::Nodes<ast::Expr> arguments);
const Stmt* check_builtin_statement(Checker& checker, const Builtin& routine, Span span,
                                    ast::Nodes<ast::Expr> arguments);

// `randseed`, `exitcode` and `textattr` live in the runtime, and are reached as if by a call.
bool is_variable(const Builtin& routine);

// `low` or `high` of an array or a string.
const Expr* bound_of(Checker& checker, Span span, const Expr* sequence, End end);

}  // namespace duet::sema
