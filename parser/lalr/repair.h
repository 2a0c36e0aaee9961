// The LALR parser's recovery: the cheapest edit of the tokens that lets it read on.
#pragma once

#include "parser/lalr/tracer.h"
#include "parser/recovery/error_log.h"

namespace duet::parser::lalr {

// Takes over from a parse that has failed at token `error`, and reports that error and the rest.
void recover(const Input& input, std::size_t error, ErrorLog& errors, Tracer& tracer);

}  // namespace duet::parser::lalr
