// What a parser expected, in the words of the grammar rather than as a list of tokens.
#pragma once

#include <string>

#include "parser/token_set.h"

namespace duet::parser {

// "an expression or ')'". Tokens that make up the FIRST set of a construct are named after it.
std::string describe_expected(TokenSet expected);

}  // namespace duet::parser
