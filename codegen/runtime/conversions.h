// The one form of real that both `floattostr` and `format` print.
#pragma once

namespace duet::runtime {

// In the shorter of the fixed and exponential forms, with no trailing zeros. Returns the end.
char* format_general(double value, int digits, char* out);

}  // namespace duet::runtime
