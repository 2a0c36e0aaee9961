// `duet grammar generate`: a whole parser in one C++ file, as yacc would write it.
#pragma once

#include "parser/generator/emit/cpp_emitter.h"

namespace duet::grammar {

// What CppEmitter writes, and also the driver `parse` and the grammar's epilogue.
std::optional<std::string> emit_standalone_parser(const Grammar& grammar, const LrTable& table,
                                                  const Sources& sources, const CppOptions& options,
                                                  Diagnostics& diagnostics);

}  // namespace duet::grammar
