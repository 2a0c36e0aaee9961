// Builds the tree during an LR parse (syntax-directed translation). Beside each state on the stack
// is a value: a token, or the tree of a nonterminal. At each reduction the rule's action in
// pascal.y turns the values of the right side, $1, $2 and so on, into the value of the left side,
// $$.
#include "parser/lalr/lalr.h"

#include "parser/lalr/driver.h"
#include "parser/lalr/repair.h"
#include "parser/lalr/tracer.h"

namespace duet::parser::lalr {
namespace {

// The observer that keeps the stack of values.
class SemanticActions {
 public:
  SemanticActions(const Input& input, TreeBuilder& build)
      : tokens_(input.stream.tokens.data()), build_(build) {}

  void shift(std::size_t height, int /*state*/, std::size_t next) {
    reserve(height);
    values_[height - 1].token = &tokens_[next];
    first_tokens_[height - 1] = next;
  }

  void reduce(std::size_t height, int /*state*/, std::size_t next, int rule) {
    reserve(height);
    if (tables::kRuleLength[rule] == 0) first_tokens_[height - 1] = next;
    const auto locate = [&] { return build_.span(first_tokens_[height - 1], next); };
    values_[height - 1] = tables::run_action(rule, &values_[height - 1], locate, build_);
  }

  const ast::Node* tree() const { return values_[1].tree; }

 private:
  void reserve(std::size_t height) {
    if (height <= values_.size()) [[likely]]
      return;
    values_.resize(2 * height);
    first_tokens_.resize(2 * height);
  }

  const Token* tokens_;
  TreeBuilder& build_;
  std::vector<tables::Value> values_;
  std::vector<std::uint32_t> first_tokens_;  // where each symbol on the stack begins, for @$
};

struct TracedActions {
  SemanticActions& actions;
  Tracer& tracer;

  void shift(std::size_t height, int state, std::size_t next) const {
    actions.shift(height, state, next);
    tracer.shift(height, state, next);
  }
  void reduce(std::size_t height, int state, std::size_t next, int rule) const {
    actions.reduce(height, state, next, rule);
    tracer.reduce(height, state, next, rule);
  }
};

}  // namespace

const ast::Node* parse(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace) {
  const std::span<const Token> tokens = input.stream.tokens;
  Stack stack = initial_stack(input.goal);
  SemanticActions actions(input, build);
  Tracer tracer(input, trace);
  const Stop stop = trace == nullptr ? drive(stack, tokens, 0, actions)
                                     : drive(stack, tokens, 0, TracedActions{actions, tracer});
  if (!stop.accepted) {
    recover(input, stop.next, errors, tracer);
    return nullptr;
  }
  tracer.record(Step::Kind::Accept, stop.next);
  return actions.tree();
}

std::string_view rule_text(int rule) { return tables::kRuleText[rule]; }

}  // namespace duet::parser::lalr
