// `duet regex`: reads a pattern or a file of token rules, builds the automata, and shows them.
#include <algorithm>
#include <filesystem>

#include "support/files.h"
#include "support/utf8.h"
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
  return has_ending || lexing::holds_token_rules(text);
}

// All three automata, but the constructions for a large lexer run to thousands of lines.
lexing::Shown shown_by_default(const lexing::Automata& automata, Format format) {
  constexpr std::size_t kMaxNfaStates = 200;
  const bool is_lexer = automata.lexicon.is_lexer;
  if (is_lexer && (format == Format::Dot || format == Format::Svg)) return {.minimal = true};
  if (is_lexer && format != Format::Json && automata.nfa.states.size() > kMaxNfaStates)
    return {.is_abridged = true};
  return {true, true, true};
}

// As in a book, ε stands for the empty text, unless the automaton can read that letter.
lexing::Input input_for(const GrammarOptions& options, const lexing::Dfa& dfa) {
  if (options.input_path) return Sources(options.encoding).load(*options.input_path).text;
  for (const std::string_view empty : {"ε", "ϵ", "λ", "Λ"}) {
    const auto reads_it = [&](const lexing::CharacterSet& column) {
      return column.contains(first_character(empty).code);
    };
    if (options.input == empty && std::ranges::none_of(dfa.columns, reads_it)) return "";
  }
  return options.input;
}

}  // namespace

CommandResult show_automata(const GrammarOptions& options, const lexing::Automata& automata,
                            const lexing::Input& input, PageMaker make_page) {
  const bool is_lexer = automata.lexicon.is_lexer;
  const bool is_picture = options.format == Format::Dot || options.format == Format::Svg;
  const lexing::Shown shown = options.shown.value_or(shown_by_default(automata, options.format));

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
  if (input && !(is_lexer ? std::ranges::count(scan(automata, *input), lexing::kNone,
                                               &lexing::Lexeme::rule) == 0
                          : match(automata, *input).accepted))
    result.status = ExitStatus::WrongInput;
  return result;
}

ExitStatus run_regex(const GrammarOptions& options, PageMaker make_page) {
  const bool is_file = options.is_rules || names_rules(options.path);
  if (is_file) refuse_overwriting(options.path, options.output);
  Sources sources(is_file ? options.encoding : "raw");
  const SourceFile& file =
      is_file ? sources.load(options.path) : sources.add("<pattern>", options.path);
  const lexing::ReadOptions reading{
      options.pattern_notation,
      options.alphabet ? &sources.add("<alphabet>", *options.alphabet) : nullptr, options.start};
  Diagnostics diagnostics;
  const std::optional<lexing::Lexicon> lexicon =
      (is_file ? lexing::read_token_rules : lexing::read_pattern)(file, diagnostics, reading);
  options.report(diagnostics, sources, options.colour);
  if (!lexicon) return ExitStatus::WrongInput;

  const lexing::Automata automata(*lexicon, sources, options.max_dfa_states, options.is_complete);
  Diagnostics of_rules;
  if (lexicon->is_lexer) check_rules(automata, of_rules);
  options.report(of_rules, sources, options.colour);
  const lexing::Input input = input_for(options, automata.dfa);
  const CommandResult result = show_automata(options, automata, input, make_page);
  write_file(options.output, result.text);
  return result.status;
}

}  // namespace duet::grammar
