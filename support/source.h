// The source files of one compilation, and the way from a span back to a file, line and column. As
// in Clang's SourceManager, the files are laid end to end, so one offset identifies all three.
#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.h"

namespace duet {

inline constexpr std::size_t kMaxSourceBytes = std::size_t{64} << 20;

struct SourceFile {
  std::string path;
  std::string text;  // decoded, with '\n' line ends
  std::string encoding_guess;
  Offset base;  // of text[0]
  std::vector<Offset> line_starts;

  // `number` counts from 1. The line comes without its '\n'.
  std::string_view line(std::size_t number) const;

  // The inverse of Sources::locate. Nothing if there is no such line, or for column 0.
  std::optional<Offset> offset_at(std::size_t line_number, std::size_t column) const;
};

struct Location {
  const SourceFile* file;
  std::size_t line;    // from 1
  std::size_t column;  // from 1, in characters; a tab is one
};

class Sources {
 public:
  // `encoding` is as for `decode`.
  explicit Sources(std::string encoding = {}) : encoding_(std::move(encoding)) {}

  // Reads and decodes a file; "-" is standard input. Throws Failure for a file that cannot be
  // read, is binary, or takes the total past kMaxSourceBytes.
  const SourceFile& load(const std::string& path);

  // The same, for bytes already in memory.
  const SourceFile& add(std::string path, std::string bytes);

  const std::deque<SourceFile>& files() const { return files_; }
  const SourceFile& file_at(Offset offset) const;
  std::size_t line_at(Offset offset) const;
  Location locate(Offset offset) const;

  // The whole of the line that holds `offset`.
  Span line_span(Offset offset) const;

  // A span that runs into another file is cut at the end of its first.
  std::string_view text(Span span) const;

 private:
  std::string encoding_;
  std::deque<SourceFile> files_;
  std::size_t bytes_read_ = 0;
};

}  // namespace duet
