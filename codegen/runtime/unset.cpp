// The run-time half of the check for unset variables (codegen/lower/checks/unset.cpp): it notices
// when data from outside the program looks like the pattern that marks a variable as unset.
#include <algorithm>
#include <cstring>

#include "codegen/runtime/program.h"

namespace duet::runtime {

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

bool is_unset_number(const char* bytes, Int size) {
  if (program.defined_flags == nullptr || program.defined_flags[size == 4 ? 2 : 3] != 0)
    return false;
  return std::count(bytes, bytes + size, static_cast<char>(kUndefinedByte)) == size;
}

Int duet_is_defined(const char* text, Int length) {
  return program.defined_flags[0] != 0 || std::memchr(text, kUndefinedByte, length) == nullptr;
}

}  // namespace duet::runtime
