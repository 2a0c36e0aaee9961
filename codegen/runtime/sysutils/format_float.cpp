// `floattostr`, `floattostrf` and `formatfloat` of the unit sysutils.
#include "codegen/runtime/sysutils/format_float.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <iterator>

#include "codegen/runtime/numerals.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

constexpr int kUsualPrecision = 15;
constexpr int kMaxWholeDigits = 17;  // in a pattern with no exponent

// With no trailing zeros, and with an exponent only if the real is tiny or has more than
// `precision` digits before its point.
char* general(Decimal number, int precision, char* out) {
  number.round(precision);
  number.drop_final_zeros();
  if (number.point > -5 && number.point <= precision) {
    return format_fixed(number, std::max(number.count - number.point, 0), out);
  }
  char* end = format_exponential(number, number.count, 1, out);
  return std::remove(out, end, '+');
}

// An exponent of zero is left out if no digits are asked for.
char* exponential(const Decimal& number, int precision, Int exponent_digits, char* out) {
  char* end = format_exponential(number, precision, std::clamp<Int>(exponent_digits, 1, 4), out);
  return exponent_digits <= 0 && std::memcmp(end - 3, "E+0", 3) == 0 ? end - 3 : end;
}

char* with_thousands(const Decimal& number, int decimals, char* out) {
  char plain[kMaxRealLength];
  char* end = format_fixed(number, decimals, plain);
  const char* point = std::find(plain, end, '.');
  for (const char* next = plain; next != end; ++next) {
    if (next != plain && next < point && (point - next) % 3 == 0) *out++ = ',';
    *out++ = *next;
  }
  return out;
}

char* without_sign(const Decimal& number, FloatFormat format, int precision, Int digits,
                   char* out) {
  const int decimals = digits < 0 ? 2 : std::min<Int>(digits, 18);
  switch (format) {
    case FloatFormat::Exponent: return exponential(number, precision, digits, out);
    case FloatFormat::Fixed: return format_fixed(number, decimals, out);
    case FloatFormat::Number: return with_thousands(number, std::min(decimals, 17), out);
    case FloatFormat::Currency: return stpcpy(with_thousands(number, decimals, out), "$");
    default: return general(number, precision, out);
  }
}

// ---- The patterns of `formatfloat`

struct PatternToken {
  enum class Kind { Text, Digit, Point, Comma, Exponent } kind;
  View text;
};

// Removes the first token of a pattern that is not empty.
PatternToken next_token(View& pattern) {
  using enum PatternToken::Kind;
  const char* start = pattern.text;
  const char* end = start + pattern.length;
  const char* next = start + 1;
  PatternToken token{Text, {start, 1}};
  if (*start == '0' || *start == '#') token.kind = Digit;
  if (*start == '.') token.kind = Point;
  if (*start == ',') token.kind = Comma;
  if (*start == '"' || *start == '\'') {
    const char* closing = std::find(next, end, *start);
    token.text = {next, closing - next};
    next = closing == end ? end : closing + 1;
  } else if ((*start == 'E' || *start == 'e') && end - next > 1 && (*next == '+' || *next == '-')) {
    next = std::find_if(next + 1, end, [](char c) { return c != '0'; });
    token = {Exponent, {start, next - start}};
  }
  pattern = {next, end - next};
  return token;
}

// Sets `section` to the one that has `n` semicolons before it, if there is one.
bool find_section(View pattern, int n, View& section) {
  const char* start = pattern.text;
  while (pattern.length > 0) {
    const char* at = pattern.text;
    next_token(pattern);
    if (*at != ';') continue;
    if (n-- == 0) {
      section = {start, at - start};
      return true;
    }
    start = pattern.text;
  }
  if (n == 0) section = {start, pattern.text - start};
  return n == 0;
}

// What a section asks for. A place is a power of ten: 0 for the units, and -1 for the tenths.
struct DigitLayout {
  explicit DigitLayout(View section) {
    bool after_point = false;
    while (section.length > 0) {
      const PatternToken token = next_token(section);
      after_point |= token.kind == PatternToken::Kind::Point;
      thousands |= token.kind == PatternToken::Kind::Comma;
      scientific |= token.kind == PatternToken::Kind::Exponent;
      if (token.kind != PatternToken::Kind::Digit) continue;
      const bool required = token.text.text[0] == '0';
      ++(after_point ? decimals : whole);
      if (after_point && required) least_decimals = decimals;
      if (!after_point && (required || least_whole > 0)) ++least_whole;
    }
  }

  Int whole = 0;
  Int decimals = 0;
  Int least_whole = 0;
  Int least_decimals = 0;
  bool thousands = false;
  bool scientific = false;
};

class PatternWriter {
 public:
  PatternWriter(View section, const Decimal& number, CallSite site)
      : section_(section), places_(section), number_(number), site_(site) {
    const Int wanted = places_.decimals + (places_.scientific ? places_.whole : number_.point);
    const int kept = std::min<Int>(wanted, number_.count);
    if (number_.is_zero()) number_.point = 0;
    number_.cut(kept, number_.digit(kept) >= '5');
    number_.drop_final_zeros();
    point_ = places_.scientific ? places_.whole : number_.point;
  }

  bool fits() const { return places_.scientific || point_ <= kMaxWholeDigits; }

  char* run(bool with_minus) {
    if (with_minus) add({"-", 1});
    // The first 0 or # also takes the digits for which the pattern has no room.
    Int next = std::max(point_, places_.whole) - 1;
    Int place = places_.whole;
    for (View rest = section_; rest.length > 0;) {
      const PatternToken token = next_token(rest);
      if (token.kind == PatternToken::Kind::Text) add(token.text);
      if (token.kind == PatternToken::Kind::Exponent) add_exponent(token.text);
      if (token.kind != PatternToken::Kind::Digit) continue;
      for (--place; next >= place; --next) add_digit(next);
    }
    return result_;
  }

 private:
  void add(View text) { append_string(&result_, text, site_); }

  // Zeros between the point and the first digit are shown even for a #.
  void add_digit(Int place) {
    const Int index = point_ - 1 - place;
    const bool shown = index < 0 ? place < places_.least_whole
                                 : index < number_.count || place >= -places_.least_decimals;
    if (!shown) return;
    const char digit = number_.digit(index);
    if (place == -1) add({".", 1});
    add({&digit, 1});
    if (places_.thousands && place > 0 && place % 3 == 0) add({",", 1});
  }

  // `exponent_pattern` is E+ or E-, and a 0 for each digit. Only the first shows a plus sign.
  void add_exponent(View exponent_pattern) {
    const Int exponent = number_.magnitude == 0 ? 0 : number_.point - point_;
    add({exponent_pattern.text, 1});
    if (exponent < 0 || exponent_pattern.text[1] == '+') add({exponent < 0 ? "-" : "+", 1});
    char text[24];
    char* start = format_unsigned(std::abs(exponent), std::end(text));
    while (std::end(text) - start < std::min<Int>(exponent_pattern.length - 2, 4)) *--start = '0';
    add({start, std::end(text) - start});
  }

  View section_;
  DigitLayout places_;
  Decimal number_;
  CallSite site_;
  Int point_;  // how many of the number's digits go before the point
  char* result_ = nullptr;
};

}  // namespace

char* format_float(double value, Int type_digits, FloatFormat format, Int precision, Int digits,
                   char* out) {
  if (!std::isfinite(value)) return stpcpy(out, name_of_special(value));
  const int max_digits =
      type_digits == Decimal::kSingleDigits ? type_digits : Decimal::kDoubleDigits;
  char text[kMaxRealLength];
  char* end = without_sign(Decimal(value, static_cast<int>(type_digits)), format,
                           precision == -1 ? max_digits : std::clamp<Int>(precision, 2, max_digits),
                           digits, text);
  if (value < 0 && std::any_of(text, end, [](char c) { return c > '0' && c <= '9'; })) *out++ = '-';
  return std::copy(text, end, out);
}

void duet_floattostrf(char** result, double value, Int type_digits, Int format, Int precision,
                      Int digits, CallSite site) {
  char text[kMaxRealLength];
  char* end =
      format_float(value, type_digits, static_cast<FloatFormat>(format), precision, digits, text);
  set_string(result, {text, end - text}, site);
}

void duet_floattostr(char** result, double value, Int type_digits, CallSite site) {
  duet_floattostrf(result, value, type_digits, static_cast<Int>(FloatFormat::General),
                   kUsualPrecision, 0, site);
}

// The sections are for positive numbers, negative ones and zero. The first stands in for one that
// is missing, and `floattostr` for one that is empty or cannot show the number.
void duet_formatfloat(char** result, const char* pattern, Int length, double value, Int type_digits,
                      CallSite site) {
  if (type_digits == Decimal::kSingleDigits) type_digits = Decimal::kDoubleDigits;
  View section{};
  const bool has_its_own =
      value <= 0 && find_section({pattern, length}, value < 0 ? 1 : 2, section);
  if (!has_its_own) find_section({pattern, length}, 0, section);
  if (section.length > 0 && std::isfinite(value)) {
    PatternWriter writer(section, Decimal(value, static_cast<int>(type_digits)), site);
    if (writer.fits()) return replace(result, writer.run(value < 0 && !has_its_own));
  }
  duet_floattostr(result, value, type_digits, site);
}

}  // namespace duet::runtime
