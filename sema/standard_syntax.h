// Both modes share one grammar, so the parsers accept Free Pascal's syntax in either. In ISO mode a
// pass over the syntax tree then refuses, each by name, the forms that the standard does not have.
#pragma once

#include "sema/check.h"

namespace duet::sema {

// Returns whether the program's syntax is all allowed in its mode.
bool check_standard_syntax(const ast::Program& tree, Program& program, Context context);

// ISO 7185 6.3: constant = [ sign ] ( number | name ) | string
bool is_standard_constant(const ast::Expr& value);

// Has the form `a < b and c < d`, which parses as `(a < (b and c)) < d`.
bool lacks_brackets(const ast::Binary& comparison);

}  // namespace duet::sema
