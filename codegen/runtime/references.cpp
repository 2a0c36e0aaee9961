// Keeps `with` statements and `var` parameters from using memory that has been moved or freed. The
// references that may dangle form a shadow stack (`Reference`, in interface.h), which is searched
// here.
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

// Visits each reference into the bytes, with its offset there. Looking at only the newest keeps a
// deep recursion linear. A large block cost more to make, so more are looked at for it.
template <class Visit>
void for_each_reference_into(const void* start, Int size, Visit visit) {
  if (program.newest_reference == nullptr) return;
  Int limit = 64 + size / 8;
  for (Reference* each = *program.newest_reference; each != nullptr && limit-- > 0;
       each = each->older) {
    const auto offset =
        reinterpret_cast<std::uintptr_t>(*each->address) - reinterpret_cast<std::uintptr_t>(start);
    if (offset < static_cast<std::uintptr_t>(size)) visit(*each->address, offset);
  }
}

}  // namespace

void move_references(const void* start, Int size, char* destination) {
  for_each_reference_into(
      start, size, [&](char*& address, std::uintptr_t offset) { address = destination + offset; });
}

void duet_cancel_references(void* start, Int size) {
  for_each_reference_into(start, size, [](char*& address, std::uintptr_t) { address = nullptr; });
}

Int duet_is_referenced(void* start, Int size) {
  Int found = 0;
  for_each_reference_into(start, size, [&](char*, std::uintptr_t) { found = 1; });
  return found;
}

}  // namespace duet::runtime
