#include "sema/relations.h"

#include <algorithm>

namespace duet::sema {
namespace {

// Types can refer to themselves through pointers. Two that have shown no difference this far in
// are taken to be different all the same, since their names differ.
constexpr int kMaxComparisonDepth = 64;

bool match(const Type* a, const Type* b, const Dialect& dialect, int depth);

bool match(const Signature& a, const Signature& b, const Dialect& dialect, int depth) {
  return match(a.result, b.result, dialect, depth) &&
         std::ranges::equal(
             a.parameters, b.parameters, [&](const Parameter& x, const Parameter& y) {
               return x.passing == y.passing && match(x.type, y.type, dialect, depth) &&
                      (!dialect.strict_types || x.starts_section == y.starts_section);
             });
}

bool match(const Type* a, const Type* b, const Dialect& dialect, int depth) {
  if (a == b) return true;
  if (a == nullptr || b == nullptr) return false;
  if (a->is_error() || b->is_error()) return true;
  if (a->kind != b->kind || depth > kMaxComparisonDepth) return false;
  const auto parts = [&](const Type* x, const Type* y) { return match(x, y, dialect, depth + 1); };
  if (a->is(TypeKind::OpenArray)) {
    return a->is_conformant() == b->is_conformant() && a->packed == b->packed &&
           parts(a->index, b->index) && parts(a->element, b->element);
  }
  if (a->is(TypeKind::Routine)) {
    return a->closure == b->closure && match(*a->signature, *b->signature, dialect, depth + 1);
  }
  if (dialect.strict_types || a->is(TypeKind::Record) || a->size != b->size) return false;
  if (a->is_ordinal()) return compatible_ordinals(*a, *b) && a->range == b->range;
  return a->range == b->range && parts(a->element, b->element);
}

}  // namespace

bool equivalent(const Type& a, const Type& b, const Dialect& dialect) {
  return match(&a, &b, dialect, 0);
}

bool compatible_ordinals(const Type& a, const Type& b) {
  return a.is_ordinal() && a.kind == b.kind && (a.is(TypeKind::Integer) || a.host == b.host);
}

bool compatible_sets(const Type& a, const Type& b, const Dialect& dialect) {
  if (!a.is(TypeKind::Set) || !b.is(TypeKind::Set)) return false;
  if (dialect.strict_types && !a.constructed && !b.constructed && a.packed != b.packed)
    return false;
  return a.element == nullptr || b.element == nullptr ||
         compatible_ordinals(*a.element, *b.element);
}

bool compatible_references(const Type& a, const Type& b, const Dialect& dialect) {
  const auto is_untyped = [](const Type& type) {
    return type.is(TypeKind::Pointer) && !type.element;
  };
  return a.is_reference() && b.is_reference() &&
         (is_untyped(a) || is_untyped(b) || equivalent(a, b, dialect));
}

bool congruent(const Signature& a, const Signature& b, const Dialect& dialect) {
  return match(a, b, dialect, 0);
}

bool conforms(const Type& actual, const Type& formal, const Dialect& dialect) {
  if (!formal.is(TypeKind::OpenArray)) return equivalent(actual, formal, dialect);
  if (!actual.is_array()) return actual.is_error();
  if (formal.is_conformant()) {
    if (actual.is(TypeKind::DynamicArray) || !compatible_ordinals(*actual.index, *formal.index))
      return false;
    if (dialect.strict_types && actual.packed != formal.packed) return false;
    if (actual.is(TypeKind::Array) && !formal.index->range.contains(actual.range)) return false;
  }
  return conforms(*actual.element, *formal.element, dialect);
}

}  // namespace duet::sema
