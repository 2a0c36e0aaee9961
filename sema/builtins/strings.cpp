// Extensions: the predefined routines on strings. Some of them take dynamic arrays too.
#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

// What is made of a short string is short too, and so a sum with it is cut at 255.
bool is_short(const BuiltinCall& call, const Expr* string) {
  if (const auto* constant = string->as<StringConstant>())
    return constant->value.size() < call.types.string->size;
  return !string->type->is(TypeKind::LongString);
}

}  // namespace

// copy(s, start, count)
const Expr* check_copy(const BuiltinCall& call) {
  const Expr* source = call.value(0);
  const bool is_array = source->type->is(TypeKind::DynamicArray);
  const bool is_char = source->type->is(TypeKind::Char);
  if (!is_array && !is_char) {
    source = call.checker.convert_to_string(
        call.expect(source, source->type->is_textual(), "a string or a dynamic array"));
  }
  const Expr* start = call.count() > 1 ? call.integer(1) : call.constant(is_array ? 0 : 1);
  const Expr* count = call.count() > 2 ? call.integer(2) : call.constant(INT64_MAX);
  if (is_array) {
    const Expr* layout = call.layout_of(source);
    return call.runtime(source->type, Runtime::copy_array, {source, layout, start, count});
  }
  return call.intrinsic(is_short(call, source) ? call.types.string : call.types.ansistring,
                        Operation::Substring, {source, start, count});
}

// pos(part, s), or pos(part, s, start)
const Expr* check_pos(const BuiltinCall& call) {
  return call.runtime(
      call.types.int64, Runtime::pos,
      {call.string(0), call.string(1), call.count() > 2 ? call.integer(2) : call.constant(1)});
}

// concat(a, b, c) is a + b + c.
const Expr* check_concat(const BuiltinCall& call) {
  const Expr* result = call.checker.make_string(call.span, "");
  for (std::size_t i = 0; i < call.count(); ++i) {
    const Expr* part = call.value(i);
    part = call.expect(part, part->type->is_textual(), "strings");
    result = i == 0 && call.count() > 1 ? part
                                        : call.checker.build_concatenation(call.span, result, part);
  }
  return result;
}

// upcase or lowercase
const Expr* check_change_case(const BuiltinCall& call) {
  const bool upward = call.tag<Runtime>() == Runtime::uppercase;
  const Expr* x = call.value(0);
  if (x->type->is(TypeKind::Char)) {
    return call.runtime(call.types.character,
                        upward ? Runtime::uppercase_char : Runtime::lowercase_char, {x});
  }
  x = call.expect(x, x->type->is_textual(), "a char or a string");
  const Expr* text = call.checker.convert_to_string(x);
  const Expr* result = call.runtime(call.types.ansistring, call.tag<Runtime>(), {text});
  return is_short(call, text) ? call.checker.make<Convert>(call.span, call.types.string, result)
                              : result;
}

const Expr* check_inttostr(const BuiltinCall& call) {
  const Expr* x = call.integer(0);
  return call.runtime(call.types.ansistring, Runtime::inttostr,
                      {x, call.constant(x->type->is_signed())});
}

// The values go to the runtime one by one, each call giving the count so far to the next.
const Expr* check_format(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* pattern = call.string(0);
  const auto* values = call.arguments[1]->as<ast::SetConstructor>();
  if (values == nullptr) return checker.error_expr(call.arguments[1]->span, diag::kFormatValues);
  const Expr* count = call.constant(0);
  for (const ast::Expr* each : values->members) {
    const Expr* value = checker.check_value(*each);
    const Type& type = *value->type;
    if (type.is_textual()) {
      count = call.runtime(call.types.int64, Runtime::format_string,
                           {count, checker.convert_to_string(value)});
    } else if (type.is(TypeKind::Real)) {
      count = call.runtime(call.types.int64, Runtime::format_real,
                           {count, checker.convert(value, call.types.real)});
    } else {
      value = call.expect(value, type.is(TypeKind::Integer), "numbers and strings");
      count = call.runtime(call.types.int64, Runtime::format_integer,
                           {count, value, call.constant(type.size)});
    }
  }
  return call.runtime(call.types.ansistring, Runtime::format, {pattern, count});
}

// delete(s, start, count)
const Stmt* check_delete(const BuiltinCall& call) {
  const Expr* target = call.variable(0, Modification::Update);
  const Expr* address = call.checker.address_of(target, /*is_read=*/true);
  const bool is_array = target->type->is(TypeKind::DynamicArray);
  call.expect(target, is_array || target->type->is_string(), "a string or a dynamic array");
  return call.procedure(is_array ? Runtime::delete_elements : Runtime::delete_characters,
                        {address, is_array ? call.layout_of(target) : call.capacity_of(target),
                         call.integer(1), call.integer(2)});
}

// insert(source, s, start). For an array, the source may be another array or one element.
const Stmt* check_insert(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* target = call.variable(1, Modification::Update);
  const Type* type = target->type;
  const Expr* address = checker.address_of(target, /*is_read=*/true);
  if (!type->is(TypeKind::DynamicArray)) {
    call.expect(target, type->is_string(), "a string or a dynamic array");
    return call.procedure(Runtime::insert,
                          {call.string(0), address, call.capacity_of(target), call.integer(2)});
  }
  const Expr* source = checker.check_value(*call.arguments[0], type);
  if (!equivalent(*source->type, *type, checker.dialect)) {
    source = checker.coerce(source, type->element, call.destination());
    source = checker.make<Aggregate>(source->span, type, checker.list({source}));
  }
  return call.procedure(Runtime::insert_elements,
                        {source, address, call.layout_of(target), call.integer(2)});
}

// val(s, x, code)
const Stmt* check_val(const BuiltinCall& call) {
  Checker& checker = call.checker;
  const Expr* text = call.string(0);
  const Expr* target = call.variable(1);
  const Type* type =
      call.expect(target, target->type->is_number(), "an integer or a real variable")->type;
  if (type->is_error()) return call.block();
  const Expr* value =
      type->is(TypeKind::Real)   ? call.runtime(call.types.real, Runtime::val_real, {text})
      : type == call.types.qword ? call.runtime(type, Runtime::val_unsigned, {text})
                                 : call.runtime(call.types.int64, Runtime::val_integer, {text});
  if (call.count() < 3) return call.assign(target, value);
  const Expr* code = call.variable(2);
  code = call.expect(code, code->type->is_number(), "an integer variable here");
  // Both results are taken before either variable is found, which may call `val` again.
  return checker.with_temporary(call.span, value, [&](const Expr* number) {
    const Expr* verdict = call.runtime(call.types.integer, Runtime::val_code, {});
    return checker.with_temporary(call.span, verdict, [&](const Expr* position) {
      return call.block({call.assign(target, number), call.assign(code, position)});
    });
  });
}

}  // namespace duet::sema
