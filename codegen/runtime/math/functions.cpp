// The functions on numbers that are not lowered in line: the standard's and those of the unit math.
#include <algorithm>
#include <cinttypes>
#include <cmath>

#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/sysutils/conversions.h"

namespace duet::runtime {
namespace {

double positive(double x, const char* function, CallSite site) {
  if (x > 0) return x;
  fail(site, x == 0 ? 208 : 207, "'%s' needs a number above zero, but was given %g", function, x);
}

double sine(double x, const char* function, CallSite site) {
  if (std::fabs(x) <= 1) return x;
  fail(site, 207, "'%s' needs a number from -1 to 1, but was given %g", function, x);
}

Int to_integer(double whole, CallSite site) {
  if (!(whole >= INT32_MIN && whole <= INT32_MAX)) duet_fail_real_to_integer(site);
  return static_cast<Int>(whole);
}

double divisor(double x, CallSite site) {
  if (x == 0) duet_fail_real_division(1, site);
  return x;
}

// 10^place, or its inverse. Up to 10^22 a power is exact, and so one division rounds rightly.
double power_of_ten(Int place, bool inverse, CallSite site) {
  if (place < -37 || place > 37) {
    fail(site, 201, "the place to round to must be from -37 to 37, but is %" PRId64, place);
  }
  const double power = std::pow(10, std::abs(place));
  return (place < 0) != inverse ? 1 / power : power;
}

// Each step is rounded as the argument's type rounds it, since that decides where a half goes.
double as_stored(double x, Int digits) {
  return digits == Decimal::kSingleDigits ? static_cast<float>(x) : x;
}

// How near is near enough, when the program does not say.
double resolution(Int digits) { return digits == Decimal::kSingleDigits ? 1e-4 : 1e-12; }

// A constant with the 64 binary digits of Free Pascal's `extended`: significand * 2^exponent.
struct Extended {
  std::uint64_t significand;
  int exponent;
};
constexpr Extended kRadiansPerDegree{0x8EFA351294E9C8AE, -69};
constexpr Extended kDegreesPerRadian{0xE52EE0D31E0FBDC3, -58};

// Rounds to 64 digits and then to 53, as Free Pascal does on x86-64. With a constant of only 53
// digits, one whole degree in ten would come out otherwise. Integers do it alike on any processor.
double times(double x, Extended factor) {
  using Wide = unsigned __int128;
  if (!std::isfinite(x)) return x;
  int exponent = 0;
  const double digits = std::ldexp(std::frexp(std::fabs(x), &exponent), 53);
  const Wide exact = Wide{static_cast<std::uint64_t>(digits)} * factor.significand;
  const int dropped = exact >> 116 != 0 ? 53 : 52;
  const Wide below_half = (Wide{1} << (dropped - 1)) - 1;
  const Wide rounded = (exact + below_half + (exact >> dropped & 1)) >> dropped;  // a tie to even
  exponent += factor.exponent + dropped - 53;
  return std::copysign(std::ldexp(static_cast<double>(rounded), exponent), x);
}

}  // namespace

double duet_sin(double x) { return std::sin(x); }
double duet_cos(double x) { return std::cos(x); }
double duet_tan(double x) { return std::tan(x); }
double duet_arctan(double x) { return std::atan(x); }
double duet_arctan2(double y, double x) { return std::atan2(y, x); }
double duet_whole_part(double x) { return std::trunc(x); }
double duet_frac(double x) { return x - std::trunc(x); }
double duet_degtorad(double x) { return times(x, kRadiansPerDegree); }
Int duet_sign(double x) { return x > 0 ? 1 : x < 0 ? -1 : 0; }

double duet_hypot(double x, double y, CallSite site) {
  return checked_real(std::hypot(x, y), site);
}
double duet_radtodeg(double x, CallSite site) {
  return checked_real(times(x, kDegreesPerRadian), site);
}
double duet_exp(double x, CallSite site) { return checked_real(std::exp(x), site); }
double duet_ln(double x, CallSite site) { return std::log(positive(x, "ln", site)); }
double duet_log2(double x, CallSite site) { return std::log2(positive(x, "log2", site)); }
double duet_log10(double x, CallSite site) { return std::log10(positive(x, "log10", site)); }
double duet_arcsin(double x, CallSite site) { return std::asin(sine(x, "arcsin", site)); }
double duet_arccos(double x, CallSite site) { return std::acos(sine(x, "arccos", site)); }
Int duet_floor(double x, CallSite site) { return to_integer(std::floor(x), site); }
Int duet_ceil(double x, CallSite site) { return to_integer(std::ceil(x), site); }

double duet_sinh(double x, CallSite site) { return checked_real(std::sinh(x), site); }
double duet_cosh(double x, CallSite site) { return checked_real(std::cosh(x), site); }
double duet_tanh(double x) { return std::tanh(x); }
double duet_cot(double x, CallSite site) {
  return checked_real(1 / divisor(std::tan(x), site), site);
}

double duet_logn(double base, double x, CallSite site) {
  if (base == 1) duet_fail_real_division(1, site);
  const long double dividend = logl(positive(x, "logn", site));
  const auto quotient = static_cast<double>(dividend / logl(positive(base, "logn", site)));
  // Where `long double` is only a double, logn(10, 1000) would fall just short of 3.
  return std::pow(base, std::round(quotient)) == x ? std::round(quotient) : quotient;
}

double duet_power(double base, double exponent, CallSite site) {
  if (base == 0 && exponent < 0) duet_fail_real_division(1, site);
  return checked_real(std::pow(base, exponent), site);
}

double duet_intpower(double base, Int exponent, CallSite site) {
  return duet_power(base, static_cast<double>(exponent), site);
}

Int duet_integer_power(Int base, Int exponent, CallSite site) {
  if (base == 0 && exponent < 0) duet_fail_division_by_zero(site);
  if (base >= -1 && base <= 1) return exponent == 0 || (base == -1 && exponent % 2 == 0) ? 1 : base;
  Int power = exponent < 0 ? 0 : 1;
  for (; exponent > 0; --exponent) {
    if (__builtin_mul_overflow(power, base, &power)) duet_fail_overflow(site);
  }
  return power;
}

double duet_fmod(double x, double y, CallSite site) {
  const double multiple = y * std::trunc(x / divisor(y, site));
  return checked_real(x - multiple, site);
}

void duet_divmod(Int x, Int y, void* quotient, Int quotient_bytes, void* remainder,
                 Int remainder_bytes, CallSite site) {
  if (y == 0) duet_fail_division_by_zero(site);
  if (x < INT32_MIN || x > UINT32_MAX) duet_fail_range(x, INT32_MIN, UINT32_MAX, nullptr, site);
  store_integer(quotient, quotient_bytes, x / y);
  store_integer(remainder, remainder_bytes, x % y);
}

// Halves go to the even neighbour. Adding zero turns -0 into 0.
double duet_roundto(double x, Int digits, Int place, CallSite site) {
  const double unit = as_stored(power_of_ten(place, false, site), digits);
  return checked_real((std::nearbyint(as_stored(x / unit, digits)) + 0.0) * unit, site);
}

// Halves go away from zero.
double duet_simpleroundto(double x, Int digits, Int place, CallSite site) {
  const double scale = as_stored(power_of_ten(place, true, site), digits);
  const double scaled = as_stored(x * scale, digits);
  return checked_real(std::trunc(as_stored(scaled + (x < 0 ? -0.5 : 0.5), digits)) / scale, site);
}

Int duet_samevalue(double a, Int a_digits, double b, Int b_digits, double tolerance) {
  if (tolerance == 0) {
    const double size = std::max(std::min(std::fabs(a), std::fabs(b)), 1.0);
    tolerance = size * resolution(std::max(a_digits, b_digits));
  }
  return std::fabs(a - b) <= tolerance ? 1 : 0;
}

Int duet_iszero(double x, Int digits, double tolerance) {
  return duet_samevalue(x, digits, 0, digits, tolerance);
}

Int duet_isnan(double x) { return std::isnan(x) ? 1 : 0; }
Int duet_isinfinite(double x) { return std::isinf(x) ? 1 : 0; }
Int duet_inrange_integer(Int x, Int low, Int high) { return low <= x && x <= high ? 1 : 0; }
Int duet_inrange_real(double x, double low, double high) { return low <= x && x <= high ? 1 : 0; }
Int duet_ifthen_integer(Int condition, Int yes, Int no) { return condition != 0 ? yes : no; }
double duet_ifthen_real(Int condition, double yes, double no) { return condition != 0 ? yes : no; }

// The caller keeps only the lowest `bytes` of the result.
Int duet_swap(Int value, Int bytes) {
  const Int half = 4 * bytes;
  return value << half | (value >> half & ((Int{1} << half) - 1));
}

}  // namespace duet::runtime
