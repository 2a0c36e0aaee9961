// The table-driven parser. Our own generator makes its LALR(1) tables from pascal.y.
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
