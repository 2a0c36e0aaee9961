// Slow work, done by a fork of this process while this one goes on. The fork has its own copy of
// all the data, so nothing is shared or locked, and if it crashes or runs out of memory only the
// work is lost.
#pragma once

#include <sys/types.h>

#include <functional>
#include <string>
#include <vector>

namespace duet {

class Worker {
 public:
  // The fork is made for the first request, and so knows only what had happened by then. A request
  // is null, or points to something that existed then.
  using Job = std::function<std::string(const void* request)>;
  explicit Worker(Job job) : job_(std::move(job)) {}
  ~Worker() { stop(); }
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;

  // One request at a time: each `start` is followed by a `finish`.
  void start(const void* request);
  bool can_finish_at_once() const;
  bool has_fork() const { return fork_ > 0; }

  // Waits for the result, or does the work here if no fork could be had. Throws if there is none.
  std::string finish();

  // Ends the fork, whatever it is doing. Safe in a signal's handler.
  void stop();

 private:
  void make_fork();
  [[noreturn]] void serve();

  Job job_;
  const void* request_ = nullptr;
  bool has_tried_to_fork_ = false;
  pid_t fork_ = 0;
  int socket_ = -1;
};

// Does the jobs from `first` up to `end`.
using Jobs = std::function<std::string(std::size_t first, std::size_t end)>;

// Gives each of `count` jobs to a Worker, except the last and any for which no fork can be had:
// those are done here, in one call. Returns the results in order.
std::vector<std::string> work_in_forks(std::size_t count, const Jobs& jobs);

}  // namespace duet
