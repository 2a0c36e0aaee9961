// What the command line asks for, as plain data.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "codegen/options.h"
#include "parser/parse.h"
#include "support/dialect.h"

namespace duet::frontend {

enum class Command { Run, Build, Check, Emit, Step, Compare, Trace, Explain, Grammar, Regex, Help };
enum class Stage { Tokens, Ast, Symbols, Checked, Ir, Passes, Asm };
enum class Format { Text, Json, Dot, Svg };
enum class HelpFormat { Text, Man, Bash, Zsh };
enum class ColourChoice { Auto, Always, Never };

struct Options {
  Command command = Command::Run;
  Stage stage = Stage::Tokens;  // of `emit`
  std::string topic;            // of `help`
  HelpFormat help_format = HelpFormat::Text;

  std::vector<std::string> files;              // exactly one, except for `check` and `compare`
  std::optional<std::string> input;            // the text of the one file, if --input gave it
  std::vector<std::string> program_arguments;  // after `--`, or all that `grammar` is given
  std::string encoding;

  parser::Strategy parser = parser::Strategy::Descent;
  Dialect dialect = kFreePascal;
  std::optional<int> optimisation;  // each command has its own default
  bool checks = true;
  bool check_unset = false;
  double time_limit = 0;  // in seconds; 0 for none
  int memory_limit = 0;   // in MB; likewise
  bool debug_info = false;
  const codegen::Target* target = nullptr;  // null for the host
  std::string cpu;
  bool directives = true;  // in assembly
  std::optional<codegen::AssemblySyntax> syntax;
  bool interpret = false;  // for `run`
  int max_steps = 10'000;
  int max_skipped = 10'000'000;
  std::vector<std::string> breakpoints;  // each is LINE or FILE:LINE
  bool only_changes = false;
  std::string routine;  // the one whose passes are shown; empty for all

  std::string output;  // empty unless -o was given
  Format format = Format::Text;
  ColourChoice colour = ColourChoice::Auto;
};

}  // namespace duet::frontend
