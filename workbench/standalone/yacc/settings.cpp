// Goes through the directives and the flags. Each is obeyed, or cannot change what the parser does,
// or is reported. A flag such as --no-lines is read as the directive of the same name.
#include "workbench/standalone/yacc/settings.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>

#include "parser/generator/read/quoting.h"
#include "support/ascii.h"
#include "workbench/analysis.h"

namespace duet::grammar::yacc {
namespace {

using Text = std::string_view;
using Choices = std::initializer_list<Text>;

bool is_one_of(Text word, Choices choices) { return std::ranges::count(choices, word) > 0; }

// Without its quotes or braces.
std::string bare(Text value) {
  if (value.size() >= 2 && value.starts_with('"') && value.ends_with('"')) return unquote(value);
  if (value.starts_with('{') && value.ends_with('}')) value = value.substr(1, value.size() - 2);
  const std::size_t first = value.find_first_not_of(" \t\r\n");
  if (first == Text::npos) return "";
  return std::string(value.substr(first, value.find_last_not_of(" \t\r\n") + 1 - first));
}

std::string replaced(std::string text, Text letters, Text others) {
  for (std::size_t i = 0; i < letters.size(); ++i)
    std::ranges::replace(text, letters[i], others[i]);
  return text;
}

class SettingsReader {
 public:
  SettingsReader(const Grammar& grammar, Diagnostics& diagnostics)
      : grammar_(grammar), diagnostics_(diagnostics) {}

  Settings read(const std::string& grammar_path, const Flags& flags) && {
    settings_.flags = flags;
    settings_.is_bison = std::ranges::count(flags, "--bison", &Flag::name) > 0;
    // Where both name a file, Bison obeys the grammar, and --yacc the command line.
    if (settings_.is_bison) read_flags();
    for (const Declaration& declaration : grammar_.directives().declarations) declare(declaration);
    if (!settings_.is_bison) read_flags();
    for (const auto& [name, definition] : definitions_) {
      place_ = definition.place;
      obey_variable(name, definition.value);
    }
    if (name_prefix_) settings_.prefix = *name_prefix_;
    arrange_code();
    name_files(grammar_path == "-" ? "y" : grammar_path);
    return std::move(settings_);
  }

 private:
  struct Definition {
    std::string value;
    std::optional<Span> place;
    bool is_forced = false;
  };

  void refuse(const std::string& message, Text help) {
    if (!place_) usage_error("{}; {}", message, help);
    diagnostics_.report(Code::YaccInterface, *place_, "{}", message).with_help("{}", help);
  }

  void refuse_interface(Text what) {
    refuse(fmt::format("'{}' asks for an interface that only Bison has", what),
           "duet writes a deterministic parser in C, which calls yylex; remove this");
  }

  template <class Enum = int>
  Enum choose(Text name, Text value, Choices choices) {
    const auto* found = std::ranges::find(choices, value);
    if (found != choices.end()) return static_cast<Enum>(found - choices.begin());
    refuse(fmt::format("{} cannot be '{}'", name, value),
           fmt::format("choose from {}", fmt::join(choices, ", ")));
    return {};
  }

  bool truth(Text name, Text value) {
    return value.empty() || choose<bool>(name, value, {"false", "true"});
  }

  std::string c_name(Text name, const std::string& value) {
    if (!std::ranges::all_of(value, is_word_character) || (!value.empty() && is_digit(value[0])))
      refuse(fmt::format("{} cannot be '{}'", name, value), "it must be a C name");
    return value;
  }

  void read_flags() {
    place_.reset();
    for (const auto& [name, value] : settings_.flags) {
      if (name == "--define" || name == "--force-define") {
        const std::size_t equals = std::min(value.find('='), value.size());
        define(value.substr(0, equals), value.substr(std::min(equals + 1, value.size())),
               name == "--force-define");
      } else if (name == "--report") {
        for (const std::string& part : comma_separated(value)) add_report_part(part);
      } else if (name == "--report-file") {
        settings_.report_path = value;
      } else if (name == "--graph") {
        settings_.graph_path = value;
      } else if (name == "--feature") {
        for (const std::string& feature : comma_separated(value)) add_feature(feature);
      } else if (is_one_of(name, {"--html", "--xml", "--file-prefix-map"})) {
        settings_.ignored_flags.push_back(name);
      } else {
        obey_directive('%' + name.substr(2), value);
      }
    }
  }

  // Bison takes the beginning of a word for the word, as in --report=state.
  void add_report_part(Text word) {
    const Choices words = {"states",          "itemsets", "lookaheads", "solved",
                           "counterexamples", "cex",      "all",        "none"};
    const auto* found = std::ranges::find_if(words, [&](Text w) { return w.starts_with(word); });
    const Text part = found != words.end() ? *found : word;
    choose("--report", part, words);
    ReportParts& report = settings_.report;
    report.states = true;
    report.closures |= is_one_of(part, {"itemsets", "all"});
    report.lookaheads |= is_one_of(part, {"lookaheads", "all"});
    report.resolutions |= is_one_of(part, {"solved", "all"});
    report.examples |= is_one_of(part, {"counterexamples", "cex", "all"});
    if (part == "none") report = {};
  }

  // The others choose how Bison draws its diagnostics.
  void add_feature(Text word) {
    const bool is_on = !word.starts_with("no-");
    if (!is_on) word.remove_prefix(3);
    choose("--feature", word,
           {"caret", "diagnostics-show-caret", "fixit", "diagnostics-parseable-fixits",
            "syntax-only", "all", "none"});
    if (is_one_of(word, {"syntax-only", "all"})) settings_.checks_only = is_on;
    if (word == "none") settings_.checks_only = false;
  }

  void declare(const Declaration& declaration) {
    const auto& [name, span, arguments] = declaration;
    place_ = span;
    if (name == "%define") {
      place_ = arguments[0].span;
      define(arguments[0].text, arguments.size() > 1 ? arguments[1].text : "");
    } else if (is_one_of(name, {"%param", "%parse-param", "%lex-param"})) {
      for (const CodeBlock& parameter : arguments) {
        if (name != "%lex-param") settings_.parse_parameters.push_back(bare(parameter.text));
        if (name != "%parse-param") settings_.lex_parameters.push_back(bare(parameter.text));
      }
    } else if (name == "%union") {
      if (arguments.size() > 1) define("api.value.union.name", arguments[0].text);
    } else if (name == "%initial-action") {
      settings_.initial_actions.insert(settings_.initial_actions.end(), arguments.begin(),
                                       arguments.end());
    } else if (name == "%start") {
      if (start_ && *start_ != arguments[0].text) refuse_interface("a second %start");
      start_ = arguments[0].text;
    } else {
      obey_directive(name, arguments.empty() ? "" : bare(arguments.back().text));
    }
  }

  // Those not named here are about the grammar or its code, except for %token-table, which asks for
  // what is always there.
  void obey_directive(Text name, const std::string& value) {
    if (name == "%yacc") settings_.is_posix = true;
    if (name == "%output") settings_.parser_path = value;
    if (name == "%fixed-output-files") settings_.parser_path = "y.tab.c";
    if (name == "%file-prefix") file_prefix_ = value;
    if (is_one_of(name, {"%defines", "%header"}) && (!value.empty() || !settings_.header_path))
      settings_.header_path = value;
    if (name == "%verbose") settings_.report.states = true;
    if (name == "%no-lines") settings_.has_line_directives = false;
    if (name == "%locations") settings_.has_locations = true;
    if (name == "%name-prefix") name_prefix_ = c_name(name, value);
    if (name == "%debug") settings_.traces = true;
    if (name == "%error-verbose") settings_.messages = Messages::Verbose;
    if (name == "%pure-parser") settings_.purity = Purity::Pure;
    if (name == "%require") require(value);
    if (is_one_of(name, {"%glr-parser", "%nondeterministic-parser"})) refuse_interface(name);
    if ((name == "%language" && !is_one_of(value, {"c", "C"})) ||
        (name == "%skeleton" && value != "yacc.c"))
      refuse_interface(fmt::format("{} {}", name, value));
  }

  void require(const std::string& version) {
    std::array<int, 3> numbers{};
    std::size_t part = 0;
    for (const char c : version) {
      if (c == '.' && ++part == numbers.size()) break;
      if (is_digit(c)) numbers[part] = std::min(numbers[part] * 10 + (c - '0'), 1'000);
    }
    if (numbers > std::array{3, 8, 2})
      refuse(fmt::format("the grammar asks for Bison {}", version), "duet stands in for 3.8.2");
  }

  void define(std::string name, const std::string& value, bool is_forced = false) {
    name = replaced(name, "_", "-");
    if (is_one_of(name, {"lr.default-reductions", "lr.keep-unreachable-states"})) name.pop_back();
    if (name == "api.tokens.prefix") name = "api.token.prefix";
    const Definition definition{value, place_, is_forced};
    Definition& known = definitions_.try_emplace(name, definition).first->second;
    if (is_forced || (!place_ && !known.place)) known = definition;
    if (!known.is_forced && bare(known.value) != bare(value))
      refuse(fmt::format("{} is given two values", name), "remove one, or overrule it with -F");
  }

  void obey_variable(Text name, const std::string& written) {
    const std::string value = bare(written);
    Settings& s = settings_;
    if (name == "lr.type") {
      s.table = choose<TableKind>(name, value, {"lalr", "ielr", "canonical-lr"});
    } else if (name == "lr.default-reduction") {
      s.default_reductions =
          choose<DefaultReductions>(name, value, {"most", "consistent", "accepting"});
    } else if (name == "lr.keep-unreachable-state") {
      s.keeps_unreachable_states = truth(name, value);
    } else if (name == "parse.lac") {
      s.corrects_lookahead = choose<bool>(name, value, {"none", "full"});
    } else if (name == "parse.error") {
      s.messages = choose<Messages>(name, value, {"simple", "verbose", "detailed", "custom"});
    } else if (name == "parse.trace") {
      s.traces |= truth(name, value);
    } else if (name == "locations") {
      s.has_locations |= truth(name, value);
    } else if (name == "api.pure") {
      s.purity =
          value.empty() ? Purity::Pure : choose<Purity>(name, value, {"false", "true", "full"});
    } else if (name == "api.prefix") {
      s.prefix = s.api_prefix = c_name(name, value);
    } else if (name == "api.token.prefix") {
      s.token_prefix = c_name(name, value);
    } else if (name == "api.symbol.prefix") {
      s.symbol_prefix = c_name(name, value);
    } else if (name == "api.value.union.name") {
      s.union_name = c_name(name, value);
    } else if (name == "api.location.type") {
      s.location_type = value;
    } else if (name == "api.value.type") {
      choose_value_type(written);
    } else if (name == "api.push-pull") {
      if (choose(name, value, {"pull", "push", "both"}) != 0) refuse_interface(name);
    } else if (name == "api.token.raw") {
      if (truth(name, value)) refuse_interface(name);
    } else if (!is_one_of(name, {"api.header.include", "parse.assert",
                                 "parse.lac.es-capacity-initial", "parse.lac.memory-trace"})) {
      if (!place_) usage_error("there is no variable '{}' for a parser in C", name);
      diagnostics_.report(Code::UnknownDirective, *place_,
                          "'{}' is not a variable for a parser in C, so it is ignored", name);
    }
  }

  void choose_value_type(const std::string& written) {
    if (written == "union-directive") return;
    if (written == "variant") return refuse_interface("api.value.type variant");
    if (written.starts_with('{')) {
      settings_.value_type = bare(written);
    } else if (written == "union" && !grammar_.directives().union_members) {
      settings_.tags_are_types = true;
    } else {
      refuse(fmt::format("api.value.type cannot be '{}' here", written),
             "use %union, or 'union', or one type in braces");
    }
  }

  // A prologue goes before the header's declarations, unless it follows the %union. Bison puts the
  // prologues before `%code requires` and `%code`; with --yacc alone, they stay as they are
  // written.
  void arrange_code() {
    std::vector<CodeBlock> top, plain;
    Settings& s = settings_;
    bool is_after_union = false;
    for (const auto& [name, span, arguments] : grammar_.directives().declarations) {
      if (name == "%union") is_after_union = true;
      if (name != "%{" && name != "%code") continue;
      CodeBlock block = arguments.back();
      const std::size_t width = name == "%{" ? 2 : 1;
      block.text = block.text.substr(width, block.text.size() - width - width);
      if (name == "%{") {
        (is_after_union ? s.after_header : s.before_header).push_back(block);
      } else if (arguments.size() == 1) {
        (s.is_bison ? plain : s.after_header).push_back(block);
      } else {
        place_ = arguments[0].span;
        const int where =
            choose("the word after %code", arguments[0].text, {"top", "requires", "provides"});
        (where == 0 ? top : where == 1 ? s.required : s.provided).push_back(block);
        if (where == 1 && !s.is_bison) s.before_header.push_back(block);
      }
    }
    s.before_header.insert(s.before_header.begin(), top.begin(), top.end());
    s.after_header.insert(s.after_header.end(), plain.begin(), plain.end());
  }

  // calc.yy gives calc.tab.cc. The other files are named after the parser: calc.tab.hh,
  // calc.output.
  void name_files(const std::filesystem::path& grammar_path) {
    Settings& s = settings_;
    const std::string own_ending = grammar_path.extension();
    const std::string usual =
        file_prefix_.value_or(s.is_posix ? "y" : grammar_path.stem().string()) + ".tab" +
        (s.is_posix || own_ending.empty() ? ".c" : replaced(own_ending, "yY", "cC"));
    if (s.parser_path.empty()) s.parser_path = usual;
    std::filesystem::path path = s.parser_path == "-" ? usual : s.parser_path;
    const std::string ending = path.extension();
    const std::string header_ending = replaced(ending, "cC", "hH");
    const std::string stem = path.replace_extension();
    if (s.header_path == "")
      s.header_path = stem + (header_ending == ending ? ending + ".h" : header_ending);
    const std::string base = stem.substr(0, stem.size() - (stem.ends_with(".tab") ? 4 : 0));
    if (s.report_path.empty()) s.report_path = base + ".output";
    if (s.graph_path == "") s.graph_path = base + ".gv";
  }

  const Grammar& grammar_;
  Diagnostics& diagnostics_;
  Settings settings_;
  std::optional<Span> place_;  // of the directive being read; none for a flag
  std::map<std::string, Definition> definitions_;
  std::optional<std::string> file_prefix_;
  std::optional<std::string> name_prefix_;
  std::optional<std::string> start_;
};

}  // namespace

Settings read_settings(const Grammar& grammar, const std::string& grammar_path, const Flags& flags,
                       Diagnostics& diagnostics) {
  return SettingsReader(grammar, diagnostics).read(grammar_path, flags);
}

std::vector<std::string> comma_separated(std::string_view list) {
  std::vector<std::string> words;
  while (!list.empty()) {
    const std::size_t comma = std::min(list.find(','), list.size());
    if (comma > 0) words.emplace_back(list.substr(0, comma));
    list.remove_prefix(std::min(comma + 1, list.size()));
  }
  return words;
}

}  // namespace duet::grammar::yacc
