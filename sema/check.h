// Semantic analysis: from the syntax tree to the checked tree.
//
// A grammar cannot say that a name must be declared, or that `if` needs a boolean. This phase does.
// It enters each declaration in a symbol table, resolves each use, and gives every expression a
// type. The rules are in this folder, each under its clause of ISO 7185; checker.h is their index.
// builtins/ has the predefined routines, and advice/ the wording of errors and the warnings.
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
