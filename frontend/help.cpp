// `duet help`: prints the manual's entry for a diagnostic, or lists the diagnostics.
#include "frontend/help.h"

#include <algorithm>

#include "frontend/commands.h"
#include "frontend/views/output.h"
#include "support/diagnostics.h"
#include "support/spelling.h"

namespace duet::embedded {
std::string_view diagnostic_pages();
}

namespace duet::frontend {
namespace {

std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

// Fenced examples become indented ones.
std::string for_terminal(std::string_view markdown) {
  std::string text;
  bool in_example = false;
  while (!markdown.empty()) {
    const std::string_view line = take_line(markdown);
    if (line.starts_with("```")) {
      in_example = !in_example;
    } else {
      text += fmt::format("{}{}\n", in_example && !line.empty() ? "    " : "", line);
    }
  }
  return text;
}

std::string first_sentence(std::string_view markdown) {
  std::string text(markdown.substr(0, markdown.find("\n\n")));
  std::ranges::replace(text, '\n', ' ');
  const std::size_t stop = text.find(". ");
  return stop == std::string::npos ? text : text.substr(0, stop + 1);
}

std::string list_of_codes() {
  std::string text =
      "'duet --help' lists the commands. 'duet help CODE' explains one of these diagnostics:\n\n";
  for (const CodeInfo& code : all_codes()) {
    text += fmt::format("  {:26} {}\n", code.name, first_sentence(help_entry(code.name)));
  }
  return text;
}

}  // namespace

std::string_view help_entry(std::string_view code) {
  const std::string heading = fmt::format("\n## {}\n\n", code);
  std::string_view text = embedded::diagnostic_pages();
  const std::size_t start = text.find(heading);
  if (start == std::string_view::npos) return {};
  text.remove_prefix(start + heading.size());
  return text.substr(0, std::min(text.find("\n## "), text.find("\n# ")));
}

ExitStatus help(const Options& options) {
  if (options.topic.empty()) {
    write_result(options, list_of_codes());
    return ExitStatus::Success;
  }
  // The code may be copied from a message with its brackets.
  std::string name = to_lower(options.topic);
  std::erase_if(name, [](char c) { return c == '[' || c == ']'; });
  SpellingGuess guess(name);
  for (const CodeInfo& code : all_codes()) {
    guess.consider(code.name);
    if (code.name != name) continue;
    write_result(options, fmt::format("{} ({})\n\n{}", name, name_of(code.severity),
                                      for_terminal(help_entry(name))));
    return ExitStatus::Success;
  }
  throw Failure(
      ExitStatus::BadUsage,
      fmt::format("there is no diagnostic '{}'; {}", options.topic,
                  guess.best().empty() ? "'duet help' lists them"
                                       : fmt::format("did you mean '{}'?", guess.best())));
}

}  // namespace duet::frontend
