// What a parser shares with its lexer: the tokens, the types of values and locations, and yyparse.
#include <fmt/ranges.h>

#include <algorithm>

#include "support/ascii.h"
#include "workbench/standalone/yacc/writer.h"

namespace duet::grammar::yacc {
namespace {

std::string in_capitals(std::string text) {
  for (char& c : text) {
    if (is_letter(c) && !is_capital(c)) c = static_cast<char>(c - 'a' + 'A');
  }
  return text;
}

bool uses_locations(const Grammar& grammar) {
  Diagnostics ignored;
  bool found = false;
  const ValueNames names{[](auto) { return ""; },
                         [&](auto) {
                           found = true;
                           return "";
                         }};
  for (const RuleId id : grammar.rules()) {
    if (grammar.rule(id).action) translate_action(grammar, grammar.rule(id), names, ignored);
  }
  for (const auto& [name, span, arguments] : grammar.directives().declarations) {
    if (arguments.empty() ||
        (name != "%initial-action" && name != "%destructor" && name != "%printer"))
      continue;
    translate_action(grammar, {.left = kNoSymbol, .action = SemanticAction{arguments[0]}}, names,
                     ignored);
  }
  return found;
}

}  // namespace

HeaderWriter::HeaderWriter(const Table& table, const Settings& settings, const std::string& path,
                           const Sources& sources, Diagnostics& diagnostics)
    : CodeWriter(table.grammar, sources,
                 {settings.prefix, path == "-" ? "<stdout>" : path, settings.has_line_directives},
                 diagnostics),
      table_(table),
      settings_(settings),
      capitals_(in_capitals(settings.api_prefix)),
      has_locations_(settings.has_locations || uses_locations(table.grammar)) {}

std::string HeaderWriter::header() && {
  write_heading();
  write_declarations(true);
  return finish().value_or("");
}

void HeaderWriter::write_declarations(bool with_required_code) {
  const std::string& prefix = settings_.prefix;
  write("#ifndef YY_{0}_TAB_H\n#define YY_{0}_TAB_H\n\n", prefix);
  if (capitals_ != "YY")
    write("#if !defined {0}DEBUG && defined YYDEBUG\n#define {0}DEBUG YYDEBUG\n#endif\n",
          capitals_);
  if (settings_.traces || settings_.is_bison)
    write("#ifndef {0}DEBUG\n#define {0}DEBUG {1:d}\n#endif\n", capitals_, settings_.traces);
  write("#if defined {0}DEBUG && {0}DEBUG\nextern int {1}debug;\n#endif\n\n", capitals_, prefix);
  for (const CodeBlock& block : settings_.required) {
    if (with_required_code) copy(block);
  }
  write_tokens();
  write_value_declaration();
  if (has_locations_) write_location_declaration();
  if (settings_.purity == Purity::Impure) {
    write("extern {}STYPE {}lval;\n", capitals_, prefix);
    if (has_locations_) write("extern {}LTYPE {}lloc;\n", capitals_, prefix);
  }
  write("int {}parse({});\n", prefix, parameters());
  for (const CodeBlock& block : settings_.provided) copy(block);
  write("\n#endif\n");
}

std::string HeaderWriter::parameters() const {
  const std::vector<std::string>& all = settings_.parse_parameters;
  return all.empty() ? "void" : fmt::to_string(fmt::join(all, ", "));
}

// POSIX wants macros. The enumeration then has other names, because a macro may hide a name such as
// FILE, which an enumerator would clash with.
void HeaderWriter::write_tokens() {
  const std::string& prefix = settings_.token_prefix;
  const std::vector<NumberedSymbol>& symbols = numbering_.symbols;
  write("#ifndef {0}TOKENTYPE\n#define {0}TOKENTYPE\nenum {1}tokentype {{\n", capitals_,
        settings_.api_prefix);
  write("  {0}{1}EMPTY = -2,\n  {0}{1}EOF = 0,\n  {0}{1}error = {2},\n  {0}{1}UNDEF = {3}", prefix,
        capitals_, symbols[kErrorToken].code, symbols[kInvalidToken].code);
  std::string macros;
  for (int token = 0; token < numbering_.token_count; ++token) {
    const NumberedSymbol& symbol = symbols[token];
    if (symbol.id.empty() || symbol.id == "YYEOF" || token == kErrorToken || token == kInvalidToken)
      continue;
    write(",\n  {}{}{} = {}", settings_.is_posix ? capitals_ + "TOKEN_" : "", prefix, symbol.id,
          symbol.code);
    if (settings_.is_posix)
      macros += fmt::format("#define {}{} {}\n", prefix, symbol.id, symbol.code);
  }
  write("\n}};\ntypedef enum {0}tokentype {0}token_kind_t;\n#endif\n{1}\n", settings_.api_prefix,
        macros);
}

void HeaderWriter::write_value_declaration() {
  write("#if !defined {0}STYPE && !defined {0}STYPE_IS_DECLARED\n", capitals_);
  if (directives_.union_members || settings_.tags_are_types) {
    write("typedef union {} {{\n",
          settings_.union_name.empty() ? capitals_ + "STYPE" : settings_.union_name);
    if (directives_.union_members) copy(*directives_.union_members);
    if (settings_.tags_are_types) write("  char yynothing;\n");
    for (std::size_t i = 0; settings_.tags_are_types && i < numbering_.symbols.size(); ++i) {
      const NumberedSymbol& symbol = numbering_.symbols[i];
      if (symbol.type.empty()) continue;
      write("  {} {};\n", symbol.type,
            symbol.id.empty() ? fmt::format("yykind_{}", i)
                              : (symbol.code >= 0 ? settings_.token_prefix : "") + symbol.id);
    }
    write("}} {}STYPE;\n", capitals_);
  } else {
    write("typedef {} {}STYPE;\n", settings_.value_type, capitals_);
  }
  write("#define {0}STYPE_IS_TRIVIAL 1\n#define {0}STYPE_IS_DECLARED 1\n#endif\n\n", capitals_);
}

void HeaderWriter::write_location_declaration() {
  if (!settings_.location_type.empty())
    return write("typedef {} {}LTYPE;\n\n", settings_.location_type, capitals_);
  write(
      "#if !defined {0}LTYPE && !defined {0}LTYPE_IS_DECLARED\n"
      "typedef struct {0}LTYPE {{\n"
      "  int first_line, first_column, last_line, last_column;\n"
      "}} {0}LTYPE;\n"
      "#define {0}LTYPE_IS_DECLARED 1\n#define {0}LTYPE_IS_TRIVIAL 1\n#endif\n\n",
      capitals_);
}

std::string write_header(const Table& table, const Settings& settings, const Sources& sources) {
  Diagnostics none;
  return HeaderWriter(table, settings, *settings.header_path, sources, none).header();
}

}  // namespace duet::grammar::yacc
