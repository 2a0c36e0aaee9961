// The predefined routines on strings.
#include "sema/invocation.h"

namespace duet::sema {
namespace {

// What is made of a short string is short too, and so a sum with it is cut at 255.
bool is_short(const Invocation& call, const Expr* string) {
  if (const auto* known = string->as<StringConstant>())
    return known->value.size() < call.types.string->size;
  return !string->type->is(TypeKind::LongString);
}

}  // namespace

const Expr* copy(const Invocation& call) {
  const Expr* source = call.value(0);
  const bool is_array = source->type->is(TypeKind::DynamicArray);
  const bool is_char = source->type->is(TypeKind::Char);
  if (!is_array && !is_char) {
    source = call.checker.as_string(
        call.expect(source, call.checker.is_textual(*source->type), "a string or a dynamic array"));
  }
  const Expr* start = call.count() > 1 ? call.integer(1) : call.number(is_array ? 0 : 1);
  const Expr* count = call.count() > 2 ? call.integer(2) : call.number(INT64_MAX);
  if (is_array) {
    const Expr* layout = call.intrinsic(call.types.pointer, Operation::Layout, {source});
    return call.runtime(source->type, Runtime::copy_array, {source, layout, start, count});
  }
  return call.intrinsic(is_short(call, source) ? call.types.string : call.types.ansistring,
                        Operation::Substring, {source, start, count});
}

const Expr* pos(const Invocation& call) {
  return call.runtime(
      call.types.int64, Runtime::pos,
      {call.string(0), call.string(1), call.count() > 2 ? call.integer(2) : call.number(1)});
}

const Expr* concat(const Invocation& call) {
  const Expr* result = call.checker.text(call.span, "");
  for (std::size_t i = 0; i < call.count(); ++i) {
    const Expr* part = call.value(i);
    part = call.expect(part, call.checker.is_textual(*part->type), "strings");
    result = i == 0 && call.count() > 1 ? part : call.checker.concatenate(call.span, result, part);
  }
  return result;
}

// upcase or lowercase
const Expr* change_case(const Invocation& call) {
  const bool upward = call.name == "upcase";
  const Expr* x = call.value(0);
  if (x->type->is(TypeKind::Char)) {
    return call.runtime(call.types.character,
                        upward ? Runtime::uppercase_char : Runtime::lowercase_char, {x});
  }
  x = call.expect(x, call.checker.is_textual(*x->type), "a char or a string");
  const Expr* text = call.checker.as_string(x);
  const Expr* result =
      call.runtime(call.types.ansistring, upward ? Runtime::uppercase : Runtime::lowercase, {text});
  return is_short(call, text) ? call.checker.make<Convert>(call.span, call.types.string, result)
                              : result;
}

const Expr* integer_to_string(const Invocation& call) {
  const Expr* x = call.integer(0);
  return call.runtime(call.types.ansistring, Runtime::inttostr,
                      {x, call.number(x->type->is_signed())});
}

// The values go to the runtime one by one, each call giving the count so far to the next.
const Expr* format(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* pattern = call.string(0);
  const auto* values = call.arguments[1]->as<ast::SetConstructor>();
  if (values == nullptr) {
    checker
        .report(Code::BadArgument, call.arguments[1]->span,
                "'format' takes its values in square brackets")
        .with_help("write it as in format('%d of %s', [n, name])");
    return call.invalid();
  }
  const Expr* count = call.number(0);
  for (const ast::Expr* each : values->members) {
    const Expr* value = checker.value(*each);
    const Type& type = *value->type;
    if (checker.is_textual(type)) {
      count =
          call.runtime(call.types.int64, Runtime::format_string, {count, checker.as_string(value)});
    } else if (type.is(TypeKind::Real)) {
      count = call.runtime(call.types.int64, Runtime::format_real,
                           {count, checker.convert(value, call.types.real)});
    } else {
      value = call.expect(value, type.is(TypeKind::Integer), "numbers and strings");
      count = call.runtime(call.types.int64, Runtime::format_integer,
                           {count, value, call.number(type.size)});
    }
  }
  return call.runtime(call.types.ansistring, Runtime::format, {pattern, count});
}

// delete(s, start, count) or insert(source, s, start)
const Stmt* delete_or_insert(const Invocation& call) {
  Checker& checker = call.checker;
  const bool deletes = call.name == "delete";
  const Expr* target = call.variable(deletes ? 0 : 1, Access::Update);
  const Type* type = target->type;
  const Expr* address = checker.address_of(target, /*is_read=*/true);
  if (type->is(TypeKind::DynamicArray)) {
    const Expr* layout = call.intrinsic(call.types.pointer, Operation::Layout, {target});
    if (deletes)
      return call.perform(Runtime::delete_elements,
                          {address, layout, call.integer(1), call.integer(2)});
    const Expr* source = checker.value(*call.arguments[0], type);
    if (!same(*source->type, *type, checker.dialect)) {
      source = checker.coerce(source, type->element, {Purpose::Argument, call.name});
      source = checker.make<Aggregate>(source->span, type, checker.list({source}));
    }
    return call.perform(Runtime::insert_elements, {source, address, layout, call.integer(2)});
  }
  call.expect(target, type->is_string(), "a string or a dynamic array");
  if (deletes)
    return call.perform(Runtime::delete_characters,
                        {address, capacity_of(call, target), call.integer(1), call.integer(2)});
  return call.perform(Runtime::insert,
                      {call.string(0), address, capacity_of(call, target), call.integer(2)});
}

// val(s, x, code)
const Stmt* val(const Invocation& call) {
  Checker& checker = call.checker;
  const Expr* text = call.string(0);
  const Expr* target = call.variable(1, Access::Write);
  const Type* type =
      call.expect(target, target->type->is_number(), "an integer or a real variable")->type;
  if (type->is_error()) return call.nothing();
  const Expr* value =
      type->is(TypeKind::Real)   ? call.runtime(call.types.real, Runtime::val_real, {text})
      : type == call.types.qword ? call.runtime(type, Runtime::val_unsigned, {text})
                                 : call.runtime(call.types.int64, Runtime::val_integer, {text});
  if (call.count() < 3) return checker.assign(call.span, target, value);
  const Expr* code = call.variable(2, Access::Write);
  code = call.expect(code, code->type->is_number(), "an integer variable here");
  // Both results are taken before either variable is found, which may call `val` again.
  return checker.with_value(call.span, value, [&](const Expr* number) {
    const Expr* verdict = call.runtime(call.types.integer, Runtime::val_code, {});
    return checker.with_value(call.span, verdict, [&](const Expr* position) {
      return checker.block(call.span, {checker.assign(call.span, target, number),
                                       checker.assign(call.span, code, position)});
    });
  });
}

}  // namespace duet::sema
