// `duet regex`: reads a pattern or a file of token rules, builds the automata, and shows them.
#include <algorithm>
#include <filesystem>

#include "support/files.h"
#include "workbench/cli/commands.h"

namespace duet::grammar {
namespace {

// No one means "examples/pascal.l" for a pattern.
bool names_rules(const std::string& operand) {
  std::error_code ignored;
  const std::filesystem::path path = operand;
  const bool has_ending = operand.ends_with(".l") || operand.ends_with(".lex") ||
                          operand.ends_with(".ll") || operand.ends_with(".flex");
  if (!std::filesystem::is_regular_file(path, ignored))
    return has_ending && operand.find_first_of("*+?|([\\") == std::string::npos &&
           operand.size() > 4;
  const std::string text = read_file(operand, kMaxSourceBytes);
  return has_ending || text.starts_with("%%") || text.find("\n%%") != std::string::npos;
}

}  // namespace

CommandResult show_automata(const GrammarOptions& options, const lexing::Automata& automata,
                            const lexing::Input& input, PageMaker make_page) {
  // The constructions for a whole lexer run to thousands of lines.
  const bool is_file = automata.lexicon.is_file;
  const bool is_picture = options.format == Format::Dot || options.format == Format::Svg;
  const bool shows_all = !is_file || options.format == Format::Json;
  const lexing::Shown shown =
      options.shown.value_or(lexing::Shown{shows_all, shows_all, shows_all || is_picture});

  CommandResult result;
  if (is_picture) {
    result.text = draw(options, graph(automata, shown), "choose one automaton with --automaton");
    return result;
  }
  JsonWriter json;
  if (options.format == Format::Html) {
    write_automata(json, automata, {true, true, true}, input);
    result.text = make_page.regex(std::move(json).finish());
    return result;
  }
  if (options.format == Format::Json) write_automata(json, automata, shown, input);
  result.text = options.format == Format::Json ? std::move(json).finish()
                                               : formatted(options, report(automata, shown, input));
  if (input && !(is_file ? std::ranges::count(scan(automata, *input), lexing::kNone,
                                              &lexing::Lexeme::rule) == 0
                         : match(automata, *input).accepted))
    result.status = ExitStatus::WrongInput;
  return result;
}

ExitStatus run_regex(const GrammarOptions& options, PageMaker make_page) {
  const bool is_file = options.is_rules || names_rules(options.path);
  if (is_file) refuse_overwriting(options.path, options.output);
  Sources sources(is_file ? options.encoding : "raw");
  Diagnostics diagnostics;
  const std::optional<lexing::Lexicon> lexicon =
      is_file ? lexing::read_token_rules(sources.load(options.path), diagnostics)
              : lexing::read_pattern(sources.add("<pattern>", options.path), diagnostics);
  options.report(diagnostics, sources, options.colour);
  if (!lexicon) return ExitStatus::WrongInput;

  const lexing::Automata automata(*lexicon, sources, options.max_dfa_states);
  Diagnostics of_rules;
  if (is_file) check_rules(automata, of_rules);
  options.report(of_rules, sources, options.colour);
  const lexing::Input input =
      options.input_path ? Sources(options.encoding).load(*options.input_path).text : options.input;
  const CommandResult result = show_automata(options, automata, input, make_page);
  write_file(options.output, result.text);
  return result.status;
}

}  // namespace duet::grammar
