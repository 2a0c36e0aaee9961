#include "support/worker.h"

#include <poll.h>
#include <pthread.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <deque>
#include <stdexcept>

#include "support/large_stack.h"
#include "support/system.h"

namespace duet {
namespace {

// It is followed by the result, or by why there is none.
struct Reply {
  std::size_t has_result;
  std::size_t length;
};

bool send_whole(int socket, const void* bytes, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t count =
        send(socket, static_cast<const char*>(bytes) + done, size - done, MSG_NOSIGNAL);
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) done += count;
  }
  return true;
}

bool receive_whole(int socket, void* bytes, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t count = read(socket, static_cast<char*>(bytes) + done, size - done);
    if (count == 0 || (count < 0 && errno != EINTR)) return false;
    if (count > 0) done += count;
  }
  return true;
}

}  // namespace

void Worker::start(const void* request) {
  if (!has_tried_to_fork_) make_fork();
  request_ = request;
  // If the fork has gone, `finish` finds that out.
  if (fork_ > 0) send_whole(socket_, static_cast<void*>(&request), sizeof request);
}

bool Worker::can_finish_at_once() const {
  pollfd reply{socket_, POLLIN, 0};
  return fork_ <= 0 || poll(&reply, 1, 0) > 0;
}

std::string Worker::finish() {
  std::string result;
  if (fork_ <= 0) {
    run_on_large_stack([&] { result = job_(request_); });
    return result;
  }
  Reply reply{};
  const bool has_replied = receive_whole(socket_, &reply, sizeof reply);
  if (has_replied) result.resize(reply.length);
  if (!has_replied || !receive_whole(socket_, result.data(), result.size()))
    throw std::runtime_error("a process that was to do part of the work has ended");
  if (reply.has_result == 0) throw std::runtime_error(result);
  return result;
}

void Worker::stop() {
  if (fork_ <= 0) return;
  kill(fork_, SIGKILL);
  while (waitpid(fork_, nullptr, 0) < 0 && errno == EINTR) continue;
  fork_ = 0;
  close(socket_);
}

// This process's handlers must not run in the fork, so signals are blocked until it has dropped
// them.
void Worker::make_fork() {
  has_tried_to_fork_ = true;
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) return;
  sigset_t all;
  sigset_t own;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &own);
  fork_ = fork();
  const bool is_fork = fork_ == 0;
  socket_ = ends[is_fork ? 1 : 0];
  close(ends[is_fork ? 0 : 1]);
  for (int signal = 1; is_fork && signal < NSIG; ++signal) {
    if (std::signal(signal, SIG_DFL) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  pthread_sigmask(SIG_SETMASK, &own, nullptr);
  if (is_fork) serve();
  if (fork_ < 0) close(socket_);
}

// The fork keeps no file open but the socket, or whoever reads a pipe that the parent has closed
// would wait on. If the parent is killed, the fork ends when it next uses the socket.
void Worker::serve() {
  socket_ = dup2(socket_, 0);
  os::close_from(1);
  const auto reply = [this](bool has_result, std::string_view text) {
    const Reply heading{has_result, text.size()};
    send_whole(socket_, &heading, sizeof heading);
    send_whole(socket_, text.data(), text.size());
  };
  try {
    const void* request = nullptr;
    while (receive_whole(socket_, static_cast<void*>(&request), sizeof request))
      reply(true, job_(request));
  } catch (const std::exception& error) {
    reply(false, error.what());
  }
  _exit(0);
}

std::vector<std::string> work_in_forks(std::size_t count, const Jobs& jobs) {
  std::deque<Worker> workers;
  for (std::size_t job = 0; job + 1 < count; ++job) {
    workers.emplace_back([&jobs, job](const void*) { return jobs(job, job + 1); }).start(nullptr);
    if (workers.back().has_fork()) continue;
    workers.pop_back();
    break;
  }
  std::string own = jobs(workers.size(), count);
  std::vector<std::string> results;
  results.reserve(workers.size() + 1);
  for (Worker& worker : workers) results.push_back(worker.finish());
  results.push_back(std::move(own));
  return results;
}

}  // namespace duet
