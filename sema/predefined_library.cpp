// How the arguments of a plain routine are checked and passed, and the routines of the library
// whose meaning depends on the types or the number of their arguments.
#include <cstdlib>

#include "sema/invocation.h"

namespace duet::sema {
namespace {

// The program may have hidden the name, so this does not go through the scopes.
const Type* predefined_type(Checker& checker, std::string_view name) {
  return std::ranges::find(checker.result().symbols, name, &Symbol::spelling)->type;
}

const Expr* file_argument(const Invocation& call, std::size_t i, Sort sort) {
  const Expr* file = call.checker.expression(*call.arguments[i]);
  const bool fits = file->type->is(TypeKind::File) &&
                    (sort == Sort::AnyFile || file->type->is_text() == (sort == Sort::TextFile));
  return call.expect(file, fits,
                     sort == Sort::AnyFile    ? "a file"
                     : sort == Sort::TextFile ? "a text file"
                                              : "a 'file of' something");
}

// As for any `out` parameter, nothing can be converted.
const Expr* out_argument(const Invocation& call, std::size_t i, Sort sort) {
  const Types& types = call.types;
  const Expr* place = call.variable(i, Access::Write);
  const Type* type = place->type;
  const Type* wanted = type_for(sort, call.checker);
  const bool fits = type == wanted || (sort == Sort::OutReal && type == types.single) ||
                    (sort == Sort::OutQuotient &&
                     (type == types.smallint || type == types.word || type == types.cardinal));
  if (fits || type->is_error()) return place;
  call.checker
      .report(Code::BadArgument, place->span,
              "'{}' needs a variable of type '{}', but this one is of type '{}'", call.name,
              name_of(*wanted), name_of(*type))
      .with_help("it sets the variable itself, so nothing can be converted");
  return call.invalid();
}

// Free Pascal keeps a constant such as 2.675 in 80 bits, so its digits are the ones written and not
// those of the nearest double, 2.6749999999999998.
int digits_of(const Invocation& call, const Expr* value) {
  if (value->type == call.types.single) return kSingleDigits;
  const auto* known = value->as<RealConstant>();
  if (known == nullptr) return kDoubleDigits;
  const std::string shorter = fmt::format("{:.{}g}", known->value, kLiteralDigits);
  return std::strtod(shorter.c_str(), nullptr) == known->value ? kLiteralDigits : kDoubleDigits;
}

// The arguments from `first` on, all as integers, all as int64s or all as reals.
std::vector<const Expr*> numbers_of_one_type(const Invocation& call, std::size_t first) {
  const Types& types = call.types;
  std::vector<const Expr*> numbers;
  const Type* common = types.integer;
  for (std::size_t i = first; i < call.count(); ++i) {
    const Expr* value = call.value(i);
    const Type& type = *value->type;
    numbers.push_back(call.expect(value, type.is_number(), "a number"));
    if (type.is(TypeKind::Real)) common = types.real;
    if (common == types.integer && !common->range.contains(type.range)) common = types.int64;
  }
  for (const Expr*& number : numbers) number = call.checker.convert(number, common);
  return numbers;
}

// To Free Pascal, a literal is of the narrowest type that holds it.
const Expr* sized_integer(const Invocation& call, std::size_t i) {
  const Expr* x = call.integer(i);
  const auto* known = x->as<OrdinalConstant>();
  if (known == nullptr || x->type != call.types.integer) return x;
  const Int value = known->value();
  return call.checker.ordinal(x->span, value, call.types.narrowest_integer({value, value}));
}

const Type* integer_of_size(const Types& types, std::uint64_t bytes, bool is_signed) {
  switch (bytes) {
    case 1: return is_signed ? types.shortint : types.byte;
    case 2: return is_signed ? types.smallint : types.word;
    case 4: return is_signed ? types.integer : types.cardinal;
    default: return is_signed ? types.int64 : types.qword;
  }
}

}  // namespace

const Type* type_for(Sort sort, Checker& checker) {
  using enum Sort;
  const Types& types = checker.types;
  switch (sort) {
    case Integer:
    case OutInteger:
    case OutQuotient: return types.integer;
    case Byte: return types.byte;
    case Word:
    case OutWord: return types.word;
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
    default: return nullptr;
  }
}

void pass_argument(const Invocation& call, std::size_t i, Sort sort, Exprs& arguments) {
  using enum Sort;
  Checker& checker = call.checker;
  const auto pass = [&](auto... values) { (checker.append(arguments, values), ...); };
  switch (sort) {
    case Integer: return pass(call.integer(i));
    case SizedInteger: {
      const Expr* value = sized_integer(call, i);
      return pass(value, call.number(value->type->size));
    }
    case SizedReal: {
      const Expr* value = call.value(i);
      return pass(checker.coerce(value, call.types.real, {Purpose::Argument, call.name}),
                  call.number(digits_of(call, value)));
    }
    case ReplaceFlags: {
      const Expr* flags = call.value_as(i, type_for(sort, checker));
      checker.result().has_type_punning |= !is_constant(*flags);
      return pass(checker.make<Reinterpret>(flags->span, call.types.cardinal, flags));
    }
    case AnyFile:
    case TextFile:
    case TypedFile: return pass(checker.address_of(file_argument(call, i, sort)));
    case OutWord:
    case OutInteger:
    case OutInt64:
    case OutQuotient:
    case OutReal:
    case OutBoolean: {
      const Expr* place = out_argument(call, i, sort);
      return pass(checker.address_of(place), call.number(place->type->size));
    }
    default: return pass(call.value_as(i, type_for(sort, checker)));
  }
}

// Half of the bits of the argument's type. A shortint counts as a smallint.
const Expr* hi_or_lo(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* x = sized_integer(call, 0);
  if (x->type->is_error()) return x;
  const std::uint64_t bytes = x->type->size == 1 && x->type->is_signed() ? 2 : x->type->size;
  const Expr* bits = checker.convert_unchecked(x, call.types.int64);
  if (call.name == "hi")
    bits = checker.binary(call.span, Operator::Shr, bits, call.number(4 * Int{bytes}));
  bits = checker.binary(call.span, Operator::And, bits, call.number((Int{1} << 4 * bytes) - 1));
  return checker.convert_unchecked(
      bits, integer_of_size(call.types, std::max<std::uint64_t>(bytes / 2, 1), false));
}

// An integer of one byte counts as one of two.
const Expr* swap_halves(const Invocation& call) {
  const Expr* x = sized_integer(call, 0);
  const Type* type =
      integer_of_size(call.types, std::max<std::uint64_t>(x->type->size, 2), x->type->is_signed());
  return call.runtime(type, Runtime::swap, {x, call.number(type->size)});
}

const Expr* in_range(const Invocation& call) {
  const std::vector<const Expr*> x = numbers_of_one_type(call, 0);
  return call.runtime(
      call.types.boolean,
      x[0]->type->is(TypeKind::Real) ? Runtime::inrange_real : Runtime::inrange_integer,
      {x[0], x[1], x[2]});
}

const Expr* ensure_range(const Invocation& call) {
  const std::vector<const Expr*> x = numbers_of_one_type(call, 0);
  const Expr* raised = call.intrinsic(x[0]->type, Operation::Max, {x[0], x[1]});
  return call.intrinsic(x[0]->type, Operation::Min, {raised, x[2]});
}

// Both values are computed, as for any function.
const Expr* if_then(const Invocation& call) {
  const Expr* condition = call.value_as(0, call.types.boolean);
  const std::vector<const Expr*> x = numbers_of_one_type(call, 1);
  const Type* type = x[0]->type;
  if (type->is_error()) return x[0];
  const Expr* otherwise = x.size() > 1 ? x[1] : call.checker.convert(call.number(0), type);
  return call.runtime(type,
                      type->is(TypeKind::Real) ? Runtime::ifthen_real : Runtime::ifthen_integer,
                      {condition, x[0], otherwise});
}

// booltostr(b), booltostr(b, in_words) or booltostr(b, yes, no)
const Expr* boolean_to_string(const Invocation& call) {
  const Expr* value = call.value_as(0, call.types.boolean);
  if (call.count() == 3) {
    return call.runtime(call.types.ansistring, Runtime::choose_string,
                        {value, call.string(1), call.string(2)});
  }
  const Expr* in_words = call.count() == 2 ? call.value_as(1, call.types.boolean) : call.number(0);
  return call.runtime(call.types.ansistring, Runtime::booltostr, {value, in_words});
}

}  // namespace duet::sema
