// One call of a predefined routine, as the function that checks it sees it.
#pragma once

#include "sema/checker.h"

namespace duet::sema {

// The number of arguments is known to be right.
struct BuiltinCall {
  Checker& checker;
  Types& types;
  const Builtin& routine;
  Span span;
  ast::Nodes<ast::Expr> arguments;

  std::size_t count() const { return arguments.size(); }
  Destination destination() const { return {routine.name, Destination::Parameter}; }

  // Which of the routines that share a rule this is.
  template <class T>
  T tag() const {
    return std::get<T>(routine.tag);
  }

  // Each of these checks one argument, and returns Invalid after reporting a mistake in it.
  const Expr* value(std::size_t i) const { return checker.check_value(*arguments[i]); }
  const Expr* value_as(std::size_t i, const Type* type) const;
  const Expr* integer(std::size_t i) const;
  const Expr* number(std::size_t i) const;
  const Expr* string(std::size_t i) const { return value_as(i, types.ansistring); }
  const Expr* variable(std::size_t i, Modification how = Modification::Assign) const;
  const Expr* variable_to_read(std::size_t i) const;

  // `argument` itself if it is `acceptable`. `expected` names what would be.
  const Expr* expect(const Expr* argument, bool acceptable, std::string_view expected) const;

  // These make nodes that have the span of the call.
  const Expr* constant(Int value) const { return checker.make_ordinal(span, value, types.int64); }
  const Expr* invalid() const { return checker.invalid(span); }
  const Expr* binary(Operator op, const Expr* left, const Expr* right) const {
    return checker.build_binary(span, op, left, right);
  }
  const Stmt* assign(const Expr* target, const Expr* value) const {
    return checker.build_assignment(span, target, value);
  }
  const Stmt* block(std::initializer_list<const Stmt*> statements = {}) const {
    return checker.make_block(span, statements);
  }
  using Operands = std::initializer_list<const Expr*>;
  const Expr* intrinsic(const Type* type, Operation operation, Operands operands) const;
  const Expr* runtime(const Type* result, Runtime function, Operands operands) const;
  const Stmt* procedure(Runtime function, Operands operands) const;

  // The runtime takes a string variable as its address and its capacity, which is 0 for a long one.
  const Expr* capacity_of(const Expr* string) const;
  const Expr* layout_of(const Expr* dynamic_array) const;
};

// plain.cpp
FunctionRule check_plain;
const Expr* sized_integer(const BuiltinCall& call, std::size_t i);

// numbers.cpp
FunctionRule check_abs_or_sqr, check_sqrt, check_trunc_or_round, check_odd, check_ord, check_chr,
    check_succ_or_pred, check_pi, check_min_or_max, check_random;
ProcedureRule check_inc_or_dec;

// structures.cpp
FunctionRule check_low_or_high, check_sizeof, check_length, check_assigned;
ProcedureRule check_new, check_dispose, check_pack, check_unpack, check_setlength,
    check_include_or_exclude, check_fillchar, check_move;

// strings.cpp
FunctionRule check_copy, check_pos, check_concat, check_change_case, check_inttostr, check_format;
ProcedureRule check_delete, check_insert, check_val;

// files.cpp
FunctionRule check_file_test;
ProcedureRule check_reset_or_rewrite, check_page_or_flush, check_read, check_write, check_str;

// control.cpp
ProcedureRule check_exit, check_break, check_continue, check_halt, check_assert;

// statistics.cpp
FunctionRule check_real_statistic, check_sumint, check_mean, check_extreme, check_integer_extreme;

// library.cpp
FunctionRule check_hi_or_lo, check_swap, check_inrange, check_ensurerange, check_ifthen,
    check_booltostr, check_runtime_variable;

}  // namespace duet::sema
