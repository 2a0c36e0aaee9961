// The tokens, one to a line, or as JSON.
#pragma once

#include <string>

#include "frontend/views/json_writer.h"
#include "lexer/token.h"

namespace duet::frontend {

std::string tokens_as_text(const TokenStream& stream, const Sources& sources);
std::string tokens_as_json(const TokenStream& stream, const Sources& sources);

// An array with an object for each token.
void write_tokens(JsonWriter& json, const TokenStream& stream, const Sources& sources);

}  // namespace duet::frontend
