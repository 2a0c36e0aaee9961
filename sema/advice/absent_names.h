// What can be said of a name that is not declared, but that Free Pascal or another language has.
// Each function takes the name in lower case.
#pragma once

#include <string_view>

namespace duet::sema {

// The feature of Free Pascal that the name belongs to, or nothing.
std::string_view unsupported_feature(std::string_view name);

// What Pascal has in its place, or nothing.
std::string_view help_for_foreign_name(std::string_view name);

// Free Pascal predefines this name, to be written with arguments or without, and duet does not.
bool is_only_in_free_pascal(std::string_view name, bool has_arguments);

}  // namespace duet::sema
