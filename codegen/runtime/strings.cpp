// Joining, comparing and editing strings. A long string is reference-counted and copied on write.
#include "codegen/runtime/strings.h"

#include <algorithm>
#include <cstring>

#include "codegen/runtime/counted.h"
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

constexpr Int kMinCapacity = 15;

View view_of(void* variable, Int capacity) {
  if (capacity > 0)
    return {static_cast<char*>(variable) + 1,
            std::min<Int>(*static_cast<unsigned char*>(variable), capacity)};
  char* string = *static_cast<char**>(variable);
  return {string, length_of(string)};
}

void set_length(char* string, Int length) {
  header_of(string).length = length;
  string[length] = 0;
}

bool has_room(char* string, Int length) {
  return string != nullptr && header_of(string).references == 1 &&
         length <= header_of(string).capacity;
}

// Gives the variable a string of its own with this length, keeping what fits of the old one.
char* resize(char** string, Int length, CallSite site) {
  if (!has_room(*string, length)) {
    const Int old = length_of(*string);
    const Int spare = length > old && length / 2 <= old ? length / 2 : 0;
    char* larger = new_counted(std::max(length + spare, kMinCapacity), 1, false, site);
    if (old > 0) std::memcpy(larger, *string, std::min(old, length));
    replace(string, larger);
  }
  set_length(*string, length);
  return *string;
}

template <class Change>
void map_characters(char** result, View text, CallSite site, Change change) {
  set_string(result, text, site);
  for (Int i = 0; i < text.length; ++i)
    (*result)[i] = change(static_cast<unsigned char>((*result)[i]));
}

// The target need not be aligned. Its first 16 bytes hold every run of 8 that the rest does.
template <class Word>
void fill_with(void* target, Int count, Word value) {
  constexpr Int kSize = sizeof(Word);
  for (Int i = 0; i < count; ++i)
    std::memcpy(static_cast<char*>(target) + i * kSize, &value, kSize);
  if (count > 0) duet_note_defined(target, std::min(count, 16 / kSize) * kSize);
}

}  // namespace

void replace(char** string, char* replacement) {
  if (drop_reference(*string)) free_counted(*string);
  *string = replacement;
}

void set_string(char** string, View text, CallSite site) { duet_join(string, &text, 1, site); }

void append_string(char** string, View text, CallSite site) {
  const View parts[] = {{*string, length_of(*string)}, text};
  duet_join(string, parts, 2, site);
}

// Any of the parts may lie inside the string that they replace. If the first is all of it, as in
// s := s + t, the others are added in place.
void duet_join(char** string, const View* parts, Int count, CallSite site) {
  char* const old = *string;
  const Int old_length = length_of(old);
  const bool appends = old != nullptr && parts[0].text == old && parts[0].length == old_length;
  Int length = 0;
  bool overlaps = false;
  for (Int i = 0; i < count; ++i) {
    length += parts[i].length;
    overlaps |=
        reinterpret_cast<std::uintptr_t>(parts[i].text) - reinterpret_cast<std::uintptr_t>(old) <
        static_cast<std::uintptr_t>(old_length);
  }
  const bool in_place = has_room(old, length) && (appends || !overlaps);
  if (length == 0 && !in_place) return replace(string, nullptr);
  char* result = in_place ? old
                          : new_counted(std::max(length + (appends ? length / 2 : 0), kMinCapacity),
                                        1, false, site);
  Int done = in_place && appends ? old_length : 0;
  for (Int i = in_place && appends ? 1 : 0; i < count; done += parts[i++].length) {
    if (parts[i].length == 1) {
      result[done] = parts[i].text[0];
    } else if (parts[i].length > 0) {
      std::memcpy(result + done, parts[i].text, parts[i].length);
    }
  }
  set_length(result, length);
  if (!in_place) replace(string, result);
}

void duet_unshare(char** string, CallSite site) {
  if (*string != nullptr) resize(string, length_of(*string), site);
}

Int duet_compare(const char* a, Int a_length, const char* b, Int b_length) {
  const Int common = std::min(a_length, b_length);
  if (common > 0 && a[0] != b[0])
    return static_cast<unsigned char>(a[0]) - static_cast<unsigned char>(b[0]);
  const int order = common > 0 ? std::memcmp(a, b, common) : 0;
  return order != 0 ? order : a_length - b_length;
}

Int duet_length_to_zero(const char* text, Int limit) {
  return static_cast<Int>(strnlen(text, limit));
}

Int duet_pos(const char* part, Int part_length, const char* text, Int length, Int start) {
  if (part_length == 0 || start < 1) return 0;
  for (Int at = start - 1; at <= length - part_length; ++at) {
    const void* found = std::memchr(text + at, part[0], length - part_length - at + 1);
    if (found == nullptr) break;
    at = static_cast<const char*>(found) - text;
    Int same = 1;
    while (same < part_length && text[at + same] == part[same]) ++same;
    if (same == part_length) return at + 1;
  }
  return 0;
}

void duet_set_string_length(void* variable, Int capacity, Int length, CallSite site) {
  length = std::max<Int>(length, 0);
  if (capacity > 0) {
    *static_cast<unsigned char*>(variable) = std::min(length, capacity);
    return;
  }
  auto* string = static_cast<char**>(variable);
  const Int old = length_of(*string);
  if (length == 0) return replace(string, nullptr);
  resize(string, length, site);
  if (length > old) std::memset(*string + old, 0, length - old);
}

void duet_delete_characters(void* variable, Int capacity, Int start, Int count, CallSite site) {
  if (start < 1 || start > view_of(variable, capacity).length || count <= 0) return;
  if (capacity == 0) duet_unshare(static_cast<char**>(variable), site);
  const View old = view_of(variable, capacity);
  count = std::min(count, old.length - start + 1);
  char* gap = const_cast<char*>(old.text) + start - 1;
  std::memmove(gap, gap + count, old.length - start + 1 - count);
  duet_set_string_length(variable, capacity, old.length - count, site);
}

void duet_insert(const char* text, Int length, void* variable, Int capacity, Int start,
                 CallSite site) {
  const View old = view_of(variable, capacity);
  const Int before = std::clamp<Int>(start, 1, old.length + 1) - 1;
  if (capacity == 0) {
    const View parts[] = {
        {old.text, before}, {text, length}, {old.text + before, old.length - before}};
    return duet_join(static_cast<char**>(variable), parts, 3, site);
  }
  // The tail moves first. If the text is a part of the variable, that could overwrite it.
  char saved[256];
  length = std::clamp<Int>(capacity - before, 0, length);
  if (length == 0) return;
  std::memmove(saved, text, length);
  const Int tail = std::min(old.length - before, capacity - before - length);
  char* gap = const_cast<char*>(old.text) + before;
  std::memmove(gap + length, gap, tail);
  std::memmove(gap, saved, length);
  *static_cast<unsigned char*>(variable) = before + length + tail;
}

void duet_stringofchar(char** result, Int c, Int count, CallSite site) {
  if (count <= 0) return replace(result, nullptr);
  std::memset(resize(result, count, site), static_cast<int>(c), count);
}

Int duet_uppercase_char(Int c) { return c >= 'a' && c <= 'z' ? c - 32 : c; }
Int duet_lowercase_char(Int c) { return c >= 'A' && c <= 'Z' ? c + 32 : c; }

void duet_uppercase(char** result, const char* text, Int length, CallSite site) {
  map_characters(result, {text, length}, site, duet_uppercase_char);
}

void duet_lowercase(char** result, const char* text, Int length, CallSite site) {
  map_characters(result, {text, length}, site, duet_lowercase_char);
}

void duet_trim(char** result, const char* text, Int length, CallSite site) {
  set_string(result, trim_left(trim_right({text, length})), site);
}

void duet_fillchar(void* target, Int count, Int byte) {
  if (count > 0) std::memset(target, static_cast<int>(byte), count);
  duet_note_defined(target, std::min<Int>(count, 8));
}

void duet_fillword(void* target, Int count, Int value) {
  fill_with(target, count, static_cast<std::uint16_t>(value));
}

void duet_filldword(void* target, Int count, Int value) {
  fill_with(target, count, static_cast<std::uint32_t>(value));
}

void duet_fillqword(void* target, Int count, Int value) {
  fill_with(target, count, static_cast<std::uint64_t>(value));
}

void duet_move(const void* source, void* target, Int count) {
  if (count > 0) std::memmove(target, source, count);
  duet_note_defined(target, count);
}

}  // namespace duet::runtime
