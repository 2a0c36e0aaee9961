#include "frontend/breakpoints.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <filesystem>

#include "codegen/stepping.h"
#include "support/failure.h"
#include "support/files.h"

namespace duet::frontend {
namespace {

[[noreturn]] void refuse_breakpoint(std::string_view request, std::string_view why) {
  throw Failure(ExitStatus::BadUsage, fmt::format("--break={}: {}", request, why));
}

// A file may be named by any path to it, or by the end of its path. It may be included twice.
std::vector<const SourceFile*> files_named(const std::string& name, const Sources& sources) {
  std::vector<const SourceFile*> files;
  for (const SourceFile& file : sources.files()) {
    std::error_code missing;
    if (('/' + file.path).ends_with('/' + name) ||
        std::filesystem::equivalent(file.path, name, missing))
      files.push_back(&file);
  }
  return files;
}

}  // namespace

std::vector<Offset> find_breakpoints(const std::vector<std::string>& requests,
                                     const sema::Program& program, const Sources& sources) {
  const std::vector<Offset> steps = codegen::places_of_steps(program);
  std::vector<Offset> places;
  for (const std::string& request : requests) {
    const std::size_t colon = request.rfind(':');
    const bool names_file = colon != std::string::npos;
    const char* const end = request.data() + request.size();
    std::size_t line = 0;
    const char* const digits = request.data() + (names_file ? colon + 1 : 0);
    if (std::from_chars(digits, end, line).ptr != end || line == 0)
      refuse_breakpoint(request, "give the number of a line, such as 12 or part.inc:12");
    const std::vector<const SourceFile*> files =
        names_file ? files_named(request.substr(0, colon), sources)
                   : std::vector{&sources.files().front()};
    if (files.empty()) refuse_breakpoint(request, "the program includes no such file");

    for (const SourceFile* file : files) {
      const std::optional<Offset> start = file->offset_at(line, 1);
      auto step = start ? std::ranges::lower_bound(steps, *start) : steps.end();
      if (step == steps.end() || &sources.file_at(*step) != file) {
        refuse_breakpoint(request,
                          fmt::format("{} has no statement on or after line {}", file->path, line));
      }
      const Span whole_line = sources.line_span(*step);
      if (const std::size_t found = sources.line_at(*step); found != line) {
        write_error_output(fmt::format(
            "duet: note: no statement begins on line {} of {}, so the breakpoint is on line {}\n",
            line, file->path, found));
      }
      for (; step != steps.end() && *step < whole_line.end; ++step) places.push_back(*step);
    }
  }
  std::ranges::sort(places);
  return places;
}

}  // namespace duet::frontend
