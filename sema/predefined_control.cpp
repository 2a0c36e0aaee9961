// The predefined routines that change what runs next.
#include "sema/invocation.h"

namespace duet::sema {

const Stmt* exit(const Invocation& call) {
  Checker& checker = call.checker;
  const Stmt* leave = checker.statement<Return>(call.span);
  if (call.count() == 0) return leave;
  Variable* result = checker.current_routine().result;
  if (result == nullptr) {
    checker
        .report(Code::BadArgument, call.arguments[0]->span,
                "only a function can give 'exit' a value")
        .with_help("write 'exit' alone; 'halt(n)' ends the program with a status");
    return leave;
  }
  const Expr* value =
      checker.value_as(*call.arguments[0], result->type, {Purpose::Other, "the function's result"});
  result->set = true;
  return checker.block(
      call.span,
      {checker.statement<Assign>(call.span, checker.use(result, call.span), value), leave});
}

const Stmt* break_or_continue(const Invocation& call) {
  if (!call.checker.in_loop()) {
    call.checker.report(Code::BadGoto, call.span, "'{}' can only be used inside a loop", call.name)
        .with_help("'exit' leaves a routine, and an arm of a 'case' needs nothing to end it");
  }
  if (call.name == "break") return call.checker.statement<Break>(call.span);
  return call.checker.statement<Continue>(call.span);
}

const Stmt* halt(const Invocation& call) {
  return call.perform(Runtime::halt, {call.count() > 0 ? call.integer(0) : call.number(0)});
}

// Like the other checks, it is on unless range checks are off.
const Stmt* assertion(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* holds = call.value_as(0, call.types.boolean);
  const Expr* message =
      call.count() > 1 ? call.string(1) : checker.text(call.span, checker.source(holds->span));
  if (!checker.switches(call.span).range_checks) return call.nothing();
  return checker.statement<If>(call.span, holds, call.nothing(),
                               call.perform(Runtime::fail_assertion, {message}));
}

}  // namespace duet::sema
