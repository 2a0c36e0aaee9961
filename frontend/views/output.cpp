// Sends results to standard output or to a file, and diagnostics to standard error.
#include "frontend/views/output.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "support/diagnostic_text.h"
#include "support/files.h"
#include "support/process.h"
#include "support/utf8.h"

namespace duet::frontend {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

Colour colour_of_errors(ColourChoice choice) {
  if (choice != ColourChoice::Auto)
    return choice == ColourChoice::Always ? Colour::On : Colour::Off;
  const bool wanted = environment("NO_COLOR").empty() && environment("TERM") != "dumb";
  return wanted && isatty(STDERR_FILENO) != 0 ? Colour::On : Colour::Off;
}

}  // namespace

void write_result(const Options& options, std::string_view bytes) {
  if (options.output.empty()) return write_file("-", bytes);
  for (const std::string& path : options.files) refuse_overwriting(path, options.output);
  write_file(options.output, bytes);
}

void write_result(const Options& options, std::string_view bytes, const Sources& sources) {
  for (const SourceFile& file : sources.files()) refuse_overwriting(file.path, options.output);
  write_result(options, bytes);
}

void print_diagnostics(const Diagnostics& diagnostics, const Sources& sources,
                       ColourChoice choice) {
  if (!diagnostics.all().empty())
    write_error_output(to_text(diagnostics, sources, colour_of_errors(choice)));
}

void print_failure(const Failure& failure) {
  write_error_output(fmt::format("duet: error: {}\n", failure.what()));
}

void require_format(const Options& options, std::string_view what,
                    std::initializer_list<Format> formats) {
  if (std::ranges::count(formats, options.format) > 0) return;
  constexpr std::string_view kNames[] = {"text", "json", "dot", "svg"};
  std::string listed;
  for (const Format format : formats) {
    listed += fmt::format("{}{}", listed.empty() ? "" : "|", kNames[static_cast<int>(format)]);
  }
  throw Failure(ExitStatus::BadUsage, fmt::format("for {}, --format must be {}", what, listed));
}

std::string dot_quoted(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : valid_utf8(text)) {
    switch (c) {
      case '"': quoted += "\\\""; break;
      case '\\': quoted += "\\\\"; break;
      case '\n': quoted += "\\n"; break;
      case '&': quoted += "&amp;"; break;  // Graphviz reads HTML's entities in every label
      default: quoted += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return quoted + '"';
}

std::string svg_from_dot(std::string_view dot) {
  const std::optional<ProcessResult> result = run_process({"dot", "-Tsvg"}, dot);
  if (!result) {
    throw Failure(
        ExitStatus::BadUsage,
        "pictures need Graphviz's 'dot'; install the package graphviz, or use --format=dot");
  }
  require_success("dot", *result);
  return result->output;
}

std::string place_text(Offset offset, const Sources& sources) {
  const Location place = sources.locate(offset);
  if (place.file == &sources.files().front()) return fmt::format("{}:{}", place.line, place.column);
  return fmt::format("{}:{}:{}", place.file->path, place.line, place.column);
}

}  // namespace duet::frontend
