// Start-up and exit, the part that crt0 plays for C: it gives the program a stack, runs its body,
// and flushes its files.
#include "codegen/runtime/program.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <ctime>
#include <initializer_list>
#include <utility>

#include "codegen/runtime/crt/terminal.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/host.h"
#include "codegen/runtime/signals.h"
#include "codegen/runtime/strings.h"
#include "support/system.h"

namespace duet::runtime {

Program program;
Host* host;
void (*before_exit)();
const char* deferred_warnings = "";

namespace {

// For recursion. Free Pascal's programs get 8 MiB.
constexpr std::size_t kStackBytes = std::size_t{256} << 20;
// Below the limit, for the runtime and libc.
constexpr std::size_t kSpareBytes = 1 << 20;

char* stack_bottom;
char* stack_limit;
char* stack_top;
Int memory_in_use;  // apart from the stack
std::int32_t exit_code;

// The last resort, for programs that are built without checks or that make their own pointers.
void on_fault(int signal, siginfo_t* details, void* /*context*/) {
  const char* address = static_cast<char*>(details->si_addr);
  if (address >= stack_bottom && address < stack_limit) duet_fail_stack_overflow(CallSite{});
  if (Blame::is_on_duet()) {
    fail_internally(
        "duet has crashed. That is a bug in duet, unless the program has its checks off and has "
        "overwritten duet's memory");
  }
  if (signal == SIGFPE) fail(CallSite{}, 200, "division by zero");
  fail_for_bad_address();
}

void catch_faults() {
  static char handler_stack[1 << 16];
  stack_t stack{};
  stack.ss_sp = handler_stack;
  stack.ss_size = sizeof handler_stack;
  sigaltstack(&stack, nullptr);
  struct sigaction action{};
  action.sa_sigaction = on_fault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND;
  for (const int signal : {SIGSEGV, SIGBUS, SIGFPE}) sigaction(signal, &action, nullptr);
}

// Were one left closed, the first file to be opened would take its place. Opened the wrong way
// round, it still fails when it is used.
void occupy_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) < 0)
      open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

void set_up(Int count, char** arguments, const Setup& setup) {
  program = {setup, count, arguments};
  occupy_standard_descriptors();
  for (Int i = 0; i < count; ++i)
    duet_note_defined(arguments[i], static_cast<Int>(std::strlen(arguments[i])));
}

void run_main_block(void* body) {
  catch_faults();
  catch_signals();
  (*static_cast<void (**)()>(body))();
  end_normally();
}

}  // namespace

// The program runs on a stack of its own, so that its depth does not depend on `ulimit`. Only
// calls that may recurse compare with the limit; `frame_bytes` leaves room for all the others.
void duet_start(Int count, char** arguments, void (*body)(), const Setup* setup) {
  set_up(count, arguments, *setup);
  // Twice the frames allows for inlining and for spilled registers.
  const std::size_t frame_bytes = 2 * program.frame_bytes;
  // Without checks, no frame may be large enough to step over this.
  const std::size_t guard = os::kStackGuard + program.frame_bytes;
  const std::size_t reserve = guard + kSpareBytes + frame_bytes;
  const std::size_t deepest =
      program.memory_limit > 0
          ? std::clamp<std::size_t>(program.memory_limit, kSpareBytes, kStackBytes)
          : kStackBytes;
  std::size_t size = 0;
  // Under a limit on address space, a smaller stack is better than none.
  for (std::size_t depth = deepest; stack_bottom == nullptr && depth >= kSpareBytes; depth /= 2) {
    size = reserve + depth + frame_bytes;
    stack_bottom = os::reserve_stack(size, guard);
  }
  if (stack_bottom == nullptr) fail_for_memory(CallSite{});
  stack_limit = stack_bottom + reserve;
  stack_top = stack_bottom + size;
  memory_in_use = program.fixed_bytes;
  if (program.memory_limit > 0 && memory_in_use > program.memory_limit) fail_for_memory(CallSite{});
  os::run_on_stack(stack_bottom, size, run_main_block, reinterpret_cast<void*>(&body));
  fail_for_memory(CallSite{});
}

void start_hosting(Host& new_host, Int count, char** arguments, const Setup& setup) {
  host = &new_host;
  set_up(count, arguments, setup);
  catch_faults();
  if (!host->captures_screen) catch_signals();
}

void stop_hosting() {
  for (const int signal : {SIGSEGV, SIGBUS, SIGFPE}) std::signal(signal, SIG_DFL);
  host = nullptr;
}

void* duet_stack_limit() { return stack_limit; }

double share_of_stack_in_use() {
  const char* const here = static_cast<char*>(__builtin_frame_address(0));
  return static_cast<double>(stack_top - here) / static_cast<double>(stack_top - stack_limit);
}

void charge_memory(Int bytes, CallSite site) {
  if (program.memory_limit == 0) return;
  memory_in_use += bytes;
  const Int stack = stack_top - static_cast<char*>(__builtin_frame_address(0));
  if (bytes > 0 && memory_in_use + stack > program.memory_limit) fail_for_memory(site);
}

bool stack_is_bounded_by_limit() {
  return program.memory_limit > 0 && program.memory_limit <= Int{kStackBytes};
}

void* duet_exitcode() { return &exit_code; }

void end_normally() { duet_halt(static_cast<std::uint8_t>(exit_code)); }

void duet_halt(Int status) {
  flush_all_files(true);
  restore_terminal();
  end_program(status > 255 ? 255 : static_cast<std::uint8_t>(status), {"", 0});
}

void end_program(int status, View error) {
  if (host != nullptr) host->end(status, error);
  write_all(STDERR_FILENO, error.text, error.length);
  write_deferred_warnings();
  if (before_exit != nullptr) before_exit();
  _exit(status);
}

bool is_terminal(int descriptor) { return !is_screen_captured() && isatty(descriptor) != 0; }

void finish_output() {
  flush_all_files(false);
  restore_terminal();
}

void write_deferred_warnings() {
  const char* words = std::exchange(deferred_warnings, "");
  write_all(STDERR_FILENO, words, static_cast<Int>(std::strlen(words)));
}

Int duet_paramcount() { return program.argument_count - 1; }

void duet_paramstr(char** result, Int n) {
  const char* text = n >= 0 && n < program.argument_count ? program.arguments[n] : "";
  set_string(result, {text, static_cast<Int>(std::strlen(text))}, CallSite{});
}

void duet_sleep(Int milliseconds, CallSite site) {
  flush_standard_output();
  const BlockingCall waiting(site);
  timespec left{milliseconds / 1000, milliseconds % 1000 * 1'000'000};
  while (milliseconds > 0 && nanosleep(&left, &left) != 0) continue;
}

}  // namespace duet::runtime
