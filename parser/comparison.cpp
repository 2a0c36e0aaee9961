// Differential testing of the two parsers, for `duet compare` and the tests: each is run and timed,
// and then their trees, or their first errors, are compared.
#include "parser/comparison.h"

#include <chrono>

#include "ast/shape.h"

namespace duet::parser {
namespace {

Attempt attempt(Strategy strategy, const Input& input, Arena& arena, const Diagnostics& so_far) {
  Attempt result{strategy, {}, so_far};
  {
    // Counting comes first, so that neither timed run pays for cold caches.
    Arena scratch;
    Diagnostics ignored = so_far;
    Trace counter(0);
    parse(strategy, input, scratch, ignored, &counter);
    result.steps = counter.step_count();
    result.max_depth = counter.max_depth();
  }
  const auto start = std::chrono::steady_clock::now();
  result.outcome = parse(strategy, input, arena, result.diagnostics);
  result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  return result;
}

std::string describe(const ast::Node& node, const Input& input) {
  const ast::Shape shape = ast::shape_of(node, input.names);
  const Location begin = input.sources.locate(node.span.begin);
  const Location end = input.sources.locate(node.span.end);
  return fmt::format("{} with {} children, from {}:{} to {}:{}", shape.label(),
                     shape.children.size(), begin.line, begin.column, end.line, end.column);
}

std::string describe(const Outcome& outcome) {
  if (outcome.recoveries.empty()) return outcome.accepted() ? "accepts" : "refuses";
  const Recovery& first = outcome.recoveries.front();
  std::string text = fmt::format("stops at token {}, expecting", first.token);
  for (const TokenInfo& token : kTokenTable) {
    if (first.expected.contains(token.kind)) text += fmt::format(" '{}'", token.spelling);
  }
  return text;
}

}  // namespace

Comparison compare(const Input& input, Arena& arena, const Diagnostics& so_far) {
  Comparison result{{attempt(Strategy::Descent, input, arena, so_far),
                     attempt(Strategy::Lalr, input, arena, so_far)}};
  result.disagreement =
      find_disagreement(input, result.attempts[0].outcome, result.attempts[1].outcome);
  return result;
}

std::optional<Disagreement> find_disagreement(const Input& input, const Outcome& first,
                                              const Outcome& second) {
  if (first.accepted() && second.accepted()) {
    const auto difference = ast::first_difference(*first.tree, *second.tree, input.names);
    if (!difference) return std::nullopt;
    return Disagreement{
        difference->first->span,
        fmt::format("the {} of a node", difference->what),
        {describe(*difference->first, input), describe(*difference->second, input)}};
  }
  const std::array findings{describe(first), describe(second)};
  if (findings[0] == findings[1]) return std::nullopt;
  const Outcome& failed = first.recoveries.empty() ? second : first;
  const std::size_t token = failed.recoveries.empty() ? 0 : failed.recoveries.front().token;
  return Disagreement{input.stream.tokens[token].span,
                      first.accepted() || second.accepted() ? "the verdict" : "the first error",
                      findings};
}

}  // namespace duet::parser
