// Syntax analysis: tokens to an abstract syntax tree, by either of two parsers. descent/ works top
// down, lalr/ works bottom up, and they build identical trees.
#pragma once

#include <string_view>
#include <vector>

#include "ast/nodes.h"
#include "parser/input.h"
#include "parser/trace.h"
#include "support/diagnostics.h"

namespace duet::parser {

enum class Strategy { Descent, Lalr };

inline constexpr Strategy kStrategies[] = {Strategy::Descent, Strategy::Lalr};

constexpr std::string_view name_of(Strategy strategy) {
  return strategy == Strategy::Descent ? "descent" : "lalr";
}

struct Outcome {
  // There is a tree if the tokens were right, or if every syntax error had a fix-it: a repair that
  // is beyond doubt. Later phases can then report their own errors in the same run.
  const ast::Node* tree = nullptr;
  std::vector<Recovery> recoveries;

  bool accepted() const { return tree != nullptr && recoveries.empty(); }
};

// Deeply nested input needs run_on_large_stack.
Outcome parse(Strategy strategy, const Input& input, Arena& arena, Diagnostics& diagnostics,
              Trace* trace = nullptr);

// Whether the tokens are meant as a whole program, or as a fragment of one.
Goal guess_goal(const TokenStream& stream);

}  // namespace duet::parser
