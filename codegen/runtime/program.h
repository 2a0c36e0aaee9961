// The running program: how it was started, and how it ends.
#pragma once

#include <atomic>
#include <cstddef>

#include "codegen/runtime/interface.h"

namespace duet::runtime {

struct Program : Setup {
  Int argument_count;
  char** arguments;
};

extern Program program;

// Writes out what is buffered, prints "file:line:column: runtime error: …" and the callers, and
// ends the program. The second is for an error that does not lie where the program has got to.
[[noreturn, gnu::format(printf, 3, 4)]] void fail(CallSite site, int status, const char* format,
                                                  ...);
[[noreturn, gnu::format(printf, 3, 4)]] void fail_without_callers(CallSite site, int status,
                                                                  const char* format, ...);

// For a fault that is duet's own.
[[noreturn]] void fail_internally(const char* why);

[[noreturn]] void fail_for_bad_address();
[[noreturn]] void end_program(int status, View error);

// If it is set, this is called just before the process ends, perhaps by a signal's handler.
extern void (*before_exit)();

// Under `duet run` the program and duet share a process. While one of these lasts, a bad address is
// the fault of the one that it names.
class Blame {
 public:
  enum Owner { OnProgram, OnDuet };
  explicit Blame(Owner owner) : previous_(current) { set(owner); }
  ~Blame() { set(previous_); }
  Blame(const Blame&) = delete;
  Blame& operator=(const Blame&) = delete;

  static bool is_on_duet() { return current == OnDuet; }

 private:
  static void set(Owner owner) {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    current = owner;
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }

  static inline Owner current = OnProgram;
  Owner previous_;
};

// How much of its stack the program has used, from 0 to 1.
double share_of_stack_in_use();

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
