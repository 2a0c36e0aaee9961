// Records the IR and the assembly, each line with the token that it comes from, and the passes.
#include <algorithm>

#include "frontend/views/diff.h"
#include "frontend/views/passes.h"
#include "web/record/records.h"

namespace duet::web {
namespace {

using codegen::Listing;

void write_lines(JsonWriter& json, std::span<const Listing::Line> all, const TokenWindow& window) {
  constexpr std::size_t kMaxLineLength = 400;  // the initial value of an array is a single line
  const auto lines = all.first(std::min(all.size(), kMaxListedLines));
  json.field("line_count", all.size()).key("lines").begin_array();
  for (const Listing::Line& line : lines)
    json.value(line.text.size() > kMaxLineLength ? line.text.substr(0, kMaxLineLength) + " …"
                                                 : line.text);
  json.end().key("tokens").begin_array();
  for (const Listing::Line& line : lines)
    json.value(line.place ? static_cast<int>(window.token_at(*line.place)) : -1);
  json.end();
}

void write_blocks(JsonWriter& json, const Listing::Routine& routine) {
  json.key("blocks").begin_array();
  for (const Listing::Block& block : routine.blocks) {
    json.begin_array().value(block.name).value(block.first_line).value(block.end_line);
    json.value(block.fails).begin_array();
    for (const Listing::Edge& edge : block.successors)
      json.begin_array().value(edge.target).value(edge.label).end();
    json.end().value(block.dominator ? static_cast<int>(*block.dominator) : -1).end();
  }
  json.end();
}

void write_ir(JsonWriter& json, const Listing::Ir& ir, const TokenWindow& window) {
  write_lines(json.begin_object(), ir.lines, window);
  json.key("routines").begin_array();
  for (const Listing::Routine& routine : ir.routines) {
    if (routine.blocks.back().end_line > kMaxListedLines) break;
    write_blocks(json.begin_object().field("name", routine.name), routine);
    json.end();
  }
  json.end().end();
}

}  // namespace

void record_code(JsonWriter& json, const Listing::Ir& lowered,
                 const std::optional<Listing>& compiled, const TokenWindow& window) {
  write_ir(json.begin_object().key("lowered"), lowered, window);
  if (compiled) {
    write_ir(json.key("optimised"), compiled->optimised, window);
    write_lines(json.key("assembly").begin_object(), compiled->assembly, window);
    json.end();
  }
  json.end();
}

void record_passes(JsonWriter& json, const codegen::PassHistory& history) {
  TupleInterner<std::tuple<std::string, std::string_view>> lines;
  json.begin_object().field("is_whole", history.is_whole).key("changes").begin_array();
  for (const codegen::PassHistory::Change& change : history.changes) {
    json.begin_object().field("pass", change.pass).field("routine", change.function);
    json.field("purpose", frontend::purpose_of(change.pass)).key("diff").begin_array();
    for (const auto& [mark, text] : frontend::diff(*change.before, *change.after))
      json.value(lines.number({std::string(1, mark), text}));
    write_blocks(json.end(), change.after->routines.front());
    json.end();
  }
  lines.write(json.end().key("lines"));
  json.end();
}

}  // namespace duet::web
