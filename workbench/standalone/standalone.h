// `duet grammar generate`: a whole parser in one file, of one of three kinds. Each function returns
// nothing after reporting an error.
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

// yacc.cpp. A parser in C, with the interface of POSIX yacc. CodeOptions::name_space is what takes
// the place of "yy" in the names that it shares with other files.
std::optional<std::string> emit_yacc_parser(const Grammar& grammar, const LrTable& table,
                                            const Sources& sources, const CodeOptions& options,
                                            Diagnostics& diagnostics);
std::string emit_yacc_header(const Grammar& grammar, const Sources& sources,
                             const CodeOptions& options);

// yacc_interface.cpp. Each reports what in the grammar's code the kind of parser would not honour.
void refuse_yacc_interface(const Grammar& grammar, Diagnostics& diagnostics);
void refuse_bison_extensions(const Grammar& grammar, Diagnostics& diagnostics);

// Whether the file has a directive, or a %define, that begins so.
bool has_setting(const Grammar& grammar, std::string_view beginning);

}  // namespace duet::grammar
