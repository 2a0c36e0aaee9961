// Run-time errors. A check that fails calls one of the duet_fail_ functions, which words the
// message, and all of them end in `fail`. Each exit status is Free Pascal's number for that error.
#include <algorithm>
#include <cinttypes>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "codegen/runtime/callers.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/host.h"
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

struct OrdinalText {
  char text[80];
};

OrdinalText format_ordinal(Int value, const char* names) {
  OrdinalText result{};
  const auto is = [names](const char* style) {
    return names != nullptr && std::strcmp(names, style) == 0;
  };
  const View name =
      names == nullptr || is(kAsChar) || is(kAsUnsigned) ? View{} : nth_name(names, value);
  if (name.length > 0) {
    std::snprintf(result.text, sizeof result.text, "%.*s", static_cast<int>(name.length),
                  name.text);
  } else if (is(kAsChar) && value >= ' ' && value <= '~') {
    std::snprintf(result.text, sizeof result.text, "'%c'", static_cast<char>(value));
  } else if (is(kAsUnsigned)) {
    std::snprintf(result.text, sizeof result.text, "%" PRIu64, static_cast<std::uint64_t>(value));
  } else {
    std::snprintf(result.text, sizeof result.text, "%s%" PRId64,
                  is(kAsChar) && value >= 0 && value < 256 ? "#" : "", value);
  }
  return result;
}

[[noreturn, gnu::format(printf, 4, 0)]] void report(CallSite site, int status, bool with_callers,
                                                    const char* format, va_list arguments) {
  finish_output();
  const Int place = std::abs(static_cast<Int>(site));
  const char* file = program.source_files;
  for (Int n = place / kSiteFile; n > 0; --n) file += std::strlen(file) + 1;
  const Int line = place % kSiteWideColumn / kSiteLine;
  const Int column = place % kSiteFile / kSiteWideColumn * kSiteLine + place % kSiteLine;

  static char text[16'384];
  constexpr int kRoom = sizeof text / 4;
  int length = place == 0
                   ? std::snprintf(text, kRoom, "%s: runtime error: ", file)
                   : std::snprintf(text, kRoom, "%s:%" PRId64 ":%" PRId64 ": runtime error: ", file,
                                   line, column);
  length = std::min(length, kRoom - 1);
  length += std::clamp(std::vsnprintf(text + length, kRoom, format, arguments), 0, kRoom - 1);
  text[length++] = '\n';

  CallerList callers;
  if (with_callers) callers.add_those_in_machine_code();
  if (with_callers && list_interpreted_callers != nullptr) list_interpreted_callers(callers);
  const View path{file, static_cast<Int>(std::strlen(file))};
  end_program(status, {text, callers.write(text, length, sizeof text, path, line)});
}

}  // namespace

View nth_name(const char* names, Int n) {
  for (const char* blank = nullptr; n >= 0 && (blank = std::strchr(names, ' ')) != nullptr; --n) {
    if (n == 0) return {names, blank - names};
    names = blank + 1;
  }
  return {"", 0};
}

void fail(CallSite site, int status, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  report(site, status, /*with_callers=*/true, format, arguments);
}

void fail_without_callers(CallSite site, int status, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  report(site, status, /*with_callers=*/false, format, arguments);
}

void fail_internally(const char* why) {
  constexpr int kInternalErrorStatus = 3;
  static char text[1024];
  finish_output();
  std::snprintf(text, sizeof text, "duet: internal error: %.900s\n", why);
  host = nullptr;  // which may be what has failed
  end_program(kInternalErrorStatus, {text, static_cast<Int>(std::strlen(text))});
}

void fail_for_bad_address() {
  fail(CallSite{}, 216,
       "the program used memory that is not its own, through a bad pointer or index");
}

void fail_for_memory(CallSite site) {
  if (program.memory_limit == 0) fail(site, 203, "out of memory");
  fail(site, 203, "out of memory: the limit is %" PRId64 " MB", program.memory_limit >> 20);
}

void* reallocate(void* block, std::size_t size, CallSite site) {
  void* result = std::realloc(block, size);
  if (result == nullptr) fail_for_memory(site);
  return result;
}

double checked_real(double result, CallSite site) {
  if (!std::isfinite(result)) duet_fail_real(result, site);
  return result;
}

// The errors whose message is always the same.
#define DUET_FAULT(name, status, message) \
  void duet_fail_##name(CallSite site) { fail(site, status, message); }
DUET_FAULT(overflow, 215, "arithmetic overflow: the result is too large for an integer")
DUET_FAULT(division_by_zero, 200, "division by zero")
DUET_FAULT(negative_modulus, 201, "the right operand of 'mod' is negative")
DUET_FAULT(negative_root, 207, "'sqrt' of a negative number")
DUET_FAULT(real_to_integer, 207, "this real is too large to become an integer")
DUET_FAULT(set_member, 201, "the set has a member that its type cannot hold")
DUET_FAULT(nil, 216, "this pointer is nil")
DUET_FAULT(disposed, 216, "this pointer's variable has been disposed of")
DUET_FAULT(referent_disposed, 216, "this is part of a variable that has been disposed of")
DUET_FAULT(referent_gone, 216,
           "this refers to a variable that no longer exists: it has been disposed of, or its "
           "array or string has been shortened or replaced")
DUET_FAULT(no_result, 201, "the function ends without setting its result")
DUET_FAULT(dispose_referenced, 204,
           "'dispose' of a variable that a 'with' or a 'var' parameter still refers to")
DUET_FAULT(variant_referenced, 201,
           "the variant changes while a 'with' or a 'var' parameter refers to a field of it")
DUET_FAULT(dispose_tags, 204, "'dispose' must be given the same tags as 'new' was")
DUET_FAULT(fixed_variant, 201, "this is not the variant that 'new' made the variable with")
DUET_FAULT(whole_variable, 201, "a variable that 'new' made with tags cannot be used as a whole")
#undef DUET_FAULT

void duet_fail_stack_overflow(CallSite site) {
  if (stack_is_bounded_by_limit()) {
    fail(site, 203, "out of memory: the recursion is too deep for the limit of %" PRId64 " MB",
         program.memory_limit >> 20);
  }
  fail(site, 202, "stack overflow: the recursion is too deep, or never ends");
}

void duet_fail_real_division(double dividend, CallSite site) {
  if (dividend == 0) fail(site, 207, "division of zero by zero");
  fail(site, 208, "division by zero");
}

void duet_fail_index(Int value, Int low, Int high, const char* names, CallSite site) {
  if (low > high)
    fail(site, 201, "the index %s is out of bounds: there are no elements",
         format_ordinal(value, names).text);
  fail(site, 201, "the index %s is outside the bounds %s..%s", format_ordinal(value, names).text,
       format_ordinal(low, names).text, format_ordinal(high, names).text);
}

void duet_fail_range(Int value, Int low, Int high, const char* names, CallSite site) {
  // A qword's value is shown as unsigned, but the bounds that it missed may be signed, or the
  // reverse.
  const bool wide = names != nullptr && std::strcmp(names, kAsUnsigned) == 0;
  fail(site, 201, "the value %s is outside the range %s..%s", format_ordinal(value, names).text,
       format_ordinal(low, wide ? nullptr : names).text,
       format_ordinal(high, high < low ? kAsUnsigned
                            : wide     ? nullptr
                                       : names)
           .text);
}

void duet_fail_case(Int value, const char* names, CallSite site) {
  fail(site, 201, "no label of this case statement matches %s", format_ordinal(value, names).text);
}

void duet_fail_real(double value, CallSite site) {
  if (std::isnan(value)) fail(site, 207, "this calculation with reals has no result");
  fail(site, 205, "real overflow: the result is too large");
}

void duet_fail_variant(const char* field, CallSite site) {
  fail(site, 201, "the field '%s' belongs to a variant that is not active", field);
}

void duet_fail_undefined(const char* name, CallSite site) {
  fail(site, 201, "%s is undefined: it has not been given a value", name);
}

void duet_fail_assertion(const char* message, Int length, CallSite site) {
  fail(site, 227, "assertion failed: %.*s", static_cast<int>(length), message);
}

void duet_runerror(Int number, CallSite site) {
  const int status = static_cast<int>(number);
  fail(site, std::min(status, 255), "the program called 'runerror' with the number %d", status);
}

}  // namespace duet::runtime
