// The running program: how it was started, and how it ends.
#pragma once

#include <cstddef>

#include "codegen/runtime/interface.h"

namespace duet::runtime {

struct Program : Setup {
  Int argument_count;
  char** arguments;
};

extern Program program;

// Writes out what is buffered, prints "file:line:column: runtime error: …", and ends the program.
[[noreturn, gnu::format(printf, 3, 4)]] void fail(CallSite site, int status, const char* format,
                                                  ...);

[[noreturn]] void fail_for_bad_address();
[[noreturn]] void end_program(int status, View error);

// At the end of the main block. The status is the low byte of `exitcode`.
void end_normally();

bool is_terminal(int descriptor);

// For a program that is cut short: writes out what is buffered, and restores the terminal.
void finish_output();
void write_deferred_warnings();

// Counts memory against the program's limit, and fails if that is passed. Negative gives it back.
void charge_memory(Int bytes, CallSite site);
bool stack_is_bounded_by_limit();

// As realloc, but fails if there is no memory.
void* reallocate(void* block, std::size_t size, CallSite site);
[[noreturn]] void fail_for_memory(CallSite site);

// references.cpp. The bytes have moved, and references into them are to follow.
void move_references(const void* start, Int size, char* destination);

// unset.cpp. Whether the check for unset variables is on, and finds these 4 or 8 bytes unset.
bool is_unset_number(const char* bytes, Int size);

// Returns the real, or fails if it is an infinity or a NaN.
double checked_real(double result, CallSite site);

// In a list of names with a blank after each. Empty if there are too few.
View nth_name(const char* names, Int n);

}  // namespace duet::runtime
