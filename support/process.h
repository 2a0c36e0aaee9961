// Other programs, started by argument list and never through a shell.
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

// Looks for `command[0]` on PATH, and waits for it to end. Returns nothing if it is not installed,
// and throws Failure if it cannot be started for another reason.
std::optional<ProcessResult> run_process(const std::vector<std::string>& command,
                                         std::string_view input = {});

// Throws Failure unless the status is 0. That is an internal error, unless the program says that
// the system refused it something, such as room on a disk.
void require_success(std::string_view program, const ProcessResult& result);

}  // namespace duet
