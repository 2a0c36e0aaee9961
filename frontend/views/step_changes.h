// `duet step --changes`: a step as its differences from the one that was shown before it. Before
// the first step comes an empty snapshot. The cells must have their leaves.
#pragma once

#include <string>

#include "codegen/stepping.h"
#include "frontend/views/json_writer.h"

namespace duet::frontend {

std::string changes_as_text(const codegen::Snapshot& before, const codegen::Snapshot& step,
                            const Sources& sources);
void write_changes(JsonWriter& json, const codegen::Snapshot& before, const codegen::Snapshot& step,
                   const Sources& sources);

}  // namespace duet::frontend
