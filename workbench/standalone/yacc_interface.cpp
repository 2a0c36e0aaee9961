// A grammar's code is written for one interface. A parser with another might still compile, and
// then be wrong: it would ignore `#define YYSTYPE double`, and divide integers.
#include <algorithm>

#include "parser/generator/read/bison_scanner.h"
#include "support/ascii.h"
#include "workbench/standalone/standalone.h"

namespace duet::grammar {
namespace {

struct Word {
  std::string_view text;
  Span span;
};

// The identifiers in all the grammar's code, outside its comments and strings.
std::vector<Word> words_in_code(const Grammar& grammar) {
  std::vector<Word> words;
  const auto add = [&](const CodeBlock& block) {
    const std::string_view code = block.text;
    const Offset base = block.span.end - code.size();
    for (std::size_t at = 0; at < code.size();) {
      const std::string_view rest = code.substr(at);
      const std::size_t length = std::ranges::find_if_not(rest, is_word_character) - rest.begin();
      if (length > 0)
        words.push_back(
            {rest.substr(0, length),
             {static_cast<Offset>(base + at), static_cast<Offset>(base + at + length)}});
      at += std::max({length, c_comment_or_literal_length(rest), std::size_t{1}});
    }
  };
  const Directives& directives = grammar.directives();
  std::ranges::for_each(directives.before_types, add);
  std::ranges::for_each(directives.after_types, add);
  for (const RuleId id : grammar.rules()) {
    if (grammar.rule(id).action) add(grammar.rule(id).action->code);
  }
  if (directives.epilogue) add(*directives.epilogue);
  return words;
}

}  // namespace

// A grammar that calls duet's `parse` may give its own things yacc's names, and so may any that
// defines them as macros. Only the type of the values cannot be set that way.
void refuse_yacc_interface(const Grammar& grammar, Diagnostics& diagnostics) {
  constexpr std::string_view kNames[] = {"YYSTYPE",   "yyparse",  "yylval",  "yyerrok",
                                         "yyclearin", "YYACCEPT", "YYABORT", "YYERROR"};
  const std::vector<Word> words = words_in_code(grammar);
  const bool calls_parse = std::ranges::count(words, "parse", &Word::text) > 0;
  const bool has_type =
      grammar.directives().union_members || !grammar.directives().value_type.empty();
  std::vector<std::string_view> macros;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto [name, span] = words[i];
    if (std::ranges::count(kNames, name) == 0) continue;
    const bool is_definition = i > 0 && words[i - 1].text == "define";
    if (is_definition) macros.push_back(name);
    const bool sets_type = is_definition && name == "YYSTYPE" && !has_type &&
                           (i + 1 == words.size() || words[i + 1].text != "int");
    if (!sets_type && (calls_parse || std::ranges::count(macros, name) > 0)) continue;
    diagnostics
        .report(Code::YaccInterface, span,
                "'{}' belongs to yacc's interface, which this parser has only with --yacc", name)
        .with_help("{}", sets_type
                             ? "add --yacc, or name the type with  %define api.value.type {TYPE}"
                             : "add --yacc");
    return;
  }
}

}  // namespace duet::grammar
