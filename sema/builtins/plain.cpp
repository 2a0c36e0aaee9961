// Calls of the plain routines: those that are only a call of the runtime. One rule serves them all,
// driven by the types of parameters that table.cpp gives.
#include <cmath>
#include <cstdlib>

#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

// The digits of a SizedReal.
constexpr int kSingleDigits = 10;
constexpr int kLiteralDigits = 15;
constexpr int kDoubleDigits = 17;

// The program may have hidden the name, so this does not go through the scopes.
const Type* predefined_type(Checker& checker, std::string_view name) {
  return std::ranges::find(checker.program.symbols, name, &Symbol::spelling)->type;
}

const Type* type_for(PlainType kind, Checker& checker) {
  using enum PlainType;
  const Types& types = checker.types;
  switch (kind) {
    case Integer:
    case OutInteger:
    case OutQuotient: return types.integer;
    case Byte: return types.byte;
    case Word:
    case OutWord: return types.word;
    case Cardinal: return types.cardinal;
    case QWord: return types.qword;
    case Int64:
    case OutInt64: return types.int64;
    case Number:
    case SizedReal:
    case OutReal: return types.real;
    case Boolean:
    case OutBoolean: return types.boolean;
    case Char: return types.character;
    case String: return types.ansistring;
    case FloatFormat: return predefined_type(checker, "tfloatformat");
    case ReplaceFlags: return predefined_type(checker, "treplaceflags");
    case None:
    case SizedInteger:
    case AnyFile:
    case TextFile:
    case TypedFile:
    case AnyVariable: return nullptr;
  }
  DUET_UNREACHABLE();
}

const Expr* file_of_kind(const BuiltinCall& call, std::size_t i, PlainType kind) {
  const Expr* file = call.checker.check_expression(*call.arguments[i]);
  const bool fits =
      file->type->is(TypeKind::File) &&
      (kind == PlainType::AnyFile || file->type->is_text() == (kind == PlainType::TextFile));
  return call.expect(file, fits,
                     kind == PlainType::AnyFile    ? "a file"
                     : kind == PlainType::TextFile ? "a text file"
                                                   : "a 'file of' something");
}

// As for any `out` parameter, nothing can be converted.
const Expr* out_argument(const BuiltinCall& call, std::size_t i, PlainType kind) {
  const Types& types = call.types;
  const Expr* place = call.variable(i);
  const Type* type = place->type;
  const Type* expected = type_for(kind, call.checker);
  const bool fits = type == expected || (kind == PlainType::OutReal && type == types.single) ||
                    (kind == PlainType::OutQuotient &&
                     (type == types.smallint || type == types.word || type == types.cardinal));
  if (fits || type->is_error()) return place;
  return call.checker.error_expr(place->span, diag::kWrongOutType, call.routine.name,
                                 name_of(*expected), name_of(*type));
}

// Free Pascal keeps a constant such as 2.675 in 80 bits, so its digits are the ones written and not
// those of the nearest double, 2.6749999999999998.
int digits_of(const BuiltinCall& call, const Expr* value) {
  if (value->type == call.types.single) return kSingleDigits;
  const auto* constant = value->as<RealConstant>();
  if (constant == nullptr) return kDoubleDigits;
  const std::string shorter = fmt::format("{:.{}g}", constant->value, kLiteralDigits);
  return std::strtod(shorter.c_str(), nullptr) == constant->value ? kLiteralDigits : kDoubleDigits;
}

void pass_argument(const BuiltinCall& call, std::size_t i, PlainType kind, Exprs& arguments) {
  using enum PlainType;
  Checker& checker = call.checker;
  const auto pass = [&](auto... values) { (checker.append(arguments, values), ...); };
  switch (kind) {
    case Integer: return pass(call.integer(i));
    case SizedInteger: {
      const Expr* value = sized_integer(call, i);
      return pass(value, call.constant(value->type->size));
    }
    case SizedReal: {
      const Expr* value = call.value(i);
      return pass(checker.coerce(value, call.types.real, call.destination()),
                  call.constant(digits_of(call, value)));
    }
    case ReplaceFlags: {
      const Expr* flags = call.value_as(i, type_for(kind, checker));
      checker.program.has_type_punning |= !is_constant(*flags);
      return pass(checker.make<Reinterpret>(flags->span, call.types.cardinal, flags));
    }
    case AnyFile:
    case TextFile:
    case TypedFile: return pass(checker.address_of(file_of_kind(call, i, kind)));
    case AnyVariable: return pass(checker.address_of(call.variable(i)));
    case OutWord:
    case OutInteger:
    case OutInt64:
    case OutQuotient:
    case OutReal:
    case OutBoolean: {
      const Expr* place = out_argument(call, i, kind);
      return pass(checker.address_of(place), call.constant(place->type->size));
    }
    default: return pass(call.value_as(i, type_for(kind, checker)));
  }
}

}  // namespace

// To Free Pascal, a literal is of the narrowest type that holds it.
const Expr* sized_integer(const BuiltinCall& call, std::size_t i) {
  const Expr* x = call.integer(i);
  const auto* constant = x->as<OrdinalConstant>();
  if (constant == nullptr || x->type != call.types.integer) return x;
  const Int value = constant->value();
  return call.checker.make_ordinal(x->span, value, call.types.narrowest_integer({value, value}));
}

const Expr* check_plain(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Builtin& routine = call.routine;
  Exprs arguments{};
  for (std::size_t i = 0; i < call.count(); ++i)
    pass_argument(call, i, routine.parameters[i], arguments);
  if (call.count() < routine.max_arguments) {
    const Expr* value = call.constant(routine.default_argument);
    const bool is_real = routine.parameters[call.count()] == PlainType::Number;
    checker.append(arguments, is_real ? checker.convert(value, call.types.real) : value);
  }
  if (routine.fold != nullptr && arguments[0]->as<RealConstant>()) {
    const double value = routine.fold(arguments[0]->to<RealConstant>().value);
    if (std::isfinite(value)) return checker.build_real(call.span, value);
  }
  const Expr* result =
      checker.make<RuntimeCall>(call.span, type_for(routine.result, checker), routine.runtime(),
                                arguments, checker.switches(call.span).io_checks);
  const bool gives_single = routine.result == PlainType::SizedReal &&
                            arguments[1]->to<OrdinalConstant>().value() == kSingleDigits;
  return gives_single ? checker.convert(result, call.types.single) : result;
}

}  // namespace duet::sema
