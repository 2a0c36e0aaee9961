// The one interface to what differs between operating systems. Everything else in the compiler and
// in the run-time library keeps to standard C++ and POSIX. The run-time library uses this too, so
// it needs only the C library, and throws nothing.
#pragma once

#include <cstddef>

namespace duet::os {

// A descriptor for a new, empty file that has no name. -1 if there is none to be had.
int open_anonymous_file();

// Closes this descriptor and all the higher ones.
void close_from(int first);

// Memory that reads as zeros, and costs nothing until it is touched. Null if there is none.
char* reserve_zeros(std::size_t size);
void release(char* reserved, std::size_t size);

// Fills a large block with zeros. Where it can, it hands the pages back to the system instead.
void clear_pages(char* block, std::size_t size);

// A hint for a large block. Without it, the first touch of every 4 KiB costs a page fault.
void prefer_huge_pages(void* block, std::size_t size);

// What `ulimit -v` allows this process, in bytes. SIZE_MAX if there is no limit.
std::size_t address_space_limit();

// As reserve_zeros, but to touch the lowest `guard` bytes is a fault. It gives null rather than
// take the last of a limited address space.
inline constexpr std::size_t kStackGuard = 1 << 20;  // the least
char* reserve_stack(std::size_t size, std::size_t guard = kStackGuard);

// Calls `work` on that stack, and returns whether it could. As in a plain call, a signal's handler
// interrupts the work, and never runs beside it.
bool run_on_stack(char* stack, std::size_t size, void (*work)(void*), void* argument);

// Visits the frames of the stack, the newest first, for as long as `visit` returns true and they
// are undamaged. It is given where the frame's routine starts, and where that will go on: after a
// call, or at an instruction that a signal has interrupted. This is for a process that is about to
// end, since it takes over SIGSEGV and SIGBUS.
using FrameVisitor = bool (*)(void* argument, const void* routine, const void* address,
                              bool is_interrupted);
void unwind_stack(FrameVisitor visit, void* argument);

}  // namespace duet::os
