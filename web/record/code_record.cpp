// The IR and the assembly, each line with the token at which its source begins.
#include <algorithm>

#include "web/record/records.h"

namespace duet::frontend {
namespace {

using codegen::Listing;

void write_lines(JsonWriter& json, std::span<const Listing::Line> all, const Excerpt& excerpt) {
  constexpr std::size_t kLongestLine = 400;  // the initial value of an array is a single line
  const auto lines = all.first(std::min(all.size(), kMaxListedLines));
  json.field("line_count", all.size()).key("lines").begin_array();
  for (const Listing::Line& line : lines)
    json.value(line.text.size() > kLongestLine ? line.text.substr(0, kLongestLine) + " …"
                                               : line.text);
  json.end().key("tokens").begin_array();
  for (const Listing::Line& line : lines)
    json.value(line.place ? static_cast<int>(excerpt.token_at(*line.place)) : -1);
  json.end();
}

void write_ir(JsonWriter& json, const Listing::Ir& ir, const Excerpt& excerpt) {
  write_lines(json.begin_object(), ir.lines, excerpt);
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

void record_code(JsonWriter& json, const Listing& listing, const Excerpt& excerpt) {
  write_ir(json.begin_object().key("lowered"), listing.lowered, excerpt);
  write_ir(json.key("optimised"), listing.optimised, excerpt);
  write_lines(json.key("assembly").begin_object(), listing.assembly, excerpt);
  json.end().end();
}

}  // namespace duet::frontend
