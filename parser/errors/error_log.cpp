#include "parser/errors/error_log.h"

namespace duet::parser {

std::optional<Edit> ErrorLog::report(std::size_t token, TokenSet expected) {
  const Token& found = input_.stream.tokens[token];
  recoveries_.push_back({token, expected, true, {token}});
  diagnostics_.report(Code::UnexpectedToken, found.span, "unexpected '{}'", spelling(found.kind));
  return std::nullopt;
}

}  // namespace duet::parser
