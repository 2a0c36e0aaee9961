// What the checks of ISO 7185, Annex D have to remember: which variables were made by `new` with
// tags, and whether the program has values that look like the filling of an undefined variable.
#include <cstdlib>
#include <cstring>

#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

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

void duet_set_form(void* variable, Int form) {
  if (form == 0 && duet_form(variable) == 0) return;
  if (2 * form_count >= form_capacity) grow_forms();
  Form& entry = entry_for(variable);
  form_count += entry.variable == nullptr ? 1 : 0;
  entry = {variable, form};
}

Int duet_form(void* variable) { return forms == nullptr ? 0 : entry_for(variable).form; }

// These bytes have been given a value, and may be read as values of any size.
void duet_note_defined(const void* start, Int size) {
  if (program.defined_flags == nullptr) return;
  Int run = 0;
  for (Int i = 0; i < size; ++i) {
    run = static_cast<const unsigned char*>(start)[i] == kUndefinedByte ? run + 1 : 0;
    for (int flag = 0; flag < kDefinedFlags && run >= 1 << flag; ++flag)
      program.defined_flags[flag] = 1;
  }
}

Int duet_is_defined(const char* text, Int length) {
  return program.defined_flags[0] != 0 || std::memchr(text, kUndefinedByte, length) == nullptr;
}

}  // namespace duet::runtime
