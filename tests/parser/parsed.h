// A text, parsed by one parser.
#pragma once

#include <gmock/gmock.h>

#include "parser/parse.h"
#include "tests/lexer/lexed.h"

namespace duet::parser {

inline Input input_of(const Lexed& lexed) {
  return {lexed.stream, lexed.sources, lexed.names, guess_goal(lexed.stream)};
}

struct Parsed : Lexed {
  Parsed(Strategy strategy, std::string text, Dialect dialect = kFreePascal, Trace* trace = nullptr)
      : Lexed(std::move(text), dialect),
        outcome(parse(strategy, input_of(*this), arena, diagnostics, trace)) {
    diagnostics.sort_by_place();
  }

  Outcome outcome;
};

// Each test of this suite runs once for each parser.
class EachParser : public testing::TestWithParam<Strategy> {};

}  // namespace duet::parser
