#include "sema/relations.h"

#include <algorithm>

namespace duet::sema {
namespace {

// Types can refer to themselves through pointers. Two that have shown no difference this far in
// are taken to be different all the same, since their names differ.
constexpr int kDeepestComparison = 64;

bool alike(const Type* a, const Type* b, const Dialect& dialect, int depth);

bool alike(const Signature& a, const Signature& b, const Dialect& dialect, int depth) {
  return alike(a.result, b.result, dialect, depth) &&
         std::ranges::equal(
             a.parameters, b.parameters, [&](const Parameter& x, const Parameter& y) {
               return x.passing == y.passing && alike(x.type, y.type, dialect, depth) &&
                      (!dialect.strict_types || x.starts_section == y.starts_section);
             });
}

bool alike(const Type* a, const Type* b, const Dialect& dialect, int depth) {
  if (a == b) return true;
  if (a == nullptr || b == nullptr) return false;
  if (a->is_error() || b->is_error()) return true;
  if (a->kind != b->kind || depth > kDeepestComparison) return false;
  const auto parts = [&](const Type* x, const Type* y) { return alike(x, y, dialect, depth + 1); };
  if (a->is(TypeKind::OpenArray)) {
    return (a->low_bound == nullptr) == (b->low_bound == nullptr) && a->packed == b->packed &&
           parts(a->index, b->index) && parts(a->element, b->element);
  }
  if (a->is(TypeKind::Routine)) {
    return a->closure == b->closure && alike(*a->signature, *b->signature, dialect, depth + 1);
  }
  if (dialect.strict_types || a->is(TypeKind::Record) || a->size != b->size) return false;
  if (a->is_ordinal()) return same_ordinals(*a, *b) && a->range == b->range;
  return a->range == b->range && parts(a->element, b->element);
}

}  // namespace

bool same(const Type& a, const Type& b, const Dialect& dialect) {
  return alike(&a, &b, dialect, 0);
}

bool same_ordinals(const Type& a, const Type& b) {
  return a.is_ordinal() && a.kind == b.kind && (a.is(TypeKind::Integer) || a.host == b.host);
}

bool compatible_sets(const Type& a, const Type& b, const Dialect& dialect) {
  if (!a.is(TypeKind::Set) || !b.is(TypeKind::Set)) return false;
  if (dialect.strict_types && !a.constructed && !b.constructed && a.packed != b.packed)
    return false;
  return a.element == nullptr || b.element == nullptr || same_ordinals(*a.element, *b.element);
}

bool congruent(const Signature& a, const Signature& b, const Dialect& dialect) {
  return alike(a, b, dialect, 0);
}

bool conforms(const Type& actual, const Type& formal, const Dialect& dialect) {
  if (!formal.is(TypeKind::OpenArray)) return same(actual, formal, dialect);
  if (!actual.is_array()) return actual.is_error();
  if (formal.low_bound != nullptr) {
    if (actual.is(TypeKind::DynamicArray) || !same_ordinals(*actual.index, *formal.index))
      return false;
    if (dialect.strict_types && actual.packed != formal.packed) return false;
    if (actual.is(TypeKind::Array) && !formal.index->range.contains(actual.range)) return false;
  }
  return conforms(*actual.element, *formal.element, dialect);
}

}  // namespace duet::sema
