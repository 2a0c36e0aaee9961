// The steps of a running program, as `duet step` shows them.
#pragma once

#include <string>

#include "codegen/stepping.h"
#include "frontend/views/json_writer.h"

namespace duet::frontend {

std::string step_as_text(std::size_t number, const codegen::Snapshot& step, const Sources& sources);
std::string ending_as_text(const codegen::Ending& ending);

// Each writes one object, except the last, which adds fields to one.
void write_step(JsonWriter& json, const codegen::Snapshot& step, const Sources& sources);
void write_frame(JsonWriter& json, const codegen::Snapshot& step, std::size_t index,
                 const Sources& sources);
void write_heap_variable(JsonWriter& json, const codegen::Snapshot::HeapVariable& variable);
void write_ending(JsonWriter& json, const codegen::Ending& ending);

}  // namespace duet::frontend
