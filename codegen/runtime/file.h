// A file, as the runtime keeps it. A file variable is a counted pointer to one, or null until the
// program first does something with it.
#pragma once

#include <cstddef>

#include "codegen/runtime/interface.h"

namespace duet::runtime {

struct File {
  enum class Mode { Closed, Reading, Writing, Both };
  static constexpr Int kBufferBytes = 1 << 16;

  // In a text file, the next character is read or written at `next`. One or both limits equal
  // `data`, so that a single comparison covers both the mode and the room that is left.
  char* next;
  char* read_end;
  char* write_end;
  char* data;

  Mode mode;
  int descriptor;
  char* name;            // null if it has none
  bool standard;         // is standard input, output or error, which stay open
  bool temporary;        // has no name on any disk
  bool unbuffered;       // a person is watching
  bool ended;            // the system has said that there is no more to read
  bool pending_return;   // the last byte read was a CR, which may be half of a CR LF
  char last;             // the last byte that went to or came from the system
  const char* variable;  // if it is in the heading, but was given no argument
  CallSite site;         // of the latest operation, for an error that shows only at the end

  // A typed file keeps a window of `window_bytes` from `window_start` in `data`.
  Int component_size;  // 0 in a text file
  Int position;        // in components
  Int bytes;
  Int window_start;
  Int window_bytes;
  bool window_changed;

  // If two open files are one file on the disk, each must see what the other writes at once, so a
  // typed file then keeps no window from one operation to the next.
  bool shared;
  std::uint64_t device;
  std::uint64_t inode;

  // The buffer variable, f^.
  char* component;
  Int component_capacity;
  bool component_current;  // has been loaded, or handed to the program, since the file last moved

  // All files form a list, to be flushed at the end.
  File* older;
  File* newer;
};

// Free Pascal's numbers, which `ioresult` returns.
enum class IoError {
  NotFound = 2,
  TooManyFiles = 4,
  AccessDenied = 5,
  Read = 100,
  Write = 101,
  NotAssigned = 102,
  NotOpen = 103,
  NotReading = 104,
  NotWriting = 105,
  BadNumber = 106,
  BadEnumeration = 107,
  BadPosition = 156,
};

// Under {$I-} an error waits here, and nothing is read or written until `ioresult` has taken it.
extern int io_result;

// Ends the program, unless the site is under {$I-}. Returns null, for the caller to pass on.
[[gnu::format(printf, 3, 4)]] std::nullptr_t io_error(CallSite site, IoError error,
                                                      const char* format, ...);

File& file_at(File** variable, CallSite site);
const char* describe(const File& file);

// The file whose buffer variable holds this byte, or null.
File* file_with_buffer(const void* address);

// The file, if it is open in a mode that allows `use`, and no error is waiting. Otherwise null.
File* opened_for(File** variable, File::Mode use, CallSite site);

// For writing in memory, when `descriptor` is negative, or to that descriptor.
void start_text(File& file, File::Mode mode, int descriptor, CallSite site);

void destroy(File& file);
void flush_all_files(bool report_errors);
void flush_standard_output();

// The file that reads standard input, which `readkey` shares.
File& standard_input();

// writing.cpp. Each returns whether it succeeded.
bool flush_text(File& file, CallSite site);
bool write_all(int descriptor, const char* bytes, Int count);

// After a read or a write has failed: whether to try again. Waits for a non-blocking descriptor.
bool should_retry(int descriptor, short event);

// reading.cpp: the next character of a text file, or -1 at its end.
int fill(File& file, CallSite site);
inline int peek(File& file, CallSite site) {
  return file.next < file.read_end ? static_cast<unsigned char>(*file.next) : fill(file, site);
}
void fail_at_end(const File& file, CallSite site);

// components.cpp
bool flush_window(File& file, CallSite site);

// Call before the file moves on, which leaves its buffer variable undefined.
void leave_component(File& file, CallSite site);

}  // namespace duet::runtime
