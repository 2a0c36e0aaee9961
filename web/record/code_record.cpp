// Records the IR and the assembly, each line with the token at which its source begins.
#include <algorithm>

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

void write_ir(JsonWriter& json, const Listing::Ir& ir, const TokenWindow& window) {
  write_lines(json.begin_object(), ir.lines, window);
  json.key("routines").begin_array();
  for (const Listing::Routine& routine : ir.routines) {
    if (routine.blocks.back().end_line > kMaxListedLines) break;
    json.begin_object().field("name", routine.name).key("blocks").begin_array();
    for (const Listing::Block& block : routine.blocks) {
      json.begin_array().value(block.name).value(block.first_line).value(block.end_line);
      json.value(block.fails).begin_array();
      for (const Listing::Edge& edge : block.successors)
        json.begin_array().value(edge.target).value(edge.label).end();
      json.end().end();
    }
    json.end().end();
  }
  json.end().end();
}

}  // namespace

void record_code(JsonWriter& json, const Listing& listing, const TokenWindow& window) {
  write_ir(json.begin_object().key("lowered"), listing.lowered, window);
  write_ir(json.key("optimised"), listing.optimised, window);
  write_lines(json.key("assembly").begin_object(), listing.assembly, window);
  json.end().end();
}

}  // namespace duet::web
