// Numbers to and from text, digit for digit as Free Pascal has them.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

inline bool is_digit(int c) { return c >= '0' && c <= '9'; }

// Writes backwards from `end`, and returns where the numeral starts. It takes at most 20 bytes.
char* format_unsigned(std::uint64_t value, char* end);
char* format_signed(Int value, char* end);

// A finite real as 0.d₁d₂…dₙ × 10^point.
struct Decimal {
  static constexpr int kDoubleDigits = 17;
  static constexpr int kSingleDigits = 10;

  Decimal(double value, int precision);

  // Keeps `kept` digits, with halves going up. Free Pascal counts 0.4999…98 as a half.
  void round(int kept);
  // Keeps `kept` digits, and adds one to the last of them if `up`.
  void cut(int kept, bool up);
  void drop_final_zeros() {
    while (count > 0 && digits[count - 1] == '0') --count;
  }
  char digit(Int i) const { return i >= 0 && i < count ? digits[i] : '0'; }
  bool is_zero() const { return count == 0; }

  int significant_digits() const;

  double magnitude;
  bool negative;
  int point = 1;
  int count = 0;
  char digits[24];
};

// Room for any real in either form below.
inline constexpr int kMaxRealLength = 600;
inline constexpr int kMaxDecimals = 216;

// These write at `out`, with no sign, and return where they end.
char* format_fixed(Decimal number, int decimals, char* out);
char* format_exponential(Decimal number, int digits, int exponent_digits, char* out);

// "Nan", "+Inf" or "-Inf"
const char* name_of_special(double value);

// As `val`: these return 0, or the position of the first character that is wrong.
Int parse_integer(View text, bool is_unsigned, Int& value);
Int parse_real(View text, double& value);

}  // namespace duet::runtime
