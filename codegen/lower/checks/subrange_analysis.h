// Which variables are sure to stay in their subranges. A declaration alone does not promise that: a
// value can get in unchecked, from a file, a variant or a `var` parameter. But if every assignment
// to a variable is checked, then a value that passed the range check needs no index check as well.
#pragma once

#include <vector>

#include "sema/program.h"

namespace duet::codegen {

// For each variable, by its number. Before its first assignment it is 0, which may be outside.
std::vector<bool> find_checked_variables(const sema::Program& program);

}  // namespace duet::codegen
