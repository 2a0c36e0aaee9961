// The command line of `duet grammar` and `duet regex`: the tables of its commands and options, and
// what a particular command line asks for, as plain data.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "frontend/options.h"
#include "frontend/views/output.h"
#include "frontend/views/usage.h"
#include "workbench/lexing/reports/reports.h"
#include "workbench/notations/notation.h"
#include "workbench/reports/reports.h"
#include "workbench/standalone/yacc/settings.h"

namespace duet::grammar {

enum class Command {
  Analyze,
  Automaton,
  Table,
  Parse,
  Conflicts,
  Transform,
  Diagram,
  Sample,
  Generate,
  Explain,
  Regex  // is a command of duet itself, and not of `duet grammar`
};
enum class Format { Text, Json, Markdown, Latex, Dot, Svg, Bison, Cpp, Html };

struct GrammarOptions {
  Command command = Command::Analyze;
  std::string path;  // of the grammar; or a pattern
  std::string output = "-";
  Format format = Format::Text;
  Notation notation = Notation::Guess;
  std::optional<std::string> start;
  std::string encoding;
  frontend::ColourChoice colour = frontend::ColourChoice::Auto;
  void (*report)(const Diagnostics&, const Sources&,
                 frontend::ColourChoice) = frontend::print_diagnostics;

  std::optional<Method> method;
  std::size_t max_states = Lr1Options{}.max_states;
  AutomatonOptions automaton;
  ConflictLimits limits;

  std::optional<std::string> input;
  std::optional<std::string> input_path;
  std::optional<ParseParts> parts;

  bool left_recursion = false;
  bool left_factor = false;
  bool bnf = false;

  std::vector<std::string> rules;  // to draw
  bool inline_small_rules = false;

  std::size_t count = 10;
  std::size_t seed = 1;
  std::size_t max_tokens = 20;

  std::string name_space = "parser";
  bool yacc = false;  // also with --bison
  yacc::Flags yacc_flags;

  bool is_rules = false;
  lexing::PatternNotation pattern_notation = lexing::PatternNotation::Guess;
  std::optional<std::string> alphabet;
  bool is_complete = false;
  std::optional<lexing::Shown> shown;
  std::size_t max_dfa_states = lexing::Automata::kDefaultMaxStates;
};

struct CommandInfo {
  Command command;
  std::string_view name;
  std::string_view formats;  // such as "text|json", the default first
  std::string_view summary;
};

struct OptionValue;

struct OptionInfo {
  std::string_view name;
  std::string_view value;     // a placeholder, or the choices with '|' between; empty for a flag
  std::string_view commands;  // that take it, with '|' between; empty if all do
  std::string_view help;
  void (*store)(GrammarOptions&, OptionValue);
  std::string_view short_name;

  bool value_is_optional() const { return value.starts_with("[="); }
  bool applies_to(Command command) const;
  std::string_view value_for(const CommandInfo& command) const;  // as --format's choices vary
};

std::span<const CommandInfo> command_table();
std::span<const OptionInfo> option_table();
const OptionInfo& option_named(std::string_view name);

frontend::CommandUsage usage_of(const CommandInfo& command);
std::vector<frontend::CommandUsage> command_usages();

using GivenOptions = std::vector<std::pair<const OptionInfo*, std::string>>;

// Checks the values, and that they go together. Throws Failure for bad usage.
GrammarOptions make_options(const CommandInfo& command, std::string path,
                            const GivenOptions& given);

// `words` are those after "grammar", or begin with "regex", "bison" or "yacc". Returns nothing
// after answering --help, and throws Failure for bad usage.
std::optional<GrammarOptions> parse_command_line(std::span<const std::string> words);

}  // namespace duet::grammar
