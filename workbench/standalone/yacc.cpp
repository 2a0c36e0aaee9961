// Writes a parser in C with the interface of POSIX yacc: y.tab.c, and y.tab.h for the lexer.
//
// It makes the default reductions that yacc and Bison make. A grammar's actions can tell: they
// decide when the next token is read, and which state a syntax error is noticed in.
#include <algorithm>
#include <climits>
#include <map>

#include "support/ascii.h"
#include "workbench/reports/wording.h"
#include "workbench/standalone/standalone.h"

namespace duet::embedded {
std::string_view yacc_skeleton();
}

namespace duet::grammar {
namespace {

// A character is its own number, `error` is 256, and the other tokens count up from 258.
std::vector<int> token_numbers(const Grammar& grammar) {
  constexpr int kMaxNumber = 65'535;
  std::vector<int> numbers;
  int last = 257;
  for (const Symbol terminal : grammar.terminals()) {
    const SymbolInfo& info = grammar.info(terminal);
    const bool is_character = info.literal.size() == 1 && (info.is_character || info.id.empty());
    numbers.push_back(terminal == kEndMarker ? 0
                      : info.number >= 0     ? info.number
                      : is_character         ? static_cast<unsigned char>(info.literal.front())
                      : info.id == "error"   ? 256
                      : info.id == "YYUNDEF" ? 257
                                             : -1);
    last = std::max(last, numbers.back());
    if (last > kMaxNumber) fail("the number of the token '{}' is above {}", info.name, kMaxNumber);
  }
  std::map<int, Symbol> owners;
  for (const Symbol terminal : grammar.terminals()) {
    const SymbolInfo& info = grammar.info(terminal);
    // Of "a" and 'a', the character has the first claim.
    const bool yields =
        !info.is_character && info.id.empty() && std::ranges::count(numbers, numbers[terminal]) > 1;
    if (numbers[terminal] < 0 || (yields && terminal != kEndMarker)) numbers[terminal] = ++last;
    if (const auto [owner, is_new] = owners.try_emplace(numbers[terminal], terminal); !is_new) {
      fail("the tokens '{}' and '{}' both have the number {}", grammar.name(owner->second),
           info.name, owner->first);
    }
  }
  return numbers;
}

class YaccWriter : public CodeWriter {
 public:
  using CodeWriter::CodeWriter;

  std::string header() && {
    write_heading();
    for (const CodeBlock& block : directives_.before_types) {
      if (block.is_for_header) copy(block);
    }
    emit_declarations();
    return finish().value_or("");
  }

  std::optional<std::string> parser(const LrTable& table) && {
    write_heading();
    for (const char* name : {"parse", "lex", "error", "lval", "lloc", "char", "nerrs", "debug"}) {
      if (options_.name_space != "yy") write("#define yy{0} {1}{0}\n", name, options_.name_space);
    }
    for (const CodeBlock& block : directives_.before_types) copy(block);
    write("#include <stdlib.h>\n#include <string.h>\n\n");
    emit_declarations();
    for (const CodeBlock& block : directives_.after_types) {
      if (!block.is_for_header) copy(block);
    }
    emit_tables(table);
    const std::string_view skeleton = embedded::yacc_skeleton();
    const std::size_t gap = skeleton.find(kGap);
    write("{}", skeleton.substr(0, gap));
    emit_actions();
    write("{}", skeleton.substr(gap + kGap.size()));
    if (directives_.epilogue) copy(*directives_.epilogue);
    return finish();
  }

 private:
  static constexpr std::string_view kGap = "      /* ACTIONS */\n";

  bool has_locations() const {
    Diagnostics ignored;
    bool found = has_setting(grammar_, "%locations");
    const auto note = [&](ValueNames::Position) {
      found = true;
      return "";
    };
    for (const RuleId id : grammar_.rules()) {
      if (grammar_.rule(id).action)
        translate_action(grammar_, grammar_.rule(id), {[](auto) { return ""; }, note}, ignored);
    }
    return found;
  }

  // What the header holds. The parser has the same under the same guard, as it may include the
  // header.
  void emit_declarations() {
    const std::string& prefix = options_.name_space;
    write("#ifndef YY_{0}_TAB_H\n#define YY_{0}_TAB_H\n\n", prefix);
    for (const Symbol terminal : grammar_.terminals()) {
      const std::string& id = grammar_.info(terminal).id;
      if (!id.empty() && id != "error" && !id.starts_with("YY") && !is_digit(id[0]) &&
          std::ranges::all_of(id, is_word_character))
        write("#define {} {}\n", id, numbers_[terminal]);
    }
    write("enum {{ YYEMPTY = -2, YYEOF = 0, YYerror = 256, YYUNDEF = 257 }};\n");
    write("\n#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED\n");
    if (directives_.union_members) {
      write("typedef union YYSTYPE {{\n");
      copy(*directives_.union_members);
      write("}} YYSTYPE;\n");
    } else {
      write("typedef {} YYSTYPE;\n", value_type());
    }
    write("#define YYSTYPE_IS_DECLARED 1\n#endif\n\nextern YYSTYPE {}lval;\n", prefix);
    if (has_locations()) {
      write(
          "\n#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED\n"
          "typedef struct YYLTYPE {{\n  int first_line, first_column, last_line, last_column;\n}} "
          "YYLTYPE;\n"
          "#define YYLTYPE_IS_DECLARED 1\n#define YYLTYPE_IS_TRIVIAL 1\n#endif\n\nextern YYLTYPE "
          "{}lloc;\n",
          prefix);
    }
    write("\n#if defined YYDEBUG && YYDEBUG\nextern int {0}debug;\n#endif\n\nint {0}parse({1});\n",
          prefix, parameters());
    for (const CodeBlock& block : directives_.after_types) {
      if (block.is_for_header) copy(block);
    }
    write("\n#endif\n");
  }

  std::string parameters() const {
    std::string text;
    for (const CodeBlock& parameter : directives_.parse_parameters)
      text += (text.empty() ? "" : ", ") + parameter.text;
    return text.empty() ? "void" : text;
  }

  // yyerror gets the parser's parameters too. Each is named by the last word of its declaration.
  std::string arguments() const {
    std::string text;
    for (const CodeBlock& parameter : directives_.parse_parameters) {
      const std::string declaration = parameter.text.substr(0, parameter.text.find_first_of("[)"));
      const auto end = std::find_if(declaration.rbegin(), declaration.rend(), is_word_character);
      text.append(std::find_if_not(end, declaration.rend(), is_word_character).base(), end.base())
          .append(", ");
    }
    return text;
  }

  // The rule that the state reduces by most often, which then also fills its empty cells. A state
  // that can shift `error` has none, so that an error is noticed where it can be recovered from.
  RuleId default_reduction(const LrTable& table, StateId id) const {
    const State& state = table.state(id);
    if (state.transition(grammar_.error_token()) != nullptr) return kStartRule;
    std::map<RuleId, int> counts{{kStartRule, 0}};
    for (const Symbol terminal : grammar_.terminals()) {
      if (const Action action = table.action(id, terminal); action.kind == Action::Kind::Reduce)
        ++counts[action.rule];
    }
    return std::ranges::max_element(counts, {}, [](const auto& each) { return each.second; })
        ->first;
  }

  template <class Index, class Element>
  void c_array(std::string_view declaration, Indices<Index> indices, Element element) {
    write("static const {}[] = {{\n    ", declaration);
    elements(indices, [&](Index index) { return fmt::to_string(element(index)); });
    write("\n}};\n");
  }

  void emit_tables(const LrTable& table) {
    const Indices<StateId> states = table.automaton().ids();
    const Indices<RuleId> rules(0, grammar_.rules().size() + 1);
    std::vector<int> terminal_of(std::max(std::ranges::max(numbers_), 256) + 1,
                                 static_cast<int>(grammar_.terminal_count()));
    for (const Symbol terminal : grammar_.terminals()) terminal_of[numbers_[terminal]] = terminal;
    write(
        "\n#define YYNTOKENS {}\n#define YYNSTATES {}\n#define YYMAXTOKEN {}\n#define YYERRORTOKEN "
        "{}\n",
        grammar_.terminal_count(), states.size(), terminal_of.size() - 1, terminal_of[256]);
    write("#define YYLOCATIONS {:d}\n#define YYVERBOSE {:d}\n", has_locations(),
          has_setting(grammar_, "%error-verbose") || has_setting(grammar_, "parse.error verbose") ||
              has_setting(grammar_, "parse.error detailed"));
    write("#define YYPARAMETERS {}\n#define YYREPORT(yymessage) yyerror({}yymessage)\n",
          parameters(), arguments());
    write("typedef {} yyentry_t;\n\n",
          std::max(states.size(), rules.size()) < SHRT_MAX ? "short" : "int");
    c_array("short yytranslate", Indices<int>(0, terminal_of.size()),
            [&](int number) { return terminal_of[number]; });
    c_array("char *const yytname", grammar_.terminals(), [&](Symbol terminal) {
      const SymbolInfo& info = grammar_.info(terminal);
      return quote(terminal == kEndMarker && info.id.empty() ? "end of file"
                   : info.is_character                       ? quote(info.literal, '\'')
                                                             : info.name);
    });
    c_array("short yylength", rules, [&](RuleId id) { return grammar_.rule(id).right.size(); });
    c_array("int yyleft", rules,
            [&](RuleId id) { return grammar_.rule(id).left - grammar_.terminal_count(); });

    std::vector<RuleId> defaults;
    std::vector<bool> looks_ahead;
    write(
        "\n/* n > 0 shifts to state n, -n reduces by rule n, YYNSTATES accepts, and 0 leaves it "
        "to\n"
        "   yydefault. YYNSTATES + 1 is an error that %nonassoc asks for. */\n"
        "static const yyentry_t yyaction[YYNSTATES][YYNTOKENS + 1] = {{\n");
    for (const StateId id : states) {
      const RuleId usual = defaults.emplace_back(default_reduction(table, id));
      looks_ahead.push_back(usual == kStartRule);
      write("   {{");
      elements(grammar_.terminals(), [&](Symbol terminal) {
        const Action action = table.action(id, terminal);
        const int entry =
            action.kind == Action::Kind::Shift        ? int{action.target}
            : action.kind == Action::Kind::Reduce     ? (action.rule == usual ? 0 : -action.rule)
            : action.kind == Action::Kind::Accept     ? static_cast<int>(states.size())
            : table.conflict(id, terminal) != nullptr ? static_cast<int>(states.size() + 1)
                                                      : 0;
        if (entry != 0) looks_ahead.back() = true;
        return std::to_string(entry);
      });
      write("}},\n");
    }
    write("}};\n");
    c_array("yyentry_t yydefault", states, [&](StateId id) { return -defaults[id]; });
    c_array("char yylooks_ahead", states, [&](StateId id) { return looks_ahead[id] ? 1 : 0; });
    write("static const yyentry_t yygoto[YYNSTATES][{}] = {{\n", grammar_.nonterminals().size());
    for (const StateId id : states) {
      write("   {{");
      elements(grammar_.nonterminals(), [&](Symbol symbol) {
        return std::to_string(std::max<int>(table.goto_state(id, symbol), 0));
      });
      write("}},\n");
    }
    write("}};\n\n");
  }

  // The last operand is on top of the stack.
  void emit_actions() {
    for (const RuleId id : grammar_.rules()) {
      const Rule& rule = grammar_.rule(id);
      if (!rule.action) continue;
      const int count = static_cast<int>(rule.action->operands.size());
      const ValueNames names{[&](ValueNames::Position n) {
                               return n ? fmt::format("yytop[{}].yyvalue", *n - count) : "yyval";
                             },
                             [&](ValueNames::Position n) {
                               return n ? fmt::format("yytop[{}].yyplace", *n - count) : "yyloc";
                             }};
      write("      case {}:\n", id);
      copy({"        " + translate_action(grammar_, rule, names, diagnostics_),
            rule.action->code.span});
      write("        break;\n");
    }
  }

  const std::vector<int> numbers_ = token_numbers(grammar_);
};

}  // namespace

// As yacc does, it lives with conflicts, unless %expect has said how many there are to be.
std::optional<std::string> emit_yacc_parser(const Grammar& grammar, const LrTable& table,
                                            const Sources& sources, const CodeOptions& options,
                                            Diagnostics& diagnostics) {
  const ConflictCounts expected{grammar.directives().expected_shift_reduce,
                                grammar.directives().expected_reduce_reduce};
  const bool has_expect = has_setting(grammar, "%expect");
  if (!check_table(grammar, table, has_expect ? expected : table.conflict_counts(), diagnostics))
    return std::nullopt;
  const auto first = std::ranges::find_if(table.conflicts(), &Conflict::is_unresolved);
  if (!has_expect && first != table.conflicts().end()) {
    diagnostics
        .report(Code::DefaultResolution, grammar.rule(first->remaining.back().rule).span,
                "the parser shifts, or takes the earlier rule, in these conflicts: {}",
                conflict_counts_text(table.conflict_counts()))
        .with_help("'duet grammar conflicts' explains them, and %expect accepts them");
  }
  return YaccWriter(grammar, sources, options, diagnostics).parser(table);
}

std::string emit_yacc_header(const Grammar& grammar, const Sources& sources,
                             const CodeOptions& options) {
  Diagnostics none;
  return YaccWriter(grammar, sources, options, none).header();
}

}  // namespace duet::grammar
