// Reads the command line of `duet grammar` with CLI11, from the tables in options.cpp. Options may
// come before the command, so all are declared, and make_options refuses those that do not apply.
#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <utility>

#include "support/files.h"
#include "support/spelling.h"
#include "workbench/cli/options.h"

namespace duet::grammar {
namespace {

std::string overview() {
  std::string text = "duet grammar COMMAND GRAMMAR studies any context-free grammar.\n\n";
  for (const CommandInfo& command : command_table()) {
    if (command.command != Command::Regex)
      text += fmt::format("  {:11}{}\n", command.name, command.summary);
  }
  return text + R"(
GRAMMAR is a file for Bison or yacc, a file of rules like  E -> E + T | T  or in EBNF,
'-' for standard input, or 'pascal' for duet's own grammar. Try:

  echo 'E -> E + E | id' | duet grammar conflicts -

'duet grammar COMMAND --help' lists a command's options.
)";
}

template <class Info>
[[noreturn]] void unknown(std::string_view kind, std::string_view name,
                          std::span<const Info> table) {
  SpellingGuess guess(name);
  for (const Info& info : table) guess.consider(info.name);
  usage_error("there is no {} '{}'; {}", kind, name,
              guess.best().empty() ? "--help lists what there is"
                                   : fmt::format("did you mean '{}'?", guess.best()));
}

CLI::Option* declare(CLI::App& app, const OptionInfo& option) {
  const std::string names = fmt::format("{},{}", option.short_name, option.name);
  const std::string help(option.help);
  return (option.value.empty() ? app.add_flag(names, help)
                               : app.add_option(names, CLI::callback_t{}, help))
      ->take_all();
}

// Spells out "-dvo" as "--defines --verbose --output", and "-Wall" as "--warnings=all". As in POSIX
// yacc, -d is never followed by a value. Any other word is left as it is.
std::vector<std::string> long_forms(const std::string& word) {
  if (word.size() < 2 || word.front() != '-') return {word};
  std::vector<std::string> result;
  for (std::size_t i = 1; i < word.size(); ++i) {
    const auto option =
        std::ranges::find(option_table(), std::string{'-', word[i]}, &OptionInfo::short_name);
    if (option == option_table().end()) return {word};
    result.emplace_back(option->name);
    if (option->value.empty() || word[i] == 'd' || i + 1 == word.size()) continue;
    result.back() += '=' + word.substr(i + 1);
    break;
  }
  return result;
}

// `duet bison` and `duet yacc` are short for `duet grammar generate` with these options.
std::vector<std::string> without_shorthand(std::span<const std::string> words) {
  std::vector<std::string> result(words.begin(), words.end());
  if (words.empty() || (words[0] != "bison" && words[0] != "yacc")) return result;
  result[0] = "--bison";
  result.insert(result.begin(), "generate");
  if (words[0] == "yacc") result.insert(result.begin(), "--yacc");
  return result;
}

// CLI11 wants the words last first. It would take the word after `--input=` for the value, so an
// empty value is made a word of its own.
std::vector<std::string> words_for_cli11(std::span<const std::string> words) {
  std::vector<std::string> result;
  bool is_value = false, options_have_ended = false;
  for (const std::string& typed : words) {
    if (std::exchange(is_value, false) || options_have_ended) {
      result.push_back(typed);
      continue;
    }
    options_have_ended = typed == "--";
    for (const std::string& word : long_forms(typed)) {
      result.push_back(word);
      const std::string name = word.substr(0, word.find('='));
      const auto option = std::ranges::find(option_table(), name, &OptionInfo::name);
      if (option == option_table().end()) continue;
      if (option->value.empty() && word != name) usage_error("{} takes no value", name);
      is_value = !option->value.empty() && !option->value_is_optional() && word == name;
      if (word == name + '=' || (option->value_is_optional() && word == name)) {
        result.back() = name;
        result.emplace_back();
      }
    }
  }
  if (is_value) usage_error("{} needs a value", words.back());
  std::ranges::reverse(result);
  return result;
}

}  // namespace

std::optional<GrammarOptions> parse_command_line(std::span<const std::string> words) {
  CLI::App app;
  app.allow_extras()->set_help_flag();
  std::string name, path;
  const CLI::Option& wants_help = *app.add_flag("-h,--help");
  const CLI::Option& has_command = *app.add_option("COMMAND", name);
  const CLI::Option& has_grammar = *app.add_option("GRAMMAR", path);
  GivenOptions given;
  for (const OptionInfo& option : option_table()) {
    declare(app, option)->each([&](const std::string& value) {
      given.emplace_back(&option, value);
    });
  }
  try {
    app.parse(words_for_cli11(without_shorthand(words)));
  } catch (const CLI::ParseError& error) {
    usage_error("{}", error.what());
  }

  std::vector<std::string> extras = app.remaining();
  // CLI11 counts the "--" that ends the options among them.
  if (const auto end = std::ranges::find(extras, "--"); end != extras.end()) extras.erase(end);
  for (const std::string& word : extras) {
    if (word.size() > 1 && word.front() == '-')
      unknown("option", word.substr(0, word.find('=')), option_table());
  }
  if (!has_command && !wants_help) usage_error("a command is needed\n\n{}", overview());
  const auto command = std::ranges::find(command_table(), name, &CommandInfo::name);
  if (has_command && command == command_table().end()) unknown("command", name, command_table());
  if (wants_help) {
    write_file("-", has_command ? help_text(usage_of(*command)) : overview());
    return std::nullopt;
  }
  if (app.count("--version") > 0) {
    write_file("-", "duet " DUET_VERSION "\n");
    return std::nullopt;
  }
  const bool is_regex = command->command == Command::Regex;
  if (!has_grammar && is_regex)
    usage_error("regex needs a pattern, such as '(a|b)*abb', or a file of token rules");
  if (!has_grammar) usage_error("{} needs a grammar: a file, '-' or 'pascal'", name);
  if (!extras.empty()) {
    usage_error("{} takes one {}, but '{}' follows it; a value with spaces needs quotes", name,
                is_regex ? "pattern" : "grammar", extras.front());
  }
  return make_options(*command, std::move(path), given);
}

}  // namespace duet::grammar
