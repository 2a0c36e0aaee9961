// Run-time errors. Each exit status is Free Pascal's number for that error.
#include <unistd.h>

#include <algorithm>
#include <cinttypes>
#include <cmath>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

struct Shown {
  char text[80];
};

Shown show(Int value, const char* names) {
  Shown shown{};
  const auto is = [names](const char* style) {
    return names != nullptr && std::strcmp(names, style) == 0;
  };
  const View name =
      names == nullptr || is(kAsChar) || is(kAsUnsigned) ? View{} : nth_name(names, value);
  if (name.length > 0) {
    std::snprintf(shown.text, sizeof shown.text, "%.*s", static_cast<int>(name.length), name.text);
  } else if (is(kAsChar) && value >= ' ' && value <= '~') {
    std::snprintf(shown.text, sizeof shown.text, "'%c'", static_cast<char>(value));
  } else if (is(kAsUnsigned)) {
    std::snprintf(shown.text, sizeof shown.text, "%" PRIu64, static_cast<std::uint64_t>(value));
  } else {
    std::snprintf(shown.text, sizeof shown.text, "%s%" PRId64,
                  is(kAsChar) && value >= 0 && value < 256 ? "#" : "", value);
  }
  return shown;
}

struct Description {
  int status;
  const char* message;
};

Description describe(Fault fault) {
  switch (fault) {
    case Fault::Overflow:
      return {215, "arithmetic overflow: the result is too large for an integer"};
    case Fault::DivisionByZero: return {200, "division by zero"};
    case Fault::NegativeModulus: return {201, "the right operand of 'mod' is negative"};
    case Fault::RealDivisionByZero: return {208, "division by zero"};
    case Fault::ZeroByZero: return {207, "division of zero by zero"};
    case Fault::NegativeRoot: return {207, "'sqrt' of a negative number"};
    case Fault::NotAnInteger: return {207, "this real is too large to become an integer"};
    case Fault::NilPointer: return {216, "this pointer is nil"};
    case Fault::Disposed: return {216, "this pointer's variable has been disposed of"};
    case Fault::ReferentDisposed:
      return {216, "this is part of a variable that has been disposed of"};
    case Fault::ReferentGone:
      return {216,
              "this refers to a variable that no longer exists: it has been disposed of, or its "
              "array or string has been shortened or replaced"};
    case Fault::NotFromNew: return {204, "'dispose' of a pointer that did not come from 'new'"};
    case Fault::StackOverflow:
      return {202, "stack overflow: the recursion is too deep, or never ends"};
    case Fault::SetMember: return {201, "the set has a member that its type cannot hold"};
    case Fault::NoResult: return {201, "the function ends without setting its result"};
    case Fault::DisposeWhileHeld:
      return {204, "'dispose' of a variable that a 'with' or a 'var' parameter still refers to"};
    case Fault::VariantChangeWhileHeld:
      return {201,
              "the variant changes while a 'with' or a 'var' parameter refers to a field of it"};
    case Fault::BufferChangeWhileHeld:
      return {201, "the file changes while a 'with' or a 'var' parameter refers to its buffer"};
    case Fault::WrongForm: return {204, "'dispose' must be given the same tags as 'new' was"};
    case Fault::VariantOfForm:
      return {201, "this is not the variant that 'new' made the variable with"};
    case Fault::WholeOfForm:
      return {201, "a variable that 'new' made with tags cannot be used as a whole"};
  }
  return {255, "unknown fault"};
}

}  // namespace

View nth_name(const char* names, Int n) {
  for (const char* blank = nullptr; n >= 0 && (blank = std::strchr(names, ' ')) != nullptr; --n) {
    if (n == 0) return {names, blank - names};
    names = blank + 1;
  }
  return {"", 0};
}

void fail(Site site, int status, const char* format, ...) {
  finish_output();
  const Int place = std::abs(static_cast<Int>(site));
  const char* file = program.source_files;
  for (Int n = place / kSiteFile; n > 0; --n) file += std::strlen(file) + 1;
  static char text[8192];
  constexpr int kRoom = sizeof text / 2;
  int length =
      place == 0
          ? std::snprintf(text, kRoom, "%s: runtime error: ", file)
          : std::snprintf(text, kRoom, "%s:%" PRId64 ":%" PRId64 ": runtime error: ", file,
                          place % kSiteWideColumn / kSiteLine,
                          place % kSiteFile / kSiteWideColumn * kSiteLine + place % kSiteLine);
  length = std::min(length, kRoom - 1);
  va_list arguments;
  va_start(arguments, format);
  length += std::clamp(std::vsnprintf(text + length, kRoom, format, arguments), 0, kRoom - 1);
  va_end(arguments);
  text[length++] = '\n';
  write_all(STDERR_FILENO, text, length);
  write_deferred_warnings();
  _exit(status);
}

void fail_for_memory(Site site) {
  if (program.memory_limit == 0) fail(site, 203, "out of memory");
  fail(site, 203, "out of memory: the limit is %" PRId64 " MB", program.memory_limit >> 20);
}

void* reallocate(void* block, std::size_t size, Site site) {
  void* result = std::realloc(block, size);
  if (result == nullptr) fail_for_memory(site);
  return result;
}

double checked_real(double result, Site site) {
  if (!std::isfinite(result)) duet_fail_real(result, site);
  return result;
}

void duet_fail(Fault fault, Site site) {
  if (fault == Fault::StackOverflow && stack_is_bounded_by_limit()) {
    fail(site, 203, "out of memory: the recursion is too deep for the limit of %" PRId64 " MB",
         program.memory_limit >> 20);
  }
  const Description description = describe(fault);
  fail(site, description.status, "%s", description.message);
}

void duet_fail_index(Int value, Int low, Int high, const char* names, Site site) {
  if (low > high)
    fail(site, 201, "the index %s is out of bounds: there are no elements",
         show(value, names).text);
  fail(site, 201, "the index %s is outside the bounds %s..%s", show(value, names).text,
       show(low, names).text, show(high, names).text);
}

void duet_fail_range(Int value, Int low, Int high, const char* names, Site site) {
  // A qword's value is shown as unsigned, but the bounds that it missed may be signed, or the
  // reverse.
  const bool wide = names != nullptr && std::strcmp(names, kAsUnsigned) == 0;
  fail(site, 201, "the value %s is outside the range %s..%s", show(value, names).text,
       show(low, wide ? nullptr : names).text,
       show(high, high < low ? kAsUnsigned
                  : wide     ? nullptr
                             : names)
           .text);
}

void duet_fail_case(Int value, const char* names, Site site) {
  fail(site, 201, "no label of this case statement matches %s", show(value, names).text);
}

void duet_fail_real(double value, Site site) {
  if (std::isnan(value)) fail(site, 207, "this calculation with reals has no result");
  fail(site, 205, "real overflow: the result is too large");
}

void duet_fail_variant(const char* field, Site site) {
  fail(site, 201, "the field '%s' belongs to a variant that is not active", field);
}

void duet_fail_undefined(const char* name, Site site) {
  fail(site, 201, "%s is undefined: it has not been given a value", name);
}

void duet_fail_assertion(const char* message, Int length, Site site) {
  fail(site, 227, "assertion failed: %.*s", static_cast<int>(length), message);
}

}  // namespace duet::runtime
