// What a `duet grammar` command line asks for, as plain data.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "workbench/reports/reports.h"
#include "frontend/options.h"
#include "workbench/notations/notation.h"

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
  Explain
};
enum class Format { Text, Json, Markdown, Latex, Dot, Svg, Bison, Cpp, Html };

struct Request {
  Command command = Command::Analyze;
  std::string path;  // of the grammar
  std::string output = "-";
  Format format = Format::Text;
  Notation notation = Notation::Guess;
  std::optional<std::string> start;
  std::string encoding;
  frontend::ColourChoice colour = frontend::ColourChoice::Auto;

  std::optional<Method> method;
  std::size_t most_states = Lr1Options{}.most_states;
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
  std::size_t most_tokens = 20;

  std::string name_space = "parser";
};

// `words` are those after "grammar". Returns nothing after answering --help, and throws Failure
// for bad usage.
std::optional<Request> read_request(std::span<const std::string> words);

}  // namespace duet::grammar
