// The functions on reals that are not lowered in line.
#include <cmath>
#include <numbers>

#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

double positive(double x, const char* function, Site site) {
  if (x > 0) return x;
  fail(site, x == 0 ? 208 : 207, "'%s' needs a number above zero, but was given %g", function, x);
}

double sine(double x, const char* function, Site site) {
  if (std::fabs(x) <= 1) return x;
  fail(site, 207, "'%s' needs a number from -1 to 1, but was given %g", function, x);
}

Int to_integer(double whole, Site site) {
  if (!(whole >= INT32_MIN && whole <= INT32_MAX)) duet_fail(Fault::NotAnInteger, site);
  return static_cast<Int>(whole);
}

}  // namespace

double duet_sin(double x) { return std::sin(x); }
double duet_cos(double x) { return std::cos(x); }
double duet_tan(double x) { return std::tan(x); }
double duet_arctan(double x) { return std::atan(x); }
double duet_arctan2(double y, double x) { return std::atan2(y, x); }
double duet_int(double x) { return std::trunc(x); }
double duet_frac(double x) { return x - std::trunc(x); }
double duet_degtorad(double x) {
  return static_cast<double>(x * (std::numbers::pi_v<long double> / 180));
}
Int duet_sign(double x) { return x > 0 ? 1 : x < 0 ? -1 : 0; }

double duet_hypot(double x, double y, Site site) { return checked_real(std::hypot(x, y), site); }
double duet_radtodeg(double x, Site site) {
  return checked_real(static_cast<double>(x * (180 / std::numbers::pi_v<long double>)), site);
}
double duet_exp(double x, Site site) { return checked_real(std::exp(x), site); }
double duet_ln(double x, Site site) { return std::log(positive(x, "ln", site)); }
double duet_log2(double x, Site site) { return std::log2(positive(x, "log2", site)); }
double duet_log10(double x, Site site) { return std::log10(positive(x, "log10", site)); }
double duet_arcsin(double x, Site site) { return std::asin(sine(x, "arcsin", site)); }
double duet_arccos(double x, Site site) { return std::acos(sine(x, "arccos", site)); }
Int duet_floor(double x, Site site) { return to_integer(std::floor(x), site); }
Int duet_ceil(double x, Site site) { return to_integer(std::ceil(x), site); }

double duet_logn(double base, double x, Site site) {
  if (base == 1) duet_fail(Fault::RealDivisionByZero, site);
  return static_cast<double>(logl(positive(x, "logn", site)) / logl(positive(base, "logn", site)));
}

double duet_power(double base, double exponent, Site site) {
  if (base == 0 && exponent < 0) duet_fail(Fault::RealDivisionByZero, site);
  return checked_real(std::pow(base, exponent), site);
}

double duet_intpower(double base, Int exponent, Site site) {
  return duet_power(base, static_cast<double>(exponent), site);
}

Int duet_integer_power(Int base, Int exponent, Site site) {
  if (base == 0 && exponent < 0) duet_fail(Fault::DivisionByZero, site);
  if (base >= -1 && base <= 1) return exponent == 0 || (base == -1 && exponent % 2 == 0) ? 1 : base;
  Int power = exponent < 0 ? 0 : 1;
  for (; exponent > 0; --exponent) {
    if (__builtin_mul_overflow(power, base, &power)) duet_fail(Fault::Overflow, site);
  }
  return power;
}

}  // namespace duet::runtime
