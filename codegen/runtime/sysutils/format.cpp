// `format` of the unit sysutils: %[index:][-][width][.precision] and one of d u x e f g n s.
#include <algorithm>
#include <cinttypes>
#include <cstdio>
#include <cstring>

#include "codegen/runtime/counted.h"
#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/strings.h"
#include "codegen/runtime/sysutils/format_float.h"

namespace duet::runtime {
namespace {

struct Value {
  enum class Kind { Integer, Real, String } kind;
  Int integer;
  Int bytes;
  double real;
  char* string;
};

// A stack, because a value may itself come from `format`.
Value* values;
Int value_count;

Int push(Int count, Value value, CallSite site) {
  values = static_cast<Value*>(reallocate(values, (value_count + 1) * sizeof(Value), site));
  values[value_count++] = value;
  return count + 1;
}

char* format_real(double value, char letter, Int precision, char* out) {
  if (letter == 'f' || letter == 'n') {
    return format_float(value, Decimal::kDoubleDigits,
                        letter == 'f' ? FloatFormat::Fixed : FloatFormat::Number, 0, precision,
                        out);
  }
  return format_float(value, Decimal::kDoubleDigits,
                      letter == 'e' ? FloatFormat::Exponent : FloatFormat::General, precision, 3,
                      out);
}

char* format_integer(const Value& value, char letter, Int precision, char* out) {
  const int digits = static_cast<int>(std::clamp<Int>(precision, 1, 255));
  const std::uint64_t bits =
      value.bytes < 8 ? static_cast<std::uint32_t>(value.integer) : value.integer;
  if (letter == 'd')
    return out + std::snprintf(out, kMaxRealLength, "%.*" PRId64, digits, value.integer);
  return out + std::snprintf(out, kMaxRealLength, letter == 'u' ? "%.*" PRIu64 : "%.*" PRIX64,
                             digits, bits);
}

class Formatter {
 public:
  Formatter(View pattern, Int count, CallSite site)
      : pattern_(pattern), values_(values + value_count - count), count_(count), site_(site) {}

  char* run() {
    while (at_ < pattern_.length) {
      if (!accept('%')) {
        add({pattern_.text + at_++, 1});
      } else if (accept('%')) {
        add({"%", 1});
      } else {
        field();
      }
    }
    return result_;
  }

 private:
  [[noreturn]] void reject(const char* why) const {
    fail(site_, 217, "the format '%.*s' %s", static_cast<int>(pattern_.length), pattern_.text, why);
  }

  void add(View text) { append_string(&result_, text, site_); }
  char peek() const { return at_ < pattern_.length ? pattern_.text[at_] : '\0'; }
  bool accept(char c) { return peek() == c && ++at_ > 0; }

  const Value& take(Value::Kind kind) {
    if (next_ >= count_) reject("has more fields than there are values");
    if (values_[next_].kind != kind) reject("has a field that does not suit its value");
    return values_[next_++];
  }

  // -1 if there is none.
  Int number() {
    if (accept('*')) return take(Value::Kind::Integer).integer;
    Int value = -1;
    for (; is_digit(peek()); ++at_) {
      value = std::min<Int>(std::max<Int>(value, 0) * 10 + (peek() - '0'), INT32_MAX);
    }
    return value;
  }

  void field() {
    Int width = number();
    if (accept(':')) {
      next_ = std::max<Int>(width, 0);
      width = number();
    }
    const bool left = width < 0 && accept('-');
    if (left) width = number();
    const Int precision = accept('.') ? std::max<Int>(number(), 0) : -1;
    const char letter = static_cast<char>(peek() | 32);
    ++at_;

    char buffer[2 * kMaxRealLength];
    View text{buffer, 0};
    if (letter == 's') {
      char* string = take(Value::Kind::String).string;
      text = {string, precision < 0 ? length_of(string) : std::min(precision, length_of(string))};
    } else if (std::strchr("dux", letter) != nullptr) {
      text.length = format_integer(take(Value::Kind::Integer), letter, precision, buffer) - buffer;
    } else if (std::strchr("efgn", letter) != nullptr) {
      text.length = format_real(take(Value::Kind::Real).real, letter, precision, buffer) - buffer;
    } else {
      reject("has a field that does not end in one of d, u, x, e, f, g, n and s");
    }
    if (left) add(text);
    for (Int i = text.length; i < width; ++i) add({" ", 1});
    if (!left) add(text);
  }

  View pattern_;
  const Value* values_;
  Int count_;
  CallSite site_;
  Int at_ = 0;
  Int next_ = 0;
  char* result_ = nullptr;
};

}  // namespace

Int duet_format_integer(Int count, Int value, Int bytes, CallSite site) {
  return push(count, {Value::Kind::Integer, value, bytes}, site);
}

Int duet_format_real(Int count, double value, CallSite site) {
  return push(count, {Value::Kind::Real, 0, 0, value}, site);
}

Int duet_format_string(Int count, const char* text, Int length, CallSite site) {
  Value value{Value::Kind::String};
  set_string(&value.string, {text, length}, site);
  return push(count, value, site);
}

void duet_format(char** result, const char* pattern, Int length, Int count, CallSite site) {
  char* text = Formatter({pattern, length}, count, site).run();
  for (; count > 0; --count) replace(&values[--value_count].string, nullptr);
  replace(result, text);
}

}  // namespace duet::runtime
