// The arithmetic of constant folding, on plain numbers.
#pragma once

#include "sema/tree.h"

namespace duet::sema {

// A result that overflows is one that no integer type holds. A divisor must not be zero.
Int evaluate(Operator op, Int a, Int b, const Dialect& dialect);

// The set must be constant.
bool has_member(const Expr& set, Int value);

}  // namespace duet::sema
