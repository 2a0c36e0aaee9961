// Writes JSON as it goes. A tree 100,000 deep, or a trace of a million steps, then needs no
// second copy of itself in memory.
#pragma once

#include <concepts>
#include <string>
#include <string_view>

#include "support/source.h"

namespace duet::frontend {

class JsonWriter {
 public:
  // Each is closed by `end`.
  JsonWriter& begin_object() { return begin('{', '}'); }
  JsonWriter& begin_array() { return begin('[', ']'); }
  JsonWriter& end();

  JsonWriter& key(std::string_view name);

  // A byte that is not part of a UTF-8 character becomes U+FFFD.
  JsonWriter& value(std::string_view text);
  JsonWriter& value(const char* text) { return value(std::string_view(text)); }
  JsonWriter& value(bool truth) { return literal(truth ? "true" : "false"); }
  JsonWriter& value(std::integral auto number) { return literal(std::to_string(number)); }
  JsonWriter& value(double number);
  JsonWriter& null() { return literal("null"); }

  template <class T>
  JsonWriter& field(std::string_view name, const T& content) {
    return key(name).value(content);
  }

  // The fields line, column, end_line and end_column, counted from 1; the end is exclusive.
  JsonWriter& span_fields(Span span, const Sources& sources);

  // Closes whatever is open.
  std::string finish() &&;

 private:
  JsonWriter& begin(char opener, char closer);
  JsonWriter& literal(std::string_view text);
  void separate();

  std::string text_;
  std::string closers_;
};

}  // namespace duet::frontend
