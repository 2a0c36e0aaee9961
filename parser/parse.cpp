#include "parser/parse.h"

#include <algorithm>

#include "parser/descent/descent.h"
#include "parser/lalr/lalr.h"
#include "parser/checks/layout.h"
#include "parser/checks/limits.h"

namespace duet::parser {
namespace {

const ast::Node* run(Strategy strategy, const Input& input, Arena& arena, ErrorLog& errors,
                     Trace* trace) {
  TreeBuilder build(input.stream, arena, trace != nullptr ? trace->node_log() : nullptr);
  return (strategy == Strategy::Descent ? descent::parse : lalr::parse)(input, build, errors,
                                                                        trace);
}

struct Trial {
  const ast::Node* tree = nullptr;
  std::size_t first_error = 0;  // as an index into the tokens as they were written
};

// Parses again with the edits made, as far as the first error. That proves them right, so a parser
// that is recovering need not take care over what it builds, and the tree is the same whichever
// parser it was.
Trial parse_edited(Strategy strategy, const Input& input, Arena& arena,
                   const std::vector<Edit>& edits) {
  if (edits.empty()) return {};
  const std::vector<Token>& written = input.stream.tokens;
  TokenStream edited = input.stream;
  edited.tokens.clear();
  std::size_t copied = 0;
  for (const Edit& edit : edits) {
    if (edit.at < copied || edit.end() >= written.size()) return {};
    edited.tokens.insert(edited.tokens.end(), written.begin() + copied, written.begin() + edit.at);
    const Offset gap = edit.at == 0 ? 0 : written[edit.at - 1].span.end;
    const Span span = edit.removed > 0 ? written[edit.at].span : Span{gap, gap};
    for (const TokenKind kind : edit.inserted) edited.tokens.push_back({kind, span, 0});
    copied = edit.end();
  }
  const std::size_t after_edits = edited.tokens.size();
  edited.tokens.insert(edited.tokens.end(), written.begin() + copied, written.end());
  if (check_limits(edited.tokens)) return {};

  const Input again{edited, input.sources, input.names, input.goal};
  Diagnostics unseen;
  ErrorLog errors(again, unseen, nullptr);
  if (const ast::Node* tree = run(strategy, again, arena, errors, nullptr))
    return {tree, written.size()};
  const std::size_t error = errors.recoveries().front().token;
  return {nullptr, error < after_edits ? 0 : copied + error - after_edits};
}

}  // namespace

Outcome parse(Strategy strategy, const Input& input, Arena& arena, Diagnostics& diagnostics,
              Trace* trace) {
  if (std::optional<Diagnostic> refusal = check_limits(input.stream.tokens)) {
    diagnostics.add(std::move(*refusal));
    return {};
  }
  ErrorLog errors(input, diagnostics, [&](const std::vector<Edit>& edits) {
    Arena scratch;
    return parse_edited(strategy, input, scratch, edits).first_error;
  });
  const ast::Node* tree = run(strategy, input, arena, errors, trace);
  if (tree == nullptr) tree = parse_edited(strategy, input, arena, errors.certain_edits()).tree;
  if (!diagnostics.has_errors()) warn_of_layout(*tree, input, diagnostics);
  // A string that is not closed may have swallowed declarations.
  if (input.stream.cut_short ||
      std::ranges::count(diagnostics.all(), Code::UnclosedString, &Diagnostic::code) > 0) {
    return {nullptr, errors.recoveries()};
  }

  for (const Diagnostic& diagnostic : diagnostics.all()) {
    if (diagnostic.is_error() && diagnostic.code != Code::Extension) {
      diagnostics.suppress(input.sources.line_span(diagnostic.span.begin));
    }
  }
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
