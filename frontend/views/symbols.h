// The table of symbols: what each block declares, with types, values and sizes.
#pragma once

#include <string>
#include <vector>

#include "frontend/views/json_writer.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::frontend {

using Symbols = std::vector<const sema::Symbol*>;

// For each routine, by its number, what it declares, in the order of the source.
std::vector<Symbols> symbols_by_block(const sema::Program& program, const Sources& sources);

std::string symbols_as_text(const sema::Program& program, const Sources& sources);

// Writes an array of blocks as the next value.
void write_symbols(JsonWriter& json, const sema::Program& program, const Sources& sources);

}  // namespace duet::frontend
