// From the syntax of a type, which the standard calls a type-denoter, to the Type that it means
// (ISO 7185 6.4). Each constructor, such as `array` or `^`, makes a new type from older ones.
// Records are in records.cpp.
#include "sema/checker.h"

namespace duet::sema {

// ISO 7185 6.4.1: a name denotes an existing type, and anything else a new one, which gets `name`.
const Type* Checker::check_type(const ast::Type& node, std::string_view name) {
  if (const auto* named = node.as<ast::NamedType>(); named && named->length == nullptr)
    return look_up_type(*named->name);
  Type* type = check_new_type(node);
  if (type == nullptr) return types.error;
  if (type->size > kMaxTypeSize)
    return error_type(node.span, diag::kTypeTooLarge, kMaxTypeSize >> 30);
  type->name = name;
  return type;
}

Type* Checker::check_new_type(const ast::Type& node) {
  using Kind = ast::TypeKind;
  switch (node.type_kind()) {
    case Kind::NamedType: return check_string_type(node.to<ast::NamedType>());
    case Kind::EnumerationType: return check_enumeration(node.to<ast::EnumerationType>());
    case Kind::SubrangeType: return check_subrange(node.to<ast::SubrangeType>());
    case Kind::PointerType: return check_pointer_type(node.to<ast::PointerType>());
    case Kind::ArrayType: return check_array_type(node.to<ast::ArrayType>());
    case Kind::RecordType: return check_record_type(node.to<ast::RecordType>());
    case Kind::SetType: return check_set_type(node.to<ast::SetType>());
    case Kind::FileType: return check_file_type(node.to<ast::FileType>());
    case Kind::RoutineType:
      return types.routine(check_signature(node.to<ast::RoutineType>()), false);
    case Kind::ConformantArrayType: return error_null(node.span, diag::kMisplacedConformant);
    case Kind::NotAType: advice.not_a_type(node.to<ast::NotAType>()); return nullptr;
  }
  DUET_UNREACHABLE();
}

const Type* Checker::require_ordinal(const Type* type, Span span, std::string_view role) {
  if (type->is_ordinal() || type->is_error()) return type;
  return error_type(span, diag::kNotOrdinalType, role, name_of(*type));
}

// ISO 7185 6.4.2.3: each name is a new constant, and they are numbered from 0.
Type* Checker::check_enumeration(const ast::EnumerationType& node) {
  std::vector<std::string_view> names;
  for (const ast::Identifier* name : node.names) names.push_back(spelling(name->span));
  Type* type = types.enumeration(std::move(names));
  for (Int number = 0; const ast::Identifier* name : node.names) {
    const Expr* value = make_ordinal(name->span, number++, type);
    declare(*name, {.kind = SymbolKind::Constant, .type = type, .constant = value});
  }
  return type;
}

// ISO 7185 6.4.2.4: the ends are constants of one ordinal type, and the first is not the greater.
Type* Checker::check_subrange(const ast::SubrangeType& node) {
  const Expr* low = check_constant(*node.low);
  const Expr* high = check_constant(*node.high);
  if (low->type->is_error() || high->type->is_error()) return nullptr;
  if (advice.mistaken_for_char(*low) || advice.mistaken_for_char(*high)) return nullptr;
  if (!compatible_ordinals(*low->type, *high->type))
    return error_null(node.span, diag::kMixedSubrange, low->type, high->type);
  const Interval range = Member{low, high}.range();
  if (range.empty()) return error_null(node.span, diag::kEmptySubrange, to_text(range, *low->type));
  if (!types.narrowest_integer(range)->storage_range().contains(range))
    return error_null(node.span, diag::kSubrangeTooWide);
  return types.subrange(low->type, range);
}

// ISO 7185 6.4.3.2: each index is of an ordinal type. array[i, j] of t is array[i] of array[j] of
// t. Extension: with no index, it is a dynamic array.
Type* Checker::check_array_type(const ast::ArrayType& node) {
  std::vector<const Type*> indices;
  for (const ast::Type* index : node.indices) {
    indices.push_back(require_ordinal(check_type(*index), index->span, "an index"));
    if (index->as<ast::NotAType>()) break;  // array[1, 10] and array[3, 3] are one mistake each
  }
  // A record may hold a dynamic array of its own kind, since that is only a pointer.
  const auto* named = node.element->as<ast::NamedType>();
  if (indices.empty() && record_depth_ > 0 && named && being_defined_ == named->name->name) {
    const Type* itself = types.unknown(excerpt(named->name->span));
    return pending_pointers_->emplace_back(types.dynamic_array(itself), named->name).first;
  }
  const Type* element = check_type(*node.element);
  if (element->is_error() || std::ranges::count(indices, types.error) > 0) return nullptr;
  if (indices.empty()) return types.dynamic_array(element);
  for (; indices.size() > 1; indices.pop_back()) {
    element = types.array(indices.back(), element, node.packed);
  }
  return types.array(indices.front(), element, node.packed);
}

// ISO 7185 6.4.3.4: the base type is an ordinal type.
Type* Checker::check_set_type(const ast::SetType& node) {
  const Span span = node.element->span;
  const Type* base = require_ordinal(check_type(*node.element), span, "the members of a set");
  if (base->is_error() || !check_set_range(span, base->range)) return nullptr;
  return types.set_of(base, base->range, node.packed);
}

// ISO 7185 6.4.3.5: the components are not files, and hold none.
Type* Checker::check_file_type(const ast::FileType& node) {
  const Type* component = check_type(*node.element);
  if (component->is_error()) return nullptr;
  if (component->holds_file) return error_null(node.element->span, diag::kFileOfFiles);
  if (component->managed) return error_null(node.element->span, diag::kFileOfManaged);
  advice.check_file_layout(node.element->span, *component);
  return types.file_of(component, node.packed);
}

// ISO 7185 6.4.4. In a type section, the target is looked up when the section ends.
Type* Checker::check_pointer_type(const ast::PointerType& node) {
  program.has_pointer_types = true;
  if (pending_pointers_) {
    const Type* later = types.unknown(excerpt(node.target->span));
    return pending_pointers_->emplace_back(types.pointer_to(later), node.target).first;
  }
  const Type* target = look_up_type(*node.target);
  return target->is_error() ? nullptr : types.pointer_to(target);
}

// Extension: string[n] holds up to n characters.
Type* Checker::check_string_type(const ast::NamedType& node) {
  const Type* base = look_up_type(*node.name);
  if (base->is_error()) return nullptr;
  if (!base->is_string())
    return error_null(node.span, diag::kLengthOfNonString, node.length->span, node.name->span);
  const Expr* length = coerce(check_constant(*node.length), types.int64, {"a length"});
  if (!length->as<OrdinalConstant>()) return nullptr;
  const Int capacity = length->to<OrdinalConstant>().value();
  if (capacity < 1 || capacity > 255) return error_null(node.length->span, diag::kBadStringLength);
  return types.short_string(static_cast<int>(capacity));
}

}  // namespace duet::sema
