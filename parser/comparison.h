// Runs both parsers on the same tokens, and looks for any way in which they disagree.
#pragma once

#include <array>
#include <optional>
#include <string>

#include "parser/parse.h"

namespace duet::parser {

struct Attempt {
  Strategy strategy;
  Outcome outcome;
  Diagnostics diagnostics;
  std::size_t steps = 0;
  std::size_t max_depth = 0;
  double seconds = 0;  // of a run without tracing
};

struct Disagreement {
  Span span;
  std::string what;
  std::array<std::string, 2> findings;  // of each parser
};

struct Comparison {
  std::array<Attempt, 2> attempts;  // in the order of kStrategies
  std::optional<Disagreement> disagreement;
};

// Each attempt's diagnostics begin as a copy of `so_far`, which are the lexer's.
Comparison compare(const Input& input, Arena& arena, const Diagnostics& so_far);

// The parsers must give the same verdict; on right input the same nodes, values and spans; and on
// wrong input the same first error. They may recover from it differently.
std::optional<Disagreement> find_disagreement(const Input& input, const Outcome& first,
                                              const Outcome& second);

}  // namespace duet::parser
