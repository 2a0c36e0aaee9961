// `val`, and the conversions of the unit sysutils.
#include "codegen/runtime/conversions.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstring>

#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

// What an uncaught EConvertError ends a program with.
constexpr int kConversionStatus = 217;

Int last_code;

}  // namespace

char* format_general(double value, int digits, char* out) {
  if (!std::isfinite(value)) return stpcpy(out, name_of_special(value));
  Decimal number(value, Decimal::kDoubleDigits);
  number.round(digits);
  while (number.count > 0 && number.digits[number.count - 1] == '0') --number.count;
  if (number.negative && !number.is_zero()) *out++ = '-';
  if (number.point > -5 && number.point <= digits) {
    return format_fixed(number, std::max(number.count - number.point, 0), out);
  }
  char* end = format_exponential(number, number.count, 1, out);
  char* plus = std::find(out, end, '+');
  return plus == end ? end : std::copy(plus + 1, end, plus);
}

Int duet_val_integer(const char* text, Int length) {
  Int value = 0;
  last_code = parse_integer({text, length}, false, value);
  return value;
}

Int duet_val_unsigned(const char* text, Int length) {
  Int value = 0;
  last_code = parse_integer({text, length}, true, value);
  return value;
}

double duet_val_real(const char* text, Int length, Site site) {
  double value = 0;
  last_code = parse_real({text, length}, value);
  return checked_real(value, site);
}

Int duet_val_code() { return last_code; }

void duet_inttostr(char** result, Int value, Int is_signed, Site site) {
  char text[24];
  const char* start = is_signed != 0 ? format_signed(value, std::end(text))
                                     : format_unsigned(value, std::end(text));
  set_string(result, {start, std::end(text) - start}, site);
}

Int duet_strtoint(const char* text, Int length, Site site) {
  Int value = 0;
  if (parse_integer({text, length}, false, value) == 0) return value;
  fail(site, kConversionStatus, "'%.*s' is not an integer", static_cast<int>(length), text);
}

Int duet_strtointdef(const char* text, Int length, Int otherwise) {
  Int value = 0;
  return parse_integer({text, length}, false, value) == 0 ? value : otherwise;
}

void duet_floattostr(char** result, double value, Site site) {
  char text[kLongestReal];
  set_string(result, {text, format_general(value, 15, text) - text}, site);
}

double duet_strtofloat(const char* text, Int length, Site site) {
  while (length > 0 && text[length - 1] == ' ') --length;
  double value = 0;
  if (parse_real({text, length}, value) == 0) return checked_real(value, site);
  fail(site, kConversionStatus, "'%.*s' is not a number", static_cast<int>(length), text);
}

}  // namespace duet::runtime
