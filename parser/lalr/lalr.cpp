#include "parser/lalr/lalr.h"

#include "parser/lalr/driver.h"
#include "parser/lalr/repair.h"
#include "parser/lalr/tracer.h"

namespace duet::parser::lalr {
namespace {

// Runs the actions of pascal.y, on a stack of values that parallels the stack of states.
class Actions {
 public:
  Actions(const Input& input, TreeBuilder& build)
      : tokens_(input.stream.tokens.data()), build_(build) {}

  void shift(std::size_t height, int /*state*/, std::size_t next) {
    make_room(height);
    values_[height - 1].token = &tokens_[next];
    first_tokens_[height - 1] = next;
  }

  void reduce(std::size_t height, int /*state*/, std::size_t next, int rule) {
    make_room(height);
    if (tables::kRuleLength[rule] == 0) first_tokens_[height - 1] = next;
    const auto locate = [&] { return build_.span(first_tokens_[height - 1], next); };
    values_[height - 1] = tables::run_action(rule, &values_[height - 1], locate, build_);
  }

  const ast::Node* tree() const { return values_[1].tree; }

 private:
  void make_room(std::size_t height) {
    if (height <= values_.size()) [[likely]]
      return;
    values_.resize(2 * height);
    first_tokens_.resize(2 * height);
  }

  const Token* tokens_;
  TreeBuilder& build_;
  std::vector<tables::Value> values_;
  std::vector<std::uint32_t> first_tokens_;
};

struct TracedActions {
  Actions& actions;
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
  Actions actions(input, build);
  Tracer tracer(input, trace);
  const Stop stop = trace == nullptr ? drive(stack, tokens, 0, actions)
                                     : drive(stack, tokens, 0, TracedActions{actions, tracer});
  if (!stop.accepted) {
    recover(input, stop.next, errors, tracer);
    return nullptr;
  }
  tracer.note(Step::Kind::Accept, stop.next);
  return actions.tree();
}

std::string_view rule_text(int rule) { return tables::kRuleText[rule]; }

}  // namespace duet::parser::lalr
