// Conversion between binary and decimal, for integers and reals.
#include "codegen/runtime/numerals.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace duet::runtime {
namespace {

using Wide = unsigned __int128;

template <class T, int kBase>
constexpr std::array<T, 23> kPowers = [] {
  std::array<T, 23> powers{1};
  for (std::size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * kBase;
  return powers;
}();

int digit_value(char c) {
  if (is_digit(c)) return c - '0';
  const int letter = c | 32;
  return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : 16;
}

// value × 10^scale to the nearest integer, exactly. 5^22 times 53 bits still fits in 128.
std::uint64_t scaled(double value, int scale) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  const std::uint64_t one = std::uint64_t{1} << 52;
  const Wide product = Wide{(bits & (one - 1)) | one} * kPowers<std::uint64_t, 5>[scale];
  const int shift = 1075 - static_cast<int>(bits >> 52) - scale;
  if (shift <= 0) return static_cast<std::uint64_t>(product << -shift);
  const auto whole = static_cast<std::uint64_t>(product >> shift);
  const Wide rest = product - (Wide{whole} << shift);
  const Wide half = Wide{1} << (shift - 1);
  return whole + (rest > half || (rest == half && whole % 2 == 1) ? 1 : 0);
}

Int skip_blanks(View text) {
  Int i = 0;
  while (i < text.length && (text.text[i] == ' ' || text.text[i] == '\t')) ++i;
  return i;
}

bool take_sign(View text, Int& i) {
  if (i >= text.length || (text.text[i] != '-' && text.text[i] != '+')) return false;
  return text.text[i++] == '-';
}

// $FF, xFF, 0xFF, %101 or &17
int take_base(View text, Int& i) {
  const char first = i < text.length ? text.text[i] : ' ';
  if (first == '0' && i + 1 < text.length && (text.text[i + 1] | 32) == 'x') {
    i += 2;
    return 16;
  }
  const int base = first == '$' || (first | 32) == 'x' ? 16
                   : first == '%'                      ? 2
                   : first == '&'                      ? 8
                                                       : 10;
  i += base != 10 ? 1 : 0;
  return base;
}

}  // namespace

char* format_unsigned(std::uint64_t value, char* end) {
  for (; value >= 100; value /= 100) {
    const auto pair = static_cast<unsigned>(value % 100);
    *--end = static_cast<char>('0' + pair % 10);
    *--end = static_cast<char>('0' + pair / 10);
  }
  *--end = static_cast<char>('0' + value % 10);
  if (value >= 10) *--end = static_cast<char>('0' + value / 10);
  return end;
}

char* format_signed(Int value, char* end) {
  const auto bits = static_cast<std::uint64_t>(value);
  char* start = format_unsigned(value < 0 ? 0 - bits : bits, end);
  if (value < 0) *--start = '-';
  return start;
}

Decimal::Decimal(double value, int precision)
    : magnitude(std::fabs(value)), negative(std::signbit(value)) {
  value = magnitude;
  if (value == 0) return;
  count = precision;
  if (precision == kDoubleDigits && value >= 1e-5 && value < 1e16) {
    // 1233 / 4096 is log 2, so this guess is right or one too low.
    point =
        (((static_cast<int>(std::bit_cast<std::uint64_t>(value) >> 52) - 1023) * 1233) >> 12) + 1;
    std::uint64_t whole = scaled(value, precision - point);
    if (whole >= 100'000'000'000'000'000) whole = scaled(value, precision - ++point);
    format_unsigned(whole, digits + precision);
    return;
  }
  char text[32];
  std::snprintf(text, sizeof text, "%.*e", precision - 1, value);
  digits[0] = text[0];
  std::memcpy(digits + 1, text + 2, precision - 1);
  point = static_cast<int>(std::strtol(text + precision + 2, nullptr, 10)) + 1;
}

// Free Pascal drops the zeros at the end, unless something that is not zero was cut off after them.
int Decimal::significant_digits() const {
  char longer[48];
  std::snprintf(longer, sizeof longer, "%.*e", count + 8, magnitude);
  const char* rest = longer + count + 1;
  if (rest[-1] == '0' && std::strspn(rest, "0") < 9) return count;
  int significant = count;
  while (digits[significant - 1] == '0') --significant;
  return significant;
}

void Decimal::round(int kept) {
  if (kept >= count) return;
  bool up = kept >= 0 && digits[kept] >= '5';
  if (kept >= 0 && kept < count - 3 && digits[kept] == '4' && digits[kept + 1] == '9') {
    const int last = significant_digits() - 1;
    up = kept < last - 2 && digits[last - 1] >= '8' &&
         std::all_of(digits + kept + 1, digits + last - 1, [](char c) { return c == '9'; });
  }
  cut(kept, up);
}

void Decimal::cut(int kept, bool up) {
  count = std::clamp(kept, 0, count);
  if (!up) return;
  while (count > 0 && digits[count - 1] == '9') --count;
  if (count > 0) {
    ++digits[count - 1];
  } else {
    digits[count++] = '1';
    ++point;
  }
}

char* format_fixed(Decimal number, int decimals, char* out) {
  number.round(number.point + decimals);
  if (number.point <= 0) *out++ = '0';
  for (int i = 0; i < number.point; ++i) *out++ = number.digit(i);
  if (decimals > 0) *out++ = '.';
  for (int i = 0; i < decimals; ++i) *out++ = number.digit(number.point + i);
  return out;
}

char* format_exponential(Decimal number, int digits, int exponent_digits, char* out) {
  number.round(digits);
  for (int i = 0; i < digits; ++i) {
    if (i == 1) *out++ = '.';
    *out++ = number.digit(i);
  }
  const int exponent = number.point - 1;
  return out + std::snprintf(out, 16, "E%c%0*d", exponent < 0 ? '-' : '+',
                             std::min(exponent_digits, 4), std::abs(exponent));
}

const char* name_of_special(double value) {
  return std::isnan(value) ? "Nan" : value > 0 ? "+Inf" : "-Inf";
}

Int parse_integer(View text, bool is_unsigned, Int& value) {
  value = 0;
  Int i = skip_blanks(text);
  const bool negative = take_sign(text, i);
  const int base = take_base(text, i);
  if (i >= text.length || text.text[i] == 0 || (negative && is_unsigned)) return i + 1;
  const std::uint64_t limit =
      is_unsigned || base != 10 ? UINT64_MAX : std::uint64_t{INT64_MAX} + (negative ? 1 : 0);
  std::uint64_t magnitude = 0;
  // A #0 ends the number: an array of char is padded with them.
  for (; i < text.length && text.text[i] != 0; ++i) {
    const int digit = digit_value(text.text[i]);
    const Wide next = Wide{magnitude} * base + digit;
    if (digit >= base || next > limit) return i + 1;
    magnitude = static_cast<std::uint64_t>(next);
  }
  value = static_cast<Int>(negative ? 0 - magnitude : magnitude);
  return 0;
}

Int parse_real(View text, double& value) {
  value = 0;
  Int i = skip_blanks(text);
  const bool negative = take_sign(text, i);
  if (i >= text.length) return i + 1;
  const auto at = [&](Int k) { return k < text.length ? text.text[k] : '\0'; };

  // The significant digits, and the power of ten that goes with them.
  char digits[kMaxRealLength];
  int count = 0;
  Int scale = 0;
  std::uint64_t whole = 0;
  bool after_point = false;
  const Int first = i;
  for (; is_digit(at(i)) || (at(i) == '.' && !after_point); ++i) {
    if (at(i) == '.') {
      after_point = true;
    } else if (count < kMaxRealLength - 32) {
      if (count > 0 || at(i) != '0') digits[count++] = at(i);
      whole = whole * 10 + (at(i) - '0');
      scale -= after_point ? 1 : 0;
    } else {
      scale += after_point ? 0 : 1;
    }
  }
  if ((at(i) | 32) == 'e') {
    if (++i >= text.length) return i + 1;
    const bool downward = take_sign(text, i);
    Int exponent = 0;
    for (; is_digit(at(i)); ++i) exponent = std::min<Int>(exponent * 10 + (at(i) - '0'), 100'000);
    scale += downward ? -exponent : exponent;
  }
  if (i < text.length || i == first) return i + 1;

  // Two exact doubles give a rightly rounded product or quotient (Clinger, 1990).
  if (count <= 15 && std::abs(scale) <= 22) {
    const double power = kPowers<double, 10>[std::abs(scale)];
    value = scale < 0 ? static_cast<double>(whole) / power : static_cast<double>(whole) * power;
  } else if (count > 0) {
    std::snprintf(digits + count, 32, "e%lld", static_cast<long long>(scale));
    value = std::strtod(digits, nullptr);
  }
  if (negative) value = -value;
  return 0;
}

}  // namespace duet::runtime
