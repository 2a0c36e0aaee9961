// Each function has a portable form, and some have a faster one for Linux or for the GNU C library.
// DUET_POSIX_ONLY chooses the portable forms everywhere, so that they can be tested on Linux.
#include "support/system.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#include <unwind.h>

#include <algorithm>
#include <csetjmp>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <initializer_list>

#if defined(__linux__) && !defined(DUET_POSIX_ONLY)
#define DUET_USES_LINUX
#include <sys/syscall.h>
#endif

#if defined(__GLIBC__) && !defined(DUET_POSIX_ONLY)
#define DUET_USES_UCONTEXT
#include <ucontext.h>
#endif

namespace duet::os {
namespace {

char* map_zeros(std::size_t size, [[maybe_unused]] bool is_stack) {
  int flags = MAP_PRIVATE | MAP_ANONYMOUS;
#ifdef DUET_USES_LINUX
  flags |= MAP_NORESERVE | (is_stack ? MAP_STACK : 0);
#endif
  void* memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, flags, -1, 0);
  return memory == MAP_FAILED ? nullptr : static_cast<char*>(memory);
}

struct Pages {
  char* start;
  std::size_t size;
};

// Those that lie wholly inside the block.
[[maybe_unused]] Pages whole_pages(char* block, std::size_t size, std::size_t page_size) {
  const std::size_t head = -reinterpret_cast<std::uintptr_t>(block) % page_size;
  if (size < head) return {block, 0};
  return {block + head, (size - head) / page_size * page_size};
}

struct StackJob {
  void (*work)(void*);
  void* argument;
  sigset_t callers_mask;
};

}  // namespace

int open_anonymous_file() {
#if defined(DUET_USES_LINUX) && defined(MFD_CLOEXEC)
  if (const int in_memory = memfd_create("duet", MFD_CLOEXEC); in_memory >= 0) return in_memory;
#endif
  std::FILE* file = std::tmpfile();
  if (file == nullptr) return -1;
  const int descriptor = dup(fileno(file));
  std::fclose(file);
  return descriptor;
}

void close_from(int first) {
#if defined(DUET_USES_LINUX) && defined(SYS_close_range)
  if (syscall(SYS_close_range, first, ~0U, 0) == 0) return;
#endif
  // The limit may be a billion, but descriptors are given out from the lowest.
  constexpr int kMaxClosed = 4096;
  for (int descriptor = first; descriptor < kMaxClosed; ++descriptor) close(descriptor);
}

#ifdef __EMSCRIPTEN__

// There, mmap writes all its zeros. WebAssembly's memory grows by fresh pages, and never shrinks.
char* reserve_zeros(std::size_t size) {
  constexpr std::size_t kAlignment = 64;
  if (size > INT32_MAX) return nullptr;
  const auto start = reinterpret_cast<std::intptr_t>(sbrk(size + kAlignment));
  return start == -1 ? nullptr : reinterpret_cast<char*>(start + -start % kAlignment);
}

void release(char* /*reserved*/, std::size_t /*size*/) {}

// Its calls are on a stack that it cannot read.
void unwind_stack(FrameVisitor /*visit*/, void* /*argument*/) {}

#else

char* reserve_zeros(std::size_t size) { return map_zeros(size, false); }

void release(char* reserved, std::size_t size) { munmap(reserved, size); }

// The unwinder is the one that C++ exceptions use. It follows tables that say where each routine
// keeps its return address, so the code needs no frame pointers.
void unwind_stack(FrameVisitor visit, void* argument) {
  static sigjmp_buf damaged;
  if (sigsetjmp(damaged, 1) != 0) return;
  struct sigaction action{};
  action.sa_handler = [](int /*signal*/) { siglongjmp(damaged, 1); };
  action.sa_flags = SA_ONSTACK;
  sigset_t faults;
  sigemptyset(&faults);
  for (const int signal : {SIGSEGV, SIGBUS}) {
    sigaction(signal, &action, nullptr);
    sigaddset(&faults, signal);
  }
  pthread_sigmask(SIG_UNBLOCK, &faults, nullptr);

  struct Visit {
    FrameVisitor function;
    void* argument;
  } each{visit, argument};
  const auto step = [](_Unwind_Context* frame, void* given) {
    const Visit& each = *static_cast<Visit*>(given);
    int is_interrupted = 0;
    // NOLINTBEGIN(performance-no-int-to-ptr)
    const void* address = reinterpret_cast<void*>(_Unwind_GetIPInfo(frame, &is_interrupted));
    const void* routine = reinterpret_cast<void*>(_Unwind_GetRegionStart(frame));
    // NOLINTEND(performance-no-int-to-ptr)
    const bool goes_on =
        address != nullptr && each.function(each.argument, routine, address, is_interrupted != 0);
    return goes_on ? _URC_NO_REASON : _URC_END_OF_STACK;
  };
  _Unwind_Backtrace(step, &each);
}

#endif

void clear_pages(char* block, std::size_t size) {
  Pages handed_back{block, 0};
#ifdef DUET_USES_LINUX
  // Other systems take the same advice, but may then keep the old contents.
  const Pages pages = whole_pages(block, size, sysconf(_SC_PAGESIZE));
  if (madvise(pages.start, pages.size, MADV_DONTNEED) == 0) handed_back = pages;
#endif
  char* const rest = handed_back.start + handed_back.size;
  std::memset(block, 0, handed_back.start - block);
  std::memset(rest, 0, block + size - rest);
}

void prefer_huge_pages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t size) {
#ifdef DUET_USES_LINUX
  const Pages pages = whole_pages(static_cast<char*>(block), size, 2 << 20);
  if (pages.size > 0) madvise(pages.start, pages.size, MADV_HUGEPAGE);
#endif
}

std::size_t address_space_limit() {
  rlimit limit{};
  const bool is_limited = getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur < SIZE_MAX / 2;
  return is_limited ? limit.rlim_cur : SIZE_MAX;
}

char* reserve_stack(std::size_t size, std::size_t guard) {
  if (address_space_limit() != SIZE_MAX) {
    const std::size_t with_room = size + std::min(size, std::size_t{32} << 20);
    char* const trial = map_zeros(with_room, true);
    if (trial == nullptr) return nullptr;
    munmap(trial, with_room);
  }
  char* const stack = map_zeros(size, true);
  if (stack != nullptr) mprotect(stack, guard, PROT_NONE);
  return stack;
}

#ifdef DUET_USES_UCONTEXT

// With no second thread, malloc takes no locks and gdb has no threads to report.
bool run_on_stack(char* stack, std::size_t size, void (*work)(void*), void* argument) {
  static thread_local const StackJob* starting;  // makecontext passes only integers
  const StackJob job{work, argument, {}};
  ucontext_t caller;
  ucontext_t callee;
  if (getcontext(&callee) != 0) return false;
  callee.uc_stack.ss_sp = stack;
  callee.uc_stack.ss_size = size;
  callee.uc_link = &caller;
  makecontext(&callee, [] { starting->work(starting->argument); }, 0);
  starting = &job;
  const bool ran = swapcontext(&caller, &callee) == 0;
  starting = nullptr;
  return ran;
}

#else

// Starts a thread that has the stack, and waits for it.
bool run_on_stack(char* stack, std::size_t size, void (*work)(void*), void* argument) {
  const auto run_job = [](void* started) -> void* {
    const StackJob& job = *static_cast<StackJob*>(started);
    pthread_sigmask(SIG_SETMASK, &job.callers_mask, nullptr);
    job.work(job.argument);
    return nullptr;
  };
  // A signal goes to any thread that will take it, so the one that waits takes none.
  StackJob job{work, argument, {}};
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &job.callers_mask);

  const Pages pages = whole_pages(stack + kStackGuard, size - kStackGuard, sysconf(_SC_PAGESIZE));
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_t thread{};
  const bool started = pthread_attr_setstack(&attributes, pages.start, pages.size) == 0 &&
                       pthread_create(&thread, &attributes, run_job, &job) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  pthread_sigmask(SIG_SETMASK, &job.callers_mask, nullptr);
  return started;
}

#endif

}  // namespace duet::os
