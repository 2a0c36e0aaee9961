// When one type will do for another: type equivalence and compatibility.
#pragma once

#include "sema/types.h"

namespace duet::sema {

// A variable of one type can stand for a variable of the other. The standard has name equivalence
// (6.4.1): each type that is written out is a new one. Free Pascal has structural equivalence for
// all but records and enumerations.
bool equivalent(const Type& a, const Type& b, const Dialect& dialect);

// ISO 7185 6.4.5: both are one ordinal type, or subranges of it.
bool compatible_ordinals(const Type& a, const Type& b);

// ISO 7185 6.4.5: both are sets, of compatible base types, and both are packed or neither is.
bool compatible_sets(const Type& a, const Type& b, const Dialect& dialect);

// ISO 7185 6.4.4: `nil` belongs to every pointer type. Extension: so does a `pointer`.
bool compatible_references(const Type& a, const Type& b, const Dialect& dialect);

// ISO 7185 6.6.3.6: the parameters match one for one, and so do the results.
bool congruent(const Signature& a, const Signature& b, const Dialect& dialect);

// ISO 7185 6.6.3.8: an array of type `actual` can be passed for the open or conformant `formal`.
bool conforms(const Type& actual, const Type& formal, const Dialect& dialect);

}  // namespace duet::sema
