#include "support/process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <deque>

#include "support/failure.h"
#include "support/system.h"

// POSIX has no header that must declare this.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace duet {
namespace {

// A file with no name stands in for a pipe: neither side can then block the other.
class AnonymousFile {
 public:
  // It keeps clear of the standard descriptors, which may be closed, and so free to be taken.
  AnonymousFile() {
    const int first = os::open_anonymous_file();
    descriptor_ = fcntl(first, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    close(first);
    fill({});
  }
  ~AnonymousFile() { close(descriptor_); }
  AnonymousFile(const AnonymousFile&) = delete;
  AnonymousFile& operator=(const AnonymousFile&) = delete;

  int descriptor() const { return descriptor_; }

  void fill(std::string_view bytes) const {
    if (pwrite(descriptor_, bytes.data(), bytes.size(), 0) != static_cast<ssize_t>(bytes.size())) {
      throw Failure(ExitStatus::BadUsage,
                    fmt::format("cannot start another program: {}", std::strerror(errno)));
    }
  }

  std::string contents() const {
    std::string bytes(lseek(descriptor_, 0, SEEK_END), '\0');
    const ssize_t count = pread(descriptor_, bytes.data(), bytes.size(), 0);
    bytes.resize(count < 0 ? 0 : count);
    return bytes;
  }

 private:
  int descriptor_;
};

int wait_for(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

[[noreturn]] void work_as_fork(const Jobs& jobs, std::size_t job, const AnonymousFile& result) {
  try {
    result.fill(jobs(job, job + 1));
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

}  // namespace

std::optional<ProcessResult> run_process(const std::vector<std::string>& command,
                                         std::string_view input) {
  const AnonymousFile in, out, err;
  in.fill(input);
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, in.descriptor(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out.descriptor(), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, err.descriptor(), STDERR_FILENO);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) return std::nullopt;

  const int status = wait_for(child);
  return ProcessResult{status, out.contents(), err.contents()};
}

std::vector<std::string> work_in_forks(std::size_t count, const Jobs& jobs) {
  struct Fork {
    AnonymousFile result;
    pid_t id = 0;
  };
  std::deque<Fork> forks;
  while (forks.size() + 1 < count) {
    Fork& next = forks.emplace_back();
    next.id = fork();
    if (next.id == 0) work_as_fork(jobs, forks.size() - 1, next.result);
    if (next.id < 0) {
      forks.pop_back();
      break;
    }
  }
  std::string own = jobs(forks.size(), count);
  std::vector<std::string> results;
  for (const Fork& each : forks) {
    if (const int status = wait_for(each.id); status != 0) {
      throw Failure(ExitStatus::InternalError,
                    fmt::format("a part of the work ended with status {}", status));
    }
    results.push_back(each.result.contents());
  }
  results.push_back(std::move(own));
  return results;
}

}  // namespace duet
