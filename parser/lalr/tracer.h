// The observer that turns the LR driver's moves, and those of its recovery, into a trace.
#pragma once

#include "parser/lalr/driver.h"
#include "parser/trace.h"

namespace duet::parser::lalr {

class Tracer {
 public:
  // With a null `trace`, nothing is recorded.
  Tracer(const Input& input, Trace* trace);

  void shift(std::size_t height, int state, std::size_t next);
  void reduce(std::size_t height, int state, std::size_t next, int rule);

  // A step that leaves the stack alone.
  void record(Step::Kind kind, std::size_t next, std::string_view symbol = {});

  // Recovery has gone back to `stack`, with token `next` to come.
  void restore(const Stack& stack, std::size_t next);

  // The moves that follow are on an inserted token, which stands before token `next`.
  void begin_insertion(std::size_t next) { inserting_before_ = next; }
  void end_insertion() { inserting_before_ = kNone; }

 private:
  static constexpr std::size_t kNone = SIZE_MAX;

  struct Entry {
    int state;
    std::size_t token;  // the lookahead when it was pushed
  };

  void push(Step step, std::size_t height, int state, std::size_t next);
  void find_decision(Step& step, std::size_t next) const;

  const std::vector<Token>& tokens_;
  Trace* trace_;
  std::vector<Entry> stack_;
  std::size_t hidden_;  // the entries at the bottom that stand for no token
  std::size_t inserting_before_ = kNone;
};

}  // namespace duet::parser::lalr
