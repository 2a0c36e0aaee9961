// Notations of other tools. They look enough like BNF to be misread as it, so they are known by a
// line that only they would have, and refused.
#include <regex>

#include "workbench/notations/notation.h"

namespace duet::grammar {
namespace {

struct ForeignNotation {
  std::string_view name;
  const char* clue;  // which is looked for only in a file that has the keyword
  std::string_view keyword;
};

constexpr ForeignNotation kForeignNotations[] = {
    {"ANTLR", R"(^\s*((lexer|parser)\s+)?grammar\s+\w+\s*;)", "grammar"},
    {"ANTLR", R"(^\s*fragment\s+[A-Z]\w*\s*(:|$))", "fragment"},
    {"ANTLR", R"(^\s*[A-Z]\w*\s*:.*->\s*(skip|channel\(\w+\))\s*;)", "->"},
    {"JavaCC", R"(^\s*PARSER_BEGIN\s*\()", "PARSER_BEGIN"},
    {"CUP", R"(^\s*non ?terminal\s.*;)", "terminal"},
    {"Lark", R"(^\s*%(import|ignore)\s)", "%i"},
    {"Lemon", R"(^\s*%(token_type|include|syntax_error)\s*\{)", "%"},
    {"PLY", R"(^\s*def p_\w+\()", "def p_"},
    {"tree-sitter", R"(=\s*grammar\(\{)", "grammar({"},
    {"Coco/R", R"(^\s*COMPILER\s+\w+\s*$)", "COMPILER"},
    {"SableCC", R"(^\s*Package\s+[\w.]+\s*;)", "Package"},
    {"GOLD", R"(^\s*"Start Symbol"\s*=)", "Start Symbol"},
    {"nearley", R"(->.*\{%.*%\})", "{%"},
    {"JFLAP", R"(<structure>)", "<structure>"},
    {"pest", R"(^\s*\w+\s*=\s*[_@$]?\{.* ~ .*\})", " ~ "},
    {"ABNF", R"(^\s*[\w-]+\s*=(/|.*(%[xdb][\dA-F]|\s\d*\*\d*[A-Z(]|" / ")))", "="},
    {"PEG", R"(^\s*\w+\s*(<-|←)[^|]*(['"\]] / | / ['"\[]|\s[!&]['"\[.]))", "/"},
    {"lex", R"(^%option\s)", "%option"},
};

}  // namespace

bool refuse_foreign_notation(const SourceFile& file, Diagnostics& diagnostics) {
  constexpr std::size_t kMaxLength = 600;
  for (const auto& [name, clue, keyword] : kForeignNotations) {
    if (file.text.find(keyword) == std::string::npos) continue;
    const std::regex pattern(clue);
    for (std::size_t number = 1; number <= file.line_starts.size(); ++number) {
      const std::string_view line = file.line(number);
      if (line.size() > kMaxLength || line.find(keyword) == std::string_view::npos ||
          !std::regex_search(line.begin(), line.end(), pattern))
        continue;
      const Offset begin = file.line_starts[number - 1];
      diagnostics
          .report(Code::ForeignNotation, {begin, static_cast<Offset>(begin + line.size())},
                  "this is the notation of {}, which duet does not read as a grammar", name)
          .help = name == "lex"
                      ? "'duet regex --rules FILE' reads token rules"
                      : "write the rules like  E -> E + T | T;  or, if that is what these are, "
                        "say so with --notation=bnf, ebnf or bison";
      return true;
    }
  }
  return false;
}

}  // namespace duet::grammar
