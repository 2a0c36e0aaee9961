// Finds the command among the words, and has the library CLI11 read that command's options.
#include "frontend/command_line.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <span>

#include "support/failure.h"
#include "support/files.h"
#include "support/spelling.h"

namespace duet::frontend {
namespace {

struct CommandInfo {
  Command command;
  std::string_view name;
  std::string_view operands;
  std::string_view summary;
};

constexpr CommandInfo kCommands[] = {
    {Command::Run, "run", "FILE [-- ARGS]", "Compile a program in memory and run it"},
    {Command::Build, "build", "FILE [-o OUT]", "Make a native executable"},
    {Command::Check, "check", "FILE...", "Report errors and warnings, and nothing else"},
    {Command::Emit, "emit", "STAGE FILE", "Show what one phase makes, from tokens to asm"},
    {Command::Step, "step", "FILE [-- ARGS]",
     "Run a statement at a time, and show frames and heap"},
    {Command::Compare, "compare", "FILE...", "Run both parsers, and compare their work"},
    {Command::Trace, "trace", "FILE", "Show a parser's steps on a program or a fragment"},
    {Command::Explain, "explain", "FILE -o PAGE", "Show the whole compilation on one HTML page"},
    {Command::Grammar, "grammar", "ACTION GRAMMAR", "Study any grammar, by LL and LR methods"},
    {Command::Regex, "regex", "PATTERN", "Study a regular expression, or a lexer's token rules"},
    {Command::Grammar, "bison", "GRAMMAR", "Write a parser in C, in Bison's place"},
    {Command::Grammar, "yacc", "GRAMMAR", "The same, in yacc's place"},
    {Command::Help, "help", "[CODE]", "Say what a diagnostic means, with an example"},
};

[[noreturn]] void refuse(const std::string& why) { throw Failure(ExitStatus::BadUsage, why); }

const CommandInfo* find_command(std::string_view name) {
  const auto* found = std::ranges::find(kCommands, name, &CommandInfo::name);
  return found == std::end(kCommands) ? nullptr : found;
}

// The workbench knows these by name, and describes their options.
bool is_workbench_tool(const CommandInfo& info) {
  return info.name == "regex" || info.name == "bison" || info.name == "yacc";
}

std::string overview() {
  std::string text = "duet compiles Pascal, with two parsers that can be watched side by side.\n\n";
  for (const CommandInfo& info : kCommands) {
    text += fmt::format("  duet {:24}{}\n", fmt::format("{} {}", info.name, info.operands),
                        info.summary);
  }
  return text +
         "\n'duet FILE' means 'duet run FILE', and a FILE of '-' is standard input.\n"
         "'duet COMMAND --help' lists a command's options; 'duet --version' gives the version.\n";
}

// Removes the command's name from the words. Options may come before it, and `run` may be left out.
const CommandInfo& take_command(std::vector<std::string>& words) {
  constexpr std::string_view kTakeValues[] = {
      "-o",        "-O",         "--output",      "--parser",       "--std",
      "--cpu",     "--encoding", "--target",      "--color",        "--format",
      "--input",   "--method",   "--time-limit",  "--memory-limit", "--max-steps",
      "--routine", "--break",    "--max-skipped", "--syntax"};
  auto word = words.begin();
  while (word != words.end() && word->size() > 1 && word->front() == '-' && *word != "--") {
    word += std::ranges::count(kTakeValues, *word) > 0 && word + 1 != words.end() ? 2 : 1;
  }
  if (word == words.end()) return kCommands[0];
  if (const CommandInfo* info = find_command(*word)) {
    words.erase(word);
    return *info;
  }
  if (word->find_first_of("./") == std::string::npos && access(word->c_str(), F_OK) != 0) {
    SpellingGuess guess(*word);
    for (const CommandInfo& info : kCommands) guess.consider(info.name);
    // `compile` is spelt much like `compare`, but means something else.
    const std::string_view meant = *word == "compile" ? "build" : guess.best();
    if (!meant.empty())
      refuse(fmt::format("there is no command '{}'; did you mean '{}'?", *word, meant));
  }
  return kCommands[0];
}

// Declares to CLI11 only what the one chosen command takes, which keeps start-up short.
class Reader {
 public:
  explicit Reader(const CommandInfo& info)
      : info_(info), app_(std::string(info.summary), fmt::format("duet {}", info.name)) {
    options_.command = info.command;
    app_.option_defaults()->take_last();
    declare();
  }

  std::optional<Options> read(std::vector<std::string> words) {
    std::ranges::reverse(words);  // as CLI11 wants them
    try {
      app_.parse(words);
    } catch (const CLI::CallForHelp&) {
      write_file("-", help_text(usage()));
      return std::nullopt;
    } catch (const CLI::ExtrasError& error) {
      refuse(fmt::format(
          "{}\n{}", error.what(),
          options_.command == Command::Run
              ? "Arguments for the program go after '--'; 'duet run --help' lists the options."
              : fmt::format("'{} --help' lists the options.", app_.get_name())));
    } catch (const CLI::ParseError& error) {
      refuse(fmt::format("{}\n'{} --help' lists the options.", error.what(), app_.get_name()));
    }
    return options_;
  }

  CommandUsage usage() const {
    CommandUsage usage{std::string(info_.name), std::string(info_.operands),
                       std::string(info_.summary), app_.get_footer()};
    for (const CLI::Option* option : app_.get_options()) {
      if (option == app_.get_help_ptr()) continue;
      const auto spelt = [](const char* dashes, const std::vector<std::string>& names) {
        return names.empty() ? "" : dashes + names.front();
      };
      usage.options.push_back(
          {option->nonpositional() ? spelt("--", option->get_lnames()) : option->get_name(),
           spelt("-", option->get_snames()),
           option->get_expected_max() > 0 ? option->get_type_name() : "",
           option->get_description()});
    }
    return usage;
  }

 private:
  void declare() {
    switch (options_.command) {
      case Command::Run:
        one_file();
        compiling("1");
        limit("--time-limit", options_.time_limit, 0.001, "SECONDS",
              "End the program with status 124 after this long");
        limit("--memory-limit", options_.memory_limit, 1, "MB",
              "End the program with status 203 if it needs more");
        app_.add_flag("--interpret", options_.interpret,
                      "Use the interpreter of 'duet step', and make no machine code")
            ->excludes("--time-limit", "--memory-limit");
        app_.footer("Words after '--' are the program's own arguments.");
        break;
      case Command::Step:
        one_file();
        output();
        format({"text", "json"});
        compiling();
        without_effect({"-O", "-g", "--target", "--cpu"});
        limit("--max-steps", options_.max_steps, 1, "STEPS",
              "Cut the run short after this many (default: 10000)");
        app_.add_option("--break", options_.breakpoints,
                        "Show only the steps on this line, or FILE:LINE; may be repeated")
            ->type_name("LINE")
            ->allow_extra_args(false)
            ->take_all();
        limit("--max-skipped", options_.max_skipped, 1, "STEPS",
              "Cut the run short when --break has skipped this many (default: 10000000)");
        app_.add_flag("--changes", options_.only_changes,
                      "Show only what has changed since the step shown before");
        app_.footer("Words after '--' are the program's own arguments.");
        break;
      case Command::Build:
        one_file();
        output("The executable (default: FILE without its extension)");
        compiling("2, or 0 with -g");
        break;
      case Command::Check:
        many_files();
        format({"text", "json"});
        compiling();
        without_effect({"-O", "--check-unset", "-g", "--target", "--cpu"});
        break;
      case Command::Emit:
        choice("STAGE", options_.stage,
               {"tokens", "ast", "symbols", "checked", "ir", "passes", "asm"}, "What to show")
            ->required();
        one_file();
        output();
        format({"text", "json", "dot", "svg"});
        compiling("0, or 2 for passes");
        app_.add_option("--routine", options_.routine, "Show the passes on this routine alone")
            ->type_name("NAME");
        app_.add_flag_callback(
            "--no-directives", [this] { options_.directives = false; },
            "Leave out of the assembly what only an assembler needs");
        choice(
            "--syntax", {"att", "intel"}, "How to write assembly for x86-64 (default: att)",
            [this](int index) { options_.syntax = static_cast<codegen::AssemblySyntax>(index); });
        break;
      case Command::Compare:
        or_input(many_files());
        output();
        format({"text", "json"});
        compiling();
        without_effect(
            {"--parser", "-O", "--no-checks", "--check-unset", "-g", "--target", "--cpu"});
        break;
      case Command::Trace:
        or_input(one_file());
        output();
        format({"text", "json"});
        compiling();
        without_effect({"-O", "--no-checks", "--check-unset", "-g", "--target", "--cpu"});
        break;
      case Command::Explain:
        or_input(one_file());
        output("The page (default: standard output)");
        compiling("2");
        without_effect({"-g"});
        break;
      case Command::Grammar:
      case Command::Regex: return;
      case Command::Help:
        app_.add_option("CODE", options_.topic,
                        "A code, as in [missing-semicolon]; without one, list them all")
            ->type_name("");
        choice("--format", options_.help_format, {"text", "man", "bash", "zsh"},
               "Write the man page, or the completions for a shell");
        break;
    }
    choice("--color", options_.colour, {"auto", "always", "never"},
           "Colour in diagnostics (default: on a terminal, unless NO_COLOR is set)");
  }

  // `names` are in the order of the enumeration.
  CLI::Option* choice(const std::string& name, const std::vector<std::string>& names,
                      const std::string& help, const std::function<void(int)>& choose) {
    const std::string listed = fmt::format("{}", fmt::join(names, "|"));
    const auto take = [=](const std::string& value) {
      const auto found = std::ranges::find(names, to_lower(value));
      if (found == names.end()) refuse(fmt::format("{} must be {}, not '{}'", name, listed, value));
      choose(static_cast<int>(found - names.begin()));
    };
    return app_.add_option_function<std::string>(name, take, help)->type_name(listed);
  }

  template <class Enum>
  CLI::Option* choice(const std::string& name, Enum& target, const std::vector<std::string>& names,
                      const std::string& help) {
    return choice(name, names, help, [&target](int index) { target = static_cast<Enum>(index); });
  }

  CLI::Option* one_file() {
    const auto take = [this](const std::string& path) { options_.files = {path}; };
    return app_.add_option_function<std::string>("FILE", take, "The source; '-' is standard input")
        ->type_name("")
        ->required();
  }

  CLI::Option* many_files() {
    return app_.add_option("FILE", options_.files, "The sources")
        ->type_name("")
        ->take_all()
        ->required();
  }

  void or_input(CLI::Option* file) {
    const auto take = [this](const std::string& text) {
      options_.input = text;
      options_.files = {"<input>"};
    };
    app_.add_option_function<std::string>(
            "--input", take, "A program, statements or an expression, in place of FILE")
        ->type_name("TEXT")
        ->excludes(file->required(false));
  }

  void output(const std::string& help = "Write the result here, not to standard output") {
    app_.add_option("-o,--output", options_.output, help)->type_name("PATH");
  }

  template <class Number>
  void limit(const std::string& name, Number& target, std::type_identity_t<Number> least,
             const std::string& unit, const std::string& help) {
    constexpr int kMaxLimit = 1'000'000'000;
    const auto take = [=, &target](const std::string& value) {
      if (!CLI::detail::lexical_cast(value, target) || !(target >= least && target <= kMaxLimit)) {
        refuse(fmt::format("{} must be a number of {} from {} to {}, not '{}'", name,
                           unit == "MB" ? unit : to_lower(unit), least, kMaxLimit, value));
      }
    };
    app_.add_option_function<std::string>(name, take, help)->type_name(unit);
  }

  void format(const std::vector<std::string>& names) {
    choice("--format", options_.format, names, "The form of the result (default: text)");
  }

  // Every command that reads Pascal takes all of these, so a script can pass the same to each.
  void compiling(std::string_view default_level = {}) {
    choice("--parser", options_.parser, {"descent", "lalr"},
           "Which parser to use (default: descent)");
    choice("--std", {"fpc", "iso"}, "Free Pascal's dialect (the default), or ISO 7185",
           [this](int index) { options_.dialect = index == 0 ? kFreePascal : kIso7185; });
    app_.add_option("--encoding", options_.encoding,
                    "How the source was saved, such as windows-1251 or raw (default: detect it)")
        ->type_name("NAME");
    choice("-O", {"0", "1", "2", "3"},
           fmt::format("How hard to optimise (default: {})", default_level),
           [this](int level) { options_.optimisation = level; });
    app_.add_flag_callback(
        "--no-checks", [this] { options_.checks = false; }, "Leave out the run-time checks");
    app_.add_flag_callback(
        "--check-unset", [this] { options_.check_unset = true; },
        "Stop the program where it reads a variable that was never set");
    app_.add_flag_callback(
        "-g", [this] { options_.debug_info = true; }, "Add debugging information, for gdb");
    std::vector<std::string> targets;
    for (const codegen::Target& target : codegen::kTargets) targets.emplace_back(target.name);
    choice("--target", targets, "The kind of processor to compile for (default: this machine's)",
           [this](int index) { options_.target = &codegen::kTargets[index]; });
    app_.add_option("--cpu", options_.cpu, "The model of processor, such as native")
        ->type_name("NAME");
  }

  void without_effect(std::initializer_list<const char*> names) {
    for (const char* name : names) app_.get_option(name)->description("Has no effect here");
  }

  const CommandInfo& info_;
  Options options_;
  CLI::App app_;
};

}  // namespace

std::vector<CommandUsage> command_usages() {
  std::vector<CommandUsage> usages;
  for (const CommandInfo& info : kCommands) {
    if (!is_workbench_tool(info)) usages.push_back(Reader(info).usage());
  }
  return usages;
}

std::optional<Options> parse_command_line(std::vector<std::string> words) {
  if (words.empty()) refuse("a command or a file is needed\n\n" + overview());
  if (words[0] == "--help" || words[0] == "-h" || words[0] == "--version") {
    write_file("-", words[0] == "--version" ? "duet " DUET_VERSION "\n" : overview());
    return std::nullopt;
  }
  if (words.size() == 2 && words[0] == "help" && find_command(words[1]) != nullptr)
    words = {words[1], "--help"};

  const CommandInfo& info = take_command(words);
  if (is_workbench_tool(info)) words.emplace(words.begin(), info.name);
  if (info.command == Command::Grammar || info.command == Command::Regex)
    return Options{.command = info.command, .program_arguments = std::move(words)};

  std::vector<std::string> after_dashes;
  if (const auto dashes = std::ranges::find(words, "--"); dashes != words.end()) {
    after_dashes.assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
  }
  // CLI11 would take the next word as the value of an option that ends in `=`.
  for (std::string& word : words) {
    if (!word.starts_with("--") || word.find('=') != word.size() - 1) continue;
    if (word != "--input=")
      refuse(fmt::format("{} needs a value", word.substr(0, word.size() - 1)));
    word += ' ';
  }

  if (info.command != Command::Run && info.command != Command::Step && !after_dashes.empty()) {
    words.emplace_back("--");
    words.insert(words.end(), after_dashes.begin(), after_dashes.end());
    after_dashes.clear();
  }

  std::optional<Options> options = Reader(info).read(std::move(words));
  if (!options) return std::nullopt;
  if (info.command != Command::Help && options->files.empty())
    refuse(fmt::format("{} needs a FILE, or a fragment such as --input='a + b * c'", info.name));
  options->program_arguments = std::move(after_dashes);
  return options;
}

}  // namespace duet::frontend
