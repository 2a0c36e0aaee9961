#include "workbench/cli/options.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "support/ascii.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/spelling.h"

namespace duet::grammar {
namespace {

using Text = std::string_view;

[[noreturn]] void refuse(const std::string& why) { throw Failure(ExitStatus::BadUsage, why); }

std::vector<Text> split(Text text, char separator) {
  std::vector<Text> parts;
  for (std::size_t end = 0; end != Text::npos;
       text.remove_prefix(end == Text::npos ? 0 : end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

bool lists(Text choices, Text word) { return std::ranges::count(split(choices, '|'), word) > 0; }

// `choices` are in the order of the enumeration.
template <class Enum>
Enum choose(Text what, Text choices, Text word) {
  const std::vector<Text> names = split(choices, '|');
  const auto found = std::ranges::find(names, word);
  if (found == names.end()) refuse(fmt::format("{} must be {}, not '{}'", what, choices, word));
  return static_cast<Enum>(found - names.begin());
}

constexpr Text kFormats = "text|json|markdown|latex|dot|svg|bison|c++|html";
constexpr Text kExtensions[] = {".txt", ".json", ".md",  ".tex", ".dot",
                                ".svg", ".y",    ".cpp", ".html"};

struct CommandInfo {
  Text name;
  Text formats;  // the default first
  Text summary;
};

// In the order of Command.
constexpr CommandInfo kCommands[] = {
    {"analyze", "text|json|markdown|latex", "FIRST, FOLLOW, and the five methods side by side"},
    {"automaton", "text|json|dot|svg", "The item sets and their transitions"},
    {"table", "text|json|markdown|latex", "ACTION and GOTO, or the LL(1) table"},
    {"parse", "text|json|markdown|latex|dot|svg",
     "A parse step by step, its derivation and its tree"},
    {"conflicts", "text|json|dot|svg", "Each conflict, an input that leads to it, and its remedy"},
    {"transform", "text|json|bison", "Remove left recursion, left-factor, or turn EBNF into BNF"},
    {"diagram", "svg", "Railroad diagrams"},
    {"sample", "text|json", "Random sentences"},
    {"generate", "c++", "A parser in C++ that needs no library"},
    {"explain", "html", "Sets, automaton, table, trace and conflicts on one page"},
};

// An option's value, with the name for complaining about it.
struct Value {
  Text name;
  Text choices;
  Text text;

  template <class Enum>
  Enum as() const {
    return choose<Enum>(name, choices, text);
  }

  std::size_t number(std::size_t least, std::size_t most) const {
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || number < least ||
        number > most) {
      refuse(fmt::format("{} must be a whole number from {} to {}, not '{}'", name, least, most,
                         text));
    }
    return number;
  }

  std::vector<Value> items() const {
    std::vector<Value> values;
    for (const Text item : split(text, ',')) values.push_back({name, choices, item});
    return values;
  }
};

constexpr std::size_t kMaxOfAnything = 100'000'000;

void take_parts(Request& request, Value value) {
  constexpr bool ParseParts::* kParts[] = {&ParseParts::steps, &ParseParts::leftmost,
                                           &ParseParts::rightmost, &ParseParts::tree};
  if (!request.parts) request.parts.emplace();
  for (const Value item : value.items()) (*request.parts).*kParts[item.as<int>()] = true;
}

void take_states(Request& request, Value value) {
  for (const Value item : value.items())
    request.automaton.states.push_back(static_cast<StateId>(item.number(0, kMaxOfAnything)));
}

void take_rules(Request& request, Value value) {
  for (const Value item : value.items()) request.rules.emplace_back(item.text);
}

void take_namespace(Request& request, Value value) {
  const auto is_name = [](Text name) {
    return !name.empty() && !is_digit(name.front()) && std::ranges::all_of(name, is_word_character);
  };
  const std::vector<Text> parts = split(value.text, ':');
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts.size() % 2 == 1 && (i % 2 == 0 ? is_name(parts[i]) : parts[i].empty())) continue;
    refuse(fmt::format("--namespace must be a C++ name such as calc or app::sql, not '{}'",
                       value.text));
  }
  request.name_space = value.text;
}

struct OptionInfo {
  Text name;
  Text value;     // none for a flag
  Text commands;  // none if all take it
  Text help;
  void (*take)(Request&, Value);
};

constexpr Text kWithMethod = "analyze|automaton|table|parse|conflicts|generate|explain";

constexpr OptionInfo kOptions[] = {
    {"--method", "ll1|lr0|slr|lalr|lr1", kWithMethod,
     "The parsing method (default: lalr; for analyze, all)",
     [](Request& r, Value v) { r.method = v.as<Method>(); }},
    {"--input", "TOKENS", "parse|explain", "The terminals to parse, as in 'id + id'",
     [](Request& r, Value v) { r.input = v.text; }},
    {"--input-file", "PATH", "parse|explain", "The same, from a file",
     [](Request& r, Value v) { r.input_path = v.text; }},
    {"--show", "steps|leftmost|rightmost|tree", "parse", "What to show, as a list with commas",
     take_parts},
    {"--state", "N,...", "automaton", "Only these states", take_states},
    {"--kernels", "", "automaton", "Leave out the items that the closure adds",
     [](Request& r, Value) { r.automaton.kernels_only = true; }},
    {"--merged", "", "automaton", "Show which LR(1) states make each LALR(1) state",
     [](Request& r, Value) { r.automaton.merged = true; }},
    {"--max-conflicts", "N", "conflicts|explain", "How many to explain (default: 20)",
     [](Request& r, Value v) { r.limits.most_conflicts = v.number(0, kMaxOfAnything); }},
    {"--search-steps", "N", "conflicts|explain",
     "How long to look for each ambiguity (default: 50000)",
     [](Request& r, Value v) { r.limits.most_configurations = v.number(0, kMaxOfAnything); }},
    {"--left-recursion", "", "transform", "Remove left recursion",
     [](Request& r, Value) { r.left_recursion = true; }},
    {"--left-factor", "", "transform", "Factor out common prefixes (default: do both)",
     [](Request& r, Value) { r.left_factor = true; }},
    {"--bnf", "", "transform", "Only write EBNF's brackets out as rules",
     [](Request& r, Value) { r.bnf = true; }},
    {"--rule", "NAME,...", "diagram", "Only these nonterminals", take_rules},
    {"--inline", "", "diagram", "Draw small rules where they are used",
     [](Request& r, Value) { r.inline_small_rules = true; }},
    {"--count", "N", "sample", "How many sentences (default: 10)",
     [](Request& r, Value v) { r.count = v.number(0, 1'000'000); }},
    {"--seed", "N", "sample", "The same seed gives the same sentences (default: 1)",
     [](Request& r, Value v) { r.seed = v.number(0, SIZE_MAX); }},
    {"--max-tokens", "N", "sample", "The longest sentence wanted (default: 20)",
     [](Request& r, Value v) { r.most_tokens = v.number(0, 100'000); }},
    {"--namespace", "NAME", "generate", "The parser's namespace (default: parser)", take_namespace},
    {"--max-states", "N", kWithMethod, "Where canonical LR(1) gives up (default: 50000)",
     [](Request& r, Value v) { r.most_states = v.number(1, kMaxOfAnything); }},
    {"--format", "", "", "The form of the result (default: the first, or as -o's name ends)",
     [](Request& r, Value v) {
       v.as<int>();
       r.format = choose<Format>(v.name, kFormats, v.text);
     }},
    {"--output", "PATH", "", "Or -o. Write the result here, not to standard output",
     [](Request& r, Value v) { r.output = v.text; }},
    {"--start", "NAME", "", "Start from this nonterminal instead",
     [](Request& r, Value v) { r.start = v.text; }},
    {"--notation", "guess|bison|bnf|ebnf", "", "How the grammar is written",
     [](Request& r, Value v) { r.notation = v.as<Notation>(); }},
    {"--encoding", "NAME", "", "How the grammar was saved (default: detect it)",
     [](Request& r, Value v) { r.encoding = v.text; }},
    {"--color", "auto|always|never", "", "Colour in diagnostics",
     [](Request& r, Value v) { r.colour = v.as<frontend::ColourChoice>(); }},
};

bool applies(const OptionInfo& option, const CommandInfo& command) {
  return option.commands.empty() || lists(option.commands, command.name);
}

Text value_of(const OptionInfo& option, const CommandInfo& command) {
  return option.name == "--format" ? command.formats : option.value;
}

std::string overview() {
  std::string text = "duet grammar COMMAND GRAMMAR studies any context-free grammar.\n\n";
  for (const CommandInfo& command : kCommands)
    text += fmt::format("  {:11}{}\n", command.name, command.summary);
  return text + R"(
GRAMMAR is a file for Bison or yacc, a file of rules like  E -> E + T | T  or in EBNF,
'-' for standard input, or 'pascal' for duet's own grammar. Try:

  echo 'E -> E + E | id' | duet grammar conflicts -

'duet grammar COMMAND --help' lists a command's options.
)";
}

std::string help_for(const CommandInfo& command) {
  std::string text =
      fmt::format("duet grammar {} GRAMMAR [OPTION...]\n{}.\n\n", command.name, command.summary);
  for (const OptionInfo& option : kOptions) {
    if (!applies(option, command)) continue;
    const Text value = value_of(option, command);
    text += fmt::format("  {}{}{}\n      {}\n", option.name, value.empty() ? "" : "=", value,
                        option.help);
  }
  return text;
}

// Finds an entry of kCommands or kOptions.
template <class Info>
const Info& find(std::span<const Info> table, Text kind, Text name) {
  SpellingGuess guess(name);
  for (const Info& info : table) {
    if (info.name == name) return info;
    guess.consider(info.name);
  }
  refuse(fmt::format("there is no {} '{}'; {}", kind, name,
                     guess.best().empty() ? "'duet grammar --help' lists what there is"
                                          : fmt::format("did you mean '{}'?", guess.best())));
}

struct Words {
  struct Option {
    const OptionInfo* info;
    Text value;
  };

  std::vector<Text> operands;
  std::vector<Option> options;
  bool wants_help = false;
};

Words sort_words(std::span<const std::string> words) {
  Words sorted;
  bool options_have_ended = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Text word = words[i];
    if (options_have_ended || word == "-" || !word.starts_with('-')) {
      sorted.operands.push_back(word);
    } else if (word == "--") {
      options_have_ended = true;
    } else if (word == "--help" || word == "-h") {
      sorted.wants_help = true;
    } else if (word.starts_with("-o") && word.size() > 2) {
      sorted.options.push_back({&find<OptionInfo>(kOptions, "option", "--output"), word.substr(2)});
    } else {
      const Text name = word.substr(0, word.find('='));
      const OptionInfo& info =
          find<OptionInfo>(kOptions, "option", name == "-o" ? "--output" : name);
      const bool takes_value = !value_of(info, kCommands[0]).empty();
      const bool has_value = name.size() < word.size();
      if (has_value && !takes_value) refuse(fmt::format("{} takes no value", name));
      if (takes_value && !has_value && i + 1 == words.size())
        refuse(fmt::format("{} needs a value", name));
      sorted.options.push_back({&info, has_value     ? word.substr(name.size() + 1)
                                       : takes_value ? Text(words[++i])
                                                     : ""});
    }
  }
  return sorted;
}

Format default_format(const CommandInfo& command, Text output) {
  const std::vector<Text> names = split(command.formats, '|');
  for (const Text name : names) {
    const Format format = choose<Format>("", kFormats, name);
    if (output.ends_with(kExtensions[static_cast<int>(format)])) return format;
  }
  return choose<Format>("", kFormats, names.front());
}

void check(const Request& request) {
  constexpr std::size_t kMaxSampledTokens = 20'000'000;
  if (request.command == Command::Parse &&
      request.input.has_value() == request.input_path.has_value()) {
    refuse("parse needs one input, such as --input='id + id' or --input-file=tokens.txt");
  }
  if (request.input && request.input_path) refuse("give --input or --input-file, not both");
  if (request.input_path == "-" && request.path == "-")
    refuse("the grammar and the input cannot both come from standard input");
  if (request.automaton.merged && request.method.value_or(Method::Lalr) != Method::Lalr)
    refuse("--merged is for --method=lalr");
  if (request.count * request.most_tokens > kMaxSampledTokens) {
    refuse(fmt::format("--count times --max-tokens must be at most {}", kMaxSampledTokens));
  }
}

}  // namespace

std::optional<Request> read_request(std::span<const std::string> words) {
  const auto [operands, options, wants_help] = sort_words(words);
  if (operands.empty() && !wants_help) refuse("a command is needed\n\n" + overview());
  const CommandInfo* command =
      operands.empty() ? nullptr : &find<CommandInfo>(kCommands, "command", operands[0]);
  if (wants_help) {
    write_file("-", command == nullptr ? overview() : help_for(*command));
    return std::nullopt;
  }
  if (operands.size() < 2)
    refuse(fmt::format("{} needs a grammar: a file, '-' or 'pascal'", command->name));
  if (operands.size() > 2) {
    refuse(
        fmt::format("{} takes one grammar, but '{}' follows it; a value with spaces needs quotes",
                    command->name, operands[2]));
  }
  Request request{.command = static_cast<Command>(command - kCommands),
                  .path = std::string(operands[1])};
  bool has_format = false;
  for (const auto [option, value] : options) {
    if (!applies(*option, *command))
      refuse(
          fmt::format("{} is for {}, not for {}", option->name, option->commands, command->name));
    option->take(request, {option->name, value_of(*option, *command), value});
    has_format = has_format || option->name == "--format";
  }
  if (!has_format) request.format = default_format(*command, request.output);
  request.automaton.method = request.method.value_or(Method::Lalr);
  check(request);
  return request;
}

}  // namespace duet::grammar
