// Extensions: the routines of Free Pascal's library whose meaning depends on the types or the
// number of their arguments. Free Pascal declares each of these several times over, by overloading.
#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

// The arguments from `first` on, all as integers, all as int64s or all as reals.
std::vector<const Expr*> numbers_of_one_type(const BuiltinCall& call, std::size_t first) {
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

const Type* integer_of_size(const Types& types, std::uint64_t bytes, bool is_signed) {
  switch (bytes) {
    case 1: return is_signed ? types.shortint : types.byte;
    case 2: return is_signed ? types.smallint : types.word;
    case 4: return is_signed ? types.integer : types.cardinal;
    default: return is_signed ? types.int64 : types.qword;
  }
}

}  // namespace

// Half of the bits of the argument's type. A shortint counts as a smallint.
const Expr* check_hi_or_lo(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* x = sized_integer(call, 0);
  if (x->type->is_error()) return x;
  const std::uint64_t bytes = x->type->size == 1 && x->type->is_signed() ? 2 : x->type->size;
  const Expr* bits = checker.convert_unchecked(x, call.types.int64);
  if (call.tag<End>() == End::High)
    bits = call.binary(Operator::Shr, bits, call.constant(4 * Int{bytes}));
  bits = call.binary(Operator::And, bits, call.constant((Int{1} << 4 * bytes) - 1));
  return checker.convert_unchecked(
      bits, integer_of_size(call.types, std::max<std::uint64_t>(bytes / 2, 1), false));
}

// An integer of one byte counts as one of two.
const Expr* check_swap(const BuiltinCall& call) {
  const Expr* x = sized_integer(call, 0);
  const Type* type =
      integer_of_size(call.types, std::max<std::uint64_t>(x->type->size, 2), x->type->is_signed());
  return call.runtime(type, Runtime::swap, {x, call.constant(type->size)});
}

const Expr* check_inrange(const BuiltinCall& call) {
  const std::vector<const Expr*> x = numbers_of_one_type(call, 0);
  return call.runtime(
      call.types.boolean,
      x[0]->type->is(TypeKind::Real) ? Runtime::inrange_real : Runtime::inrange_integer,
      {x[0], x[1], x[2]});
}

const Expr* check_ensurerange(const BuiltinCall& call) {
  const std::vector<const Expr*> x = numbers_of_one_type(call, 0);
  const Expr* raised = call.intrinsic(x[0]->type, Operation::Max, {x[0], x[1]});
  return call.intrinsic(x[0]->type, Operation::Min, {raised, x[2]});
}

// Both values are computed, as for any function.
const Expr* check_ifthen(const BuiltinCall& call) {
  const Expr* condition = call.value_as(0, call.types.boolean);
  const std::vector<const Expr*> x = numbers_of_one_type(call, 1);
  const Type* type = x[0]->type;
  if (type->is_error()) return x[0];
  const Expr* otherwise = x.size() > 1 ? x[1] : call.checker.convert(call.constant(0), type);
  return call.runtime(type,
                      type->is(TypeKind::Real) ? Runtime::ifthen_real : Runtime::ifthen_integer,
                      {condition, x[0], otherwise});
}

// booltostr(b), booltostr(b, in_words) or booltostr(b, yes, no)
const Expr* check_booltostr(const BuiltinCall& call) {
  const Expr* value = call.value_as(0, call.types.boolean);
  if (call.count() == 3) {
    return call.runtime(call.types.ansistring, Runtime::choose_string,
                        {value, call.string(1), call.string(2)});
  }
  const Expr* in_words =
      call.count() == 2 ? call.value_as(1, call.types.boolean) : call.constant(0);
  return call.runtime(call.types.ansistring, Runtime::booltostr, {value, in_words});
}

// `randseed` is a cardinal, `exitcode` an integer and `textattr` a byte. The runtime gives the
// address.
const Expr* check_runtime_variable(const BuiltinCall& call) {
  const Runtime function = call.tag<Runtime>();
  const Type* type = function == Runtime::randseed   ? call.types.cardinal
                     : function == Runtime::exitcode ? call.types.integer
                                                     : call.types.byte;
  const Expr* address = call.runtime(call.types.pointer, function, {});
  return call.checker.make<Dereference>(call.span, type, address);
}

}  // namespace duet::sema
