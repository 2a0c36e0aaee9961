// One function for each command of `duet grammar`. Each asks the analysis for its result, and
// passes it to the report for the chosen format.
#include "workbench/cli/commands.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "frontend/views/output.h"
#include "support/assert.h"
#include "support/files.h"
#include "support/spelling.h"
#include "workbench/conflicts/precedence.h"
#include "workbench/railroad/diagram.h"
#include "workbench/sentences/sentence.h"
#include "workbench/standalone/standalone.h"
#include "workbench/standalone/yacc/files.h"
#include "workbench/standalone/yacc/warnings.h"
#include "workbench/transforms/transform.h"

namespace duet::embedded {
std::string_view pascal_grammar();
}

namespace duet::grammar {
namespace {

// Throws Failure if there is none that derives a sentence.
Symbol nonterminal_named(const Grammar& grammar, const std::string& name) {
  if (name == grammar.info(grammar.rule(kStartRule).left).id && !name.empty())
    return grammar.start();
  SpellingGuess guess(name);
  for (const Symbol symbol : grammar.nonterminals()) {
    if (grammar.rules_of(symbol).empty()) continue;
    if (grammar.name(symbol) == name) return symbol;
    guess.consider(grammar.name(symbol));
  }
  usage_error("there is no nonterminal '{}'{}", name,
              guess.best().empty() ? "" : fmt::format("; did you mean '{}'?", guess.best()));
}

std::size_t terminal_width() {
  constexpr std::size_t kUsual = 80;
  const char* columns = std::getenv("COLUMNS");
  if (const long width = columns != nullptr ? std::strtol(columns, nullptr, 10) : 0; width > 0)
    return width;
  winsize size{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : kUsual;
}

// On a terminal, the progress of LR(1) is shown on one line, which is erased at the end.
Lr1Options lr1_options(const GrammarOptions& options) {
  Lr1Options lr1{options.max_states};
  if (isatty(STDERR_FILENO) == 0) return lr1;
  lr1.progress = [limit = options.max_states, width = std::size_t{0}](std::size_t states) mutable {
    const std::string line =
        states == 0 ? "" : fmt::format("LR(1): {} states so far (the limit is {})", states, limit);
    if (width + line.size() > 0) std::fputs(fmt::format("\r{:{}}\r", line, width).c_str(), stderr);
    width = line.size();
  };
  return lr1;
}

class Commands {
 public:
  Commands(const GrammarOptions& options, GrammarAnalysis& analysis)
      : options_(options),
        analysis_(analysis),
        grammar_(analysis.grammar()),
        method_(options.method.value_or(Method::Lalr)) {}

  std::string analyze() {
    const std::span<const Method> methods =
        options_.method ? std::span<const Method>(&method_, 1) : kMethods;
    // A method that was asked for by name must not quietly come out as unknown.
    if (options_.method == Method::Lr1) analysis_.table(Method::Lr1);
    if (wants(Format::Json)) return as_json(write_analysis, analysis_, methods);
    return formatted(options_, analysis_report(analysis_, methods, options_.automaton.steps));
  }

  std::string automaton() {
    if (wants_picture())
      return draw(options_, automaton_graph(analysis_, options_.automaton),
                  "choose states with --state");
    if (wants(Format::Json)) return as_json(write_automaton, analysis_, options_.automaton);
    return formatted(options_, automaton_report(analysis_, options_.automaton));
  }

  std::string table() {
    if (wants(Format::Json)) return as_json(write_table, analysis_, method_);
    return formatted(options_, table_report(analysis_, method_));
  }

  CommandResult parse() {
    const Trace trace = analysis_.parse(method_, read_input(options_, grammar_));
    const ExitStatus status = trace.accepted() ? ExitStatus::Success : ExitStatus::WrongInput;
    if (wants_picture()) {
      if (!trace.accepted())
        throw Failure(status, "there is no tree to draw. " + verdict_text(grammar_, trace));
      return {draw(options_, tree_graph(grammar_, trace.tree), "try a shorter input"), status,
              conflict_remark(grammar_, method_, trace)};
    }
    const ParseParts parts = options_.parts.value_or(default_parts(trace));
    if (wants(Format::Json)) return {as_json(write_parse, grammar_, method_, trace, parts), status};
    return {formatted(options_, parse_report(grammar_, method_, trace, parts, terminal_width())),
            status};
  }

  std::string conflicts() {
    if (wants_picture()) {
      return draw(
          options_,
          ambiguities_graph(grammar_, explain_lr_conflicts(analysis_, method_, options_.limits)),
          "lower --max-conflicts");
    }
    if (wants(Format::Json)) return as_json(write_conflicts, analysis_, method_, options_.limits);
    return formatted(options_,
                     conflicts_report(analysis_, method_, options_.limits, terminal_width()));
  }

  CommandResult transform() {
    const bool does_both = !options_.left_recursion && !options_.left_factor && !options_.bnf;
    Grammar result = grammar_;
    if (does_both || options_.left_recursion) result = remove_left_recursion(result);
    if (does_both || options_.left_factor) result = left_factor(result);
    CommandResult output;
    if (has_precedence(grammar_) && !has_precedence(result)) {
      output.note = "the precedence declarations do not carry over to the new rules";
    }
    output.text = wants(Format::Json)    ? as_json(write_grammar, result)
                  : wants(Format::Bison) ? write_bison(result)
                                         : write_bnf(result);
    return output;
  }

  std::string diagram() const {
    std::vector<Symbol> wanted;
    wanted.reserve(options_.rules.size());
    for (const std::string& name : options_.rules)
      wanted.push_back(nonterminal_named(grammar_, name));
    const Inlining inlining =
        options_.inline_small_rules ? Inlining::SmallRules : Inlining::Brackets;
    DiagramSet diagram_set = build_diagrams(grammar_, inlining, wanted);
    if (options_.start && wanted.empty()) {
      std::erase_if(diagram_set.diagrams,
                    [&](Diagram one) { return !grammar_.is_reachable(one.nonterminal); });
    }
    return railroad_svg(grammar_, diagram_set);
  }

  std::string sample() {
    Sampler sampler(grammar_, options_.seed);
    std::vector<Sample> samples;
    std::string text;
    for (std::size_t i = 0; i < options_.count; ++i) {
      Sample next = sampler.next(options_.max_tokens);
      if (wants(Format::Json)) {
        samples.push_back(std::move(next));
      } else {
        text += grammar_.text(next.tokens) + '\n';
      }
    }
    return wants(Format::Json) ? as_json(write_samples, grammar_, samples) : text;
  }

  CommandResult generate(const Sources& sources, Diagnostics& diagnostics) {
    const CodeOptions code{options_.name_space,
                           options_.output == "-" ? "<stdout>" : options_.output};
    refuse_yacc_interface(grammar_, diagnostics);
    if (diagnostics.has_errors()) return {};
    return {(method_ == Method::Ll1 ? emit_descent_parser(analysis_, sources, code, diagnostics)
                                    : emit_standalone_parser(grammar_, analysis_.table(method_),
                                                             sources, code, diagnostics))
                .value_or("")};
  }

  // What the table of the chosen method shows to be amiss in the grammar. LL(1) has no use for
  // precedence, and takes no notice of it.
  void check_table(Diagnostics& diagnostics) {
    if (method_ == Method::Ll1) return;
    if (const LrTable* table = analysis_.try_table(method_))
      check_resolutions(grammar_, *table, title(method_), diagnostics);
  }

 private:
  bool wants(Format format) const { return options_.format == format; }
  bool wants_picture() const { return wants(Format::Dot) || wants(Format::Svg); }

  template <class Write, class... Args>
  static std::string as_json(Write write, Args&... args) {
    JsonWriter json;
    write(json, args...);
    return std::move(json).finish();
  }

  // Without --show: the steps, the tree, and the derivation that the method follows if it is short.
  ParseParts default_parts(const Trace& trace) const {
    constexpr std::size_t kMaxNodes = 200;
    const bool is_short = trace.tree.nodes.size() <= kMaxNodes;
    return {.steps = true,
            .leftmost = is_short && method_ == Method::Ll1,
            .rightmost = is_short && method_ != Method::Ll1,
            .tree = true};
  }

  static bool has_precedence(const Grammar& grammar) {
    for (const Symbol terminal : grammar.terminals()) {
      if (grammar.info(terminal).precedence.declared()) return true;
    }
    return false;
  }

  const GrammarOptions& options_;
  GrammarAnalysis& analysis_;
  const Grammar& grammar_;
  Method method_;
};

// The grammar's own directives may choose the method, and name the files.
CommandResult generate_yacc(const GrammarOptions& options, GrammarAnalysis& analysis,
                            const Sources& sources, Diagnostics& diagnostics) {
  const yacc::Settings settings =
      yacc::read_settings(analysis.grammar(), options.path, options.yacc_flags, diagnostics);
  if (diagnostics.has_errors()) return {};
  yacc::Files files = yacc::make_files(analysis, options.method, settings, sources, diagnostics);
  if (settings.checks_only) return {.note = files.note, .path = "-"};
  return {std::move(files.parser), ExitStatus::Success, files.note, std::move(files.others),
          settings.parser_path};
}

// Shows those that -W asks for.
void report_diagnostics(const GrammarOptions& options, const Diagnostics& diagnostics,
                        const Sources& sources) {
  if (!options.yacc) return options.report(diagnostics, sources, options.colour);
  const yacc::Warnings warnings(options.yacc_flags);
  options.report(warnings.shown(diagnostics), sources, options.colour);
  if (warnings.refuse(diagnostics)) fail("-Werror makes an error of a warning above");
}

}  // namespace

std::string formatted(const GrammarOptions& options, const Document& document) {
  if (options.format == Format::Markdown) return to_markdown(document);
  return options.format == Format::Latex ? to_latex(document) : to_plain_text(document);
}

std::string draw(const GrammarOptions& options, Graph graph, std::string_view advice) {
  if (options.format == Format::Dot) return std::move(graph.dot);
  if (graph.layout_cost > Graph::kMaxLayoutCost) {
    fail("the picture is too large to lay out; {}, or take --format=dot to Graphviz yourself",
         advice);
  }
  return frontend::svg_from_dot(graph.dot);
}

std::vector<Symbol> read_input(const GrammarOptions& options, const Grammar& grammar) {
  DUET_ASSERT(options.input || options.input_path);
  if (options.input) return read_sentence(grammar, *options.input);
  Sources sources(options.encoding);
  return read_sentence(grammar, sources.load(*options.input_path).text);
}

CommandResult execute(const GrammarOptions& options, GrammarAnalysis& analysis,
                      const Sources& sources, Diagnostics& diagnostics, PageMaker make_page) {
  if (options.command == Command::Generate && options.yacc)
    return generate_yacc(options, analysis, sources, diagnostics);
  Commands commands(options, analysis);
  if (option_named("--method").applies_to(options.command)) commands.check_table(diagnostics);
  switch (options.command) {
    case Command::Analyze: return {commands.analyze()};
    case Command::Automaton: return {commands.automaton()};
    case Command::Table: return {commands.table()};
    case Command::Parse: return commands.parse();
    case Command::Conflicts: return {commands.conflicts()};
    case Command::Transform: return commands.transform();
    case Command::Diagram: return {commands.diagram()};
    case Command::Sample: return {commands.sample()};
    case Command::Explain: return {make_page.grammar(options, analysis)};
    case Command::Generate: return commands.generate(sources, diagnostics);
    case Command::Regex: break;
  }
  DUET_UNREACHABLE();
}

ExitStatus run(const GrammarOptions& options, PageMaker make_page) {
  if (options.input_path) refuse_overwriting(*options.input_path, options.output);
  if (options.command == Command::Regex) return run_regex(options, make_page);
  const bool is_pascal = options.path == "pascal";
  if (!is_pascal) refuse_overwriting(options.path, options.output);

  Sources sources(options.encoding);
  const SourceFile& file = is_pascal
                               ? sources.add("pascal.y", std::string(embedded::pascal_grammar()))
                               : sources.load(options.path);
  Diagnostics diagnostics;
  const bool needs_sentences =
      options.command == Command::Generate || options.command == Command::Sample;
  StartChooser choose_start;
  if (options.start)
    choose_start = [&](const Grammar& whole) { return nonterminal_named(whole, *options.start); };
  std::optional<Grammar> grammar =
      read_grammar(file, diagnostics, options.notation,
                   needs_sentences ? Fragments::Refuse : Fragments::Allow, choose_start);
  report_diagnostics(options, diagnostics, sources);
  if (!grammar) return ExitStatus::WrongInput;

  GrammarAnalysis analysis(*grammar, lr1_options(options));
  Diagnostics command_diagnostics;
  const auto [text, status, note, other_files, chosen_path] =
      execute(options, analysis, sources, command_diagnostics, make_page);
  report_diagnostics(options, command_diagnostics, sources);
  if (!note.empty()) std::fprintf(stderr, "duet: note: %s\n", note.c_str());
  if (command_diagnostics.has_errors()) return ExitStatus::WrongInput;
  for (const auto& [path, contents] : other_files) refuse_overwriting(options.path, path);
  if (chosen_path) refuse_overwriting(options.path, *chosen_path);
  write_file(chosen_path.value_or(options.output), text);
  for (const auto& [path, contents] : other_files) write_file(path, contents);
  return status;
}

}  // namespace duet::grammar
