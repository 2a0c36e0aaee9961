// Signal handlers. They put off the end of the program until its files are in a consistent state,
// and under a time limit they first find out which loop to blame.
#include "codegen/runtime/signals.h"

#include <sys/time.h>
#include <unistd.h>

#include <initializer_list>

#include "codegen/runtime/crt/terminal.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

constexpr int kTimeLimitStatus = 124;  // as timeout(1) has it

// When the time is up, the program runs on for this long while its loops report that they go round.
// The outermost of them is the one that has failed to end.
constexpr Int kWatchMilliseconds = 100;

// If nobody reads the output, writing it would keep the program from ever ending.
constexpr Int kFlushMilliseconds = 2000;

volatile CallSite outermost_loop;
volatile std::uintptr_t outermost_frame;
volatile CallSite waiting_at;
volatile std::sig_atomic_t ending_signal;

void set_alarm(Int milliseconds) {
  itimerval timer{};
  timer.it_value.tv_sec = milliseconds / 1000;
  timer.it_value.tv_usec = static_cast<suseconds_t>(milliseconds % 1000 * 1000);
  setitimer(ITIMER_REAL, &timer, nullptr);
}

[[noreturn]] void end_by(int signal) {
  if (before_exit != nullptr) before_exit();
  if (signal == SIGALRM) _exit(kTimeLimitStatus);
  std::signal(signal, SIG_DFL);
  raise(signal);
  _exit(128 + signal);
}

void on_signal(int signal) {
  if (ending_signal != 0) {
    if (signal != SIGALRM) return;
    set_raw_keyboard(false);
    end_by(ending_signal);
  }
  if (signal == SIGALRM && program.time_is_up != nullptr && *program.time_is_up == 0) {
    *program.time_is_up = 1;
    return set_alarm(kWatchMilliseconds);
  }
  ending_signal = signal;
  set_alarm(kFlushMilliseconds);
  CriticalSection::request_stop(signal);
}

}  // namespace

void catch_signals() {
  struct sigaction action{};
  action.sa_handler = on_signal;
  action.sa_flags = SA_RESTART | SA_NODEFER;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU}) {
    struct sigaction inherited{};
    sigaction(signal, nullptr, &inherited);
    if (inherited.sa_handler != SIG_IGN) sigaction(signal, &action, nullptr);
  }
  std::signal(SIGXFSZ, SIG_IGN);  // a file that passes `ulimit -f` is then an I/O error
  sigaction(SIGALRM, &action, nullptr);
  sigset_t alarm;
  sigemptyset(&alarm);
  sigaddset(&alarm, SIGALRM);
  sigprocmask(SIG_UNBLOCK, &alarm, nullptr);
  if (program.time_limit > 0) set_alarm(program.time_limit);
}

void CriticalSection::request_stop(int signal) {
  waiting_signal = signal;
  if (depth == 0) stop();
}

void CriticalSection::stop() {
  depth = 1;
  if (waiting_signal == SIGALRM && program.time_limit > 0) {
    const double seconds = static_cast<double>(program.time_limit) / 1000;
    const bool loops = outermost_loop != CallSite{};
    fail_without_callers(loops ? outermost_loop : waiting_at, kTimeLimitStatus,
                         "the time limit of %g s is up, and the program is still %s", seconds,
                         loops                      ? "repeating this"
                         : waiting_at != CallSite{} ? "waiting here"
                                                    : "running");
  }
  finish_output();
  write_deferred_warnings();
  end_by(waiting_signal);
}

BlockingCall::BlockingCall(CallSite site) { waiting_at = site; }
BlockingCall::~BlockingCall() { waiting_at = CallSite{}; }

// The stack grows downwards, and within one routine an outer loop begins before an inner one.
void duet_still_running(CallSite site) {
  const auto frame = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (frame < outermost_frame || (frame == outermost_frame && site >= outermost_loop)) return;
  outermost_loop = site;
  outermost_frame = frame;
}

}  // namespace duet::runtime
