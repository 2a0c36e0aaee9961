// When one type will do for another (ISO 7185, 6.4.5, 6.6.3.6 and 6.6.3.8).
#pragma once

#include "sema/types.h"

namespace duet::sema {

// A variable of one type can stand for a variable of the other. The standard wants the very same
// type; Free Pascal also takes arrays, pointers, sets and files that are built alike.
bool same(const Type& a, const Type& b, const Dialect& dialect);

// Both are ordinal, and their values can be compared.
bool same_ordinals(const Type& a, const Type& b);

// Both are sets, and they can be combined.
bool compatible_sets(const Type& a, const Type& b, const Dialect& dialect);

bool congruent(const Signature& a, const Signature& b, const Dialect& dialect);

// An array of type `actual` can be passed for the open or conformant array `formal`.
bool conforms(const Type& actual, const Type& formal, const Dialect& dialect);

}  // namespace duet::sema
