// Types and values in words, for messages and for the table of symbols.
#pragma once

#include <string>

#include "sema/tree.h"
#include "sema/types.h"

namespace duet::sema {

// By its name if it has one, and otherwise as it would be written.
std::string name_of(const Type& type);

// As it would be written, one level deep.
std::string definition_of(const Type& type);

// With an article: "an integer", "a value of type 'Colour'".
std::string a_value_of(const Type& type);

// "x, y, z"
std::string field_names(const Record& record);

// 3, 'x' or red
std::string to_text(Int value, const Type& type);
std::string to_text(Interval range, const Type& type);
std::string to_text(const Expr& constant);

}  // namespace duet::sema
