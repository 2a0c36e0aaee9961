// What the checks of ISO 7185, Annex D have to remember: which variables are referred to by a
// `with` or a var parameter, and which were made by `new` with tags.
#include <cstdlib>
#include <cstring>

#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

// References nest, so they form a stack. Looking at only the newest keeps deep recursion linear.
constexpr Int kMostCompared = 64;

const char** held;
Int held_count;
Int held_capacity;

// A hash table with open addressing. The heap reuses addresses, so entries are never removed.
struct Form {
  const void* variable;
  Int form;
};

Form* forms;
std::size_t form_count;
std::size_t form_capacity;

Form& entry_for(const void* variable) {
  std::size_t i = reinterpret_cast<std::uintptr_t>(variable) * 0x9E37'79B9'7F4A'7C15 >> 20;
  for (;; ++i) {
    Form& entry = forms[i & (form_capacity - 1)];
    if (entry.variable == variable || entry.variable == nullptr) return entry;
  }
}

void grow_forms() {
  Form* const old = forms;
  const std::size_t old_capacity = form_capacity;
  form_capacity = old_capacity == 0 ? 256 : 2 * old_capacity;
  forms = static_cast<Form*>(std::calloc(form_capacity, sizeof(Form)));
  if (forms == nullptr) fail_for_memory(Site{});
  for (std::size_t i = 0; i < old_capacity; ++i) {
    if (old[i].variable != nullptr) entry_for(old[i].variable) = old[i];
  }
  std::free(old);
}

}  // namespace

Int duet_held_count() { return held_count; }

void duet_hold_only(Int count) { held_count = count; }

void duet_hold(Int position, void* place) {
  if (position >= held_capacity) {
    held_capacity = 2 * position + kMostCompared;
    held = static_cast<const char**>(
        reallocate(static_cast<void*>(held), held_capacity * sizeof(void*), Site{}));
  }
  held[position] = static_cast<const char*>(place);
  held_count = position + 1;
}

void duet_check_not_held(void* start, Int size, Fault fault, Site site) {
  for (Int i = held_count - 1; i >= 0 && i >= held_count - kMostCompared; --i) {
    const auto offset =
        reinterpret_cast<std::uintptr_t>(held[i]) - reinterpret_cast<std::uintptr_t>(start);
    if (offset < static_cast<std::uintptr_t>(size)) duet_fail(fault, site);
  }
}

void duet_set_form(void* variable, Int form) {
  if (form == 0 && duet_form(variable) == 0) return;
  if (2 * form_count >= form_capacity) grow_forms();
  Form& entry = entry_for(variable);
  form_count += entry.variable == nullptr ? 1 : 0;
  entry = {variable, form};
}

Int duet_form(void* variable) { return forms == nullptr ? 0 : entry_for(variable).form; }

void duet_check_defined(const char* text, Int length, Site site) {
  if (program.defined_flags[0] == 0 && std::memchr(text, kUndefinedByte, length) != nullptr) {
    duet_fail(Fault::Undefined, site);
  }
}

}  // namespace duet::runtime
