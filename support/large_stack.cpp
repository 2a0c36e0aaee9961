#include "support/large_stack.h"

#include <cstddef>
#include <exception>

#include "support/system.h"

namespace duet {
namespace {

struct Job {
  const std::function<void()>& work;
  std::exception_ptr thrown;
};

// An exception cannot unwind from one stack to another.
void run_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  try {
    job.work();
  } catch (...) {
    job.thrown = std::current_exception();
  }
}

bool run_on_new_stack(Job& job, std::size_t size) {
  char* const stack = os::reserve_stack(size);
  if (stack == nullptr) return false;
  const bool ran = os::run_on_stack(stack, size, run_job, &job);
  os::release(stack, size);
  return ran;
}

}  // namespace

void run_on_large_stack(const std::function<void()>& work) {
  // Only the pages that are touched cost memory, but a grader may limit address space too.
  constexpr std::size_t kMiB = 1 << 20;
  Job job{work, nullptr};
  if (!run_on_new_stack(job, 1024 * kMiB) && !run_on_new_stack(job, 64 * kMiB)) run_job(&job);
  if (job.thrown) std::rethrow_exception(job.thrown);
}

}  // namespace duet
