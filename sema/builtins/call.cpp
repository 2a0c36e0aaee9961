#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

bool check_argument_count(const BuiltinCall& call) {
  const Builtin& routine = call.routine;
  if (call.count() >= routine.min_arguments && call.count() <= routine.max_arguments) return true;
  call.checker.advice.wrong_argument_count(routine, call.span, call.arguments);
  return false;
}

}  // namespace

const Expr* check_builtin_value(Checker& checker, const Builtin& routine, Span span,
                                ast::Nodes<ast::Expr> arguments) {
  if (!routine.is_function()) return checker.error_expr(span, diag::kBuiltinNoValue, routine.name);
  const BuiltinCall call{checker, checker.types, routine, span, arguments};
  if (!check_argument_count(call)) return call.invalid();
  return routine.function != nullptr ? routine.function(call) : check_plain(call);
}

const Stmt* check_builtin_statement(Checker& checker, const Builtin& routine, Span span,
                                    ast::Nodes<ast::Expr> arguments) {
  const BuiltinCall call{checker, checker.types, routine, span, arguments};
  if (routine.is_function()) {
    if (checker.refuses(span, ext::kDiscardedResult)) return call.block();
    return checker.make_statement(check_builtin_value(checker, routine, span, arguments));
  }
  if (!check_argument_count(call)) return call.block();
  return routine.procedure ? routine.procedure(call) : checker.make_statement(check_plain(call));
}

bool is_variable(const Builtin& routine) { return routine.function == check_runtime_variable; }

const Expr* BuiltinCall::value_as(std::size_t i, const Type* type) const {
  return checker.check_value_as(*arguments[i], type, destination());
}

// Of any integer type: the runtime takes them all in 64 bits.
const Expr* BuiltinCall::integer(std::size_t i) const {
  const Expr* x = value(i);
  return x->type->is(TypeKind::Integer) ? x : checker.coerce(x, types.integer, destination());
}

const Expr* BuiltinCall::number(std::size_t i) const {
  const Expr* x = value(i);
  return expect(x, x->type->is_number(), "a number");
}

const Expr* BuiltinCall::variable(std::size_t i, Modification how) const {
  return checker.check_modifiable(checker.check_expression(*arguments[i]), how, destination());
}

const Expr* BuiltinCall::variable_to_read(std::size_t i) const {
  const Expr* x = value(i);
  if (x->type->is_error() || is_variable(*x)) return x;
  return checker.advice.not_a_variable(*x, destination());
}

const Expr* BuiltinCall::expect(const Expr* argument, bool acceptable,
                                std::string_view expected) const {
  const Type* type = argument->type;
  if (acceptable || type->is_error()) return argument;
  return checker.error_expr(argument->span, diag::kWrongArgument, routine.name, expected, type);
}

const Expr* BuiltinCall::intrinsic(const Type* type, Operation operation, Operands operands) const {
  if (std::ranges::any_of(operands, &Type::is_error, &Expr::type)) return invalid();
  Expr* node = checker.make<Intrinsic>(span, type, operation, checker.list(operands));
  return Checker::checked_if(checker.switches(span).overflow_checks, node);
}

const Expr* BuiltinCall::runtime(const Type* result, Runtime function, Operands operands) const {
  const bool io_checks = checker.switches(span).io_checks;
  return checker.make<RuntimeCall>(span, result, function, checker.list(operands), io_checks);
}

const Stmt* BuiltinCall::procedure(Runtime function, Operands operands) const {
  return checker.make_statement(runtime(nullptr, function, operands));
}

const Expr* BuiltinCall::capacity_of(const Expr* string) const {
  return constant(string->type->is(TypeKind::ShortString) ? string->type->range.high : 0);
}

const Expr* BuiltinCall::layout_of(const Expr* dynamic_array) const {
  return intrinsic(types.pointer, Operation::Layout, {dynamic_array});
}

}  // namespace duet::sema
