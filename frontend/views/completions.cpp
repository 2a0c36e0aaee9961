// The scripts with which bash and zsh complete a command line of duet. A command whose name has two
// words, such as "grammar table", is offered once its first word has been typed.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "frontend/views/usage.h"

namespace duet::frontend {
namespace {

using Commands = std::span<const CommandUsage>;

// The choices with blanks between, or nothing if the value is free.
std::string choices(const OptionUsage& option) {
  const bool is_placeholder = std::ranges::none_of(option.value, [](char c) { return c >= 'a'; });
  std::string words = is_placeholder ? "" : option.value;
  std::ranges::replace(words, '|', ' ');
  return words;
}

// The commands that are named by `prefix` and one more word.
std::vector<const CommandUsage*> commands_after(Commands commands, const std::string& prefix) {
  std::vector<const CommandUsage*> found;
  for (const CommandUsage& each : commands) {
    if (each.name.starts_with(prefix) && each.name.find(' ', prefix.size()) == std::string::npos)
      found.push_back(&each);
  }
  return found;
}

std::string last_word(const CommandUsage& command) {
  return command.name.substr(command.name.rfind(' ') + 1);
}

std::string quoted_for_shell(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? "'\\''" : std::string(1, c);
  return word + '\'';
}

// ---- bash

// When this function offers nothing, bash offers the names of files.
constexpr std::string_view kBash =
    R"bash(# Completions for duet in bash, from `duet help --format=bash`.

_duet_offers() {{
  options=--help
  operands=
  case $1 in
{offers}    *) return 1 ;;
  esac
}}

_duet_values() {{
  case $1 in
{values}  esac
}}

_duet() {{
  local command='' options operands word i has_operand=''
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}}
  for ((i = 1; i < COMP_CWORD; i++)); do
    word=${{COMP_WORDS[i]}}
    if _duet_offers "${{command:+$command }}$word"; then
      command=${{command:+$command }}$word
    elif [[ $word != [-=]* && ${{COMP_WORDS[i - 1]}} != = ]]; then
      has_operand=yes
    fi
  done
  _duet_offers "$command"
  # bash makes three words of --name=value.
  if [[ $current == = ]]; then
    current=
  elif [[ $previous == = ]]; then
    previous=${{COMP_WORDS[COMP_CWORD - 2]}}
  fi
  local offered
  offered=$(_duet_values "$command $previous")
  if [[ -z $offered && $current == -* ]]; then
    offered=$options
  elif [[ -z $offered && -z $has_operand ]]; then
    offered=$operands
  fi
  COMPREPLY=()
  for word in $offered; do
    if [[ $word == "$current"* ]]; then COMPREPLY+=("$word"); fi
  done
}}

complete -o default -F _duet duet
)bash";

// ---- zsh

std::string zsh_function(std::string name) {
  std::ranges::replace(name, ' ', '_');
  return name.empty() ? "_duet" : "_duet_" + name;
}

std::string zsh_escaped(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '[' || c == ']' || c == ':' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return escaped;
}

// An argument of zsh's `_arguments`, for each name of the option.
std::vector<std::string> zsh_specifications(const OptionUsage& option) {
  const bool is_file = option.value == "PATH" || (option.is_operand() && option.name != "CODE");
  const std::string action = !choices(option).empty() ? '(' + choices(option) + ')'
                             : is_file                ? "_files"
                                                      : " ";
  if (option.is_operand())
    return {fmt::format("{}:{}:{}", option.name == "FILE" ? "*" : "", option.name, action)};
  std::vector<std::string> result;
  for (const auto& [name, joiner] : {std::pair(option.name, "="), {option.short_name, "+"}}) {
    if (name.empty()) continue;
    const std::string help = '[' + zsh_escaped(option.help) + ']';
    result.push_back(option.value.empty()
                         ? name + help
                         : fmt::format("{}{}{}:value:{}", name, joiner, help, action));
  }
  return result;
}

constexpr std::string_view kZshGroup = R"zsh({name}() {{
  local -a choices=({choices}
  )
  if (( CURRENT == 2 )); then
    _describe command choices{or_files}
  elif (( $+functions[{name}_$words[2]] )); then
    shift words
    (( CURRENT-- ))
    {name}_$words[1]
  else
    _files
  fi
}}

)zsh";

std::string zsh_group(const std::string& name, const std::vector<const CommandUsage*>& members) {
  std::string listed;
  for (const CommandUsage* member : members)
    listed += "\n    " + quoted_for_shell(last_word(*member) + ':' + member->summary);
  return fmt::format(kZshGroup, fmt::arg("name", zsh_function(name)), fmt::arg("choices", listed),
                     fmt::arg("or_files", name.empty() ? " || _files" : ""));
}

}  // namespace

std::string bash_completions(Commands commands) {
  std::string offers;
  std::string values;
  const auto add = [&](const CommandUsage& command) {
    std::vector<std::string> options{"--help"};
    std::vector<std::string> operands;
    for (const CommandUsage* next :
         commands_after(commands, command.name.empty() ? "" : command.name + ' '))
      operands.push_back(last_word(*next));
    for (const OptionUsage& option : command.options) {
      if (option.is_operand()) {
        if (!choices(option).empty()) operands.push_back(choices(option));
        continue;
      }
      const std::string& name =
          options.emplace_back(option.name.empty() ? option.short_name : option.name);
      if (!choices(option).empty())
        values += fmt::format("    '{} {}') echo '{}' ;;\n", command.name, name, choices(option));
    }
    offers += fmt::format("    '{}') options='{}' operands='{}' ;;\n", command.name,
                          fmt::join(options, " "), fmt::join(operands, " "));
  };
  add({.options = {{"--version"}}});
  std::ranges::for_each(commands, add);
  return fmt::format(kBash, fmt::arg("offers", offers), fmt::arg("values", values));
}

std::string zsh_completions(Commands commands) {
  std::string script =
      "#compdef duet\n# Completions for duet in zsh, from `duet help --format=zsh`.\n\n";
  for (const CommandUsage& command : commands) {
    if (const auto members = commands_after(commands, command.name + ' '); !members.empty()) {
      script += zsh_group(command.name, members);
      continue;
    }
    script += zsh_function(command.name) + "() {\n  _arguments -S '--help[Print the options]'";
    for (const OptionUsage& option : command.options) {
      for (const std::string& each : zsh_specifications(option))
        script += " \\\n    " + quoted_for_shell(each);
    }
    script += "\n}\n\n";
  }
  return script + zsh_group("", commands_after(commands, "")) + "_duet \"$@\"\n";
}

}  // namespace duet::frontend
