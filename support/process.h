// Runs another program, by argument list and never through a shell.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace duet {

struct ProcessResult {
  int status;  // 128 + n if signal n ended it
  std::string output;
  std::string errors;
};

// Looks for `command[0]` on PATH, and waits for it to end. It runs in `folder`, if one is given.
// Returns nothing if it could not be started.
std::optional<ProcessResult> run_process(const std::vector<std::string>& command,
                                         std::string_view input = {},
                                         const std::string& folder = {});

}  // namespace duet
