// Where both parsers bring their syntax errors. It words each one, and keeps quiet about those
// that are only echoes of an earlier mistake.
#pragma once

#include <optional>
#include <vector>

#include "parser/input.h"
#include "support/diagnostics.h"

namespace duet::parser {

class ErrorLog {
 public:
  ErrorLog(const Input& input, Diagnostics& diagnostics)
      : input_(input), diagnostics_(diagnostics) {}

  // Returns the edit that would mend the mistake, if one suggests itself.
  std::optional<Edit> report(std::size_t token, TokenSet expected);

  // The parser keeps this up to date as it recovers from the latest error.
  Edit& edit() { return recoveries_.back().edit; }

  // Nothing more can be learnt by reading on.
  bool should_stop() const { return !recoveries_.empty(); }

  const std::vector<Recovery>& recoveries() const { return recoveries_; }

 private:
  const Input& input_;
  Diagnostics& diagnostics_;
  std::vector<Recovery> recoveries_;
};

}  // namespace duet::parser
