// Bison's flag -W, applied to duet's own warnings.
#pragma once

#include <map>
#include <string>

#include "workbench/standalone/yacc/settings.h"

namespace duet::grammar::yacc {

class Warnings {
 public:
  explicit Warnings(const Flags& flags);  // throws Failure for a category that Bison lacks

  bool asks_for(const std::string& category) const;
  Diagnostics shown(const Diagnostics& diagnostics) const;
  bool refuse(const Diagnostics& diagnostics) const;  // does -Werror make one of them an error?

 private:
  struct Choice {
    std::optional<bool> is_shown;
    std::optional<bool> is_error;
  };

  void read(std::string_view word);

  std::map<std::string, Choice> choices_;  // by category
  bool all_are_errors_ = false;
};

}  // namespace duet::grammar::yacc
