// Both modes share one grammar. This refuses, each by name, the forms that ISO 7185 does not have.
#pragma once

#include "sema/check.h"

namespace duet::sema {

// constant = [ sign ] ( number | name ) | string
bool is_standard_constant(const ast::Expr& value);

// Has the form `a < b and c < d`, which parses as `(a < (b and c)) < d`.
bool lacks_brackets(const ast::Binary& comparison);

void refuse_extensions(const ast::Program& tree, Context context);

}  // namespace duet::sema
