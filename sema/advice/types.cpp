// Advice on types: a value of the wrong one, and something else written where a type belongs.
#include <cmath>

#include "sema/advice/advice.h"
#include "sema/advice/free_pascal_layout.h"
#include "sema/describe.h"
#include "support/ascii.h"
#include "support/utf8.h"

namespace duet::sema {
namespace {

bool was_integer(const Expr& operand) {
  if (const auto* real = operand.as<RealConstant>()) return real->value == std::trunc(real->value);
  return operand.as<Convert>() && operand.to<Convert>().operand->type->is(TypeKind::Integer);
}

bool divides_integers(const Expr& value) {
  const auto* node = value.as<Binary>();
  if (node == nullptr) return false;
  return (node->op == Operator::Divide && was_integer(*node->left) && was_integer(*node->right)) ||
         divides_integers(*node->left) || divides_integers(*node->right);
}

}  // namespace

const Expr* Advice::mismatch(const Expr& value, const Type& type, Destination destination) {
  const Span span = value.span;
  if (type.is(TypeKind::Char) && mistaken_for_char(value)) return builder_.invalid(span);
  if (value.type == &type && type.holds_file)
    return error(Code::TypeMismatch, span, "a file, or a value that holds one, cannot be assigned");
  std::string expected = a_value_of(type);
  std::string found = a_value_of(*value.type);
  const bool named_alike = expected == found;
  if (value.as<StringConstant>() && type.is_standard_string()) {
    expected = fmt::format("a string of exactly {} characters", type.size);
    found = fmt::format("one of {}", value.to<StringConstant>().value.size());
  }
  if (named_alike) found = "of another type";
  constexpr std::string_view kTexts[] = {"{} must be {}, but it is {}",
                                         "'{}' holds {}, but this is {}",
                                         "'{}' takes {}, but this is {}"};
  const std::string text =
      fmt::format(fmt::runtime(kTexts[destination.kind]), destination.name, expected, found);
  if (!value.type->is(TypeKind::Real) || !type.is(TypeKind::Integer))
    return error(Code::TypeMismatch, span, text, help_for_mismatch(value, type, named_alike));
  const bool was_folded_division =
      value.as<RealConstant>() && excerpt(span).find('/') != std::string_view::npos;
  return error(Code::RealForInteger, span, text,
               was_folded_division || divides_integers(value)
                   ? "'/' always gives a real; 'div' divides integers"
                   : "'round' or 'trunc' turns a real into an integer");
}

std::string Advice::help_for_mismatch(const Expr& value, const Type& type, bool named_alike) const {
  using enum TypeKind;
  const Type& from = *value.type;
  const std::string_view written = excerpt(value.span);
  if (named_alike)
    return "types written out twice are two types; name one in a 'type' section for both";
  if (type.is(Boolean) && is_constant(value))
    return "the booleans are written true and false, without quotes";
  if (type.is(Enumeration) && value.as<StringConstant>())
    return "the values of an enumeration are names, written without quotes";
  if (type.is(Char) && value.as<OrdinalConstant>() && written.size() == 1 && is_digit(written[0]))
    return fmt::format("a char goes between quotes: '{}'", written);
  if (type.is(Boolean) && from.is_number())
    return fmt::format("compare it with something, as in '{} <> 0'", written);
  if (type.is(Char) && from.is_string())
    return "a char is exactly one character; s[1] is the first of a string s";
  if (type.is_number() && is_quoted_number(value)) return "a number is written without quotes";
  if (type.is_number() && from.is(Char)) return "'ord' gives the number of a char";
  if (type.is(File) && from.is_string()) return "a file is given its name with 'assign(f, name)'";
  if (type.is_number() && from.is_string() && !is_constant(value))
    return "'val' or 'strtoint' turns a string into a number";
  if (type.is_string() && from.is_number())
    return "'str' or 'inttostr' turns a number into a string";
  if (type.is(Array) && value.as<SetValue>())
    return "square brackets make a set; give the array's elements their values one by one";
  if (type.is(Routine) && from.closure && !type.closure)
    return "a nested routine can only go to a parameter written as 'procedure p(...)'";
  return {};
}

bool Advice::is_quoted_number(const Expr& value) const {
  const std::string_view written = excerpt(value.span);
  return written.size() > 2 && written.starts_with('\'') && is_constant(value) &&
         written.find_first_not_of("'0123456789.-") == std::string_view::npos &&
         written.find_first_of("0123456789") != std::string_view::npos;
}

// A letter such as 'é' looks like a char, and is a string.
bool Advice::mistaken_for_char(const Expr& value) {
  const std::string_view text = value.as<StringConstant>() ? value.to<StringConstant>().value : "";
  if (text.size() < 2 || first_character(text).length != text.size()) return false;
  error(Code::WideCharacter, value.span,
        fmt::format("'{}' takes {} bytes in UTF-8, and a char holds only one", text, text.size()),
        "use a string for it; or, if the file is in a one-byte code page, use --encoding=raw");
  return true;
}

const Expr* Advice::bad_cast(Span span, const Type& from, const Type& to) {
  std::string help;
  if (from.is(TypeKind::Real) && to.is_ordinal()) help = "use 'trunc' or 'round'";
  if (from.is_string() && to.is_number()) help = "use 'val' or 'strtoint'";
  if (from.is_number() && to.is_string()) help = "use 'str' or 'inttostr'";
  return error(Code::TypeMismatch, span,
               fmt::format("{} cannot be cast to '{}'", a_value_of(from), name_of(to)), help);
}

const Expr* Advice::wrong_variable_type(Span span, const Parameter& parameter, const Type& actual) {
  const std::string expected = name_of(*parameter.type);
  const std::string found = name_of(actual);
  return error(
      Code::BadArgument, span,
      fmt::format("'{}' needs a variable of type '{}', but this one is of {}", parameter.spelling,
                  expected, found == expected ? "another" : "type '" + found + "'"),
      "a 'var' parameter is the variable itself, so nothing can be converted");
}

void Advice::not_a_type(const ast::NotAType& node) {
  const ast::Expr& found = *node.found;
  const std::string_view written = excerpt(node.span);
  const auto* binary = found.as<ast::Binary>();
  Diagnostic& error = diagnostics_.report(Code::BadType, node.span, "'{}' is not a type", written);
  if (const auto* number = found.as<ast::IntegerLiteral>()) {
    error.with_help("a range needs both its ends, as in 1..{}", number->bits > 1 ? written : "10");
  } else if (found.as<ast::RealLiteral>() || (binary && binary->op == Operator::Subtract)) {
    error.help = "a range has two ends with two dots between them, as in 1..10";
  } else if (const auto* pointer = found.as<ast::Dereference>()) {
    error.with_help("in a type the '^' comes first: '^{}'", excerpt(pointer->base->span));
  } else if (found.as<ast::SetConstructor>()) {
    error.help = "an enumeration goes in round brackets, as (red, green), and a range in none";
  } else if (found.as<ast::Call>()) {
    error.help = "the length of a string goes in square brackets, as in string[20]";
  }
}

void Advice::check_file_layout(Span span, const Type& component) {
  const Type* record = is_iso_mode() ? nullptr : record_laid_out_differently(component);
  if (record == nullptr) return;
  diagnostics_
      .report(Code::FileLayout, span,
              "Free Pascal lays this type out differently, so the two cannot share the file")
      .with_note(record->record->fields.front()->span,
                 "the record that begins here is not packed, but holds one that is")
      .with_help(
          "declare all the records in the type 'packed', or none of them; files that are already "
          "written may then have to be converted");
}

const Stmt* Advice::not_readable(Span span, const Type& type) {
  error(Code::BadArgument, span, a_value_of(type) + " cannot be read from text",
        type.is_array() || type.is(TypeKind::Record)
            ? "read its parts one by one"
            : "read a number, a char or a string, and work it out from that");
  return builder_.make_block(span);
}

const Stmt* Advice::not_writable(const Expr& value) {
  const Type& type = *value.type;
  error(Code::BadArgument, value.span, a_value_of(type) + " cannot be written as text",
        type.is(TypeKind::Pointer)   ? "to write what it points to, put '^' after it"
        : type.is(TypeKind::Routine) ? "to write what it returns, put '()' after it"
        : type.is(TypeKind::Set)     ? "write its members one by one, in a 'for' loop"
        : type.is(TypeKind::File)    ? "a file can only come first, as the place to write to"
                                     : "write its parts one by one");
  return builder_.make_block(value.span);
}

}  // namespace duet::sema
