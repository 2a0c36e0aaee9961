#include "codegen/runtime/program.h"

#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <ctime>
#include <initializer_list>

#include "codegen/runtime/file.h"
#include "codegen/runtime/strings.h"
#include "codegen/runtime/terminal.h"

namespace duet::runtime {

Program program;
const char* last_words = "";

namespace {

// For recursion. Free Pascal's programs get 8 MiB.
constexpr std::size_t kStackBytes = std::size_t{256} << 20;
// Below the limit: for the runtime and libc, and then never to be touched.
constexpr std::size_t kSpareBytes = 1 << 20;
constexpr std::size_t kGuardBytes = 1 << 20;

char* stack_bottom;
char* stack_limit;

// The last resort, for programs that are built without checks or that make their own pointers.
void on_fault(int signal, siginfo_t* details, void* /*context*/) {
  if (signal == SIGFPE) fail(Site{}, 200, "division by zero");
  const char* address = static_cast<char*>(details->si_addr);
  if (address >= stack_bottom && address < stack_limit) duet_fail(Fault::StackOverflow, Site{});
  fail(Site{}, 216, "the program used memory that is not its own, through a bad pointer or index");
}

void catch_faults() {
  static char handler_stack[1 << 16];
  const stack_t stack{handler_stack, 0, sizeof handler_stack};
  sigaltstack(&stack, nullptr);
  struct sigaction action{};
  action.sa_sigaction = on_fault;
  action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND;
  for (const int signal : {SIGSEGV, SIGBUS, SIGFPE}) sigaction(signal, &action, nullptr);
}

}  // namespace

// The program runs on a stack of its own, so that its depth does not depend on `ulimit`. Only
// calls that may recurse compare with the limit; `frame_bytes` leaves room for all the others.
void duet_start(Int count, char** arguments, void (*body)(), const char* source_files, Int options,
                Int frame_bytes, char* defined_flags) {
  program = {count,
             arguments,
             source_files,
             (options & kStandardFiles) != 0,
             (options & kAnnexDChecks) != 0,
             defined_flags};
  const std::size_t reserve = kGuardBytes + kSpareBytes + frame_bytes;
  void* memory = MAP_FAILED;
  std::size_t size = 0;
  // Under a limit on address space, a smaller stack is better than none.
  for (std::size_t depth = kStackBytes; memory == MAP_FAILED && depth >= kSpareBytes; depth /= 4) {
    size = reserve + depth + frame_bytes;
    memory = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                  MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  }
  if (memory == MAP_FAILED) fail_for_memory(Site{});
  mprotect(memory, kGuardBytes, PROT_NONE);
  stack_bottom = static_cast<char*>(memory);
  stack_limit = stack_bottom + reserve;
  catch_faults();

  ucontext_t caller;
  ucontext_t context;
  getcontext(&context);
  context.uc_stack = {memory, 0, size};
  context.uc_link = &caller;
  makecontext(&context, body, 0);
  swapcontext(&caller, &context);
  duet_halt(0);
}

void* duet_stack_limit() { return stack_limit; }

void duet_halt(Int status) {
  flush_all_files(true);
  restore_terminal();
  end_program(status > 255 ? 255 : static_cast<int>(status));
}

void end_program(int status) {
  write_all(STDERR_FILENO, last_words, static_cast<Int>(std::strlen(last_words)));
  _exit(status);
}

Int duet_paramcount() { return program.argument_count - 1; }

void duet_paramstr(char** result, Int n) {
  const char* text = n >= 0 && n < program.argument_count ? program.arguments[n] : "";
  set_string(result, {text, static_cast<Int>(std::strlen(text))}, Site{});
}

void duet_sleep(Int milliseconds) {
  flush_standard_output();
  timespec left{milliseconds / 1000, milliseconds % 1000 * 1'000'000};
  while (milliseconds > 0 && nanosleep(&left, &left) != 0) continue;
}

}  // namespace duet::runtime
