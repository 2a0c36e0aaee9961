// The top-down parser, by recursive descent: one function for each rule of the grammar. Start with
// statements.cpp and expressions.cpp; parser.h has the few operations that they use.
#pragma once

#include "parser/input.h"
#include "parser/recovery/error_log.h"
#include "parser/trace.h"
#include "parser/tree_builder.h"

namespace duet::parser::descent {

// Returns null if there was a syntax error. `trace` may be null.
const ast::Node* parse(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace);

}  // namespace duet::parser::descent
