// The JSON that `duet check --format=json` prints. docs/diagnostics.md lists its keys.
#include "frontend/views/diagnostics.h"

namespace duet::frontend {
namespace {

void write_place(JsonWriter& json, Span span, const Sources& sources) {
  json.field("file", sources.file_at(span.begin).path).span_fields(span, sources);
}

}  // namespace

void write_diagnostics(JsonWriter& json, const Diagnostics& diagnostics, const Sources& sources) {
  json.begin_array();
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    const CodeInfo& code = info(diagnostic.code);
    json.begin_object().field("severity", name_of(code.severity)).field("code", code.name);
    write_place(json, diagnostic.span, sources);
    json.field("message", diagnostic.message)
        .field("help", diagnostic.help)
        .key("notes")
        .begin_array();
    for (const Note& note : diagnostic.notes) {
      write_place(json.begin_object(), note.span, sources);
      json.field("message", note.message).end();
    }
    json.end().end();
  }
  json.end();
}

CheckReport::CheckReport() { json_.begin_object().key("files").begin_array(); }

void CheckReport::add(const Diagnostics& diagnostics, const Sources& sources) {
  errors_ += diagnostics.error_count();
  warnings_ += diagnostics.warning_count();
  json_.begin_object()
      .field("file", sources.files().front().path)
      .field("ok", !diagnostics.has_errors());
  write_diagnostics(json_.key("diagnostics"), diagnostics, sources);
  json_.end();
}

void CheckReport::add(const std::string& path, const Failure& failure) {
  ++errors_;
  json_.begin_object().field("file", path).field("ok", false).field("failure", failure.what());
  json_.key("diagnostics").begin_array().end().end();
}

std::string CheckReport::json() && {
  json_.end().field("errors", errors_).field("warnings", warnings_);
  return std::move(json_).finish();
}

}  // namespace duet::frontend
