// The code of a program as lines of text, each with the place in the source that it came from.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

struct Listing {
  struct Line {
    std::string text;
    std::optional<Offset> place;  // of its statement, or of its expression's operator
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
    bool fails;                            // it only reports a run-time error
    std::optional<std::size_t> dominator;  // the immediate one; none for the entry, or dead code
  };

  struct Routine {
    std::string name;
    std::vector<Block> blocks;  // the entry first
  };

  struct Ir {
    std::vector<Line> lines;
    std::vector<Routine> routines;
  };

  Ir optimised;
  std::vector<Line> assembly;
};

// The IR that the optimiser is given. Unlike a Module, this needs none of LLVM's back ends.
Listing::Ir list_lowered(const sema::Program& program, const Sources& sources, Options options,
                         const Machine& machine);

// What the optimiser did, pass by pass.
struct PassHistory {
  struct Change {
    std::string pass;
    std::string function;
    std::shared_ptr<const Listing::Ir> before;  // of that one function
    std::shared_ptr<const Listing::Ir> after;
  };

  std::vector<Change> changes;
  bool is_whole = true;
};

}  // namespace duet::codegen
