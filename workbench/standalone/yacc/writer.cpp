// Writes the parser from top to bottom: the grammar's own code, the header's declarations, macros
// that fit the skeleton to the settings, the tables, and the skeleton with the actions in its gaps.
#include "workbench/standalone/yacc/writer.h"

#include <algorithm>
#include <climits>
#include <map>

#include "parser/generator/read/bison_scanner.h"
#include "support/ascii.h"

namespace duet::embedded {
std::string_view yacc_support();
std::string_view yacc_skeleton();
}  // namespace duet::embedded

namespace duet::grammar::yacc {
namespace {

// Each is named by the last word of its declaration, before any "[]" or parameters of its own.
std::vector<std::string> names_of(const std::vector<std::string>& parameters) {
  std::vector<std::string> names;
  for (std::string_view rest : parameters) {
    std::string code;
    while (!rest.empty() && rest[0] != '[' && rest[0] != ')') {
      const std::size_t comment = c_comment_or_literal_length(rest);
      code += comment > 0 ? ' ' : rest[0];
      rest.remove_prefix(std::max<std::size_t>(comment, 1));
    }
    const auto end = std::find_if(code.rbegin(), code.rend(), is_word_character);
    names.emplace_back(std::find_if_not(end, code.rend(), is_word_character).base(), end.base());
  }
  return names;
}

std::string each_between(std::string_view before, const std::vector<std::string>& words,
                         std::string_view after) {
  std::string text;
  for (const std::string& word : words) text.append(before).append(word).append(after);
  std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r'; }, ' ');
  return text;
}

// A message shows an alias without its quotes. In a verbose one, an alias that could be misread
// keeps them.
std::string shown_name(const std::string& name, Messages messages) {
  if (!name.starts_with('"')) return name;
  for (std::size_t i = 1; messages == Messages::Verbose && i < name.size(); ++i) {
    const bool is_escape = name[i] == '\\';
    if (is_escape) ++i;
    if (is_escape ? name[i] != '\\' : name[i] == '\'' || name[i] == ',') return name;
  }
  return unquote(name);
}

class ParserWriter : public HeaderWriter {
 public:
  using HeaderWriter::HeaderWriter;

  std::string parser() && {
    write_c_heading();
    write_renamings();
    for (const CodeBlock& block : settings_.before_header) copy(block);
    write("#include <stdlib.h>\n{}", settings_.is_bison ? "" : "#include <string.h>\n");
    write_declarations(settings_.is_bison);
    write_symbol_kinds();
    for (const CodeBlock& block : settings_.after_header) copy(block);
    write_configuration();
    write_symbol_tables();
    write_state_tables();
    skeleton_ = embedded::yacc_support();
    write_skeleton_to("    /* DESTRUCTORS */\n");
    write_symbol_code("%destructor");
    write_skeleton_to("    /* PRINTERS */\n");
    write_symbol_code("%printer");
    write("{}\n", skeleton_);
    skeleton_ = embedded::yacc_skeleton();
    write_skeleton_to("  /* INITIAL ACTION */\n");
    for (const CodeBlock& code : settings_.initial_actions)
      write_code_about(code, "", "yylval", "yylloc");
    write_skeleton_to("    /* ACTIONS */\n");
    write_actions();
    write("{}", skeleton_);
    if (directives_.epilogue) copy(*directives_.epilogue);
    return finish().value_or("");
  }

 private:
  void write_skeleton_to(std::string_view gap) {
    const std::size_t end = skeleton_.find(gap);
    write("{}", skeleton_.substr(0, end));
    skeleton_.remove_prefix(end + gap.size());
  }

  void write_renamings() {
    write("#define YYBISON 30802\n");
    const bool is_pure = settings_.purity != Purity::Impure;
    for (const std::string_view name :
         {"parse", "lex", "error", "debug", "nerrs", "lval", "lloc", "char"}) {
      const bool is_local = is_pure && (name == "lval" || name == "lloc" || name == "char");
      if (settings_.prefix != "yy" && !is_local)
        write("#define yy{0} {1}{0}\n", name, settings_.prefix);
    }
    if (capitals_ != "YY") write("#define YYSTYPE {0}STYPE\n#define YYLTYPE {0}LTYPE\n", capitals_);
  }

  void write_symbol_kinds() {
    write("\ntypedef enum yysymbol_kind_t {{\n  {}YYEMPTY = -2", settings_.symbol_prefix);
    for (std::size_t i = 0; i < numbering_.symbols.size(); ++i) {
      const std::string& id = numbering_.symbols[i].id;
      const std::string name = i == kEndToken ? "YYEOF" : id;
      write(",\n  {} = {}",
            name.empty() ? fmt::format("YYSYMBOL_{}_", i) : settings_.symbol_prefix + name, i);
    }
    write("\n}} yysymbol_kind_t;\n\n");
  }

  void write_configuration() {
    const bool is_pure = settings_.purity != Purity::Impure;
    const std::vector<std::string> arguments = names_of(settings_.parse_parameters);
    std::vector<std::string> lexer_arguments = names_of(settings_.lex_parameters);
    if (is_pure && has_locations_) lexer_arguments.emplace(lexer_arguments.begin(), "&yylloc");
    if (is_pure) lexer_arguments.emplace(lexer_arguments.begin(), "&yylval");
    const std::string for_lexer = each_between(", ", lexer_arguments, "");
    const bool reports_location =
        has_locations_ && (settings_.purity == Purity::Full || (is_pure && !arguments.empty()));
    write("\n#define YYPURE {:d}\n#define YYLOCATIONS {:d}\n", is_pure, has_locations_);
    write("#define YYVERBOSE {:d}\n#define YYCUSTOM {:d}\n#define YYLAC {:d}\n",
          settings_.messages == Messages::Verbose || settings_.messages == Messages::Detailed,
          settings_.messages == Messages::Custom, settings_.corrects_lookahead);
    write("#define YYRESETS_COUNT {:d}\n", !settings_.is_bison);
    write(
        "#if defined {0}DEBUG && {0}DEBUG\n#define YYTRACES 1\n#else\n#define YYTRACES 0\n#endif\n",
        capitals_);
    write(
        "#if defined {0}LTYPE_IS_TRIVIAL && {0}LTYPE_IS_TRIVIAL\n#define YYUSUAL_LOCATIONS "
        "1\n#endif\n",
        capitals_);
    write("#define YYPARAMETERS {}\n", each_between("", {parameters()}, ""));
    write("#define YYAND_PARAMETERS {}\n", each_between(", ", settings_.parse_parameters, ""));
    write("#define YYAND_ARGUMENTS {}\n", each_between(", ", arguments, ""));
    write("#define YYUSE_ARGUMENTS {}\n", each_between("(void)", arguments, "; "));
    write("#define YYNEXT_TOKEN() yylex({})\n", for_lexer.empty() ? "" : for_lexer.substr(2));
    write("#define YYREPORT(yymessage) yyerror({}{}yymessage)\n",
          reports_location ? "&yylloc, " : "", each_between("", arguments, ", "));
  }

  template <class Element>
  void c_array(std::string_view declaration, std::size_t size, Element element) {
    write("static const {}[] = {{\n    ", declaration);
    elements(Indices<int>(0, size), [&](int index) { return fmt::to_string(element(index)); });
    write("\n}};\n");
  }

  void write_symbol_tables() {
    const std::vector<NumberedSymbol>& symbols = numbering_.symbols;
    const int max_code = std::ranges::max_element(symbols, {}, &NumberedSymbol::code)->code;
    std::vector<int> token_of(max_code + 1, kInvalidToken);
    std::size_t longest = 0;
    for (int token = 0; token < numbering_.token_count; ++token) {
      token_of[symbols[token].code] = token;
      longest = std::max(longest, symbols[token].name.size());
    }
    write("\n#define YYNTOKENS {}\n#define YYNNTS {}\n#define YYNRULES {}\n#define YYNSTATES {}\n",
          numbering_.token_count, symbols.size() - numbering_.token_count, numbering_.rules.size(),
          table_.rows.size());
    write(
        "#define YYFINAL ({})\n#define YYMAXUTOK {}\n#define YYINVALID_CODE {}\n#define "
        "YYLONGEST_NAME {}\n",
        table_.final_state, max_code, symbols[kInvalidToken].code, longest);
    const std::size_t most =
        std::max({table_.rows.size(), numbering_.rules.size(), symbols.size()});
    write("typedef {} yyentry_t;\n\n", most < SHRT_MAX ? "short" : "int");
    write("/* The token for each code that yylex may return, and the symbols' names. */\n");
    c_array("short yytranslate", token_of.size(), [&](int code) { return token_of[code]; });
    c_array("char *const yytname", symbols.size() + 1,
            [&](int i) { return i < std::ssize(symbols) ? quote(symbols[i].name) : "0"; });
    if (settings_.messages != Messages::Simple) {
      c_array("char *const yyshown", symbols.size(),
              [&](int i) { return quote(shown_name(symbols[i].name, settings_.messages)); });
    }
    write("#define YYSYMBOL_NAMES {}\n",
          settings_.messages >= Messages::Detailed ? "yyshown" : "yytname");
  }

  void write_state_tables() {
    const std::size_t rules = numbering_.rules.size();
    const std::vector<Row>& rows = table_.rows;
    write("\n/* Each rule's left side, its length and its line. */\n");
    c_array("yyentry_t yyr1", rules, [&](int rule) { return table_.left_of(rule); });
    c_array("short yyr2", rules, [&](int rule) { return table_.length_of(rule); });
    write("#if YYTRACES\n");
    c_array("int yyrline", rules,
            [&](int rule) { return sources_.line_at(table_.rule(rule).span.begin); });
    write(
        "#endif\n\n/* By state and symbol. n > 0 goes to state n, -n reduces by rule n, and 0 "
        "leaves it to\n"
        "   yydefault. YYNSTATES is an error, whatever the default. */\n"
        "static const yyentry_t yyaction[YYNSTATES][YYNTOKENS + YYNNTS] = {{\n");
    for (const Row& row : rows) {
      write("   {{");
      elements(Indices<int>(0, row.entries.size()), [&](int symbol) {
        return std::to_string(std::min(row.entries[symbol], static_cast<int>(rows.size())));
      });
      write("}},\n");
    }
    write("}};\n");
    c_array("yyentry_t yydefault", rows.size(), [&](int i) { return -rows[i].default_rule; });
    c_array("char yylooks_ahead", rows.size(), [&](int i) { return rows[i].looks_ahead ? 1 : 0; });
    c_array("yyentry_t yyaccessing", rows.size(), [&](int i) { return rows[i].accessing_symbol; });
    write("\n");
  }

  std::string member(std::string_view value, std::string_view tag) const {
    return settings_.tags_are_types ? fmt::format("(*({} *)&{})", tag, value)
                                    : fmt::format("({}.{})", value, tag);
  }

  void write_action(const Rule& rule, const ValueNames& names) {
    const CodeBlock& code = rule.action->code;
    if (code.text.starts_with("%?"))
      diagnostics_.report(Code::YaccInterface, code.span, "a predicate needs Bison's GLR parser");
    copy({"      " + translate_action(grammar_, rule, names, diagnostics_), code.span});
  }

  // Code outside the rules, in which $$ and @$ are all that there is to refer to.
  void write_code_about(const CodeBlock& code, const std::string& type, std::string_view value,
                        std::string_view location) {
    constexpr std::string_view kWholeValue = "*";
    const auto only = [&](std::string_view name) {
      return [&, name](ValueNames::Position n) {
        if (n)
          diagnostics_.report(Code::BadReference, code.span, "only $$ and @$ mean anything here");
        return std::string(name);
      };
    };
    const SemanticAction action{code, {"", type.empty() ? std::string(kWholeValue) : type}};
    write_action({.left = kNoSymbol, .action = action},
                 {only(value), only(location), [&](std::string_view whole, std::string_view tag) {
                    return tag == kWholeValue ? std::string(whole) : member(whole, tag);
                  }});
  }

  // A symbol has the code that names it; or else that for its <tag>; or else that for <*>, which is
  // any tag, or for <>, which is none.
  void write_symbol_code(std::string_view directive) {
    std::map<int, const CodeBlock*> by_symbol;
    std::map<std::string, const CodeBlock*> by_tag;
    for (const auto& [name, span, arguments] : directives_.declarations) {
      if (name != directive) continue;
      if (arguments.size() < 2 || !arguments[0].text.starts_with('{')) {
        diagnostics_.report(Code::GrammarSyntax, span,
                            "{} needs code in braces, and then symbols or tags", name);
        continue;
      }
      for (const auto& [text, place] : std::span(arguments).subspan(1)) {
        if (text.starts_with('<')) {
          by_tag[text] = arguments.data();
        } else if (const int symbol = numbering_.find(grammar_, text); symbol >= 0) {
          by_symbol[symbol] = arguments.data();
        } else {
          diagnostics_.report(Code::UnknownDirective, place,
                              "the parser has no symbol {}, so it is ignored", text);
        }
      }
    }
    for (int i = 0; i < std::ssize(numbering_.symbols); ++i) {
      const NumberedSymbol& symbol = numbering_.symbols[i];
      const CodeBlock* code = by_symbol[i];
      if (code == nullptr && !symbol.type.empty()) code = by_tag['<' + symbol.type + '>'];
      if (code == nullptr && symbol.takes_defaults)
        code = by_tag[symbol.type.empty() ? "<>" : "<*>"];
      if (code == nullptr) continue;
      write("    case {}:\n", i);
      write_code_about(*code, symbol.type, "(*yyvaluep)", "(*yylocationp)");
      write("      break;\n");
    }
  }

  // The last operand is on top of the stack.
  void write_actions() {
    for (int number = 1; number < std::ssize(numbering_.rules); ++number) {
      const Rule& rule = table_.rule(number);
      if (!rule.action) continue;
      const int count = static_cast<int>(rule.action->operands.size());
      write("    case {}:\n", number);
      write_action(
          rule, {[&](ValueNames::Position n) {
                   return n ? fmt::format("yyvsp[{}]", *n - count) : "yyval";
                 },
                 [&](ValueNames::Position n) {
                   return n ? fmt::format("yylsp[{}]", *n - count) : "yyloc";
                 },
                 [&](std::string_view value, std::string_view tag) { return member(value, tag); }});
      write("      break;\n");
    }
  }

  std::string_view skeleton_;  // what is left of it
};

}  // namespace

std::string write_parser(const Table& table, const Settings& settings, const Sources& sources,
                         Diagnostics& diagnostics) {
  return ParserWriter(table, settings, settings.parser_path, sources, diagnostics).parser();
}

}  // namespace duet::grammar::yacc
