// Ending the program from outside: Ctrl-C, `kill` and the time limit. No output is lost.
#pragma once

#include <atomic>
#include <csignal>

#include "codegen/runtime/interface.h"

namespace duet::runtime {

void catch_signals();

// While one of these lasts, files or the terminal are half changed, and a signal has to wait.
class CriticalSection {
 public:
  CriticalSection() {
    depth = depth + 1;
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }
  ~CriticalSection() {
    std::atomic_signal_fence(std::memory_order_seq_cst);
    depth = depth - 1;
    if (waiting_signal != 0 && depth == 0) stop();
  }
  CriticalSection(const CriticalSection&) = delete;
  CriticalSection& operator=(const CriticalSection&) = delete;

  // Ends the program for this signal, now or as soon as it can be interrupted.
  static void request_stop(int signal);

 private:
  [[noreturn]] static void stop();

  static inline volatile std::sig_atomic_t depth;
  static inline volatile std::sig_atomic_t waiting_signal;
};

// While one of these lasts, the program waits for input or sleeps, and the time limit blames that.
class BlockingCall {
 public:
  explicit BlockingCall(CallSite site);
  ~BlockingCall();
  BlockingCall(const BlockingCall&) = delete;
  BlockingCall& operator=(const BlockingCall&) = delete;
};

}  // namespace duet::runtime
