#include "support/files.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "support/failure.h"

namespace duet {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::string_view verb, std::string_view path, int error) {
  const char* reason = error == EISDIR ? "it is a folder, not a file" : std::strerror(error);
  throw Failure(ExitStatus::BadUsage, fmt::format("cannot {} '{}': {}", verb, path, reason));
}

// Returns 0 or an errno.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return errno;
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
  return 0;
}

int write_and_close(int descriptor, std::string_view bytes) {
  if (descriptor < 0) return errno;
  const int error = write_all(descriptor, bytes);
  return close(descriptor) != 0 && error == 0 ? errno : error;
}

// Writes beside the file and then renames, which the system does in one step.
int replace(const std::string& path, std::string_view bytes, FileMode mode) {
  std::error_code unresolved;
  const fs::path resolved = fs::canonical(path, unresolved);
  const fs::path target = unresolved ? fs::path(path) : resolved;
  std::string draft = target.parent_path() / ".duet-XXXXXX";
  const int descriptor = mkostemp(draft.data(), O_CLOEXEC);
  if (descriptor < 0) return errno;
  const mode_t mask = umask(0);
  umask(mask);
  fchmod(descriptor, (mode == FileMode::Executable ? 0777 : 0666) & ~mask);
  int error = write_and_close(descriptor, bytes);
  if (error == 0 && rename(draft.c_str(), target.c_str()) != 0) error = errno;
  if (error != 0) unlink(draft.c_str());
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
    if (count < 0 && errno != EINTR) error = errno;
    size += std::max<ssize_t>(count, 0);
  }
  close(descriptor);
  if (error != 0) fail("read", path, error);
  bytes.resize(size);
  return bytes;
}

void write_file(const std::string& path, std::string_view bytes, FileMode mode) {
  struct stat status{};
  int error = 0;
  if (path == "-") {
    error = write_all(STDOUT_FILENO, bytes);
  } else if (stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) {
    // A device or a pipe must be written to, not replaced.
    error = write_and_close(open(path.c_str(), O_WRONLY | O_CLOEXEC), bytes);
  } else {
    error = replace(path, bytes, mode);
  }
  if (error != 0) fail("write", path == "-" ? "<stdout>" : path, error);
}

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

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace duet
