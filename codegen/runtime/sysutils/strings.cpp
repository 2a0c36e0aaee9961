// The routines of the unit sysutils that take strings apart, compare them and rewrite them.
#include <algorithm>

#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

// The members of Pascal's TReplaceFlags, as bits.
constexpr Int kReplaceAll = 1;
constexpr Int kIgnoreCase = 2;

bool is_blank(char c) { return static_cast<unsigned char>(c) <= ' '; }

// The difference of the first characters that differ, or else the sign of that of the lengths.
Int difference(View a, View b, bool ignore_case) {
  const auto code = [&](unsigned char c) { return ignore_case ? duet_uppercase_char(c) : c; };
  for (Int i = 0; i < std::min(a.length, b.length); ++i) {
    if (const Int gap = code(a.text[i]) - code(b.text[i]); gap != 0) return gap;
  }
  return std::clamp<Int>(a.length - b.length, -1, 1);
}

void append_replaced(char** result, View text, View old, View with, Int flags, CallSite site) {
  Int copied = 0;
  for (Int at = 0; old.length > 0 && at + old.length <= text.length;) {
    if (difference({text.text + at, old.length}, old, (flags & kIgnoreCase) != 0) != 0) {
      ++at;
      continue;
    }
    append_string(result, {text.text + copied, at - copied}, site);
    append_string(result, with, site);
    copied = at += old.length;
    if ((flags & kReplaceAll) == 0) break;
  }
  append_string(result, {text.text + copied, text.length - copied}, site);
}

}  // namespace

View trim_left(View text) {
  for (; text.length > 0 && is_blank(text.text[0]); --text.length) ++text.text;
  return text;
}

View trim_right(View text) {
  while (text.length > 0 && is_blank(text.text[text.length - 1])) --text.length;
  return text;
}

void duet_space(char** result, Int count, CallSite site) {
  duet_stringofchar(result, ' ', count, site);
}

void duet_trimleft(char** result, const char* text, Int length, CallSite site) {
  set_string(result, trim_left({text, length}), site);
}

void duet_trimright(char** result, const char* text, Int length, CallSite site) {
  set_string(result, trim_right({text, length}), site);
}

void duet_leftstr(char** result, const char* text, Int length, Int count, CallSite site) {
  set_string(result, {text, std::clamp<Int>(count, 0, length)}, site);
}

void duet_rightstr(char** result, const char* text, Int length, Int count, CallSite site) {
  count = std::clamp<Int>(count, 0, length);
  set_string(result, {text + length - count, count}, site);
}

Int duet_comparestr(const char* a, Int a_length, const char* b, Int b_length) {
  return difference({a, a_length}, {b, b_length}, false);
}

Int duet_comparetext(const char* a, Int a_length, const char* b, Int b_length) {
  return difference({a, a_length}, {b, b_length}, true);
}

Int duet_sametext(const char* a, Int a_length, const char* b, Int b_length) {
  return duet_comparetext(a, a_length, b, b_length) == 0 ? 1 : 0;
}

void duet_quotedstr(char** result, const char* text, Int length, CallSite site) {
  char* quoted = nullptr;
  append_string(&quoted, {"'", 1}, site);
  append_replaced(&quoted, {text, length}, {"'", 1}, {"''", 2}, kReplaceAll, site);
  append_string(&quoted, {"'", 1}, site);
  replace(result, quoted);
}

void duet_stringreplace(char** result, const char* text, Int length, const char* old,
                        Int old_length, const char* with, Int with_length, Int flags,
                        CallSite site) {
  char* replaced = nullptr;
  append_replaced(&replaced, {text, length}, {old, old_length}, {with, with_length}, flags, site);
  replace(result, replaced);
}

}  // namespace duet::runtime
