// duet in the place of yacc or Bison: a parser in C, its header for the lexer, and its reports.
//
// settings.h reads what is asked for, symbols.h and table.h renumber the grammar and its LR table,
// and writer.h puts them into C, around the skeleton in the two .inc files.
#pragma once

#include <string>
#include <vector>

#include "support/source.h"
#include "workbench/analysis.h"
#include "workbench/standalone/yacc/settings.h"

namespace duet::grammar::yacc {

struct Files {
  std::string parser;                                       // none after an error has been reported
  std::vector<std::pair<std::string, std::string>> others;  // each a path and its text
  std::string note;                                         // for standard error
};

// A `method` overrules the grammar's lr.type.
Files make_files(GrammarAnalysis& analysis, std::optional<Method> method, const Settings& settings,
                 const Sources& sources, Diagnostics& diagnostics);

}  // namespace duet::grammar::yacc
