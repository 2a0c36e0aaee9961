// The predefined routines on files. `writeln(a, b)` becomes one call of the runtime for each of
// a and b, and one for the end of the line.
#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

const Expr* file_argument(const BuiltinCall& call, StandardFile standard, bool text_only) {
  if (call.count() == 0) return call.checker.standard_file(standard, call.span);
  const Expr* file = call.checker.check_expression(*call.arguments[0]);
  if (file->type->is_string())
    return call.checker.error_expr(file->span, diag::kStringForFile, call.routine.name);
  return call.expect(file, text_only ? file->type->is_text() : file->type->is(TypeKind::File),
                     text_only ? "a text file" : "a file");
}

const Expr* component_size(const BuiltinCall& call, const Expr* file) {
  return call.constant(file->type->element != nullptr ? std::max<Int>(file->type->element->size, 1)
                                                      : 0);
}

const Expr* names_of(const BuiltinCall& call, const Type& type) {
  return call.checker.make_string(call.span, type.list_of_names());
}

// Checks each argument once, and makes a statement of each after the file, if a file comes first.
template <class Check, class Transfer>
const Stmt* transfer_each(const BuiltinCall& call, StandardFile standard, Check check,
                          Transfer transfer) {
  Checker& checker = call.checker;
  const Expr* first = call.count() > 0 ? check(0) : nullptr;
  const bool names_file = first != nullptr && first->type->is(TypeKind::File) &&
                          !call.arguments[0]->as<ast::Formatted>();
  if (first != nullptr && first->type->is_error()) {
    // It may be meant as a file of any type, so the others can be judged only by themselves.
    for (std::size_t i = 1; i < call.count(); ++i) check(i);
    return call.block();
  }
  const Expr* file = names_file ? first : checker.standard_file(standard, call.span);
  const bool ends_line = std::holds_alternative<Runtime>(call.routine.tag);
  const std::string_view name = call.routine.name;
  if (ends_line && !file->type->is_text())
    return checker.error_stmt(file->span, diag::kNoLines, name, name.substr(0, name.size() - 2));
  if (!ends_line && call.count() == (names_file ? 1 : 0))
    checker.refuses(call.span, ext::kEmptyTransfer, name);
  return checker.with_alias(call.span, file, [&](const Expr* place) {
    Stmts statements{};
    for (std::size_t i = names_file ? 1 : 0; i < call.count(); ++i) {
      BuiltinCall item = call;
      item.span = call.arguments[i]->span;
      checker.append(statements, transfer(item, place, i, i == 0 ? first : check(i)));
    }
    if (ends_line) {
      checker.append(statements, call.procedure(call.tag<Runtime>(), {checker.address_of(place)}));
    }
    return checker.make<Block>(call.span, statements);
  });
}

// ISO 7185 6.6.5.2: from a `file of T`, reading is an assignment. By 6.9.1, a char, an integer or a
// real can be read from text.
const Stmt* read_item(const BuiltinCall& call, const Expr* file, const Expr* target) {
  Checker& checker = call.checker;
  const Types& types = call.types;
  const Type& type = *target->type;
  const Expr* address = checker.address_of(file);
  const auto store = [&](const Type* as, Runtime function) {
    return call.assign(target, call.runtime(as, function, {address}));
  };
  if (!file->type->is_text()) {
    const Expr* next =
        call.runtime(types.pointer, Runtime::read_component, {address, component_size(call, file)});
    return call.assign(target, checker.make<Dereference>(call.span, file->type->element, next));
  }
  if (type.is_error()) return call.block();
  if (type.is(TypeKind::Char)) return store(types.character, Runtime::read_char);
  if (type.is(TypeKind::Real)) return store(types.real, Runtime::read_real);
  if (&type == types.qword) return store(types.qword, Runtime::read_unsigned);
  if (type.is(TypeKind::Integer)) return store(types.int64, Runtime::read_integer);
  if (!type.is_string() && !type.is_char_array() && !type.is(TypeKind::Enumeration))
    return checker.advice.not_readable(call.span, type);
  if (checker.refuses(call.span, ext::kReading, &type)) return call.block();
  if (type.is(TypeKind::Enumeration)) {
    return call.assign(
        target, call.runtime(type.host, Runtime::read_name, {address, names_of(call, type)}));
  }
  if (type.is_char_array()) {
    return call.procedure(Runtime::read_chars,
                          {address, checker.address_of(target), call.constant(type.size)});
  }
  return call.procedure(Runtime::read_string,
                        {address, checker.address_of(target), call.capacity_of(target)});
}

const Expr* value_to_write(const BuiltinCall& call, std::size_t i) {
  const auto* formatted = call.arguments[i]->as<ast::Formatted>();
  return call.checker.check_value(formatted != nullptr ? *formatted->value : *call.arguments[i]);
}

// ISO 7185 6.9.3.1: a number, a char, a boolean or a string is written with an optional width, and
// a real also with a number of decimals.
const Stmt* write_text(const BuiltinCall& call, const Expr* address, std::size_t i,
                       const Expr* value) {
  Checker& checker = call.checker;
  const Type& type = *value->type;
  const auto* formatted = call.arguments[i]->as<ast::Formatted>();
  const auto check_size = [&](const ast::Expr* written, std::string_view what) {
    return written ? checker.check_value_as(*written, call.types.int64, {what})
                   : call.constant(kNotGiven);
  };
  if (formatted != nullptr && formatted->width->as<ast::RealLiteral>())
    return checker.error_stmt(formatted->width->span, diag::kRealWidth);
  const Expr* width = check_size(formatted ? formatted->width : nullptr, "a width");
  const Expr* decimals =
      check_size(formatted ? formatted->decimals : nullptr, "a number of decimals");
  if (type.is_error()) return call.block();
  if (type.is(TypeKind::Real)) {
    return call.procedure(&type == call.types.single ? Runtime::write_single : Runtime::write_real,
                          {address, checker.convert(value, call.types.real), width, decimals});
  }
  if (formatted != nullptr && formatted->decimals != nullptr) {
    const Span with_width{formatted->span.begin, formatted->width->span.end};
    checker.report(formatted->decimals->span, diag::kDecimalsOfNonReal, &type, with_width);
  }
  const auto write = [&](Runtime function, const Expr* x) {
    return call.procedure(function, {address, x, width});
  };
  if (type.is(TypeKind::Integer)) {
    const bool is_qword = type.size == 8 && !type.is_signed();
    return write(is_qword ? Runtime::write_unsigned : Runtime::write_integer, value);
  }
  if (type.is(TypeKind::Char)) return write(Runtime::write_char, value);
  if (type.is(TypeKind::Boolean)) return write(Runtime::write_boolean, value);
  if (type.is(TypeKind::Enumeration)) {
    checker.refuses(call.span, ext::kWritingEnumeration);
    return call.procedure(Runtime::write_name, {address, value, names_of(call, type), width});
  }
  if (!type.is_textual()) return checker.advice.not_writable(*value);
  if (!value->as<StringConstant>() && !type.is_standard_string())
    checker.refuses(call.span, ext::kWritingArray);
  return write(Runtime::write_string, checker.convert_to_string(value));
}

// ISO 7185 6.6.5.2: to a `file of T`, `write(f, x)` is `f^ := x; put(f)`.
const Stmt* write_item(const BuiltinCall& call, const Expr* file, std::size_t i,
                       const Expr* value) {
  Checker& checker = call.checker;
  const Expr* address = checker.address_of(file);
  if (file->type->is_text()) return write_text(call, address, i, value);
  if (const auto* formatted = call.arguments[i]->as<ast::Formatted>())
    checker.report(formatted->width->span, diag::kWidthOfComponent);
  const Type* component = file->type->element;
  const Expr* blank = call.runtime(call.types.pointer, Runtime::blank_component,
                                   {address, component_size(call, file)});
  const Expr* buffer = checker.make<Dereference>(call.span, component, blank);
  value = checker.coerce(value, component, {"a component of this file"});
  return call.block(
      {checker.make<Assign>(call.span, buffer, value), call.procedure(Runtime::put, {address})});
}

}  // namespace

// ISO 7185 6.6.6.5: `eof` takes any file and `eoln` a text file. With none, it is `input`.
const Expr* check_file_test(const BuiltinCall& call) {
  const Runtime function = call.tag<Runtime>();
  const Expr* file = file_argument(call, kInput, /*text_only=*/function != Runtime::eof);
  return call.runtime(call.types.boolean, function, {call.checker.address_of(file)});
}

// ISO 7185 6.6.5.2: these open a file, for reading or for writing.
const Stmt* check_reset_or_rewrite(const BuiltinCall& call) {
  const Expr* file = file_argument(call, kInput, false);
  return call.procedure(call.tag<Runtime>(),
                        {call.checker.address_of(file), component_size(call, file)});
}

// ISO 7185 6.9.5: `page` takes a text file. With none, it is `output`.
const Stmt* check_page_or_flush(const BuiltinCall& call) {
  return call.procedure(call.tag<Runtime>(),
                        {call.checker.address_of(file_argument(call, kOutput, true))});
}

// ISO 7185 6.9.1 and 6.9.2: `read` and `readln` take an optional file, and then variables.
const Stmt* check_read(const BuiltinCall& call) {
  const auto check = [&](std::size_t i) {
    const Expr* target = call.checker.check_expression(*call.arguments[i]);
    if (i == 0 && target->type->is(TypeKind::File)) return target;
    if (target->as<StringConstant>() || call.arguments[i]->as<ast::StringLiteral>())
      return call.checker.error_expr(target->span, diag::kReadIntoText, call.routine.name);
    return call.checker.check_modifiable(target, Modification::Assign, call.destination());
  };
  return transfer_each(
      call, kInput, check,
      [](const BuiltinCall& item, const Expr* file, std::size_t, const Expr* target) {
        // A call in the variable comes before the reading, and may itself read.
        const auto read_into = [&](const Expr* place) { return read_item(item, file, place); };
        return target->has_calls ? item.checker.with_alias(item.span, target, read_into)
                                 : read_into(target);
      });
}

// ISO 7185 6.9.3 and 6.9.4: `write` and `writeln` take an optional file, and then values.
const Stmt* check_write(const BuiltinCall& call) {
  return transfer_each(
      call, kOutput, [&](std::size_t i) { return value_to_write(call, i); }, write_item);
}

// Extension: str(x:w:d, s) writes to a file in memory, and takes the text from there.
const Stmt* check_str(const BuiltinCall& call) {
  const Expr* value = value_to_write(call, 0);
  const bool printable =
      value->type->is_number() || (value->type->is_ordinal() && !value->type->is(TypeKind::Char));
  const Stmt* writing =
      write_text(call, call.runtime(call.types.pointer, Runtime::scratch_file, {}), 0,
                 call.expect(value, printable, "a number, a boolean or an enumeration"));
  const Expr* text = call.runtime(call.types.ansistring, Runtime::scratch_text, {});
  const Expr* target = call.variable(1);
  target = call.expect(target, target->type->is_string() || target->type->is_char_array(),
                       "a string variable here");
  return call.block({writing, call.assign(target, text)});
}

}  // namespace duet::sema
