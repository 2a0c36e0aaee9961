#include "sema/invocation.h"

namespace duet::sema {

// Of any integer type: the runtime takes them all in 64 bits.
const Expr* Invocation::integer(std::size_t i) const {
  const Expr* result = value(i);
  if (result->type->is(TypeKind::Integer)) return result;
  return checker.coerce(result, types.integer, {Purpose::Argument, name});
}

const Expr* Invocation::variable(std::size_t i, Access access) const {
  return checker.variable(*arguments[i], access, fmt::format("'{}'", name));
}

const Expr* Invocation::variable_to_read(std::size_t i) const {
  const Expr* result = value(i);
  if (result->type->is_error() || is_variable(*result)) return result;
  checker.report_not_variable(*result, fmt::format("'{}'", name));
  return invalid();
}

const Expr* Invocation::expect(const Expr* argument, bool acceptable,
                               std::string_view wanted) const {
  if (acceptable || argument->type->is_error()) return argument;
  checker.report(Code::BadArgument, argument->span, "'{}' takes {}, but this is {}", name, wanted,
                 a_value_of(*argument->type));
  return invalid();
}

std::pair<const Type*, const Expr*> Invocation::type_or_variable(std::size_t i) const {
  const Symbol* symbol = checker.peek(*arguments[i]);
  if (symbol != nullptr && symbol->kind == SymbolKind::Type) {
    return {checker.type_named(arguments[i]->to<ast::Identifier>()), nullptr};
  }
  const Expr* argument = checker.unread(*arguments[i]);
  return {argument->type, argument};
}

const Expr* Invocation::intrinsic(const Type* type, Operation operation,
                                  std::initializer_list<const Expr*> operands) const {
  for (const Expr* operand : operands) {
    if (operand->type->is_error()) return invalid();
  }
  return Checker::checked_if(
      checker.switches(span).overflow_checks,
      checker.make<Intrinsic>(span, type, operation, checker.list(operands)));
}

const Expr* Invocation::runtime(const Type* result, Runtime function,
                                std::initializer_list<const Expr*> operands) const {
  return checker.make<RuntimeCall>(span, result, function, checker.list(operands),
                                   checker.switches(span).io_checks);
}

const Expr* capacity_of(const Invocation& call, const Expr* string) {
  return call.number(string->type->is(TypeKind::ShortString) ? string->type->range.high : 0);
}

}  // namespace duet::sema
