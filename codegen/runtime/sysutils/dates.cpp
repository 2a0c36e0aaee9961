// Dates and times. A TDateTime is a real: its whole part counts days from 30 December 1899, and its
// fraction, whatever the sign, is the time of day.
#include <algorithm>
#include <chrono>
#include <cinttypes>
#include <cmath>
#include <cstring>
#include <ctime>
#include <iterator>

#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/strings.h"
#include "codegen/runtime/sysutils/conversions.h"

namespace duet::runtime {
namespace {

namespace chrono = std::chrono;

constexpr chrono::sys_days kDayZero = chrono::year(1899) / 12 / 30;
constexpr Int kMillisecondsInDay = 86'400'000;

constexpr char kMonths[] =
    "January February March April May June July August September October November December ";
constexpr char kWeekdays[] = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday ";

// Free Pascal's patterns, for a program that sets no locale.
constexpr char kShortDate[] = "d/m/y";
constexpr char kLongDate[] = "dd mmmm yyyy";
constexpr char kShortTime[] = "hh:nn";
constexpr char kLongTime[] = "hh:nn:ss";

constexpr chrono::year_month_day date_of(Int year, Int month, Int day) {
  return chrono::year(static_cast<int>(year)) / static_cast<int>(month) / static_cast<int>(day);
}

constexpr Int day_number(Int year, Int month, Int day) {
  return (chrono::sys_days(date_of(year, month, day)) - kDayZero).count();
}

bool is_date(Int year, Int month, Int day) {
  return year >= 1 && year <= 9999 && month <= 12 && day <= 31 && date_of(year, month, day).ok();
}

double part_of_day(Int hour, Int minute, Int second, Int millisecond) {
  return static_cast<double>(((hour * 60 + minute) * 60 + second) * 1000 + millisecond) /
         kMillisecondsInDay;
}

struct DateTime {
  Int year, month, day, weekday;  // Sunday is 1
  Int hour, minute, second, millisecond;
};

// To the nearest millisecond.
DateTime decode(double when, CallSite site) {
  if (!(when > day_number(1, 1, 1) - 1 && when < day_number(9999, 12, 31) + 1)) {
    fail(site, kConversionStatus, "%g is not a date in the years 1 to 9999", when);
  }
  const Int total = std::llround(when * kMillisecondsInDay);
  const Int time = std::abs(total) % kMillisecondsInDay;
  const chrono::year_month_day date = kDayZero + chrono::days(total / kMillisecondsInDay);
  const chrono::weekday weekday = kDayZero + chrono::days(static_cast<Int>(when));
  return {static_cast<int>(date.year()),
          static_cast<unsigned>(date.month()),
          static_cast<unsigned>(date.day()),
          weekday.c_encoding() + 1,
          time / 3'600'000,
          time / 60'000 % 60,
          time / 1000 % 60,
          time % 1000};
}

DateTime local_time() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  tm local{};
  localtime_r(&now.tv_sec, &local);
  return {local.tm_year + 1900, local.tm_mon + 1, local.tm_mday, local.tm_wday + 1,
          local.tm_hour,        local.tm_min,     local.tm_sec,  now.tv_nsec / 1'000'000};
}

// ---- The patterns of `formatdatetime`

char upper(char c) { return static_cast<char>(duet_uppercase_char(c)); }

// The length of the token that starts a pattern: quoted text, a form of "am/pm", or a run of one
// character.
Int token_length(const char* start, const char* end) {
  if (*start == '"' || *start == '\'')
    return std::min(std::find(start + 1, end, *start) + 1, end) - start;
  for (const char* spelling : {"am/pm", "ampm", "a/p"}) {
    const auto length = static_cast<Int>(std::strlen(spelling));
    if (duet_sametext(start, std::min<Int>(length, end - start), spelling, length) != 0)
      return length;
  }
  if (upper(*start) == 'A') return 1;
  return std::find_if(start, end, [&](char c) { return upper(c) != upper(*start); }) - start;
}

class DateWriter {
 public:
  DateWriter(double when, CallSite site) : moment_(decode(when, site)), site_(site) {}

  char* result() const { return result_; }

  void follow(const char* pattern) { follow({pattern, static_cast<Int>(std::strlen(pattern))}); }

  void follow(View pattern) {
    const char* end = pattern.text + pattern.length;
    bool twelve_hours = false;
    for (const char* at = pattern.text; at != end; at += token_length(at, end)) {
      twelve_hours |= upper(*at) == 'A';
    }
    bool after_hour = false;
    for (const char* at = pattern.text; at != end; at += token_length(at, end)) {
      const char letter = upper(*at);
      // An m is the minute if it follows the hour, with no blank or other field between them.
      field(letter == 'M' && after_hour ? 'N' : letter, {at, token_length(at, end)}, twelve_hours);
      if (std::strchr(" CDFHMNSTYZ", letter) != nullptr) after_hour = letter == 'H';
    }
  }

 private:
  void add(View text) { append_string(&result_, text, site_); }

  void add_number(Int value, Int least_digits) {
    char text[24];
    char* start = format_unsigned(value, std::end(text));
    while (std::end(text) - start < least_digits) *--start = '0';
    add({start, std::end(text) - start});
  }

  void add_name(const char* names, Int number, bool shortened) {
    const View name = nth_name(names, number - 1);
    add({name.text, shortened ? 3 : name.length});
  }

  // "am/pm" and "a/p" give one of their halves as it is written.
  void add_half_of_day(View token) {
    const bool morning = moment_.hour < 12;
    if (token.length == 1) {
      fail(site_, kConversionStatus, "in the pattern of a date, an 'a' must be in double quotes");
    }
    if (token.length == 4) return add({morning ? "AM" : "PM", 2});
    const Int half = token.length / 2;
    add({morning ? token.text : token.text + half + 1, half});
  }

  void field(char letter, View token, bool twelve_hours) {
    const DateTime& m = moment_;
    const Int count = token.length;
    const Int digits = std::min<Int>(count, 2);
    switch (letter) {
      case 'Y': return count > 2 ? add_number(m.year, 4) : add_number(m.year % 100, 2);
      case 'M':
        return count > 2 ? add_name(kMonths, m.month, count == 3) : add_number(m.month, count);
      case 'D':
        if (count > 4) return follow(count == 5 ? kShortDate : kLongDate);
        return count > 2 ? add_name(kWeekdays, m.weekday, count == 3) : add_number(m.day, count);
      case 'H': return add_number(twelve_hours ? (m.hour + 11) % 12 + 1 : m.hour, digits);
      case 'N': return add_number(m.minute, digits);
      case 'S': return add_number(m.second, digits);
      case 'Z': return add_number(m.millisecond, count == 1 ? 1 : 3);
      case 'T': return follow(count == 1 ? kShortTime : kLongTime);
      case 'C': return follow(m.hour + m.minute + m.second == 0 ? kShortDate : "f");
      case 'F': return follow("ddddd tt");
      case 'A': return add_half_of_day(token);
      case '"':
      case '\'': {
        const bool closed = count > 1 && token.text[count - 1] == letter;
        return add({token.text + 1, count - (closed ? 2 : 1)});
      }
      default:
        for (Int i = 0; i < count; ++i) add({letter == '/' ? "-" : &letter, 1});
    }
  }

  DateTime moment_;
  CallSite site_;
  char* result_ = nullptr;
};

}  // namespace

Int duet_gettickcount64() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000 + now.tv_nsec / 1'000'000;
}

double duet_now() {
  const DateTime now = local_time();
  return static_cast<double>(day_number(now.year, now.month, now.day)) +
         part_of_day(now.hour, now.minute, now.second, now.millisecond);
}

double duet_date() { return std::trunc(duet_now()); }

double duet_time() {
  const DateTime now = local_time();
  return part_of_day(now.hour, now.minute, now.second, now.millisecond);
}

double duet_encodedate(Int year, Int month, Int day, CallSite site) {
  if (is_date(year, month, day)) return static_cast<double>(day_number(year, month, day));
  fail(site, kConversionStatus,
       "there is no day %" PRId64 " in month %" PRId64 " of the year %" PRId64, day, month, year);
}

Int duet_tryencodedate(Int year, Int month, Int day, void* date, Int bytes) {
  if (!is_date(year, month, day)) return 0;
  store_real(date, bytes, static_cast<double>(day_number(year, month, day)));
  return 1;
}

double duet_encodetime(Int hour, Int minute, Int second, Int millisecond, CallSite site) {
  if (hour < 24 && minute < 60 && second < 60 && millisecond < 1000) {
    return part_of_day(hour, minute, second, millisecond);
  }
  fail(site, kConversionStatus,
       "%" PRId64 ":%02" PRId64 ":%02" PRId64 ".%03" PRId64 " is not a time of day", hour, minute,
       second, millisecond);
}

void duet_decodedate(double when, void* year, Int year_bytes, void* month, Int month_bytes,
                     void* day, Int day_bytes, CallSite site) {
  const DateTime moment = decode(when, site);
  store_integer(year, year_bytes, moment.year);
  store_integer(month, month_bytes, moment.month);
  store_integer(day, day_bytes, moment.day);
}

void duet_decodetime(double when, void* hour, Int hour_bytes, void* minute, Int minute_bytes,
                     void* second, Int second_bytes, void* millisecond, Int millisecond_bytes,
                     CallSite site) {
  const DateTime moment = decode(when, site);
  store_integer(hour, hour_bytes, moment.hour);
  store_integer(minute, minute_bytes, moment.minute);
  store_integer(second, second_bytes, moment.second);
  store_integer(millisecond, millisecond_bytes, moment.millisecond);
}

Int duet_dayofweek(double when, CallSite site) { return decode(when, site).weekday; }

Int duet_isleapyear(Int year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 1 : 0;
}

void duet_formatdatetime(char** result, const char* pattern, Int length, double when,
                         CallSite site) {
  DateWriter writer(when, site);
  writer.follow(length > 0 ? View{pattern, length} : View{"c", 1});
  replace(result, writer.result());
}

void duet_datetostr(char** result, double when, CallSite site) {
  duet_formatdatetime(result, "ddddd", 5, when, site);
}

void duet_timetostr(char** result, double when, CallSite site) {
  duet_formatdatetime(result, "tt", 2, when, site);
}

void duet_datetimetostr(char** result, double when, CallSite site) {
  duet_formatdatetime(result, "c", 1, when, site);
}

}  // namespace duet::runtime
