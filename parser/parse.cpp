#include "parser/parse.h"

#include "parser/descent/descent.h"
#include "parser/lalr/lalr.h"

namespace duet::parser {

Outcome parse(Strategy strategy, const Input& input, Arena& arena, Diagnostics& diagnostics,
              Trace* trace) {
  TreeBuilder build(input.stream, arena, trace != nullptr ? trace->node_log() : nullptr);
  ErrorLog errors(input, diagnostics);
  const auto run = strategy == Strategy::Descent ? descent::parse : lalr::parse;
  const ast::Node* tree = run(input, build, errors, trace);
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
