// Expressions: the dispatch, names and literals. Operators, selectors and calls have their own
// files.
#include "sema/checker.h"

namespace duet::sema {

const Expr* Checker::value(const ast::Expr& source, const Type* wanted) {
  return read(expression(source, wanted));
}

const Expr* Checker::value_as(const ast::Expr& source, const Type* type, Purpose purpose) {
  return coerce(value(source, type), type, purpose);
}

const Expr* Checker::condition(const ast::Expr& source, std::string_view of) {
  return value_as(source, types.boolean, {Purpose::Other, of});
}

const Expr* Checker::unread(const ast::Expr& source) {
  const std::size_t mark = usage_.mark();
  const Expr* result = expression(source);
  usage_.forget_since(mark);
  return result;
}

const Expr* Checker::expression(const ast::Expr& source, const Type* wanted) {
  using ast::Kind;
  switch (source.kind) {
    case Kind::Identifier: return name(source.to<ast::Identifier>(), wanted);
    case Kind::IntegerLiteral: return integer_literal(source.to<ast::IntegerLiteral>());
    case Kind::RealLiteral: return real_constant(source.span, source.to<ast::RealLiteral>().value);
    case Kind::StringLiteral: return string_literal(source.to<ast::StringLiteral>());
    case Kind::Nil: return ordinal(source.span, 0, types.nil);
    case Kind::Parenthesized: return bracketed(source.to<ast::Parenthesized>(), wanted);
    case Kind::Unary: return unary(source.to<ast::Unary>(), wanted);
    case Kind::Binary: return binary(source.to<ast::Binary>(), wanted);
    case Kind::Index: return indexed(source.to<ast::Index>());
    case Kind::Select: return selected(source.to<ast::Select>());
    case Kind::Dereference: return dereferenced(source.to<ast::Dereference>());
    case Kind::Call: return call(source, false);
    case Kind::SetConstructor:
      if (wanted != nullptr && wanted->is_array() && !wanted->is(TypeKind::Array)) {
        return array_constructor(source.to<ast::SetConstructor>(), wanted);
      }
      return set_constructor(source.to<ast::SetConstructor>(), wanted, false);
    case Kind::Formatted: return report_width(*source.to<ast::Formatted>().width);
    default:
      report(Code::TypeMismatch, source.span, "a single value is needed here");
      return invalid(source.span);
  }
}

// What follows a `:` in an argument of any other routine than those that write.
const Expr* Checker::report_width(const ast::Expr& width) {
  if (const Symbol* symbol = peek(width); symbol != nullptr && symbol->kind == SymbolKind::Type) {
    report(Code::BadArgument, width.span, "a call gives its arguments without their types")
        .with_help("types are written only in the routine's heading");
  } else {
    report(Code::BadArgument, width.span,
           "only 'write', 'writeln' and 'str' take a width after ':'");
  }
  return invalid(width.span);
}

const Expr* Checker::name(const ast::Identifier& source, const Type* wanted) {
  if (const Expr* field = field_in_scope(source)) return field;
  if (wanted != nullptr && is_textual(*wanted) && is_undeclared(source))
    report_unknown(source, Position::ForText);
  const Symbol* symbol = is_undeclared_variable(source) ? nullptr : look_up(source);
  if (symbol == nullptr) return invalid(source.span);
  const bool routine_wanted = wanted != nullptr && wanted->is(TypeKind::Routine);
  switch (symbol->kind) {
    case SymbolKind::Constant: return named_constant(symbol->constant, source.span);
    case SymbolKind::Variable:
      if (symbol->type->closure && !routine_wanted) break;
      return use(symbol->variable, source.span);
    case SymbolKind::Type:
      report_wrong_kind(*symbol, source.span, "a value");
      return invalid(source.span);
    case SymbolKind::Routine: {
      Routine* routine = symbol->routine;
      const Type* result = routine->type->signature->result;
      if (routine_wanted && (result == nullptr || !same(*result, *wanted, dialect))) {
        return routine_value(routine, source.span, wanted);
      }
      if (dialect.bare_name_is_result && result != nullptr && is_open(routine)) {
        return use(routine->result, source.span);
      }
      break;
    }
    case SymbolKind::Predefined:
      if (!routine_wanted) break;
      report(Code::BadArgument, source.span, "a predefined routine cannot be passed or stored")
          .with_help("write a routine of your own that calls '{}', and use that", symbol->spelling);
      return invalid(source.span);
  }
  return call(source, false);
}

// In Free Pascal (x) is still the variable x. In the standard it is only its value.
const Expr* Checker::bracketed(const ast::Parenthesized& source, const Type* wanted) {
  const Expr* inner = expression(*source.inner, wanted);
  if (dialect.extensions || !is_variable(*inner)) return inner;
  if (!inner->type->is(TypeKind::File)) return make<Convert>(source.span, inner->type, read(inner));
  refuse_extension(source.span, "a file in brackets");
  return invalid(source.span);
}

// The same value at the place where it is used, so that any error points there.
const Expr* Checker::named_constant(const Expr* value, Span span) {
  const Type* type = value->type;
  if (const auto* number = value->as<OrdinalConstant>())
    return make<OrdinalConstant>(span, type, number->bits);
  if (const auto* real = value->as<RealConstant>())
    return make<RealConstant>(span, type, real->value);
  if (const auto* string = value->as<StringConstant>())
    return make<StringConstant>(span, type, string->value);
  if (const auto* set = value->as<SetValue>()) return make<SetValue>(span, type, set->members);
  return value;
}

const Expr* Checker::integer_literal(const ast::IntegerLiteral& source) {
  return integer_constant(source.span, source.negative ? Int{static_cast<std::int64_t>(source.bits)}
                                                       : Int{source.bits});
}

const Expr* Checker::string_literal(const ast::StringLiteral& source) {
  if (source.value.size() != 1) return text(source.span, source.value);
  return ordinal(source.span, static_cast<unsigned char>(source.value[0]), types.character);
}

const Expr* Checker::address(const ast::Unary& source, const Type* wanted) {
  const Symbol* symbol = peek(*source.operand);
  if (symbol != nullptr && symbol->kind == SymbolKind::Routine) {
    return routine_value(symbol->routine, source.span, wanted);
  }
  // Given the hint, `name` says why `@cos` will not do.
  const bool predefined = symbol != nullptr && symbol->kind == SymbolKind::Predefined;
  const Expr* place = expression(*source.operand, predefined ? wanted : nullptr);
  if (place->type->is_error()) return place;
  if (!is_variable(*place)) {
    report_not_variable(*place, "'@'");
    return invalid(source.span);
  }
  program_.makes_pointers = program_.has_type_punning = true;
  // `@p^` is `p`, and keeps what that knows of its variable's lifetime.
  if (const auto* target = place->as<Dereference>(); target && !target->pointer->as<RuntimeCall>())
    return make<Convert>(source.span, types.pointer, target->pointer);
  return address_of(place);
}

// [a, b, c] where an open or dynamic array is wanted
const Expr* Checker::array_constructor(const ast::SetConstructor& source, const Type* type) {
  if (refuse_extension(source.span, "an array written out in brackets"))
    return invalid(source.span);
  Exprs elements{};
  for (const ast::Expr* each : source.members) {
    append(elements, value_as(*each, type->element, {Purpose::Other, "an element of this array"}));
  }
  if (type->is(TypeKind::OpenArray)) {
    const Type* index = types.subrange(types.integer, {0, Int{elements.count} - 1});
    type = types.array(index, type->element, false);
  }
  return make<Aggregate>(source.span, type, elements);
}

}  // namespace duet::sema
