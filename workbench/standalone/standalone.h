// `duet grammar generate`: a whole parser in one C++ file, of one of two kinds; yacc/ has a third,
// in C. Each function returns nothing after reporting an error.
#pragma once

#include "parser/generator/emit/cpp_emitter.h"
#include "workbench/analysis.h"

namespace duet::grammar {

// standalone.cpp. What CppEmitter writes, and also the driver `parse` and the grammar's epilogue.
std::optional<std::string> emit_standalone_parser(const Grammar& grammar, const LrTable& table,
                                                  const Sources& sources,
                                                  const CodeOptions& options,
                                                  Diagnostics& diagnostics);

// descent.cpp. The same interface, for a parser by recursive descent.
std::optional<std::string> emit_descent_parser(GrammarAnalysis& analysis, const Sources& sources,
                                               const CodeOptions& options,
                                               Diagnostics& diagnostics);

// The part of that interface which the two have in common.
std::string interface_includes(const Grammar& grammar);
std::string interface_code(const Grammar& grammar);

// yacc_interface.cpp. Reports what in the grammar's code these two would not honour.
void refuse_yacc_interface(const Grammar& grammar, Diagnostics& diagnostics);

}  // namespace duet::grammar
