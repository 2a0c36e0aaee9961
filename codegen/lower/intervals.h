// Interval arithmetic, for value-range analysis: from the ranges of its operands, a range that an
// operation's result must lie in. A run-time check is left out if the range shows that it cannot
// fail. The bounds have 128 bits, so they are exact where the program's own arithmetic overflows.
#pragma once

#include "sema/tree.h"

namespace duet::codegen {

using sema::Int;
using sema::Interval;
using sema::Operator;

inline constexpr Interval kInt32{INT32_MIN, INT32_MAX};
inline constexpr Interval kInt64{INT64_MIN, INT64_MAX};

// Of a string or dynamic array. There are not the addresses for a longer one.
inline constexpr Interval kLengths{0, Int{1} << 47};

// Of +, - or *.
Interval arithmetic_range(Operator op, Interval a, Interval b);
Interval quotient_range(Interval a, Interval b);
// The remainder has the sign of `a`.
Interval remainder_range(Interval a, Interval b);

// The greatest absolute value.
Int magnitude(Interval range);

// What is left of the range once a check has confined it to `limits`. It is never empty.
Interval clipped(Interval range, Interval limits);

}  // namespace duet::codegen
