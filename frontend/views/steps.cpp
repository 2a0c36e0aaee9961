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

std::string output_as_text(std::string_view printed) {
  std::string text;
  for (const std::string_view line : split_lines(printed))
    text += fmt::format("output: {}\n", printable(line));
  return text;
}

std::string variable_as_text(const Snapshot::Cell& cell) {
  std::string text = fmt::format("       {} = {}", cell.name, printable(cell.text));
  if (!cell.by_reference) return text + '\n';
  const Snapshot::Link& link = cell.links.front();
  return text + fmt::format("   (refers to {}{}{}{})\n", link.name, link.name.empty() ? "" : " in ",
                            link.to_heap ? '@' : '#', link.owner);
}

void write_cells(JsonWriter& json, std::string_view key, const std::vector<Snapshot::Cell>& cells) {
  json.key(key).begin_object();
  for (const Snapshot::Cell& cell : cells) json.field(cell.name, cell.text);
  json.end().key("links").begin_array();
  for (const Snapshot::Cell& cell : cells) {
    for (const Snapshot::Link& link : cell.links) {
      json.begin_object().field("from", cell.name);
      json.field("kind", cell.by_reference ? "reference" : "pointer");
      json.field(link.to_heap ? "heap" : "frame", link.owner);
      if (!link.name.empty()) json.field("to", link.name);
      json.end();
    }
  }
  json.end();
}

}  // namespace

std::string step_as_text(std::size_t number, const Snapshot& step, const Sources& sources) {
  constexpr std::size_t kMaxQuoted = 70;
  const Location place = sources.locate(step.place());
  const std::string_view rest = sources.text({step.place(), sources.line_span(step.place()).end});
  std::string text = output_as_text(step.printed);
  const bool is_included = place.file != &sources.files().front();
  text += fmt::format("step {}, line {}{}: {}\n", number, place.line,
                      is_included ? " of " + place.file->path : "",
                      printable(rest.substr(0, std::min(rest.find_first_of("\r\n"), kMaxQuoted))));
  for (std::size_t i = 0; i < step.frames.size(); ++i) {
    const Snapshot::Frame& frame = step.frames[i];
    text += fmt::format("  #{:<2} {}", i, frame.routine);
    if (frame.static_link)
      text += fmt::format("   (static link #{}, dynamic link #{})", *frame.static_link, i - 1);
    text += '\n';
    for (const Snapshot::Cell& cell : frame.variables) text += variable_as_text(cell);
  }
  for (const Snapshot::HeapVariable& each : step.heap)
    text += fmt::format("  @{:<2} {} = {}\n", each.number, each.type, printable(each.text));
  if (step.heap_count > step.heap.size())
    text += fmt::format("  and {} more on the heap\n", step.heap_count - step.heap.size());
  return text;
}

std::string ending_as_text(const codegen::Ending& ending) {
  return output_as_text(ending.printed) +
         (ending.status ? fmt::format("The program ends with status {}.\n", *ending.status)
                        : fmt::format("The run is cut short: {}.\n", ending.cut_short));
}

void write_step(JsonWriter& json, const Snapshot& step, const Sources& sources) {
  const Location place = sources.locate(step.place());
  json.begin_object().field("line", place.line).field("column", place.column);
  if (sources.files().size() > 1) json.field("file", place.file->path);
  json.field("printed", step.printed).key("frames").begin_array();
  for (std::size_t i = 0; i < step.frames.size(); ++i) write_frame(json, step, i, sources);
  json.end().field("heap_count", step.heap_count).key("heap").begin_array();
  for (const Snapshot::HeapVariable& each : step.heap) write_heap_variable(json, each);
  json.end().end();
}

void write_frame(JsonWriter& json, const Snapshot& step, std::size_t index,
                 const Sources& sources) {
  const Snapshot::Frame& frame = step.frames[index];
  json.begin_object().field("routine", frame.routine).field("line", sources.line_at(frame.place));
  frame.static_link ? json.field("static_link", *frame.static_link)
                    : json.key("static_link").null();
  index > 0 ? json.field("dynamic_link", index - 1) : json.key("dynamic_link").null();
  json.key("parameters").begin_array();
  for (const Snapshot::Cell& cell : frame.variables) {
    if (cell.is_parameter) json.value(cell.name);
  }
  write_cells(json.end(), "variables", frame.variables);
  json.end();
}

void write_heap_variable(JsonWriter& json, const Snapshot::HeapVariable& variable) {
  json.begin_object().field("id", variable.number).field("type", variable.type);
  write_cells(json.field("value", variable.text), "fields", variable.fields);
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
