// `val`, and the library's conversions between strings and integers, reals or booleans.
#include "codegen/runtime/sysutils/conversions.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <iterator>

#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

Int last_code;

bool to_real(View text, double& value) {
  return parse_real(trim_left(trim_right(text)), value) == 0 && std::isfinite(value);
}

// "true", "false" or a number.
bool to_boolean(View text, Int& value) {
  const auto is = [&](const char* word) {
    return duet_sametext(text.text, text.length, word, static_cast<Int>(std::strlen(word))) != 0;
  };
  double number = 0;
  const bool is_number = to_real(text, number);
  value = is("true") || number != 0 ? 1 : 0;
  return is_number || is("true") || is("false");
}

// A negative number has the ones of 32 bits, unless its type is wider.
std::uint64_t bits_of(Int value, Int bytes) {
  return bytes < 8 ? static_cast<std::uint32_t>(value) : value;
}

// The lowest `count` digits, in the base 2^`digit_bits`.
void set_digits(char** result, std::uint64_t bits, int digit_bits, Int count, CallSite site) {
  duet_stringofchar(result, '0', count, site);
  for (; count > 0 && bits != 0; bits >>= digit_bits) {
    (*result)[--count] = "0123456789ABCDEF"[bits % (1U << digit_bits)];
  }
}

}  // namespace

void store_integer(void* variable, Int bytes, Int value) {
  static_assert(std::endian::native == std::endian::little);
  std::memcpy(variable, &value, bytes);
  duet_note_defined(variable, bytes);
}

void store_real(void* variable, Int bytes, double value) {
  const auto single = static_cast<float>(value);
  std::memcpy(variable, bytes == sizeof single ? static_cast<const void*>(&single) : &value, bytes);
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

double duet_val_real(const char* text, Int length, CallSite site) {
  double value = 0;
  last_code = parse_real({text, length}, value);
  return checked_real(value, site);
}

Int duet_val_code() { return last_code; }

void duet_inttostr(char** result, Int value, Int is_signed, CallSite site) {
  char text[24];
  const char* start = is_signed != 0 ? format_signed(value, std::end(text))
                                     : format_unsigned(value, std::end(text));
  set_string(result, {start, std::end(text) - start}, site);
}

Int duet_strtoint(const char* text, Int length, CallSite site) {
  Int value = 0;
  if (parse_integer({text, length}, false, value) == 0) return value;
  fail(site, kConversionStatus, "'%.*s' is not an integer", static_cast<int>(length), text);
}

Int duet_strtointdef(const char* text, Int length, Int otherwise) {
  Int value = 0;
  return parse_integer({text, length}, false, value) == 0 ? value : otherwise;
}

Int duet_trystrtoint(const char* text, Int length, void* variable, Int bytes) {
  Int value = 0;
  const bool valid = parse_integer({text, length}, false, value) == 0;
  store_integer(variable, bytes, value);
  return valid ? 1 : 0;
}

void duet_inttohex(char** result, Int value, Int bytes, Int least, CallSite site) {
  const std::uint64_t bits = bits_of(value, bytes);
  const Int needed = static_cast<Int>(std::bit_width(bits | 1) + 3) / 4;
  set_digits(result, bits, 4, std::max(least == kNotGiven ? 2 * bytes : least, needed), site);
}

void duet_hexstr(char** result, Int value, Int bytes, Int count, CallSite site) {
  set_digits(result, bits_of(value, bytes), 4, count, site);
}

void duet_octstr(char** result, Int value, Int bytes, Int count, CallSite site) {
  set_digits(result, bits_of(value, bytes), 3, count, site);
}

void duet_binstr(char** result, Int value, Int bytes, Int count, CallSite site) {
  set_digits(result, bits_of(value, bytes), 1, count, site);
}

double duet_strtofloat(const char* text, Int length, CallSite site) {
  double value = 0;
  if (to_real({text, length}, value) || std::isinf(value)) return checked_real(value, site);
  fail(site, kConversionStatus, "'%.*s' is not a number", static_cast<int>(length), text);
}

double duet_strtofloatdef(const char* text, Int length, double otherwise) {
  double value = 0;
  return to_real({text, length}, value) ? value : otherwise;
}

Int duet_trystrtofloat(const char* text, Int length, void* variable, Int bytes) {
  double value = 0;
  const bool valid = to_real({text, length}, value) &&
                     (bytes == sizeof value || std::isfinite(static_cast<float>(value)));
  store_real(variable, bytes, valid ? value : 0);
  return valid ? 1 : 0;
}

void duet_booltostr(char** result, Int value, Int in_words, CallSite site) {
  const char* names = in_words != 0 ? "False True " : "0 -1 ";
  set_string(result, nth_name(names, value != 0 ? 1 : 0), site);
}

void duet_choose_string(char** result, Int condition, const char* yes, Int yes_length,
                        const char* no, Int no_length, CallSite site) {
  set_string(result, condition != 0 ? View{yes, yes_length} : View{no, no_length}, site);
}

Int duet_strtobool(const char* text, Int length, CallSite site) {
  Int value = 0;
  if (to_boolean({text, length}, value)) return value;
  fail(site, kConversionStatus, "'%.*s' is not a boolean", static_cast<int>(length), text);
}

Int duet_strtobooldef(const char* text, Int length, Int otherwise) {
  Int value = 0;
  return to_boolean({text, length}, value) ? value : otherwise;
}

Int duet_trystrtobool(const char* text, Int length, void* variable, Int bytes) {
  Int value = 0;
  if (!to_boolean({text, length}, value)) return 0;
  store_integer(variable, bytes, value);
  return 1;
}

}  // namespace duet::runtime
