// Commas, brackets and escapes, so that whatever the views write is valid JSON.
#include "frontend/views/json_writer.h"

#include <fmt/format.h>

#include <cmath>

#include "support/utf8.h"

namespace duet::frontend {

void JsonWriter::separate() {
  if (!text_.empty() && text_.back() != '{' && text_.back() != '[' && text_.back() != ':')
    text_ += ',';
}

// An object in an array begins a line, which makes the text easy to read and to compare.
JsonWriter& JsonWriter::begin(char opener, char closer) {
  separate();
  if (opener == '{' && closers_.ends_with(']')) text_ += '\n';
  text_ += opener;
  closers_ += closer;
  return *this;
}

JsonWriter& JsonWriter::end() {
  text_ += closers_.back();
  closers_.pop_back();
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  text_ += ':';
  return *this;
}

JsonWriter& JsonWriter::literal(std::string_view text) {
  separate();
  text_ += text;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  literal("\"");
  for (const char c : valid_utf8(text)) {
    if (static_cast<unsigned char>(c) < ' ') {
      text_ += c == '\n' ? "\\n" : fmt::format("\\u{:04x}", static_cast<int>(c));
    } else {
      if (c == '"' || c == '\\') text_ += '\\';
      text_ += c;
    }
  }
  text_ += '"';
  return *this;
}

JsonWriter& JsonWriter::value(double number) {
  return std::isfinite(number) ? literal(fmt::format("{}", number)) : null();
}

JsonWriter& JsonWriter::span_fields(Span span, const Sources& sources) {
  const Location first = sources.locate(span.begin);
  const Location last = sources.locate(span.begin + sources.text(span).size());
  return field("line", first.line)
      .field("column", first.column)
      .field("end_line", last.line)
      .field("end_column", last.column);
}

std::string JsonWriter::finish() && {
  while (!closers_.empty()) end();
  text_ += '\n';
  return std::move(text_);
}

}  // namespace duet::frontend
