// The predefined routines that change what runs next.
#include "sema/builtins/call.h"

namespace duet::sema {

// Extension: `exit` leaves the routine, and `exit(x)` sets a function's result first.
const Stmt* check_exit(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Stmt* leave = checker.make<Return>(call.span);
  if (call.count() == 0) return leave;
  const ast::Expr& argument = *call.arguments[0];
  Variable* result = checker.current_routine().result;
  if (result == nullptr) return checker.error_stmt(argument.span, diag::kExitWithValue);
  const Expr* value = checker.check_value_as(argument, result->type, {"the function's result"});
  result->set = true;
  const Expr* target = checker.refer_to(result, call.span);
  return call.block({checker.make<Assign>(call.span, target, value), leave});
}

// Extension: `break` leaves the innermost loop.
const Stmt* check_break(const BuiltinCall& call) {
  if (call.checker.in_loop()) return call.checker.make<Break>(call.span);
  return call.checker.error_stmt(call.span, diag::kOutsideLoop, call.routine.name);
}

// Extension: `continue` goes on to its next iteration.
const Stmt* check_continue(const BuiltinCall& call) {
  if (call.checker.in_loop()) return call.checker.make<Continue>(call.span);
  return call.checker.error_stmt(call.span, diag::kOutsideLoop, call.routine.name);
}

// Extension: `halt` ends the program, with a status or with 0.
const Stmt* check_halt(const BuiltinCall& call) {
  return call.procedure(Runtime::halt, {call.count() > 0 ? call.integer(0) : call.constant(0)});
}

// Extension: like the other checks, `assert` is on unless range checks are off.
const Stmt* check_assert(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* holds = call.value_as(0, call.types.boolean);
  const Expr* message = call.count() > 1
                            ? call.string(1)
                            : checker.make_string(call.span, checker.excerpt(holds->span));
  if (!checker.switches(call.span).range_checks) return call.block();
  return checker.make<If>(call.span, holds, call.block(),
                          call.procedure(Runtime::fail_assertion, {message}));
}

}  // namespace duet::sema
