// A parser's steps as data, from which its stack and its tree can be replayed.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "ast/nodes.h"
#include "lexer/token.h"

namespace duet::parser {

// An ambiguity that a step resolves.
enum class Decision : std::uint8_t { None, Precedence, Associativity, DanglingElse };

struct Step {
  enum class Kind : std::uint8_t {
    Enter,    // descent calls the function for the rule `symbol`
    Leave,    // that function returns
    Match,    // descent consumes a token
    Shift,    // LALR pushes the terminal `symbol`
    Reduce,   // LALR replaces the right side of `rule` by `symbol`
    Accept,   // the end of the input, reached with the goal complete
    Error,    // the token cannot come next
    Skip,     // recovery drops the token
    Insert,   // recovery inserts the terminal `symbol`
    Restore,  // LALR's recovery goes back: `symbol` is on top of the stack again
  };

  Kind kind;
  std::string_view symbol;
  std::uint32_t token = 0;  // the index of the lookahead when the step began
  // The height of the stack after the step. To replay Enter, Shift, Reduce or Restore, cut the
  // stack to one less than this and push `symbol`; for any other step, cut it to this.
  std::uint32_t depth = 0;
  int state = 0;  // LALR: on top after the step
  int rule = 0;   // LALR: numbered as in pascal.y
  Decision decision = Decision::None;
  std::uint32_t earlier_operator =
      0;                    // of a decision between operators: the index of the earlier one
  std::uint32_t nodes = 0;  // how many of the trace's nodes exist after the step

  bool pushes() const {
    return kind == Kind::Enter || kind == Kind::Shift || kind == Kind::Reduce ||
           kind == Kind::Restore;
  }
};

class Trace {
 public:
  // Steps past `max_steps` are counted but not kept.
  explicit Trace(std::size_t max_steps = SIZE_MAX) : max_steps_(max_steps) {}

  void record(Step step);
  bool is_full() const { return steps_.size() == max_steps_; }

  const std::vector<Step>& steps() const { return steps_; }
  std::size_t step_count() const { return step_count_; }
  std::size_t max_depth() const { return max_depth_; }

  // Every node, in the order that the parser made them. It makes none after its first error.
  const std::vector<const ast::Node*>& nodes() const { return nodes_; }
  std::vector<const ast::Node*>* node_log() { return is_full() ? nullptr : &nodes_; }

 private:
  std::size_t max_steps_;
  std::vector<Step> steps_;
  std::vector<const ast::Node*> nodes_;
  std::size_t step_count_ = 0;
  std::size_t max_depth_ = 0;
  bool failed_ = false;
};

// What settles which of two neighbouring operators takes the operand between them.
Decision decision_between(const std::vector<Token>& tokens, std::size_t earlier, std::size_t later);

// Whether it is the earlier one that takes it.
bool earlier_binds_first(const std::vector<Token>& tokens, std::size_t earlier, std::size_t later);

}  // namespace duet::parser
