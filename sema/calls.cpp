// Calls, and how arguments meet parameters (ISO 7185, 6.6.3).
#include "sema/checker.h"
#include "sema/predefined.h"

namespace duet::sema {
namespace {

const ast::Expr& callee_of(const ast::Expr& source) {
  const auto* call = source.as<ast::Call>();
  return call != nullptr ? *call->callee : source;
}

ast::Nodes<ast::Expr> arguments_of(const ast::Expr& source) {
  const auto* call = source.as<ast::Call>();
  return call != nullptr ? call->arguments : ast::Nodes<ast::Expr>{};
}

bool is_packed_part(const Expr& place) {
  if (const auto* use = place.as<VarRef>()) {
    return use->variable->alias_of != nullptr && is_packed_part(*use->variable->alias_of);
  }
  const Expr* whole = whole_of(place);
  return whole != nullptr && (whole->type->packed || is_packed_part(*whole));
}

}  // namespace

const Stmt* Checker::call_statement(const ast::CallStatement& source) {
  const ast::Expr& callee = callee_of(*source.call);
  if (const Symbol* symbol = peek(callee); symbol && symbol->kind == SymbolKind::Predefined) {
    if (look_up(callee.to<ast::Identifier>()) == nullptr) return block(source.span, {});
    return perform_predefined(*this, *symbol->predefined, source.span, arguments_of(*source.call));
  }
  const Expr* result = call(*source.call, true);
  if (result->as<Call>() && result->type != nullptr) {
    refuse_extension(source.span, "calling a function as a statement");
  } else if (!result->as<Call>() && !result->type->is_error()) {
    // In `write:('a')` and `inc;(n)`, the name before the brackets has been reported.
    const Diagnostic* last = context_.diagnostics.last();
    if (source.call->as<ast::Parenthesized>() && last != nullptr && last->is_error() &&
        last->span.end <= source.span.begin &&
        context_.sources.text({last->span.end, source.span.begin}).find_first_not_of(":; \t\n") ==
            std::string_view::npos) {
      return block(source.span, {});
    }
    report(Code::NotAStatement, source.span, "'{}' is a value, not a statement",
           this->source(source.span))
        .with_help("assign to it with ':=', or print it with 'writeln'");
  }
  return perform(result);
}

// `source` is a name, or anything with a list of arguments after it.
const Expr* Checker::call(const ast::Expr& source, bool as_statement) {
  const ast::Expr& written = callee_of(source);
  const ast::Nodes<ast::Expr> arguments = arguments_of(source);
  const Symbol* symbol = peek(written);
  if (symbol == nullptr && is_undeclared(written)) {
    report_unknown(written.to<ast::Identifier>(),
                   arguments.empty() ? Position::Plain : Position::Called);
    skip(arguments);
    return invalid(source.span);
  }
  if (symbol != nullptr && look_up(written.to<ast::Identifier>()) == nullptr) {
    skip(arguments);
    return invalid(source.span);
  }
  const SymbolKind kind = symbol != nullptr ? symbol->kind : SymbolKind::Constant;
  if (kind == SymbolKind::Predefined) {
    return evaluate_predefined(*this, *symbol->predefined, source.span, arguments);
  }
  if (kind == SymbolKind::Type && source.as<ast::Call>()) {
    return cast(source.to<ast::Call>(), type_named(written.to<ast::Identifier>()));
  }
  const Expr* callee =
      kind == SymbolKind::Routine
          ? make<RoutineValue>(written.span, symbol->routine->type, symbol->routine)
      : kind == SymbolKind::Variable ? use(symbol->variable, written.span)
                                     : expression(written);
  if (!callee->type->is(TypeKind::Routine)) {
    if (!source.as<ast::Call>()) return callee;
    if (!callee->type->is_error()) {
      Diagnostic& error = report(Code::WrongKindOfName, written.span, "'{}' is {}, not a routine",
                                 this->source(written.span), a_value_of(*callee->type));
      const Symbol* hidden = symbol != nullptr && symbol->owner != nullptr
                                 ? scopes_.find_hidden(written.to<ast::Identifier>().name)
                                 : nullptr;
      if (hidden != nullptr &&
          (hidden->kind == SymbolKind::Routine || hidden->kind == SymbolKind::Predefined)) {
        error.with_note(symbol->span, "this declaration hides the routine of that name");
      } else if (callee->type->is_array() || callee->type->is_string()) {
        error.with_help("an index goes in square brackets");
      } else if (callee->type->is(TypeKind::Boolean) && written.as<ast::Parenthesized>()) {
        error.with_help("to join two conditions, write 'and' or 'or' between them");
      } else if (callee->type->is_number()) {
        error.with_help("to multiply, write '*' before the bracket");
      }
    }
    skip(arguments);
    return invalid(source.span);
  }
  if (callee->type->signature->result == nullptr && !as_statement) {
    report(Code::NoValue, written.span, "'{}' is a procedure, so it gives no value",
           this->source(written.span))
        .with_note(callee->type->signature->span, "it is declared here")
        .with_help("call it as a statement of its own, or make it a function");
    skip(arguments);
    return invalid(source.span);
  }
  return call_routine(source.span, read(callee), arguments);
}

// Checks what can be checked in the arguments of a call that has gone wrong.
void Checker::skip(ast::Nodes<ast::Expr> arguments) {
  for (const ast::Expr* each : arguments) {
    if (const auto* formatted = each->as<ast::Formatted>()) each = formatted->value;
    if (peek(*each) == nullptr && !each->as<ast::SetConstructor>()) expression(*each);
  }
}

const Expr* Checker::call_routine(Span span, const Expr* callee, ast::Nodes<ast::Expr> arguments) {
  const Signature& signature = *callee->type->signature;
  const std::size_t count = signature.parameters.size();
  if (arguments.size() != count) {
    report(Code::ArgumentCount, arguments.size() > count ? arguments[count]->span : span,
           "'{}' takes {}, but this call gives {}", source(callee->span), count_of_arguments(count),
           arguments.size())
        .with_note(signature.span, "it is declared here");
    skip(arguments);
    return invalid(span);
  }
  Exprs values{};
  for (std::size_t i = 0; i < count; ++i) {
    const Parameter& parameter = signature.parameters[i];
    const std::size_t errors = context_.diagnostics.error_count();
    const Expr* value = argument(*arguments[i], parameter);
    if (parameter.type->low_bound != nullptr && !parameter.starts_section &&
        !value->type->is_error() &&
        !(dialect.strict_types ? value->type == values.back()->type
                               : same(*value->type, *values.back()->type, dialect)) &&
        !values.back()->type->is_error() &&
        !(value->as<StringConstant>() && values.back()->as<StringConstant>() &&
          value->type->size == values.back()->type->size)) {
      report(Code::BadArgument, value->span,
             "this array must be of the same type as the one before it, since they share their "
             "bounds");
    }
    // A mistake further inside the argument is not about this declaration.
    Diagnostic* error = context_.diagnostics.last();
    if (context_.diagnostics.error_count() == errors + 1 && error != nullptr &&
        error->span == arguments[i]->span && error->code != Code::UnknownName &&
        error->notes.empty()) {
      error->with_note(signature.span, "'{}' is declared here", source(callee->span));
    }
    append(values, value);
  }
  ++calls_made_;
  // Every cycle of calls has one to a routine whose body is not yet complete, or to a variable.
  const auto* direct = callee->as<RoutineValue>();
  if (direct != nullptr) threats_.note_call(*routine_, *direct->routine, span, controls_);
  const bool may_recurse = direct == nullptr || direct->routine->body == nullptr;
  return make<Call>(span, signature.result, callee, values, may_recurse);
}

const Expr* Checker::argument(const ast::Expr& source, const Parameter& parameter) {
  if (parameter.type->is(TypeKind::OpenArray)) return array_argument(source, parameter);
  if (parameter.by_reference()) return var_argument(source, parameter);
  if (parameter.passing == ast::Passing::Routine && !dialect.extensions &&
      !source.as<ast::Identifier>()) {
    report(Code::BadArgument, source.span, "'{}' takes the name of a routine", parameter.spelling);
    return invalid(source.span);
  }
  if (parameter.type->is_error()) return invalid(source.span);
  return value_as(source, parameter.type, {Purpose::Argument, parameter.spelling});
}

const Expr* Checker::var_argument(const ast::Expr& source, const Parameter& parameter) {
  const Expr* place =
      variable(source, Access::Share, fmt::format("the 'var' parameter '{}'", parameter.spelling));
  const Type& actual = *place->type;
  const Type& formal = *parameter.type;
  if (actual.is_error() || formal.is_error()) return invalid(source.span);
  const bool short_strings = actual.is(TypeKind::ShortString) && formal.is(TypeKind::ShortString);
  const bool any_pointer = actual.is(TypeKind::Pointer) && &formal == types.pointer;
  program_.has_type_punning |= any_pointer;
  if (const Expr* array = array_of_one(place, formal)) return array;
  if (!conforms(actual, formal, dialect) && !short_strings && !any_pointer) {
    report(
        Code::BadArgument, source.span, "'{}' needs a variable of type '{}', but this one is of {}",
        parameter.spelling, name_of(formal),
        name_of(actual) == name_of(formal) ? "another" : fmt::format("type '{}'", name_of(actual)))
        .with_help("a 'var' parameter is the variable itself, so nothing can be converted");
    return invalid(source.span);
  }
  const auto* selection = place->as<FieldAccess>();
  const bool is_tag = selection != nullptr && selection->field->selects != nullptr;
  if (dialect.strict_types && (is_tag || is_packed_part(*place))) {
    report(Code::BadArgument, source.span, "{} cannot be passed as a 'var' parameter",
           is_tag ? "the tag of a variant part" : "a component of a packed variable")
        .with_help("copy it to a variable of its own, and pass that");
  }
  return place;
}

const Expr* Checker::array_argument(const ast::Expr& source, const Parameter& parameter) {
  if (parameter.by_reference()) return var_argument(source, parameter);
  const Type& formal = *parameter.type;
  const Expr* array = value(source, &formal);
  if (const auto* known = array->as<StringConstant>();
      known != nullptr && !known->value.empty() && formal.element->is(TypeKind::Char)) {
    const Type* index = types.subrange(types.integer, {1, Int{known->value.size()}});
    array =
        make<StringConstant>(array->span, types.array(index, types.character, true), known->value);
  }
  if (dialect.strict_types && array->type->is(TypeKind::OpenArray)) {
    report(Code::BadArgument, source.span, "a conformant array cannot be passed on by value")
        .with_help("make '{}' a 'var' parameter", parameter.spelling);
    return invalid(source.span);
  }
  if (conforms(*array->type, formal, dialect)) return array;
  if (const Expr* one = array_of_one(array, formal)) return one;
  report_mismatch(array, &formal, {Purpose::Argument, parameter.spelling});
  return invalid(source.span);
}

// One element will do for an open array. Returns null if `value` is not that.
const Expr* Checker::array_of_one(const Expr* value, const Type& formal) {
  if (!formal.is(TypeKind::OpenArray) || formal.low_bound != nullptr ||
      !same(*value->type, *formal.element, dialect)) {
    return nullptr;
  }
  const Type* array = types.array(types.subrange(types.integer, {0, 0}), formal.element, false);
  return make<Reinterpret>(value->span, array, value);
}

const Expr* Checker::routine_value(Routine* routine, Span span, const Type* wanted) {
  routine->used_as_value = true;
  const bool closure = routine->is_nested() || (wanted != nullptr && wanted->closure);
  return make<RoutineValue>(
      span, closure ? types.routine(*routine->type->signature, true) : routine->type, routine);
}

}  // namespace duet::sema
