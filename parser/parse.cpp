// The way into both parsers. It refuses a program that nests too deeply, runs the chosen parser,
// and then warns of misleading indentation.
#include "parser/parse.h"

#include "parser/checks/layout.h"
#include "parser/checks/limits.h"
#include "parser/descent/descent.h"
#include "parser/lalr/lalr.h"

namespace duet::parser {

Outcome parse(Strategy strategy, const Input& input, Arena& arena, Diagnostics& diagnostics,
              Trace* trace) {
  if (std::optional<Diagnostic> too_deep = check_limits(input.stream.tokens)) {
    diagnostics.add(std::move(*too_deep));
    return {};
  }
  const ParseFunction parser = strategy == Strategy::Descent ? descent::parse : lalr::parse;
  TreeBuilder build(input.stream, arena, trace != nullptr ? trace->node_log() : nullptr);
  ErrorLog errors(input, diagnostics, parser);
  const ast::Node* tree = parser(input, build, errors, trace);
  if (diagnostics.has_errors()) return {errors.salvage(tree, arena), errors.recoveries()};

  DUET_ASSERT(tree != nullptr);  // the first syntax error is always reported
  warn_of_layout(*tree, input, diagnostics);
  return {tree, errors.recoveries()};
}

Goal guess_goal(const TokenStream& stream) {
  using namespace sets;
  const std::vector<Token>& tokens = stream.tokens;
  const bool ends_with_dot = tokens.size() > 1 && tokens[tokens.size() - 2].kind == Dot;
  if (ends_with_dot ||
      (kDeclarationStart | TokenSet{Program, Uses, EndOfFile}).contains(tokens[0].kind)) {
    return Goal::Program;
  }
  for (const Token& token : tokens) {
    if ((kStatementKeyword | kAssignment | Semicolon).contains(token.kind)) return Goal::Statements;
  }
  return Goal::Expression;
}

}  // namespace duet::parser
