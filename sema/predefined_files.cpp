// The predefined routines on files. `writeln(a, b)` becomes one call of the runtime for each of
// a and b, and one for the end of the line.
#include "sema/invocation.h"

namespace duet::sema {
namespace {

constexpr int kInput = 0;
constexpr int kOutput = 1;

const Expr* file_argument(const Invocation& call, int standard, bool text_only) {
  if (call.count() == 0) return call.checker.standard_file(standard, call.span);
  const Expr* file = call.checker.expression(*call.arguments[0]);
  if (file->type->is_string()) {
    call.checker
        .report(Code::BadArgument, file->span, "'{}' takes a file, but this is a string", call.name)
        .with_help("give a file variable this name with 'assign(f, name)', and pass the variable");
    return call.invalid();
  }
  return call.expect(file, text_only ? file->type->is_text() : file->type->is(TypeKind::File),
                     text_only ? "a text file" : "a file");
}

const Expr* component_size(const Invocation& call, const Expr* file) {
  return call.number(file->type->element != nullptr ? std::max<Int>(file->type->element->size, 1)
                                                    : 0);
}

const Expr* names_of(const Invocation& call, const Type& type) {
  return call.checker.text(call.span, type.list_of_names());
}

// Checks each argument once, and makes a statement of each after the file, if a file comes first.
template <class Check, class Transfer>
const Stmt* transfer_each(const Invocation& call, int standard, Check check, Transfer transfer) {
  Checker& checker = call.checker;
  const Expr* first = call.count() > 0 ? check(0) : nullptr;
  const bool names_file = first != nullptr && first->type->is(TypeKind::File) &&
                          !call.arguments[0]->as<ast::Formatted>();
  if (first != nullptr && first->type->is_error()) {
    // It may be meant as a file of any type, so the others can be judged only by themselves.
    for (std::size_t i = 1; i < call.count(); ++i) check(i);
    return call.nothing();
  }
  const Expr* file = names_file ? first : checker.standard_file(standard, call.span);
  const bool ends_line = call.name.ends_with("ln");
  if (ends_line && !file->type->is_text()) {
    checker
        .report(Code::BadArgument, file->span, "'{}' needs a text file: a 'file of' has no lines",
                call.name)
        .with_help("use '{}'", call.name.substr(0, call.name.size() - 2));
    return call.nothing();
  }
  if (!ends_line && call.count() == (names_file ? 1 : 0)) {
    checker.refuse_extension(call.span, fmt::format("'{0}' with nothing to {0}", call.name));
  }
  return checker.with_place(call.span, file, [&](const Expr* place) {
    Stmts statements{};
    for (std::size_t i = names_file ? 1 : 0; i < call.count(); ++i) {
      Invocation item = call;
      item.span = call.arguments[i]->span;
      checker.append(statements, transfer(item, place, i, i == 0 ? first : check(i)));
    }
    if (ends_line) {
      checker.append(statements,
                     call.perform(standard == kInput ? Runtime::read_line : Runtime::write_line,
                                  {checker.address_of(place)}));
    }
    return checker.statement<Block>(call.span, statements);
  });
}

const Stmt* read_item(const Invocation& call, const Expr* file, const Expr* target) {
  Checker& checker = call.checker;
  const Types& types = call.types;
  const Type& type = *target->type;
  const Expr* address = checker.address_of(file);
  const auto store = [&](const Type* as, Runtime function) {
    return checker.assign(call.span, target, call.runtime(as, function, {address}));
  };
  if (!file->type->is_text()) {
    const Expr* next =
        call.runtime(types.pointer, Runtime::read_component, {address, component_size(call, file)});
    return checker.assign(call.span, target,
                          checker.make<Dereference>(call.span, file->type->element, next));
  }
  if (type.is_error()) return call.nothing();
  if (type.is(TypeKind::Char)) return store(types.character, Runtime::read_char);
  if (type.is(TypeKind::Real)) return store(types.real, Runtime::read_real);
  if (&type == types.qword) return store(types.qword, Runtime::read_unsigned);
  if (type.is(TypeKind::Integer)) return store(types.int64, Runtime::read_integer);
  if (!type.is_string() && !type.is_char_array() && !type.is(TypeKind::Enumeration)) {
    checker.report(Code::BadArgument, call.span, "{} cannot be read from text", a_value_of(type))
        .with_help("{}", type.is_array() || type.is(TypeKind::Record)
                             ? "read its parts one by one"
                             : "read a number, a char or a string, and work it out from that");
    return call.nothing();
  }
  if (checker.refuse_extension(call.span, fmt::format("reading {}", a_value_of(type))))
    return call.nothing();
  if (type.is(TypeKind::Enumeration)) {
    return checker.assign(
        call.span, target,
        call.runtime(type.host, Runtime::read_name, {address, names_of(call, type)}));
  }
  if (type.is_char_array()) {
    return call.perform(Runtime::read_chars,
                        {address, checker.address_of(target), call.number(type.size)});
  }
  return call.perform(Runtime::read_string,
                      {address, checker.address_of(target), capacity_of(call, target)});
}

const Expr* value_to_write(const Invocation& call, std::size_t i) {
  const auto* formatted = call.arguments[i]->as<ast::Formatted>();
  return call.checker.value(formatted != nullptr ? *formatted->value : *call.arguments[i]);
}

const Stmt* write_text(const Invocation& call, const Expr* address, std::size_t i,
                       const Expr* value) {
  Checker& checker = call.checker;
  const Type& type = *value->type;
  const auto* formatted = call.arguments[i]->as<ast::Formatted>();
  const auto measure = [&](const ast::Expr* written, std::string_view what) {
    return written ? checker.value_as(*written, call.types.int64, {Purpose::Other, what})
                   : call.number(kNotGiven);
  };
  if (formatted != nullptr && formatted->width->as<ast::RealLiteral>()) {
    checker
        .report(Code::RealForInteger, formatted->width->span,
                "a width must be an integer, but it is a real")
        .with_help("the decimals come after a second ':', as in 'x:8:2'");
    return call.nothing();
  }
  const Expr* width = measure(formatted ? formatted->width : nullptr, "a width");
  const Expr* decimals = measure(formatted ? formatted->decimals : nullptr, "a number of decimals");
  if (type.is_error()) return call.nothing();
  if (type.is(TypeKind::Real)) {
    return call.perform(&type == call.types.single ? Runtime::write_single : Runtime::write_real,
                        {address, checker.convert(value, call.types.real), width, decimals});
  }
  if (formatted != nullptr && formatted->decimals != nullptr) {
    checker
        .report(Code::BadArgument, formatted->decimals->span,
                "only a real has decimals, and this is {}", a_value_of(type))
        .with_help("give just a width, as in '{}'",
                   checker.source({formatted->span.begin, formatted->width->span.end}));
  }
  switch (type.kind) {
    case TypeKind::Integer:
      return call.perform(
          type.size == 8 && !type.is_signed() ? Runtime::write_unsigned : Runtime::write_integer,
          {address, value, width});
    case TypeKind::Char: return call.perform(Runtime::write_char, {address, value, width});
    case TypeKind::Boolean: return call.perform(Runtime::write_boolean, {address, value, width});
    case TypeKind::Enumeration:
      checker.refuse_extension(call.span, "writing an enumeration");
      return call.perform(Runtime::write_name, {address, value, names_of(call, type), width});
    default: break;
  }
  if (checker.is_textual(type)) {
    const bool standard = value->as<StringConstant>() || type.is_standard_string();
    if (!standard)
      checker.refuse_extension(call.span,
                               "writing an array that is not a packed array[1..n] of char");
    return call.perform(Runtime::write_string, {address, checker.as_string(value), width});
  }
  checker.report(Code::BadArgument, value->span, "{} cannot be written as text", a_value_of(type))
      .with_help("{}", type.is(TypeKind::Pointer)   ? "to write what it points to, put '^' after it"
                       : type.is(TypeKind::Routine) ? "to write what it returns, put '()' after it"
                       : type.is(TypeKind::Set) ? "write its members one by one, in a 'for' loop"
                       : type.is(TypeKind::File)
                           ? "a file can only come first, as the place to write to"
                           : "write its parts one by one");
  return call.nothing();
}

const Stmt* write_item(const Invocation& call, const Expr* file, std::size_t i, const Expr* value) {
  Checker& checker = call.checker;
  const Expr* address = checker.address_of(file);
  if (file->type->is_text()) return write_text(call, address, i, value);
  if (const auto* formatted = call.arguments[i]->as<ast::Formatted>()) {
    checker.report(Code::BadArgument, formatted->width->span, "only a text file takes a width");
  }
  const Type* component = file->type->element;
  const Expr* blank = call.runtime(call.types.pointer, Runtime::blank_component,
                                   {address, component_size(call, file)});
  return checker.block(
      call.span,
      {checker.statement<Assign>(
           call.span, checker.make<Dereference>(call.span, component, blank),
           checker.coerce(value, component, {Purpose::Other, "a component of this file"})),
       call.perform(Runtime::put, {address})});
}

}  // namespace

// eof, eoln, seekeof or seekeoln
const Expr* file_test(const Invocation& call) {
  const Expr* file = file_argument(call, kInput, call.name != "eof");
  const Runtime function = call.name == "eof"       ? Runtime::eof
                           : call.name == "eoln"    ? Runtime::eoln
                           : call.name == "seekeof" ? Runtime::seekeof
                                                    : Runtime::seekeoln;
  return call.runtime(call.types.boolean, function, {call.checker.address_of(file)});
}

const Stmt* reset_or_rewrite(const Invocation& call) {
  const Expr* file = file_argument(call, kInput, false);
  return call.perform(call.name == "reset" ? Runtime::reset : Runtime::rewrite,
                      {call.checker.address_of(file), component_size(call, file)});
}

const Stmt* page_or_flush(const Invocation& call) {
  return call.perform(call.name == "page" ? Runtime::page : Runtime::flush,
                      {call.checker.address_of(file_argument(call, kOutput, true))});
}

const Stmt* read(const Invocation& call) {
  const auto check = [&](std::size_t i) {
    const Expr* target = call.checker.expression(*call.arguments[i]);
    if (i == 0 && target->type->is(TypeKind::File)) return target;
    if (target->as<StringConstant>() || call.arguments[i]->as<ast::StringLiteral>()) {
      call.checker.report(Code::NotAVariable, target->span, "'{}' takes only variables", call.name)
          .with_help("print a prompt with 'write' first; the name of a variable has no quotes");
      return call.invalid();
    }
    return call.checker.change(target, Access::Write, fmt::format("'{}'", call.name));
  };
  return transfer_each(
      call, kInput, check,
      [](const Invocation& item, const Expr* file, std::size_t, const Expr* target) {
        // A call in the variable comes before the reading, and may itself read.
        const auto read_into = [&](const Expr* place) { return read_item(item, file, place); };
        return target->has_calls ? item.checker.with_place(item.span, target, read_into)
                                 : read_into(target);
      });
}

const Stmt* write(const Invocation& call) {
  return transfer_each(
      call, kOutput, [&](std::size_t i) { return value_to_write(call, i); }, write_item);
}

// str(x:w:d, s) writes to a file in memory, and takes the text from there.
const Stmt* str(const Invocation& call) {
  const Expr* value = value_to_write(call, 0);
  const bool printable =
      value->type->is_number() || (value->type->is_ordinal() && !value->type->is(TypeKind::Char));
  const Stmt* writing =
      write_text(call, call.runtime(call.types.pointer, Runtime::scratch_file, {}), 0,
                 call.expect(value, printable, "a number, a boolean or an enumeration"));
  const Expr* text = call.runtime(call.types.ansistring, Runtime::scratch_text, {});
  const Expr* target = call.variable(1, Access::Write);
  target = call.expect(target, target->type->is_string() || target->type->is_char_array(),
                       "a string variable here");
  return call.checker.block(call.span, {writing, call.checker.assign(call.span, target, text)});
}

}  // namespace duet::sema
