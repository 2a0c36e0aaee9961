// Keeps `with` statements and `var` parameters from using memory that has been moved or freed.
// interface.h describes the list of references, and codegen/references.h says which are on it.
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

// Visits each reference into the bytes, with its offset there. Looking at only the newest keeps a
// deep recursion linear. A large block cost more to make, so more are looked at for it.
template <class Visit>
void for_each_reference_into(const void* start, Int size, Visit visit) {
  if (program.newest_reference == nullptr) return;
  Int most = 64 + size / 8;
  for (Reference* each = *program.newest_reference; each != nullptr && most-- > 0;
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

// To ISO 7185 the error is not the later use of the reference, but the change itself.
void duet_check_not_held(void* start, Int size, Fault fault, Site site) {
  for_each_reference_into(start, size, [&](char*, std::uintptr_t) { duet_fail(fault, site); });
}

}  // namespace duet::runtime
