// The code of a program as lines of text, each with the place in the source that it came from.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "support/span.h"

namespace duet::codegen {

struct Listing {
  struct Line {
    std::string text;
    std::optional<Offset> place;  // where its statement or expression begins
  };

  struct Edge {
    std::size_t target;  // a block of the same routine
    std::string label;   // "true", "false" or the value of a case; empty if there is no choice
  };

  struct Block {
    std::string name;
    std::size_t first_line;  // its instructions, up to but not including `end_line`
    std::size_t end_line;
    std::vector<Edge> successors;
    bool fails;  // it only reports a run-time error
  };

  struct Routine {
    std::string name;
    std::vector<Block> blocks;  // the entry first
  };

  struct Ir {
    std::vector<Line> lines;
    std::vector<Routine> routines;
  };

  Ir lowered;
  Ir optimised;
  std::vector<Line> assembly;
};

}  // namespace duet::codegen
