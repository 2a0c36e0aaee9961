// The running program: how it was started, and how it ends.
#pragma once

#include <cstddef>

#include "codegen/runtime/interface.h"

namespace duet::runtime {

struct Program {
  Int argument_count;
  char** arguments;
  const char* source_files;  // each name ends in a zero byte
  bool standard_files;
  bool annex_d_checks;
  char* defined_flags;
};

extern Program program;

// Writes out what is buffered, prints "file:line:column: runtime error: …", and ends the program.
[[noreturn, gnu::format(printf, 3, 4)]] void fail(Site site, int status, const char* format, ...);

[[noreturn]] void end_program(int status);

// As realloc, but fails if there is no memory.
void* reallocate(void* block, std::size_t size, Site site);
[[noreturn]] void fail_for_memory(Site site);

// Returns the real, or fails if it is an infinity or a NaN.
double checked_real(double result, Site site);

// In a list of names with a blank after each. Empty if there are too few.
View nth_name(const char* names, Int n);

}  // namespace duet::runtime
