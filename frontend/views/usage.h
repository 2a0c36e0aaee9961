// What the commands take, and the four forms in which that is shown: `--help`, the man page, and
// completions for two shells. All are made from the declarations that the command line is read by.
#pragma once

#include <span>
#include <string>
#include <vector>

namespace duet::frontend {

struct OptionUsage {
  std::string name;        // "--output"; an operand such as "FILE"; or empty
  std::string short_name;  // "-o", or empty
  std::string value;       // a placeholder, or the choices with '|' between; empty for a flag
  std::string help;

  bool is_operand() const { return short_name.empty() && !name.starts_with('-'); }
};

struct CommandUsage {
  std::string name;      // "emit", or "grammar table"
  std::string operands;  // "STAGE FILE"
  std::string summary;
  std::string footer;
  std::vector<OptionUsage> options;
};

std::string help_text(const CommandUsage& command);
std::string man_page(std::span<const CommandUsage> commands, std::string_view version);

// completions.cpp
std::string bash_completions(std::span<const CommandUsage> commands);
std::string zsh_completions(std::span<const CommandUsage> commands);

}  // namespace duet::frontend
