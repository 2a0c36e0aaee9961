// Reading and writing whole files. Every function throws Failure, with a message for the user.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace duet {

// Reads at most `limit` bytes; "-" is standard input.
std::string read_file(const std::string& path, std::size_t limit = SIZE_MAX);

enum class FileMode { Data, Executable };

// Writes the file whole or not at all; "-" is standard output.
void write_file(const std::string& path, std::string_view bytes, FileMode mode = FileMode::Data);

// To standard error. If that fails, there is nowhere left to say so.
void write_error_output(std::string_view bytes);

// Refuses an output path that is the input under any name.
void refuse_overwriting(const std::string& input, const std::string& output);

// A new private folder, removed with all it holds.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  const std::string& path() const { return path_; }
  std::string file(std::string_view name) const { return path_ + '/' + std::string(name); }

 private:
  std::string path_;
};

}  // namespace duet
