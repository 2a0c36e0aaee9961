// Reads and writes whole files through POSIX descriptors. Output goes to a temporary file that is
// then renamed, so a failure never leaves half a file behind.
#include "support/files.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <optional>
#include <tuple>

#include "support/failure.h"

namespace duet {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::string_view verb, std::string_view path, int error) {
  const char* reason = error == EISDIR ? "it is a folder, not a file"
                       : error == EFBIG
                           ? "it would pass the limit on the size of a file (ulimit -f)"
                           : std::strerror(error);
  throw Failure(ExitStatus::BadUsage, fmt::format("cannot {} '{}': {}", verb, path, reason));
}

// After a read or a write has failed: whether to try again. Waits for a non-blocking descriptor.
bool should_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd ready{descriptor, event, 0};
  poll(&ready, 1, -1);
  return true;
}

// Returns 0 or an errno.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && !should_retry(descriptor, POLLOUT)) return errno;
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
  return 0;
}

int write_and_close(int descriptor, std::string_view bytes) {
  if (descriptor < 0) return errno;
  const int error = write_all(descriptor, bytes);
  return close(descriptor) != 0 && error == 0 ? errno : error;
}

// A path such as /dev/fd/1 names a descriptor that this process has open.
std::optional<int> descriptor_named_by(const fs::path& path) {
  std::error_code missing;
  if (!fs::equivalent(path.parent_path(), "/dev/fd", missing) &&
      !fs::equivalent(path.parent_path(), "/proc/self/fd", missing))
    return std::nullopt;
  const std::string name = path.filename();
  int descriptor = -1;
  std::from_chars(name.data(), name.data() + name.size(), descriptor);
  return descriptor;
}

// Where a chain of symbolic links ends, whether or not there is a file there.
fs::path follow_links(const std::string& start) {
  constexpr int kMaxLinks = 40;
  fs::path path = start;
  for (int links = 0; !descriptor_named_by(path); ++links) {
    std::error_code not_a_link;
    const fs::path next = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    if (links == kMaxLinks) fail("write", start, ELOOP);
    path = path.parent_path() / next;
  }
  return path;
}

// A file that is replaced keeps its permissions. Whoever may read an executable may run it.
mode_t permissions_for(const struct stat* old, FileMode mode) {
  const mode_t mask = umask(0);
  umask(mask);
  const mode_t bits = old != nullptr ? old->st_mode & 0777 : 0666 & ~mask;
  return mode == FileMode::Executable && (bits & 0111) == 0 ? bits | (bits & 0444) >> 2 : bits;
}

// Writes beside the file and then renames, which the system does in one step.
int replace(const fs::path& target, const struct stat* old, std::string_view bytes, FileMode mode) {
  const HeldSignals held_signals;
  std::string temporary = target.parent_path() / ".duet-XXXXXX";
  const int descriptor = mkostemp(temporary.data(), O_CLOEXEC);
  if (descriptor < 0) return errno;
  // Only root can give a file away, and anyone else's output is rightly their own.
  if (old != nullptr) std::ignore = fchown(descriptor, old->st_uid, old->st_gid);
  fchmod(descriptor, permissions_for(old, mode));
  int error = write_and_close(descriptor, bytes);
  if (error == 0 && rename(temporary.c_str(), target.c_str()) != 0) error = errno;
  if (error != 0) unlink(temporary.c_str());
  return error;
}

}  // namespace

std::string read_file(const std::string& path, std::size_t limit) {
  const int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) fail("read", path, errno);
  struct stat status{};
  fstat(descriptor, &status);
  std::string bytes(std::min<std::size_t>(limit, status.st_size + 4096), '\0');
  std::size_t size = 0;
  int error = 0;
  while (size < limit && error == 0) {
    if (size == bytes.size()) bytes.resize(std::min(limit, 2 * size));
    const ssize_t count = read(descriptor, bytes.data() + size, bytes.size() - size);
    if (count == 0) break;
    if (count < 0 && !should_retry(descriptor, POLLIN)) error = errno;
    size += std::max<ssize_t>(count, 0);
  }
  close(descriptor);
  if (error != 0) fail("read", path, error);
  bytes.resize(size);
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes, FileMode mode) {
  const fs::path target = path == "-" ? fs::path() : follow_links(path);
  struct stat status{};
  const bool exists = stat(target.c_str(), &status) == 0;
  int error = 0;
  if (const auto descriptor = path == "-" ? STDOUT_FILENO : descriptor_named_by(target)) {
    error = write_all(*descriptor, bytes);
  } else if (exists && !S_ISREG(status.st_mode)) {
    // A device or a pipe must be written to, not replaced.
    error = write_and_close(open(path.c_str(), O_WRONLY | O_CLOEXEC), bytes);
  } else {
    error = replace(target, exists ? &status : nullptr, bytes, mode);
  }
  if (error != 0) fail("write", path == "-" ? "<stdout>" : path, error);
}

void write_error_output(std::string_view bytes) { write_all(STDERR_FILENO, bytes); }

void refuse_overwriting(const std::string& input, const std::string& output) {
  std::error_code missing;
  if (output == "-" || !fs::equivalent(input, output, missing)) return;
  throw Failure(
      ExitStatus::BadUsage,
      fmt::format("the output would overwrite the source '{}'; name another with -o", input));
}

TemporaryFolder::TemporaryFolder() {
  const char* base = std::getenv("TMPDIR");
  path_ = fmt::format("{}/duet-XXXXXX", base != nullptr && *base != '\0' ? base : "/tmp");
  if (mkdtemp(path_.data()) == nullptr) fail("make the temporary folder", path_, errno);
}

std::string TemporaryFolder::write(std::string_view name, std::string_view bytes) const {
  std::string path = file(name);
  std::error_code error;
  fs::create_directories(fs::path(path).parent_path(), error);
  if (error) fail("write", path, error.value());
  write_file(path, bytes);
  return path;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace duet
