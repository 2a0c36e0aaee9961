// Semantic analysis: from the syntax tree to the checked tree.
#pragma once

#include <memory>

#include "ast/nodes.h"
#include "sema/program.h"
#include "support/diagnostics.h"
#include "support/dialect.h"
#include "support/source.h"

namespace duet::sema {

struct Context {
  const Sources& sources;
  Names& names;
  const Dialect& dialect;
  const SwitchMap& switches;
  Diagnostics& diagnostics;
  bool keep_statements = true;  // if not, the result cannot be lowered, but is much smaller
};

// The result may be lowered only if no error was reported. It points into the sources and the tree.
std::unique_ptr<Program> check(const ast::Program& tree, Context context);

}  // namespace duet::sema
