// What the library's conversions share with its other routines.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

// What an uncaught EConvertError ends a program with.
inline constexpr int kConversionStatus = 217;

// These set a variable of `bytes` bytes. In a packed record it may be at any address.
void store_integer(void* variable, Int bytes, Int value);
void store_real(void* variable, Int bytes, double value);

}  // namespace duet::runtime
