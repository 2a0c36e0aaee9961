// The one form of real that both `floattostr` and `format` print.
#pragma once

namespace duet::runtime {

// With no trailing zeros, and with an exponent only if the real is tiny or has more than `digits`
// before its point. Returns the end.
char* format_general(double value, int digits, char* out);

}  // namespace duet::runtime
