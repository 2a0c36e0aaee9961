// The calls that led to a run-time error, which its message lists. Nothing is recorded while the
// program runs. After the error the stack is unwound, and each return address is looked up in a
// table that the compiler has made (CallTable, in interface.h).
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

// Where an activation of a routine has got to.
struct Caller {
  View routine;
  View file;
  Int line;  // 0 if it is not known
};

// Recursion is folded: each place is kept once, with the number of activations that are there.
class CallerList {
 public:
  // The newest activation comes first. Returns whether more are wanted.
  bool add(const Caller& caller);
  void add_those_in_machine_code();

  // Adds lines to the text, which has `length` of `room` bytes in use, and returns its new length.
  // The file and line are those of the error. An error in the main block gets no lines.
  int write(char* text, int length, int room, View file, Int line) const;

 private:
  static constexpr int kMaxListed = 20;
  static constexpr Int kMaxCounted = 100'000;  // unwinding all of a full stack takes seconds

  struct Entry {
    Caller caller;
    Int times;
  };

  bool add_frame(const void* routine, const void* address, bool is_interrupted);

  Int count_ = 0;
  Caller newest_{};
  Entry listed_[kMaxListed]{};
  int listed_count_ = 0;
  Int unlisted_count_ = 0;
  Caller oldest_unlisted_{};
  bool is_cut_short_ = false;
  bool may_be_merged_ = false;
};

// An interpreter sets this, to add its own activations. They are older than any in machine code.
extern void (*list_interpreted_callers)(CallerList& list);

}  // namespace duet::runtime
