// The steps of a running program, as `duet step` shows them.
#pragma once

#include <string>

#include "codegen/stepping.h"
#include "frontend/views/json_writer.h"

namespace duet::frontend {

std::string step_as_text(const codegen::Snapshot& step, const Sources& sources);
std::string ending_as_text(const codegen::Ending& ending);

// Pieces of a step. The first three are whole lines.
std::string output_as_text(std::string_view printed);
std::string step_heading(const codegen::Snapshot& step, const Sources& sources);
std::string frame_heading(const codegen::Snapshot& step, std::size_t index, const Sources& sources);
std::string remark_on(const codegen::Snapshot::Cell& cell);  // what it refers to, or shares
// These two add fields to an object.
void write_step_heading(JsonWriter& json, const codegen::Snapshot& step, const Sources& sources);
void write_frame_heading(JsonWriter& json, const codegen::Snapshot& step, std::size_t index,
                         const Sources& sources);

// Each writes one object, except the last, which adds fields to one.
void write_step(JsonWriter& json, const codegen::Snapshot& step, const Sources& sources);
void write_frame(JsonWriter& json, const codegen::Snapshot& step, std::size_t index,
                 const Sources& sources);
void write_heap_variable(JsonWriter& json, const codegen::Snapshot::HeapVariable& variable);
void write_ending(JsonWriter& json, const codegen::Ending& ending);

}  // namespace duet::frontend
