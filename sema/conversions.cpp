// Type conversions. A coercion is one that the language makes by itself, as from an integer to a
// real; a cast is one that the program asks for. Each becomes a node, or is folded into a constant.
#include <cmath>

#include "sema/checker.h"

namespace duet::sema {

const Expr* Checker::coerce(const Expr* value, const Type* type, Destination destination) {
  if (value->type->is_error() || type->is_error()) return invalid(value->span);
  if (const Expr* converted = try_coerce(value, type)) return converted;
  return advice.mismatch(*value, *type, destination);
}

// ISO 7185 6.4.6: assignment compatibility. Returns null, and reports nothing, if there is none.
const Expr* Checker::try_coerce(const Expr* value, const Type* type) {
  const Type& from = *value->type;
  if (&from == types.nil)
    return type->is_reference() ? make_ordinal(value->span, 0, type) : nullptr;
  switch (type->kind) {
    case TypeKind::Error: DUET_UNREACHABLE();
    case TypeKind::Integer:
    case TypeKind::Boolean:
    case TypeKind::Char:
    case TypeKind::Enumeration:
      return compatible_ordinals(from, *type) ? convert(value, type) : nullptr;
    case TypeKind::Real: return from.is_number() ? convert(value, type) : nullptr;
    case TypeKind::Set:
      return compatible_sets(from, *type, dialect) ? convert_set(value, type) : nullptr;
    case TypeKind::ShortString:
    case TypeKind::LongString: return from.is_textual() ? convert_to_string(value) : nullptr;
    case TypeKind::Pointer:
      // Extension: the type `pointer` goes with any other pointer.
      if (!from.is(TypeKind::Pointer) || (from.element && type->element)) break;
      program.has_type_punning = true;
      return value;
    case TypeKind::Routine:
      if (!from.is(TypeKind::Routine) || (from.closure && !type->closure)) return nullptr;
      if (!congruent(*from.signature, *type->signature, dialect)) return nullptr;
      return from.closure == type->closure ? value : convert(value, type);
    case TypeKind::OpenArray:
      return &from == type && type->is_conformant() && !type->managed ? value : nullptr;
    case TypeKind::Array:
    case TypeKind::DynamicArray:
    case TypeKind::Record:
    case TypeKind::File: break;
  }
  if (!equivalent(from, *type, dialect)) return try_char_array(value, type);
  return type->holds_file && dialect.strict_types ? nullptr : value;
}

// ISO 7185 6.4.5: string types of one length are compatible. Extension: text of any length will do.
const Expr* Checker::try_char_array(const Expr* value, const Type* type) {
  if (!type->is_char_array() || !value->type->is_textual()) return nullptr;
  if (dialect.strict_types) {
    if (!type->is_standard_string() || standard_length(*value) != type->size) return nullptr;
    if (!value->as<StringConstant>()) return value;
  }
  value = convert_to_string(value);
  if (const auto* constant = value->as<StringConstant>())
    return make<StringConstant>(value->span, type, constant->value);
  return make<Convert>(value->span, type, value);
}

const Expr* Checker::convert_to_string(const Expr* value) {
  const Span span = value->span;
  if (value->type->is_string() || value->type->is_error()) return value;
  if (const auto* text = value->as<StringConstant>()) return make_string(span, text->value);
  if (const auto* c = value->as<OrdinalConstant>())
    return make_string(span, program.arena.copy(std::string(1, static_cast<char>(c->bits))));
  const bool is_short = value->type->size > 0 && value->type->size < types.string->size;
  return make<Convert>(span, is_short ? types.string : types.ansistring, value);
}

// ISO 7185 6.4.6: it is an error if an ordinal value is outside the range of its new type.
const Expr* Checker::convert(const Expr* value, const Type* type) {
  const Span span = value->span;
  if (value->type == type || value->type->is_error()) return value;
  const bool checked = switches(span).range_checks;
  const auto* ordinal = value->as<OrdinalConstant>();
  if (ordinal != nullptr && type->is_ordinal()) {
    if (!checked || type->range.contains(ordinal->value())) return convert_unchecked(value, type);
    const Type& shown_as = compatible_ordinals(*value->type, *type) ? *type : *types.integer;
    if (rejects_value(span, diag::kOutsideRange, to_text(ordinal->value(), shown_as),
                      to_text(type->range, *type))) {
      return invalid(span);
    }
  }
  if (type->is(TypeKind::Real) && (ordinal != nullptr || value->as<RealConstant>())) {
    double real = ordinal ? static_cast<double>(ordinal->value()) : value->to<RealConstant>().value;
    if (type == types.single) real = static_cast<float>(real);
    return std::isfinite(real) ? make<RealConstant>(span, type, real) : build_real(span, real);
  }
  return checked_if(checked, make<Convert>(span, type, value));
}

// Between ordinal types, keeping the low bits.
const Expr* Checker::convert_unchecked(const Expr* value, const Type* type) {
  if (value->type == type || value->type->is_error()) return value;
  const auto* constant = value->as<OrdinalConstant>();
  if (constant == nullptr) return make<Convert>(value->span, type, value);
  if (type->is(TypeKind::Boolean))
    return make_ordinal(value->span, (constant->bits & 0xFF) != 0, type);
  const Interval storage = type->storage_range();
  const Int wrapped = ((constant->value() - storage.low) & (storage.count() - 1)) + storage.low;
  return make_ordinal(value->span, wrapped, type);
}

// Extension: T(x) converts x to T if it can, and otherwise takes the bytes of x as a T.
const Expr* Checker::check_cast(const ast::Call& node, const Type* type) {
  const Span span = node.span;
  if (refuses(span, ext::kCast)) return invalid(span);
  if (node.arguments.size() != 1)
    return error_expr(span, diag::kCastArguments, node.arguments.size());
  const Expr* x = check_value(*node.arguments.front(), type);
  const Type& from = *x->type;
  if (from.is_error() || type->is_error()) return invalid(span);

  if (from.is_ordinal() && type->is_ordinal()) {
    if (&from == type) return x;
    const bool has_boolean = type->is(TypeKind::Boolean) || from.is(TypeKind::Boolean);
    if (from.size == type->size && is_variable(*x) && !has_boolean)
      return make<Reinterpret>(span, type, x);
    return x->as<OrdinalConstant>() ? convert_unchecked(x, type) : make<Convert>(span, type, x);
  }
  if (type->is_string() && from.is_textual()) {
    x = convert_to_string(x);
    if (!x->as<StringConstant>()) return make<Convert>(span, type, x);
    const std::size_t capacity = type->is(TypeKind::ShortString) ? type->size - 1 : SIZE_MAX;
    return make<StringConstant>(span, type, x->to<StringConstant>().value.substr(0, capacity));
  }
  if (const Expr* coerced = try_coerce(x, type); coerced && coerced->type == type) return coerced;

  if (from.is(TypeKind::Pointer) && type->is(TypeKind::Integer))
    return convert_unchecked(make<Reinterpret>(span, types.int64, x), type);
  if (from.is(TypeKind::Integer) && type->is(TypeKind::Pointer))
    x = convert_unchecked(x, types.int64);
  if (x->type->size != type->size || from.managed || type->managed ||
      from.is(TypeKind::OpenArray) || (from.is(TypeKind::Real) && type->is_ordinal())) {
    return advice.bad_cast(span, from, *type);
  }
  program.has_type_punning = true;
  program.makes_pointers |= !from.is(TypeKind::Pointer);
  return make<Reinterpret>(span, type, x);
}

}  // namespace duet::sema
