#include "support/process.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "support/failure.h"
#include "support/held_signals.h"

// POSIX has no header that must declare this.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace duet {
namespace {

[[noreturn]] void fail_to_start(const std::string& program, int error) {
  const char* cause = error == ENOENT    ? " (its interpreter or loader is missing)"
                      : error == ENOEXEC ? " (it is not a program for this machine)"
                      : error == EAGAIN  ? " (no more processes are allowed)"
                                         : "";
  throw Failure(ExitStatus::BadUsage,
                fmt::format("cannot start '{}': {}{}", program, std::strerror(error), cause));
}

bool is_on_path(const std::string& program) {
  const char* variable = std::getenv("PATH");
  const std::string path = variable != nullptr ? variable : "";
  for (std::size_t start = 0; start < path.size();) {
    const std::size_t end = std::min(path.find(':', start), path.size());
    if (access((path.substr(start, end - start) + '/' + program).c_str(), X_OK) == 0) return true;
    start = end + 1;
  }
  return false;
}

// So that require_success can read the program's complaints.
std::vector<char*> environment_in_english() {
  std::vector<char*> variables{const_cast<char*>("LC_ALL=C")};
  for (char** each = environ; *each != nullptr; ++each) {
    if (!std::string_view(*each).starts_with("LC_ALL=")) variables.push_back(*each);
  }
  variables.push_back(nullptr);
  return variables;
}

// Unlike a file, a pipe needs no disk and has no limit on its size.
struct Pipe {
  // It keeps clear of the standard descriptors, which may be closed, and so free to be taken.
  explicit Pipe(const std::string& program) {
    int ends[2];
    if (pipe(ends) != 0) fail_to_start(program, errno);
    for (int& end : ends) {
      const int first = std::exchange(end, fcntl(end, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
      close(first);
    }
    read_end = ends[0];
    write_end = ends[1];
    if (read_end >= 0 && write_end >= 0) return;
    shut(read_end);
    shut(write_end);
    fail_to_start(program, EMFILE);
  }
  ~Pipe() {
    shut(read_end);
    shut(write_end);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;

  static void shut(int& end) {
    if (end >= 0) close(std::exchange(end, -1));
  }

  void read_some(std::string& bytes) {
    char piece[1 << 14];
    const ssize_t count = read(read_end, piece, sizeof piece);
    if (count > 0) bytes.append(piece, count);
    if (count == 0 || (count < 0 && errno != EINTR)) shut(read_end);
  }

  int read_end;
  int write_end;
};

// Feeds the child and listens to it, until it and its own children have closed their output. The
// input's read end stays open here, so a child that does not read causes no SIGPIPE.
ProcessResult converse(pid_t child, std::string_view input, Pipe& in, Pipe& out, Pipe& err) {
  using Clock = std::chrono::steady_clock;
  constexpr int kPollMilliseconds = 100;
  constexpr std::chrono::seconds kTimeToClearUp(2);
  Pipe::shut(out.write_end);
  Pipe::shut(err.write_end);
  fcntl(in.write_end, F_SETFL, O_NONBLOCK);
  ProcessResult result{};
  Clock::time_point deadline = Clock::time_point::max();
  while (out.read_end >= 0 || err.read_end >= 0) {
    if (HeldSignals::one_has_come() && deadline == Clock::time_point::max()) {
      kill(child, SIGTERM);
      deadline = Clock::now() + kTimeToClearUp;
    }
    if (Clock::now() > deadline) {
      kill(child, SIGKILL);
      break;
    }
    if (input.empty()) Pipe::shut(in.write_end);
    pollfd ends[] = {
        {in.write_end, POLLOUT, 0}, {out.read_end, POLLIN, 0}, {err.read_end, POLLIN, 0}};
    poll(ends, std::size(ends), kPollMilliseconds);
    if (ends[0].revents != 0)
      input.remove_prefix(std::max<ssize_t>(write(in.write_end, input.data(), input.size()), 0));
    if (ends[1].revents != 0) out.read_some(result.output);
    if (ends[2].revents != 0) err.read_some(result.errors);
  }
  return result;
}

int wait_for(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

}  // namespace

std::optional<ProcessResult> run_process(const std::vector<std::string>& command,
                                         std::string_view input) {
  const std::string& program = command.front();
  const HeldSignals held_signals;
  Pipe in(program), out(program), err(program);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, in.read_end, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out.write_end, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, err.write_end, STDERR_FILENO);
  std::vector<char*> arguments;
  arguments.reserve(command.size() + 1);
  for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
  arguments.push_back(nullptr);
  pid_t child = 0;
  const int error = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(),
                                 environment_in_english().data());
  posix_spawn_file_actions_destroy(&actions);
  if ((error == ENOENT || error == ENOTDIR) && !is_on_path(program)) return std::nullopt;
  if (error != 0) fail_to_start(program, error);

  ProcessResult result = converse(child, input, in, out, err);
  result.status = wait_for(child);
  return result;
}

void require_success(std::string_view program, const ProcessResult& result) {
  if (result.status == 0) return;
  const auto says = [&](const char* words) {
    return result.errors.find(words) != std::string::npos;
  };
  const auto lacks = [&](int error) { return says(std::strerror(error)); };
  // A compiler's driver reports by name the signal that has ended one of its own children.
  const auto ended_by = [&](int signal) {
    return result.status == 128 + signal || says(strsignal(signal));
  };
  constexpr int kRefusals[] = {ENOSPC, EDQUOT, EFBIG,  ENOMEM, EAGAIN,
                               EMFILE, ENFILE, EACCES, EROFS};
  constexpr int kSignalsFromOutside[] = {SIGKILL, SIGTERM, SIGXFSZ, SIGXCPU};
  const bool is_refused = std::ranges::any_of(kRefusals, lacks) ||
                          std::ranges::any_of(kSignalsFromOutside, ended_by) ||
                          says("memory exhausted") || says("out of memory") ||
                          says("error while loading shared libraries");
  std::string message =
      result.status > 128
          ? fmt::format("'{}' failed: {}\n", program, strsignal(result.status - 128))
          : fmt::format("'{}' failed with status {}\n", program, result.status);
  message += result.errors;
  if (message.ends_with('\n')) message.pop_back();
  throw Failure(is_refused ? ExitStatus::BadUsage : ExitStatus::InternalError, message);
}

}  // namespace duet
