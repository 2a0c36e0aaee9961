// Reference counting, and the dynamic arrays that are built on it. The compiler describes where the
// counted references of a type lie in a Layout, as it would for a garbage collector, so one
// function can retain or release a value of any type.
#include "codegen/runtime/counted.h"

#include <algorithm>
#include <cinttypes>
#include <cstdlib>
#include <cstring>

#include "codegen/runtime/file.h"
#include "codegen/runtime/host.h"
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

// Visits each counted reference in `count` values that lie one after another.
template <class Visit>
void for_each_reference(void* values, const Layout* layout, Int count, Visit visit) {
  const auto* entries = reinterpret_cast<const Layout::Entry*>(layout + 1);
  for (Int i = 0; layout->count > 0 && i < count; ++i) {
    for (const Layout::Entry* entry = entries; entry != entries + layout->count; ++entry) {
      char* place = static_cast<char*>(values) + i * layout->size + entry->offset;
      if (entry->kind == Layout::Kind::Nested) {
        for_each_reference(place, entry->inner, entry->repeats, visit);
      } else {
        visit(*reinterpret_cast<char**>(place), *entry);
      }
    }
  }
}

void retain(char* block) {
  if (block != nullptr && header_of(block).references > 0) ++header_of(block).references;
}

void release_array(char* array, const Layout* element) {
  if (!drop_reference(array)) return;
  duet_release(array, element, length_of(array));
  free_counted(array);
}

// Puts into `result` a new array that begins with copies of `kept` elements, and goes on with
// zeros.
void rebuild(char** result, const Layout* element, View kept, Int length, Int spare,
             CallSite site) {
  char* array = length > 0 ? new_counted(length + spare, element->size, true, site) : nullptr;
  if (array != nullptr) header_of(array).length = length;
  if (kept.length > 0) std::memcpy(array, kept.text, kept.length * element->size);
  duet_retain(array, element, kept.length);
  if (kept.length > 0 && kept.text == *result && header_of(*result).references == 1)
    move_references(kept.text, kept.length * element->size, array);
  release_array(*result, element);
  *result = array;
}

}  // namespace

char* new_counted(Int capacity, Int element_size, bool zeroed, CallSite site) {
  std::size_t bytes = 0;
  if (__builtin_mul_overflow(capacity, element_size, &bytes) || bytes > SIZE_MAX / 4)
    fail_for_memory(site);
  const std::size_t whole = sizeof(Counted) + bytes + 1;
  charge_memory(static_cast<Int>(whole), site);
  auto* header = static_cast<Counted*>(zeroed ? std::calloc(1, whole) : std::malloc(whole));
  if (header == nullptr) fail_for_memory(site);
  if (host != nullptr) host->allocated(header, static_cast<Int>(whole));
  *header = {1, static_cast<Int>(bytes), 0};
  return reinterpret_cast<char*>(header + 1);
}

bool drop_reference(void* block) {
  if (block == nullptr || header_of(block).references < 0) return false;
  return --header_of(block).references == 0;
}

void free_counted(void* block) {
  const Int bytes = header_of(block).capacity;
  duet_cancel_references(block, bytes);
  charge_memory(-(Int{sizeof(Counted)} + bytes + 1), CallSite{});
  if (host != nullptr) host->freed(&header_of(block));
  std::free(&header_of(block));
}

void duet_retain(void* values, const Layout* layout, Int count) {
  for_each_reference(values, layout, count,
                     [](char* block, const Layout::Entry&) { retain(block); });
}

void duet_release(void* values, const Layout* layout, Int count) {
  for_each_reference(values, layout, count, [](char*& place, const Layout::Entry& entry) {
    char* block = place;
    place = nullptr;
    if (entry.kind == Layout::Kind::Array) {
      release_array(block, entry.inner);
    } else if (drop_reference(block)) {
      if (entry.kind == Layout::Kind::File) destroy(*reinterpret_cast<File*>(block));
      free_counted(block);
    }
  });
}

void duet_clear(void* value, const Layout* layout) {
  for_each_reference(value, layout, 1, [](char*& place, const Layout::Entry&) { place = nullptr; });
}

// The source may lie inside something that only the target keeps alive, so that is released last.
void duet_copy(void* target, const void* source, const Layout* layout, CallSite site) {
  // Most values are one string or one array, and nothing else.
  if (layout->size == sizeof(char*)) {
    char* old = *static_cast<char**>(target);
    retain(*static_cast<char**>(target) = *static_cast<char* const*>(source));
    return duet_release(static_cast<void*>(&old), layout, 1);
  }
  alignas(8) char small[256];
  const auto size = static_cast<std::size_t>(layout->size);
  void* old = size <= sizeof small ? small : reallocate(nullptr, size, site);
  std::memcpy(old, target, size);
  std::memmove(target, source, size);
  duet_retain(target, layout, 1);
  duet_release(old, layout, 1);
  if (old != small) std::free(old);
}

void duet_set_array_length(char** array, const Layout* element, Int length, CallSite site) {
  if (length < 0) fail(site, 201, "an array cannot have the length %" PRId64, length);
  const Int old = length_of(*array);
  const bool own = *array != nullptr && header_of(*array).references == 1;
  const Int room = own ? header_of(*array).capacity / std::max<Int>(element->size, 1) : 0;
  if (own && length <= room && length > room / 4) {
    char* shorter_end = *array + std::min(old, length) * element->size;
    if (length < old) {
      duet_release(shorter_end, element, old - length);
      duet_cancel_references(shorter_end, (old - length) * element->size);
    }
    if (length > old) std::memset(shorter_end, 0, (length - old) * element->size);
    header_of(*array).length = length;
    return;
  }
  // An array that grows a little at a time gets room to go on doing so.
  const Int spare = length > old && length / 2 <= old ? length / 2 : 0;
  rebuild(array, element, {*array, std::min(old, length)}, length, spare, site);
}

void duet_copy_array(char** result, char* array, const Layout* element, Int start, Int count,
                     CallSite site) {
  if (start < 0 && count > 0) count += start;
  start = std::clamp<Int>(start, 0, length_of(array));
  count = std::clamp<Int>(count, 0, length_of(array) - start);
  rebuild(result, element, {array + start * element->size, count}, count, 0, site);
}

void duet_delete_elements(char** array, const Layout* element, Int start, Int count,
                          CallSite site) {
  const Int length = length_of(*array);
  if (start < 0 || start >= length || count <= 0) return;
  count = std::min(count, length - start);
  duet_set_array_length(array, element, length, site);  // parts it from any copies
  const Int size = element->size;
  char* gap = *array + start * size;
  duet_release(gap, element, count);
  std::memmove(gap, gap + count * size, (length - start - count) * size);
  std::memset(*array + (length - count) * size, 0, count * size);
  duet_set_array_length(array, element, length - count, site);
}

void duet_insert_elements(char* source, char** array, const Layout* element, Int start,
                          CallSite site) {
  const Int length = length_of(*array);
  const Int count = length_of(source);
  if (count == 0) return;
  start = std::clamp<Int>(start, 0, length);
  // The source may be the array itself, and must then stay as it is.
  retain(source);
  duet_set_array_length(array, element, length + count, site);
  const Int size = element->size;
  char* gap = *array + start * size;
  std::memmove(gap + count * size, gap, (length - start) * size);
  std::memcpy(gap, source, count * size);
  duet_retain(gap, element, count);
  release_array(source, element);
}

}  // namespace duet::runtime
