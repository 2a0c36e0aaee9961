// The bottom-up parser. pascal.y is the grammar, parser/generator turns it into LALR(1) tables
// during the build, and driver.h is the shift-reduce loop that follows them.
#pragma once

#include <string_view>

#include "parser/input.h"
#include "parser/recovery/error_log.h"
#include "parser/trace.h"
#include "parser/tree_builder.h"

namespace duet::parser::lalr {

// Returns null if there was a syntax error. `trace` may be null.
const ast::Node* parse(const Input& input, TreeBuilder& build, ErrorLog& errors, Trace* trace);

// "expression -> expression relation simple_expression", for the rule of a Step.
std::string_view rule_text(int rule);

}  // namespace duet::parser::lalr
