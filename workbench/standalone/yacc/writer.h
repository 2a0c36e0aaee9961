// Writes the parser and its header in C99, which also compiles as C++.
#pragma once

#include "parser/generator/emit/code_writer.h"
#include "workbench/standalone/yacc/table.h"

namespace duet::grammar::yacc {

// Nothing, after reporting a mistake in an action.
std::string write_parser(const Table& table, const Settings& settings, const Sources& sources,
                         Diagnostics& diagnostics);
std::string write_header(const Table& table, const Settings& settings, const Sources& sources);

// header.cpp. The parser holds all that its header does, under the same guard, as the grammar's
// code may include the header too.
class HeaderWriter : public CodeWriter {
 public:
  HeaderWriter(const Table& table, const Settings& settings, const std::string& path,
               const Sources& sources, Diagnostics& diagnostics);

  std::string header() &&;

 protected:
  void write_c_heading();
  void write_declarations(bool with_required_code);
  std::string parameters() const;  // of yyparse

  const Table& table_;
  const Numbering& numbering_ = table_.numbering;
  const Settings& settings_;
  const std::string capitals_;  // what stands for YY in YYSTYPE
  const bool has_locations_;

 private:
  void write_tokens();
  void write_value_declaration();
  void write_location_declaration();
};

}  // namespace duet::grammar::yacc
