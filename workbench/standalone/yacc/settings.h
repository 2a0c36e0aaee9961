// What a grammar's directives and the command line's flags ask of a parser with yacc's interface.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "parser/generator/grammar.h"
#include "support/diagnostics.h"

namespace duet::grammar::yacc {

struct Flag {
  std::string name;  // its long one, such as "--debug"
  std::string value;
};
using Flags = std::vector<Flag>;

// Each of these is in the order of its variable's values in settings.cpp.
enum class TableKind { Lalr, Ielr, Canonical };
enum class DefaultReductions { Most, Consistent, Accepting };
enum class Purity { Impure, Pure, Full };
enum class Messages { Simple, Verbose, Detailed, Custom };

struct ReportParts {
  bool states = false;
  bool closures = false;
  bool lookaheads = false;
  bool resolutions = false;
  bool examples = false;
};

struct Settings {
  Flags flags;
  bool is_bison = false;  // --bison was given
  bool is_posix = false;  // --yacc or %yacc: the files are y.tab.*, and the tokens are macros

  std::string parser_path;
  std::optional<std::string> header_path;
  std::string report_path;
  std::optional<std::string> graph_path;
  ReportParts report;
  bool checks_only = false;
  bool has_line_directives = true;
  std::vector<std::string> ignored_flags;

  TableKind table = TableKind::Lalr;
  std::optional<DefaultReductions> default_reductions;
  bool keeps_unreachable_states = false;
  bool corrects_lookahead = false;

  std::string prefix = "yy";      // of the functions and variables that other files see
  std::string api_prefix = "yy";  // of the types and constants too
  std::string token_prefix;
  std::string symbol_prefix = "YYSYMBOL_";
  Purity purity = Purity::Impure;
  Messages messages = Messages::Simple;
  bool traces = false;
  bool has_locations = false;

  std::string value_type = "int";
  bool tags_are_types = false;  // %define api.value.type union
  std::string union_name;
  std::string location_type;
  std::vector<std::string> parse_parameters;
  std::vector<std::string> lex_parameters;

  // The grammar's own code, by where it goes.
  std::vector<CodeBlock> before_header;
  std::vector<CodeBlock> required;
  std::vector<CodeBlock> provided;
  std::vector<CodeBlock> after_header;
  std::vector<CodeBlock> initial_actions;
};

// Reports each directive that cannot be obeyed, and throws Failure for such a flag.
Settings read_settings(const Grammar& grammar, const std::string& grammar_path, const Flags& flags,
                       Diagnostics& diagnostics);

// The words of a flag's value, such as "solved,itemsets".
std::vector<std::string> comma_separated(std::string_view list);

}  // namespace duet::grammar::yacc
