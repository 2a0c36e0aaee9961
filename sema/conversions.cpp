// Assignment compatibility (ISO 7185, 6.4.6), the conversions that it implies, and casts.
#include <cmath>

#include "sema/checker.h"
#include "support/ascii.h"
#include "support/utf8.h"

namespace duet::sema {
namespace {

// The first `/` in an expression whose operands were both integers.
const Binary* division_of_integers(const Expr& value) {
  const auto* node = value.as<Binary>();
  if (node == nullptr) return nullptr;
  const auto was_integer = [](const Expr* operand) {
    const auto* known = operand->as<RealConstant>();
    const auto* converted = operand->as<Convert>();
    return known ? known->value == std::trunc(known->value)
                 : converted && converted->operand->type->is(TypeKind::Integer);
  };
  if (node->op == Operator::Divide && was_integer(node->left) && was_integer(node->right))
    return node;
  const Binary* left = division_of_integers(*node->left);
  return left != nullptr ? left : division_of_integers(*node->right);
}

}  // namespace

const Expr* Checker::coerce(const Expr* value, const Type* type, Purpose purpose) {
  if (value->type->is_error() || type->is_error()) return invalid(value->span);
  if (const Expr* converted = try_coerce(value, type)) return converted;
  report_mismatch(value, type, purpose);
  return invalid(value->span);
}

// Returns null, and reports nothing, if the value is not of a kind that the type can take.
const Expr* Checker::try_coerce(const Expr* value, const Type* type) {
  const Type& from = *value->type;
  if (type->is_ordinal()) return same_ordinals(from, *type) ? convert(value, type) : nullptr;
  if (type->is_string()) return is_textual(from) ? as_string(value) : nullptr;
  if (&from == types.nil) return type->is_reference() ? ordinal(value->span, 0, type) : nullptr;
  switch (type->kind) {
    case TypeKind::Real: return from.is_number() ? convert(value, type) : nullptr;
    case TypeKind::Set:
      return compatible_sets(from, *type, dialect) ? convert_set(value, type) : nullptr;
    case TypeKind::Pointer:
      if (from.is(TypeKind::Pointer) && (from.element == nullptr || type->element == nullptr)) {
        program_.has_type_punning = true;
        return value;
      }
      break;
    case TypeKind::Routine:
      if (!from.is(TypeKind::Routine) || (from.closure && !type->closure) ||
          !congruent(*from.signature, *type->signature, dialect)) {
        return nullptr;
      }
      return from.closure == type->closure ? value : convert(value, type);
    case TypeKind::OpenArray:
      return &from == type && type->low_bound != nullptr && !type->managed ? value : nullptr;
    default: break;
  }
  if (same(from, *type, dialect)) return type->holds_file && dialect.strict_types ? nullptr : value;
  return type->is_char_array() && is_textual(from) ? to_char_array(value, type) : nullptr;
}

const Expr* Checker::to_char_array(const Expr* value, const Type* type) {
  if (dialect.strict_types) {
    if (!type->is_standard_string() || standard_length(*value) != type->size) return nullptr;
    if (!value->as<StringConstant>()) return value;
  }
  value = as_string(value);
  if (const auto* known = value->as<StringConstant>())
    return make<StringConstant>(value->span, type, known->value);
  return make<Convert>(value->span, type, value);
}

bool Checker::is_textual(const Type& type) const {
  return type.is_string() || type.is(TypeKind::Char) || type.is_char_array() ||
         (type.is(TypeKind::OpenArray) && type.element->is(TypeKind::Char));
}

const Expr* Checker::as_string(const Expr* value) {
  if (value->type->is_string() || value->type->is_error()) return value;
  if (const auto* known = value->as<StringConstant>()) return text(value->span, known->value);
  if (const auto* known = value->as<OrdinalConstant>()) {
    return text(value->span, program_.arena.copy(std::string(1, static_cast<char>(known->bits))));
  }
  const bool is_short = value->type->size > 0 && value->type->size < types.string->size;
  return make<Convert>(value->span, is_short ? types.string : types.ansistring, value);
}

const Expr* Checker::convert(const Expr* value, const Type* type) {
  const Span span = value->span;
  if (value->type == type || value->type->is_error()) return value;
  const bool checked = switches(span).range_checks;
  const auto* whole = value->as<OrdinalConstant>();
  if (whole != nullptr && type->is_ordinal()) {
    if (!checked || type->range.contains(whole->value())) return convert_unchecked(value, type);
    if (refuse_value(
            Code::OutOfRange, span, "{} is outside the range {}",
            to_text(whole->value(), same_ordinals(*value->type, *type) ? *type : *types.integer),
            to_text(type->range, *type))) {
      return invalid(span);
    }
  }
  if (type->is(TypeKind::Real) && (whole != nullptr || value->as<RealConstant>())) {
    double real =
        whole != nullptr ? static_cast<double>(whole->value()) : value->to<RealConstant>().value;
    if (type == types.single) real = static_cast<float>(real);
    return std::isfinite(real) ? make<RealConstant>(span, type, real) : real_constant(span, real);
  }
  return checked_if(checked, make<Convert>(span, type, value));
}

// Between ordinal types, keeping the low bits.
const Expr* Checker::convert_unchecked(const Expr* value, const Type* type) {
  if (value->type == type || value->type->is_error()) return value;
  const auto* known = value->as<OrdinalConstant>();
  if (known == nullptr) return make<Convert>(value->span, type, value);
  if (type->is(TypeKind::Boolean)) return ordinal(value->span, (known->bits & 0xFF) != 0, type);
  const Interval storage = type->storage_range();
  return ordinal(value->span,
                 ((known->value() - storage.low) & (storage.count() - 1)) + storage.low, type);
}

const Expr* Checker::cast(const ast::Call& source, const Type* type) {
  const Span span = source.span;
  if (refuse_extension(span, "a cast")) return invalid(span);
  if (source.arguments.size() != 1) {
    report(Code::ArgumentCount, span, "a cast takes one value, not {}", source.arguments.size());
    return invalid(span);
  }
  const Expr* operand = value(*source.arguments.front(), type);
  const Type& from = *operand->type;
  if (from.is_error() || type->is_error()) return invalid(span);
  const bool same_size = from.size == type->size && !from.managed && !type->managed;
  if (from.is_ordinal() && type->is_ordinal()) {
    if (&from == type) return operand;
    const bool stays_variable = same_size && is_variable(*operand) &&
                                !type->is(TypeKind::Boolean) && !from.is(TypeKind::Boolean);
    if (stays_variable) return make<Reinterpret>(span, type, operand);
    return operand->as<OrdinalConstant>() ? convert_unchecked(operand, type)
                                          : make<Convert>(span, type, operand);
  }
  if (type->is_string() && is_textual(from)) {
    operand = as_string(operand);
    const auto* known = operand->as<StringConstant>();
    if (known == nullptr) return make<Convert>(span, type, operand);
    const bool is_short = type->is(TypeKind::ShortString);
    return make<StringConstant>(span, type,
                                known->value.substr(0, is_short ? type->size - 1 : SIZE_MAX));
  }
  if (const Expr* converted = try_coerce(operand, type); converted && converted->type == type) {
    return converted;
  }
  const bool is_address = from.is(TypeKind::Pointer) || type->is(TypeKind::Pointer);
  if (is_address && from.is(TypeKind::Integer)) operand = convert_unchecked(operand, types.int64);
  if (is_address && type->is(TypeKind::Integer)) {
    return convert_unchecked(make<Reinterpret>(span, types.int64, operand), type);
  }
  const bool real_to_integer = from.is(TypeKind::Real) && type->is_ordinal();
  if (operand->type->size == type->size && !from.managed && !type->managed && !real_to_integer &&
      !from.is(TypeKind::OpenArray)) {
    program_.has_type_punning = true;
    program_.makes_pointers |= !from.is(TypeKind::Pointer);
    return make<Reinterpret>(span, type, operand);
  }
  Diagnostic& error = report(Code::TypeMismatch, span, "{} cannot be cast to '{}'",
                             a_value_of(from), name_of(*type));
  if (real_to_integer) error.with_help("use 'trunc' or 'round'");
  if (from.is_string() && type->is_number()) error.with_help("use 'val' or 'strtoint'");
  if (from.is_number() && type->is_string()) error.with_help("use 'str' or 'inttostr'");
  return invalid(span);
}

// Reports a letter such as 'é' where a char is wanted, and says whether it did.
bool Checker::report_wide_character(const Expr* value) {
  const auto* known = value->as<StringConstant>();
  if (known == nullptr || known->value.size() < 2 ||
      first_character(known->value).length != known->value.size()) {
    return false;
  }
  report(Code::WideCharacter, value->span,
         "'{}' takes {} bytes in UTF-8, and a char holds only one", known->value,
         known->value.size())
      .with_help(
          "use a string for it; or, if the file is in a one-byte code page, use --encoding=raw");
  return true;
}

bool Checker::is_quoted_number(const Expr& value) const {
  const std::string_view written = source(value.span);
  return written.size() > 2 && written.starts_with('\'') && is_constant(value) &&
         written.find_first_not_of("'0123456789.-") == std::string_view::npos &&
         written.find_first_of("0123456789") != std::string_view::npos;
}

void Checker::report_mismatch(const Expr* value, const Type* type, Purpose purpose) {
  const Type& from = *value->type;
  if (type->is(TypeKind::Char) && report_wide_character(value)) return;
  std::string wanted = a_value_of(*type);
  std::string found = a_value_of(from);
  const bool look_alike = wanted == found;
  if (const auto* known = value->as<StringConstant>();
      known != nullptr && type->is_standard_string()) {
    wanted = fmt::format("a string of exactly {} characters", type->size);
    found = fmt::format("one of {}", known->value.size());
  }
  if (look_alike) found = "of another type";
  const bool real_for_integer = from.is(TypeKind::Real) && type->is(TypeKind::Integer);
  const Code code = real_for_integer ? Code::RealForInteger : Code::TypeMismatch;
  if (&from == type && type->holds_file) {
    report(code, value->span, "a file, or a value that holds one, cannot be assigned");
    return;
  }
  Diagnostic& error = purpose.kind == Purpose::Assignment
                          ? report(code, value->span, "'{}' holds {}, but this is {}",
                                   purpose.subject, wanted, found)
                      : purpose.kind == Purpose::Argument
                          ? report(code, value->span, "'{}' takes {}, but this is {}",
                                   purpose.subject, wanted, found)
                          : report(code, value->span, "{} must be {}, but it is {}",
                                   purpose.subject, wanted, found);

  if (real_for_integer) {
    const bool divides =
        division_of_integers(*value) != nullptr ||
        (value->as<RealConstant>() && source(value->span).find('/') != std::string_view::npos);
    error.with_help("{}", divides ? "'/' always gives a real; 'div' divides integers"
                                  : "'round' or 'trunc' turns a real into an integer");
  } else if (look_alike) {
    error.with_help("types written out twice are two types; name one in a 'type' section for both");
  } else if (type->is(TypeKind::Boolean) && is_constant(*value)) {
    error.with_help("the booleans are written true and false, without quotes");
  } else if (type->is(TypeKind::Enumeration) && value->as<StringConstant>()) {
    error.with_help("the values of an enumeration are names, written without quotes");
  } else if (type->is(TypeKind::Char) && value->as<OrdinalConstant>() &&
             source(value->span).size() == 1 && is_digit(source(value->span).front())) {
    error.with_help("a char goes between quotes: '{}'", source(value->span));
  } else if (type->is(TypeKind::Boolean) && from.is_number()) {
    error.with_help("compare it with something, as in '{} <> 0'", source(value->span));
  } else if (type->is(TypeKind::Char) && from.is_string()) {
    error.with_help("a char is exactly one character; s[1] is the first of a string s");
  } else if (type->is_number() && is_quoted_number(*value)) {
    error.with_help("a number is written without quotes");
  } else if (type->is_number() && from.is(TypeKind::Char)) {
    error.with_help("'ord' gives the number of a char");
  } else if (type->is(TypeKind::File) && from.is_string()) {
    error.with_help("a file is given its name with 'assign(f, name)'");
  } else if (type->is_number() && from.is_string() && !is_constant(*value)) {
    error.with_help("'val' or 'strtoint' turns a string into a number");
  } else if (type->is_string() && from.is_number()) {
    error.with_help("'str' or 'inttostr' turns a number into a string");
  } else if (type->is(TypeKind::Array) && value->as<SetValue>()) {
    error.with_help(
        "square brackets make a set; give the array's elements their values one by one");
  } else if (type->is(TypeKind::Routine) && from.is(TypeKind::Routine) && from.closure &&
             !type->closure) {
    error.with_help("a nested routine can only go to a parameter written as 'procedure p(...)'");
  }
}

}  // namespace duet::sema
