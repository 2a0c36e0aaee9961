// Reading and writing whole files. Every function throws Failure, with a message for the user.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/held_signals.h"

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

// A new private folder, removed with all it holds, even after Ctrl-C.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;

  const std::string& path() const { return path_; }
  std::string file(std::string_view name) const { return path_ + '/' + std::string(name); }

  // Makes any folders that the name has, and returns the path.
  std::string write(std::string_view name, std::string_view bytes) const;

 private:
  HeldSignals held_signals_;
  std::string path_;
};

}  // namespace duet
