// `new(p, tag)` fixes the variant of a record for its whole life (ISO 7185, 6.6.5.3). The record
// has no room to say so, and so the checks of Annex D look that up in a side table, by its address.
#include <cstdlib>

#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

// A hash table with open addressing. The heap reuses addresses, so entries are never removed.
struct Entry {
  const void* variable;
  Int variant;
};

Entry* table;
std::size_t table_count;
std::size_t table_capacity;

Entry& entry_for(const void* variable) {
  std::size_t i = reinterpret_cast<std::uintptr_t>(variable) * 0x9E37'79B9'7F4A'7C15 >> 20;
  for (;; ++i) {
    Entry& entry = table[i & (table_capacity - 1)];
    if (entry.variable == variable || entry.variable == nullptr) return entry;
  }
}

void grow_table() {
  Entry* const old = table;
  const std::size_t old_capacity = table_capacity;
  table_capacity = old_capacity == 0 ? 256 : 2 * old_capacity;
  table = static_cast<Entry*>(std::calloc(table_capacity, sizeof(Entry)));
  if (table == nullptr) fail_for_memory(CallSite{});
  for (std::size_t i = 0; i < old_capacity; ++i) {
    if (old[i].variable != nullptr) entry_for(old[i].variable) = old[i];
  }
  std::free(old);
}

}  // namespace

void duet_set_fixed_variant(void* variable, Int variant) {
  if (variant == 0 && duet_fixed_variant(variable) == 0) return;
  if (2 * table_count >= table_capacity) grow_table();
  Entry& entry = entry_for(variable);
  table_count += entry.variable == nullptr ? 1 : 0;
  entry = {variable, variant};
}

Int duet_fixed_variant(void* variable) {
  return table == nullptr ? 0 : entry_for(variable).variant;
}

}  // namespace duet::runtime
