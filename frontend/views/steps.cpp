#include "frontend/views/steps.h"

#include <fmt/format.h>

#include <span>

#include "support/diagnostic_text.h"

namespace duet::frontend {
namespace {

using codegen::Snapshot;

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

void write_target(JsonWriter& json, const Snapshot::Link& link) {
  json.field(link.to_heap ? "heap" : "frame", link.owner);
  if (!link.name.empty()) json.field("to", link.name);
  if (!link.part.empty()) json.field("part", link.part);
}

void write_cells(JsonWriter& json, std::string_view key, const std::vector<Snapshot::Cell>& cells) {
  json.key(key).begin_object();
  for (const Snapshot::Cell& cell : cells) json.field(cell.name, cell.text);
  json.end().key("links").begin_array();
  for (const Snapshot::Cell& cell : cells) {
    for (const Snapshot::Link& link : cell.links) {
      json.begin_object().field("from", cell.name);
      write_target(json.field("kind", cell.by_reference ? "reference" : "pointer"), link);
      json.end();
    }
  }
  json.end().key("shares").begin_array();
  for (const Snapshot::Cell& cell : cells) {
    for (const auto& [part, with] : cell.shares) {
      json.begin_object().field("from", cell.name);
      if (!part.empty()) json.field("from_part", part);
      write_target(json, with);
      json.end();
    }
  }
  json.end();
}

// "a[2] in #0", "next in @1", "@1[3]"
std::string target_as_text(const Snapshot::Link& link) {
  if (link.name.empty()) return fmt::format("@{}{}", link.owner, link.part);
  return fmt::format("{}{} in {}{}", link.name, link.part, link.to_heap ? '@' : '#', link.owner);
}

// "line 3", "line 3 of part.inc"
std::string line_as_text(Offset offset, const Sources& sources) {
  const Location place = sources.locate(offset);
  const bool is_included = place.file != &sources.files().front();
  return fmt::format("line {}{}", place.line, is_included ? " of " + place.file->path : "");
}

}  // namespace

std::string output_as_text(std::string_view printed) {
  std::string text;
  for (const std::string_view line : split_lines(printed))
    text += fmt::format("output: {}\n", printable(line));
  return text;
}

std::string step_heading(const Snapshot& step, const Sources& sources) {
  constexpr std::size_t kMaxQuoted = 70;
  const std::string_view rest = sources.text({step.place(), sources.line_span(step.place()).end});
  return output_as_text(step.printed) +
         fmt::format("step {}, {}: {}\n", step.number, line_as_text(step.place(), sources),
                     printable(rest.substr(0, std::min(rest.find_first_of("\r\n"), kMaxQuoted))));
}

std::string frame_heading(const Snapshot& step, std::size_t index, const Sources& sources) {
  const Snapshot::Frame& frame = step.frames[index];
  const std::string name = fmt::format("  #{:<2} {}", index, frame.routine);
  if (!frame.static_link) return name + '\n';
  return fmt::format("{}   (static link #{}, dynamic link #{})   called from {}\n", name,
                     *frame.static_link, index - 1, line_as_text(frame.call, sources));
}

std::string remark_on(const Snapshot::Cell& cell) {
  constexpr std::size_t kMaxListed = 3;
  if (cell.by_reference) return "refers to " + target_as_text(cell.links.front());
  std::string text;
  for (std::size_t i = 0; i < cell.shares.size(); ++i) {
    if (i > 0) text += "; ";
    if (i == kMaxListed) return text + fmt::format("and {} more", cell.shares.size() - i);
    const auto& [part, with] = cell.shares[i];
    text += fmt::format("{}shares its elements with {}", part.empty() ? "" : cell.name + part + ' ',
                        target_as_text(with));
  }
  return text;
}

std::string step_as_text(const Snapshot& step, const Sources& sources) {
  const auto value_of = [](const Snapshot::Cell& cell) {
    const std::string remark = remark_on(cell);
    return printable(cell.text) + (remark.empty() ? "" : "   (" + remark + ')');
  };
  std::string text = step_heading(step, sources);
  for (std::size_t i = 0; i < step.frames.size(); ++i) {
    text += frame_heading(step, i, sources);
    for (const Snapshot::Cell& cell : step.frames[i].variables)
      text += fmt::format("       {} = {}\n", cell.name, value_of(cell));
  }
  for (const Snapshot::HeapVariable& each : step.heap)
    text += fmt::format("  @{:<2} {} = {}\n", each.number, each.type, value_of(each.whole));
  if (step.heap_count > step.heap.size())
    text += fmt::format("  and {} more on the heap\n", step.heap_count - step.heap.size());
  return text;
}

std::string ending_as_text(const codegen::Ending& ending) {
  return output_as_text(ending.printed) +
         (ending.status ? fmt::format("The program ends with status {}.\n", *ending.status)
                        : fmt::format("The run is cut short: {}.\n", ending.cut_short));
}

void write_step_heading(JsonWriter& json, const Snapshot& step, const Sources& sources) {
  const Location place = sources.locate(step.place());
  json.field("number", step.number).field("line", place.line).field("column", place.column);
  if (sources.files().size() > 1) json.field("file", place.file->path);
  json.field("printed", step.printed).field("heap_count", step.heap_count);
}

void write_frame_heading(JsonWriter& json, const Snapshot& step, std::size_t index,
                         const Sources& sources) {
  const Snapshot::Frame& frame = step.frames[index];
  json.field("routine", frame.routine).field("line", sources.line_at(frame.place));
  frame.static_link ? json.field("static_link", *frame.static_link)
                    : json.key("static_link").null();
  if (index == 0) {
    json.key("dynamic_link").null().key("call_line").null();
    return;
  }
  const Location call = sources.locate(frame.call);
  json.field("dynamic_link", index - 1).field("call_line", call.line);
  if (call.file != &sources.files().front()) json.field("call_file", call.file->path);
}

void write_step(JsonWriter& json, const Snapshot& step, const Sources& sources) {
  write_step_heading(json.begin_object(), step, sources);
  json.key("frames").begin_array();
  for (std::size_t i = 0; i < step.frames.size(); ++i) write_frame(json, step, i, sources);
  json.end().key("heap").begin_array();
  for (const Snapshot::HeapVariable& each : step.heap) write_heap_variable(json, each);
  json.end().end();
}

void write_frame(JsonWriter& json, const Snapshot& step, std::size_t index,
                 const Sources& sources) {
  const Snapshot::Frame& frame = step.frames[index];
  write_frame_heading(json.begin_object(), step, index, sources);
  json.key("parameters").begin_array();
  for (const Snapshot::Cell& cell : frame.variables) {
    if (cell.is_parameter) json.value(cell.name);
  }
  write_cells(json.end(), "variables", frame.variables);
  json.end();
}

void write_heap_variable(JsonWriter& json, const Snapshot::HeapVariable& variable) {
  json.begin_object().field("id", variable.number).field("type", variable.type);
  write_cells(json.field("value", variable.whole.text), "fields", variable.fields);
  json.end();
}

void write_ending(JsonWriter& json, const codegen::Ending& ending) {
  ending.status ? json.field("status", *ending.status) : json.key("status").null();
  json.field("cut_short", !ending.status);
  if (!ending.status) json.field("reason", ending.cut_short);
  if (ending.error.empty()) return;
  const auto lines = split_lines(ending.error);
  json.field("error", lines.front()).key("callers").begin_array();
  for (const std::string_view line : std::span(lines).subspan(1))
    json.value(line.substr(line.starts_with("  ") ? 2 : 0));
  json.end();
}

}  // namespace duet::frontend
