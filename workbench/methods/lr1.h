// The canonical LR(1) automaton (Knuth, "On the Translation of Languages from Left to Right",
// 1965).
#pragma once

#include <functional>
#include <optional>

#include "parser/generator/lr0.h"
#include "parser/generator/first_follow.h"

namespace duet::grammar {

struct Lr1Options {
  std::size_t most_states = 50'000;
  // Is told the number of states now and then, and 0 when the work is over.
  std::function<void(std::size_t)> progress;
};

// Returns nothing if there are more than `most_states`.
std::optional<Automaton> build_lr1(const Grammar& grammar, const FirstFollow& sets,
                                   const Automaton& lr0, const Lr1Options& options);

}  // namespace duet::grammar
