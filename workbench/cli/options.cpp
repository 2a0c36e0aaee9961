// Every command and option of `duet grammar`, each declared once in a table, with the checks on
// their values. command_line.cpp hands these tables to CLI11.
#include "workbench/cli/options.h"

#include <algorithm>
#include <charconv>

#include "support/ascii.h"

namespace duet::grammar {
namespace {

using Text = std::string_view;

std::vector<Text> split(Text text, char separator) {
  std::vector<Text> parts;
  for (std::size_t end = 0; end != Text::npos;
       text.remove_prefix(end == Text::npos ? 0 : end + 1)) {
    end = text.find(separator);
    parts.push_back(text.substr(0, end));
  }
  return parts;
}

// `choices` are in the order of the enumeration.
template <class Enum>
Enum choose(Text what, Text choices, Text word) {
  const std::vector<Text> names = split(choices, '|');
  const auto found = std::ranges::find(names, word);
  if (found == names.end()) usage_error("{} must be {}, not '{}'", what, choices, word);
  return static_cast<Enum>(found - names.begin());
}

constexpr Text kFormats = "text|json|markdown|latex|dot|svg|bison|c++|html";
constexpr Text kExtensions[] = {".txt", ".json", ".md",  ".tex", ".dot",
                                ".svg", ".y",    ".cpp", ".html"};

constexpr CommandInfo kCommands[] = {
    {Command::Analyze, "analyze", "text|json|markdown|latex",
     "FIRST, FOLLOW, and the five methods side by side"},
    {Command::Automaton, "automaton", "text|json|markdown|latex|dot|svg",
     "The item sets and their transitions"},
    {Command::Table, "table", "text|json|markdown|latex", "ACTION and GOTO, or the LL(1) table"},
    {Command::Parse, "parse", "text|json|markdown|latex|dot|svg",
     "A parse step by step, its derivation and its tree"},
    {Command::Conflicts, "conflicts", "text|json|dot|svg",
     "Each conflict, an input that leads to it, and its remedy"},
    {Command::Transform, "transform", "text|json|bison",
     "Remove left recursion, left-factor, or turn EBNF into BNF"},
    {Command::Diagram, "diagram", "svg", "Railroad diagrams"},
    {Command::Sample, "sample", "text|json", "Random sentences"},
    {Command::Generate, "generate", "c++", "A parser in C++, or with --yacc in C"},
    {Command::Explain, "explain", "html",
     "Sets, automaton, table, trace and conflicts on one page"},
    {Command::Regex, "regex", "text|json|markdown|latex|dot|svg|html",
     "A regular expression or token rules, as an NFA, a DFA and a minimal DFA"},
};

}  // namespace

// An option's value, with the option's name for error messages.
struct OptionValue {
  Text name;
  Text choices;
  Text text;

  template <class Enum>
  Enum as() const {
    return choose<Enum>(name, choices, text);
  }

  std::size_t number(std::size_t least, std::size_t limit) const {
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || number < least ||
        number > limit) {
      usage_error("{} must be a whole number from {} to {}, not '{}'", name, least, limit, text);
    }
    return number;
  }

  std::vector<OptionValue> items() const {
    std::vector<OptionValue> values;
    for (const Text item : split(text, ',')) values.push_back({name, choices, item});
    return values;
  }
};

namespace {

constexpr std::size_t kMaxCount = 100'000'000;

void store_parts(GrammarOptions& options, OptionValue value) {
  constexpr bool ParseParts::* kParts[] = {&ParseParts::steps, &ParseParts::leftmost,
                                           &ParseParts::rightmost, &ParseParts::tree};
  if (!options.parts) options.parts.emplace();
  for (const OptionValue item : value.items()) (*options.parts).*kParts[item.as<int>()] = true;
}

void store_shown(GrammarOptions& options, OptionValue value) {
  using lexing::Shown;
  constexpr bool Shown::* kAutomata[] = {&Shown::nfa, &Shown::dfa, &Shown::minimal};
  if (!options.shown) options.shown.emplace();
  for (const OptionValue item : value.items()) {
    if (item.text != "none") (*options.shown).*kAutomata[item.as<int>()] = true;
  }
}

void store_notation(GrammarOptions& options, OptionValue value) {
  if (options.command == Command::Regex) {
    options.pattern_notation = value.as<lexing::PatternNotation>();
  } else {
    options.notation = value.as<Notation>();
  }
}

void store_states(GrammarOptions& options, OptionValue value) {
  for (const OptionValue item : value.items())
    options.automaton.states.push_back(static_cast<StateId>(item.number(0, kMaxCount)));
}

void store_rules(GrammarOptions& options, OptionValue value) {
  for (const OptionValue item : value.items()) options.rules.emplace_back(item.text);
}

void store_namespace(GrammarOptions& options, OptionValue value) {
  const auto is_name = [](Text name) {
    return !name.empty() && !is_digit(name.front()) && std::ranges::all_of(name, is_word_character);
  };
  const std::vector<Text> parts = split(value.text, ':');
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts.size() % 2 == 1 && (i % 2 == 0 ? is_name(parts[i]) : parts[i].empty())) continue;
    usage_error("--namespace must be a C++ name such as calc or app::sql, not '{}'", value.text);
  }
  options.name_space = value.text;
}

// Most of Bison's flags mean what a directive does, so standalone/yacc/ reads the two together.
void for_yacc(GrammarOptions& options, OptionValue value) {
  options.yacc_flags.push_back({std::string(value.name), std::string(value.text)});
}

void store_yacc(GrammarOptions& options, OptionValue value) {
  options.yacc = true;
  for_yacc(options, value);
}

constexpr Text kWithMethod = "analyze|automaton|table|parse|conflicts|generate|explain";

constexpr OptionInfo kOptions[] = {
    {"--method", "ll1|lr0|slr|lalr|lr1", kWithMethod,
     "The parsing method (default: lalr; for analyze, all)",
     [](GrammarOptions& o, OptionValue v) { o.method = v.as<Method>(); }},
    {"--input", "TEXT", "parse|explain|regex",
     "The terminals to parse, as in 'id + id'; for regex, the text to match",
     [](GrammarOptions& o, OptionValue v) { o.input = v.text; }},
    {"--input-file", "PATH", "parse|explain|regex", "The same, from a file",
     [](GrammarOptions& o, OptionValue v) { o.input_path = v.text; }},
    {"--show", "steps|leftmost|rightmost|tree", "parse", "What to show, as a list with commas",
     store_parts},
    {"--state", "N,...", "automaton", "Only these states", store_states},
    {"--steps", "", "analyze|automaton",
     "Show the working: FIRST and FOLLOW by rounds, or CLOSURE and GOTO",
     [](GrammarOptions& o, OptionValue) { o.automaton.steps = true; }},
    {"--kernels", "", "automaton", "Leave out the items that the closure adds",
     [](GrammarOptions& o, OptionValue) { o.automaton.kernels_only = true; }},
    {"--merged", "", "automaton", "Show which LR(1) states make each LALR(1) state",
     [](GrammarOptions& o, OptionValue) { o.automaton.merged = true; }},
    {"--max-conflicts", "N", "conflicts|explain", "How many to explain (default: 20)",
     [](GrammarOptions& o, OptionValue v) { o.limits.max_conflicts = v.number(0, kMaxCount); }},
    {"--search-steps", "N", "conflicts|explain",
     "How long to look for each ambiguity (default: 50000)",
     [](GrammarOptions& o, OptionValue v) {
       o.limits.max_configurations = v.number(0, kMaxCount);
     }},
    {"--left-recursion", "", "transform", "Remove left recursion",
     [](GrammarOptions& o, OptionValue) { o.left_recursion = true; }},
    {"--left-factor", "", "transform", "Factor out common prefixes (default: do both)",
     [](GrammarOptions& o, OptionValue) { o.left_factor = true; }},
    {"--bnf", "", "transform", "Only write EBNF's brackets out as rules",
     [](GrammarOptions& o, OptionValue) { o.bnf = true; }},
    {"--rule", "NAME,...", "diagram", "Only these nonterminals", store_rules},
    {"--inline", "", "diagram", "Draw small rules where they are used",
     [](GrammarOptions& o, OptionValue) { o.inline_small_rules = true; }},
    {"--count", "N", "sample", "How many sentences (default: 10)",
     [](GrammarOptions& o, OptionValue v) { o.count = v.number(0, 1'000'000); }},
    {"--seed", "N", "sample", "The same seed gives the same sentences (default: 1)",
     [](GrammarOptions& o, OptionValue v) { o.seed = v.number(0, SIZE_MAX); }},
    {"--max-tokens", "N", "sample", "The longest sentence wanted (default: 20)",
     [](GrammarOptions& o, OptionValue v) { o.max_tokens = v.number(0, 100'000); }},
    {"--namespace", "NAME", "generate",
     "The parser's namespace (default: parser); with --yacc, what replaces yy in its names",
     store_namespace, "-p"},
    {"--yacc", "", "generate", "Write y.tab.c, with the interface of POSIX yacc", store_yacc, "-y"},
    {"--bison", "", "generate",
     "Write NAME.tab.c, as Bison does. The options from here to --version are for these two",
     store_yacc},
    {"--defines", "[=PATH]", "generate", "Also write the tokens' header; =PATH names it", for_yacc,
     "-d"},
    {"--header", "[=PATH]", "generate", "The same", for_yacc, "-H"},
    {"--verbose", "", "generate", "Also write the states, to y.output or NAME.output", for_yacc,
     "-v"},
    {"--report", "LIST", "generate",
     "The same, with any of itemsets, lookaheads, solved, counterexamples or all", for_yacc, "-r"},
    {"--report-file", "PATH", "generate", "Where to write that report", for_yacc},
    {"--graph", "[=PATH]", "generate", "Also write the states for Graphviz; =PATH names the file",
     for_yacc, "-g"},
    {"--file-prefix", "NAME", "generate", "What those files' names begin with", for_yacc, "-b"},
    {"--name-prefix", "NAME", "generate", "The same as -p", for_yacc},
    {"--debug", "", "generate", "Let yydebug turn on a trace", for_yacc, "-t"},
    {"--locations", "", "generate", "Keep locations, even if no action uses them", for_yacc},
    {"--no-lines", "", "generate", "Write no #line directives", for_yacc, "-l"},
    {"--define", "NAME=VALUE", "generate", "The same as %define NAME VALUE", for_yacc, "-D"},
    {"--force-define", "NAME=VALUE", "generate", "The same, and it overrules the grammar", for_yacc,
     "-F"},
    {"--warnings", "[=LIST]", "generate", "Choose warnings, as in -Wnone or -Werror", for_yacc,
     "-W"},
    {"--feature", "[=LIST]", "generate", "With =syntax-only, write no files", for_yacc, "-f"},
    {"--language", "NAME", "generate", "Must be c", for_yacc, "-L"},
    {"--skeleton", "NAME", "generate", "Must be yacc.c", for_yacc, "-S"},
    {"--token-table", "", "generate", "Has no effect: yytname is always there", for_yacc, "-k"},
    {"--style", "PATH", "generate", "Has no effect", for_yacc},
    {"--file-prefix-map", "OLD=NEW", "generate", "Has no effect but a warning", for_yacc, "-M"},
    {"--html", "[=PATH]", "generate", "Has no effect but a warning", for_yacc},
    {"--xml", "[=PATH]", "generate", "Has no effect but a warning", for_yacc, "-x"},
    {"--version", "", "generate", "Only give duet's version", for_yacc, "-V"},
    {"--rules", "", "regex", "PATTERN is a file of token rules, whatever its name",
     [](GrammarOptions& o, OptionValue) { o.is_rules = true; }},
    {"--automaton", "nfa|dfa|minimal|none", "regex", "Which to show, as a list with commas",
     store_shown},
    {"--complete", "", "regex", "Give the DFA a dead state, so that no transition is missing",
     [](GrammarOptions& o, OptionValue) { o.is_complete = true; }},
    {"--alphabet", "LETTERS", "regex", "The letters that sigma stands for, as in 01 or a-z",
     [](GrammarOptions& o, OptionValue v) { o.alphabet = v.text; }},
    {"--max-states", "N", "analyze|automaton|table|parse|conflicts|generate|explain|regex",
     "Where to give up (default: 50000 for LR(1), 5000 for a DFA)",
     [](GrammarOptions& o, OptionValue v) {
       o.max_states = o.max_dfa_states = v.number(1, kMaxCount);
     }},
    {"--format", "FORMAT", "", "The form of the result (default: the first, or as -o's name ends)",
     [](GrammarOptions& o, OptionValue v) {
       v.as<int>();  // checks that this command has the format
       o.format = choose<Format>(v.name, kFormats, v.text);
     }},
    {"--output", "PATH", "", "Write the result here, not to standard output",
     [](GrammarOptions& o, OptionValue v) { o.output = v.text; }, "-o"},
    {"--start", "NAME", "",
     "Start from this nonterminal; for regex, this start condition or definition",
     [](GrammarOptions& o, OptionValue v) { o.start = v.text; }},
    {"--notation", "guess|bison|bnf|ebnf", "", "How the grammar or the pattern is written",
     store_notation},
    {"--encoding", "NAME", "", "How the files were saved (default: detect it)",
     [](GrammarOptions& o, OptionValue v) { o.encoding = v.text; }},
    {"--color", "auto|always|never", "", "Colour in diagnostics",
     [](GrammarOptions& o, OptionValue v) { o.colour = v.as<frontend::ColourChoice>(); }},
};

Format default_format(const CommandInfo& command, Text output) {
  const std::vector<Text> names = split(command.formats, '|');
  for (const Text name : names) {
    const Format format = choose<Format>("", kFormats, name);
    if (output.ends_with(kExtensions[static_cast<int>(format)])) return format;
  }
  return choose<Format>("", kFormats, names.front());
}

void check_combination(const GrammarOptions& options) {
  constexpr std::size_t kMaxSampledTokens = 20'000'000;
  if (options.command == Command::Parse &&
      options.input.has_value() == options.input_path.has_value()) {
    usage_error("parse needs one input, such as --input='id + id' or --input-file=tokens.txt");
  }
  if (options.input && options.input_path) usage_error("give --input or --input-file, not both");
  if (options.input_path == "-" && options.path == "-")
    usage_error("the grammar and the input cannot both come from standard input");
  if (options.automaton.merged && options.method.value_or(Method::Lalr) != Method::Lalr)
    usage_error("--merged is for --method=lalr");
  if (options.automaton.steps && options.format != Format::Text &&
      options.format != Format::Markdown && options.format != Format::Latex)
    usage_error("--steps is for a report in text, Markdown or LaTeX");
  if (!options.yacc && !options.yacc_flags.empty())
    usage_error("{} is for --yacc and --bison", options.yacc_flags.front().name);
  if (options.yacc && options.name_space.find(':') != std::string::npos)
    usage_error("with --yacc, -p must be a C name");
  if (options.count * options.max_tokens > kMaxSampledTokens) {
    usage_error("--count times --max-tokens must be at most {}", kMaxSampledTokens);
  }
}

}  // namespace

std::span<const CommandInfo> command_table() { return kCommands; }
std::span<const OptionInfo> option_table() { return kOptions; }

const OptionInfo& option_named(Text name) {
  return *std::ranges::find(kOptions, name, &OptionInfo::name);
}

bool OptionInfo::applies_to(Command command) const {
  return commands.empty() ||
         std::ranges::count(split(commands, '|'), kCommands[static_cast<int>(command)].name) > 0;
}

Text OptionInfo::value_for(const CommandInfo& command) const {
  if (name == "--notation" && command.command == Command::Regex) return "textbook|lex|guess";
  return name == "--format" ? command.formats : value;
}

frontend::CommandUsage usage_of(const CommandInfo& command) {
  const bool is_regex = command.command == Command::Regex;
  const char* operand = is_regex ? "PATTERN" : "GRAMMAR";
  frontend::CommandUsage usage{fmt::format("{}{}", is_regex ? "" : "grammar ", command.name),
                               operand, std::string(command.summary)};
  usage.options.push_back(
      {operand, "", "",
       is_regex ? "A pattern such as '(a|b)*abb', or a file of token rules such as lexer.l"
                : "A file, '-' for standard input, or 'pascal'"});
  for (const OptionInfo& option : kOptions) {
    if (!option.applies_to(command.command)) continue;
    usage.options.push_back(
        {std::string(option.name), std::string(option.short_name),
         std::string(option.value_is_optional() ? "" : option.value_for(command)),
         std::string(option.help)});
  }
  return usage;
}

std::vector<frontend::CommandUsage> command_usages() {
  std::vector<frontend::CommandUsage> usages;
  for (const CommandInfo& command : kCommands) usages.push_back(usage_of(command));
  for (const char* tool : {"bison", "yacc"}) {
    usages.push_back(usage_of(kCommands[static_cast<int>(Command::Generate)]));
    usages.back().name = tool;
    usages.back().summary = fmt::format("Write a parser in C, in the place of {}", tool);
  }
  return usages;
}

GrammarOptions make_options(const CommandInfo& command, std::string path,
                            const GivenOptions& given) {
  GrammarOptions options{.command = command.command, .path = std::move(path)};
  const auto has = [&](Text name) {
    return std::ranges::any_of(given, [&](const auto& each) { return each.first->name == name; });
  };
  for (const auto& [option, value] : given) {
    if (!option->applies_to(command.command)) {
      usage_error("{} is for {}, not for {}", option->name, option->commands, command.name);
    }
    option->store(options, {option->name, option->value_for(command), value});
  }
  if (options.yacc) {
    if (has("--output")) options.yacc_flags.push_back({"--output", options.output});
    if (has("--namespace")) options.yacc_flags.push_back({"--name-prefix", options.name_space});
    // Bison copies the bytes of the actions as they are.
    if (has("--bison") && !has("--encoding")) options.encoding = "raw";
  }
  if (!has("--format")) options.format = default_format(command, options.output);
  options.automaton.method = options.method.value_or(Method::Lalr);
  check_combination(options);
  return options;
}

}  // namespace duet::grammar
