// A compiled program is a process of its own. An interpreted one runs inside another program, its
// host, which must learn what memory the program owns, and must outlive it.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

class Host {
 public:
  // Never returns. `error` is the message of a run-time error, or is empty.
  virtual void end(int status, View error) = 0;

  virtual void allocated(const void* start, Int size) = 0;
  virtual void freed(const void* start) = 0;

  // May not return, and the program's call may then be made again.
  virtual void before_reading_input() = 0;

  // Called only if `captures_screen` is set. There is then no terminal.
  virtual void show(int descriptor, View output) = 0;

  bool captures_screen = false;

 protected:
  ~Host() = default;
};

// Null for a compiled program.
extern Host* host;

inline bool is_screen_captured() { return host != nullptr && host->captures_screen; }

// In place of duet_start. The runtime's state is global, so a process can host only one program.
void start_hosting(Host& new_host, Int count, char** arguments, const Setup& setup);
void stop_hosting();

}  // namespace duet::runtime
