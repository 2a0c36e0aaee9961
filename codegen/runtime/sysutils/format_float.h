// The forms in which the unit sysutils prints a real: `floattostrf`, and through it `floattostr`
// and `format`. `formatfloat` follows a pattern instead.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

// In the order of Pascal's TFloatFormat.
enum class FloatFormat { General, Exponent, Fixed, Number, Currency };

// `type_digits` is how many digits the value's type holds, and `precision` how many the first two
// forms show. `digits` counts those of the exponent in the second, and the decimals in the others.
// The result, whose end is returned, takes less than kMaxRealLength bytes.
char* format_float(double value, Int type_digits, FloatFormat format, Int precision, Int digits,
                   char* out);

}  // namespace duet::runtime
