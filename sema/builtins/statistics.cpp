// Extensions: the functions of the unit math that take an array of numbers. Free Pascal declares
// each for several types of element, by overloading. Here the runtime is told their size instead.
#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

// The elements that a function takes.
struct Elements {
  bool reals;
  const Type* widest_integer;  // null if it takes none
};

bool accepts(Elements elements, const Type& type, const Types& types) {
  if (type.is(TypeKind::Real)) return elements.reals;
  if (!type.is(TypeKind::Integer) || elements.widest_integer == nullptr) return false;
  const Type* stored = type.size == 8 ? elements.widest_integer : types.integer;
  return type.size == stored->size && stored->range.contains(type.range);
}

// [1, 2.5]: integers if all are and the function takes those, singles if all are, or else reals.
const Expr* array_of(const BuiltinCall& call, Span span, Exprs values, Elements elements) {
  Checker& checker = call.checker;
  const auto all = [&](auto test) { return std::ranges::all_of(values, test, &Expr::type); };
  const Type* type = call.types.real;
  if (all([&](const Type* each) { return each == call.types.single; })) type = call.types.single;
  if (elements.widest_integer != nullptr &&
      (!elements.reals || all([](const Type* each) { return each->is(TypeKind::Integer); }))) {
    type = elements.widest_integer;
  }
  Exprs parts{};
  for (const Expr* value : values) {
    checker.append(parts, checker.coerce(value, type, {"an element of this array"}));
    if (parts.back()->type->is_error()) return parts.back();
  }
  return checker.make<Aggregate>(span, call.types.zero_based_array(parts.size(), type), parts);
}

// As for any open array, the argument is an array, a list in brackets, or one element.
const Expr* check_numbers(const BuiltinCall& call, Elements elements) {
  Checker& checker = call.checker;
  if (const auto* list = call.arguments[0]->as<ast::SetConstructor>()) {
    Exprs values{};
    for (const ast::Expr* each : list->members) checker.append(values, checker.check_value(*each));
    return array_of(call, list->span, values, elements);
  }
  const Expr* value = call.value(0);
  const Type& type = *value->type;
  if (type.is_error() || (type.is_array() && accepts(elements, *type.element, call.types)))
    return value;
  if (accepts(elements, type, call.types))
    return array_of(call, value->span, checker.list({value}), elements);

  const Type* integer = elements.widest_integer;
  std::string expected = elements.reals ? "reals" : "";
  if (integer != nullptr) expected += elements.reals ? ", or of 'integer'" : "'integer'";
  if (integer == call.types.int64) expected += " or 'int64'";
  Diagnostic& error = checker.report(value->span, diag::kWrongArgument, call.routine.name,
                                     "an array of " + expected, &type);
  if (call.routine.name == "sum" && type.is_array() && type.element->is(TypeKind::Integer))
    error.help = "'sumint' adds up an array of 'integer' or 'int64'";
  return call.invalid();
}

bool has_reals(const Expr* array) {
  return array->type->is_array() && array->type->element->is(TypeKind::Real);
}

const Expr* call_on(const BuiltinCall& call, const Expr* array, Runtime function,
                    const Type* result) {
  if (array->type->is_error()) return array;
  const Type* element = array->type->element;
  const Type* open = call.types.open_array(call.types.int64, element, false);
  const Expr* argument = call.checker.make<Convert>(array->span, open, array);
  return call.runtime(result, function, {argument, call.constant(element->size)});
}

const Expr* extreme_of(const BuiltinCall& call, const Expr* array) {
  const bool high = call.tag<End>() == End::High;
  if (!has_reals(array)) {
    return call_on(call, array, high ? Runtime::maxintvalue : Runtime::minintvalue,
                   call.types.integer);
  }
  const Expr* found =
      call_on(call, array, high ? Runtime::maxvalue : Runtime::minvalue, call.types.real);
  return call.checker.convert(found, array->type->element);
}

}  // namespace

// sum, variance and stddev
const Expr* check_real_statistic(const BuiltinCall& call) {
  return call_on(call, check_numbers(call, {true, nullptr}), call.tag<Runtime>(), call.types.real);
}

const Expr* check_sumint(const BuiltinCall& call) {
  const Expr* array = check_numbers(call, {false, call.types.int64});
  return call_on(call, array, Runtime::sumint, call.types.int64);
}

const Expr* check_mean(const BuiltinCall& call) {
  const Expr* array = check_numbers(call, {true, call.types.int64});
  return call_on(call, array, has_reals(array) ? Runtime::mean : Runtime::mean_of_integers,
                 call.types.real);
}

// minvalue and maxvalue give the type of the elements.
const Expr* check_extreme(const BuiltinCall& call) {
  return extreme_of(call, check_numbers(call, {true, call.types.integer}));
}

const Expr* check_integer_extreme(const BuiltinCall& call) {
  return extreme_of(call, check_numbers(call, {false, call.types.integer}));
}

}  // namespace duet::sema
