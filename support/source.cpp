// Loads source files, and finds the line of an offset by binary search in a table of line starts.
#include "support/source.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/assert.h"
#include "support/encoding.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/utf8.h"

namespace duet {
namespace {

// Counting characters all along a generated line of megabytes would take quadratic time, so this
// far out on a line a byte counts as a column.
constexpr std::size_t kCountedBytes = 1024;

}  // namespace

std::string_view SourceFile::line(std::size_t number) const {
  DUET_ASSERT(number >= 1 && number <= line_starts.size());
  const std::size_t begin = line_starts[number - 1] - base;
  const std::size_t end =
      number < line_starts.size() ? line_starts[number] - base - 1 : text.size();
  return std::string_view(text).substr(begin, end - begin);
}

std::optional<Offset> SourceFile::offset_at(std::size_t line_number, std::size_t column) const {
  if (line_number == 0 || line_number > line_starts.size() || column == 0) return std::nullopt;
  const std::string_view whole = line(line_number);
  std::size_t bytes = 0;
  for (; column > 1 && bytes < std::min(whole.size(), kCountedBytes); --column)
    bytes += first_character(whole.substr(bytes)).length;
  return line_starts[line_number - 1] + std::min(bytes + column - 1, whole.size());
}

const SourceFile& Sources::load(const std::string& path) {
  return add(path == "-" ? "<stdin>" : path, read_file(path, kMaxSourceBytes + 1));
}

const SourceFile& Sources::add(std::string path, std::string bytes) {
  bytes_read_ += bytes.size();
  if (bytes_read_ > kMaxSourceBytes) {
    throw Failure(ExitStatus::WrongInput,
                  fmt::format("'{}' is too large: the limit is {} MiB of source", path,
                              kMaxSourceBytes >> 20));
  }
  DecodedText decoded = decode(std::move(bytes), encoding_);
  if (decoded.binary) {
    throw Failure(ExitStatus::WrongInput,
                  fmt::format("'{}' is a binary file, not source text", path));
  }
  // The gap of one byte gives the end of each file an offset of its own.
  const Offset base = files_.empty() ? 0 : files_.back().base + files_.back().text.size() + 1;
  SourceFile file{std::move(path), std::move(decoded.text), std::move(decoded.guess), base, {base}};
  for (std::size_t i = 0; (i = file.text.find('\n', i)) != std::string::npos;) {
    file.line_starts.push_back(base + ++i);
  }
  return files_.emplace_back(std::move(file));
}

const SourceFile& Sources::file_at(Offset offset) const {
  if (files_.size() == 1) return files_.front();
  return *std::prev(std::ranges::upper_bound(files_, offset, {}, &SourceFile::base));
}

std::size_t Sources::line_at(Offset offset) const {
  const std::vector<Offset>& starts = file_at(offset).line_starts;
  return std::ranges::upper_bound(starts, offset) - starts.begin();
}

Location Sources::locate(Offset offset) const {
  const SourceFile& file = file_at(offset);
  const std::size_t line = line_at(offset);
  const std::size_t bytes = offset - file.line_starts[line - 1];
  const std::string_view counted = file.line(line).substr(0, std::min(bytes, kCountedBytes));
  return {&file, line, 1 + count_characters(counted) + (bytes - counted.size())};
}

Span Sources::line_span(Offset offset) const {
  const SourceFile& file = file_at(offset);
  const std::size_t line = line_at(offset);
  const Offset begin = file.line_starts[line - 1];
  return {begin, static_cast<Offset>(begin + file.line(line).size())};
}

std::string_view Sources::text(Span span) const {
  const SourceFile& file = file_at(span.begin);
  return std::string_view(file.text).substr(span.begin - file.base, span.end - span.begin);
}

}  // namespace duet
