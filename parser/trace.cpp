// Collects the steps of either parser, and classifies the choices between two operators so that a
// trace can explain them. Neither parser uses the levels here to parse.
#include "parser/trace.h"

#include <algorithm>

#include "parser/token_set.h"

namespace duet::parser {
namespace {

using namespace sets;

enum class Level { Adding, Multiplying, Sign, Power, Not };

Level level_of(const std::vector<Token>& tokens, std::size_t index) {
  const TokenKind kind = tokens[index].kind;
  if (kind == Not || kind == At) return Level::Not;
  if (kind == Power) return Level::Power;
  if (kMultiplying.contains(kind)) return Level::Multiplying;
  return index > 0 && kOperandEnd.contains(tokens[index - 1].kind) ? Level::Adding : Level::Sign;
}

}  // namespace

void Trace::record(Step step) {
  ++step_count_;
  max_depth_ = std::max<std::size_t>(max_depth_, step.depth);
  if (is_full()) return;
  // The nodes that descent makes after an error are thrown away, so they are not shown.
  if (failed_) nodes_.resize(steps_.back().nodes);
  failed_ |= step.kind == Step::Kind::Error;
  step.nodes = nodes_.size();
  steps_.push_back(step);
}

Decision decision_between(const std::vector<Token>& tokens, std::size_t earlier,
                          std::size_t later) {
  return level_of(tokens, earlier) == level_of(tokens, later) ? Decision::Associativity
                                                              : Decision::Precedence;
}

bool earlier_binds_first(const std::vector<Token>& tokens, std::size_t earlier, std::size_t later) {
  return level_of(tokens, earlier) >= level_of(tokens, later);
}

}  // namespace duet::parser
