// One function for each command of `duet grammar`. Each asks the analysis for its result, and
// passes it to the report for the chosen format.
#include "workbench/cli/commands.h"

#include <unistd.h>

#include <cstdio>

#include "frontend/views/output.h"
#include "support/assert.h"
#include "support/files.h"
#include "support/spelling.h"
#include "workbench/railroad/diagram.h"
#include "workbench/sentences/sentence.h"
#include "workbench/standalone/standalone.h"
#include "workbench/transforms/transform.h"

namespace duet::embedded {
std::string_view pascal_grammar();
}

namespace duet::grammar {
namespace {

// Throws Failure if there is none that derives a sentence.
Symbol nonterminal_named(const Grammar& grammar, const std::string& name) {
  SpellingGuess guess(name);
  for (const Symbol symbol : grammar.nonterminals()) {
    if (!grammar.is_productive(symbol)) continue;
    if (grammar.name(symbol) == name) return symbol;
    guess.consider(grammar.name(symbol));
  }
  usage_error("there is no nonterminal '{}'{}", name,
              guess.best().empty() ? "" : fmt::format("; did you mean '{}'?", guess.best()));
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
    return formatted(analysis_report(analysis_, methods));
  }

  std::string automaton() {
    if (wants_picture())
      return draw(automaton_graph(analysis_, options_.automaton), "choose states with --state");
    if (wants(Format::Json)) return as_json(write_automaton, analysis_, options_.automaton);
    return formatted(automaton_report(analysis_, options_.automaton));
  }

  std::string table() {
    if (wants(Format::Json)) return as_json(write_table, analysis_, method_);
    return formatted(table_report(analysis_, method_));
  }

  CommandResult parse() {
    const Trace trace = analysis_.parse(method_, read_input(options_, grammar_));
    const ExitStatus status = trace.accepted() ? ExitStatus::Success : ExitStatus::WrongInput;
    if (wants_picture()) {
      if (!trace.accepted())
        throw Failure(status, "there is no tree to draw. " + verdict_text(grammar_, trace));
      return {draw(tree_graph(grammar_, trace.tree), "try a shorter input")};
    }
    const ParseParts parts = options_.parts.value_or(default_parts(trace));
    if (wants(Format::Json)) return {as_json(write_parse, grammar_, method_, trace, parts), status};
    return {formatted(parse_report(grammar_, method_, trace, parts)), status};
  }

  std::string conflicts() {
    if (wants_picture()) {
      return draw(
          ambiguities_graph(grammar_, explain_lr_conflicts(analysis_, method_, options_.limits)),
          "lower --max-conflicts");
    }
    if (wants(Format::Json)) return as_json(write_conflicts, analysis_, method_, options_.limits);
    return formatted(conflicts_report(analysis_, method_, options_.limits));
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
    const CppOptions cpp{options_.name_space,
                         options_.output == "-" ? "<stdout>" : options_.output};
    std::optional<std::string> code =
        emit_standalone_parser(grammar_, analysis_.table(method_), sources, cpp, diagnostics);
    return code ? CommandResult{std::move(*code)} : CommandResult{.status = ExitStatus::WrongInput};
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

  std::string formatted(const Document& document) const {
    if (wants(Format::Markdown)) return to_markdown(document);
    return wants(Format::Latex) ? to_latex(document) : to_plain_text(document);
  }

  std::string draw(Graph graph, std::string_view advice) const {
    if (wants(Format::Dot)) return std::move(graph.dot);
    if (graph.layout_cost > Graph::kMaxLayoutCost) {
      fail("the picture is too large to lay out; {}, or take --format=dot to Graphviz yourself",
           advice);
    }
    return frontend::svg_from_dot(graph.dot);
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

}  // namespace

std::vector<Symbol> read_input(const GrammarOptions& options, const Grammar& grammar) {
  DUET_ASSERT(options.input || options.input_path);
  if (options.input) return read_sentence(grammar, *options.input);
  Sources sources(options.encoding);
  return read_sentence(grammar, sources.load(*options.input_path).text);
}

CommandResult execute(const GrammarOptions& options, GrammarAnalysis& analysis,
                      const Sources& sources, Diagnostics& diagnostics, PageMaker make_page) {
  Commands commands(options, analysis);
  switch (options.command) {
    case Command::Analyze: return {commands.analyze()};
    case Command::Automaton: return {commands.automaton()};
    case Command::Table: return {commands.table()};
    case Command::Parse: return commands.parse();
    case Command::Conflicts: return {commands.conflicts()};
    case Command::Transform: return commands.transform();
    case Command::Diagram: return {commands.diagram()};
    case Command::Sample: return {commands.sample()};
    case Command::Explain: return {make_page(options, analysis)};
    case Command::Generate: return commands.generate(sources, diagnostics);
  }
  DUET_UNREACHABLE();
}

ExitStatus run(const GrammarOptions& options, PageMaker make_page) {
  const bool is_pascal = options.path == "pascal";
  if (!is_pascal) refuse_overwriting(options.path, options.output);
  if (options.input_path) refuse_overwriting(*options.input_path, options.output);

  Sources sources(options.encoding);
  const SourceFile& file = is_pascal
                               ? sources.add("pascal.y", std::string(embedded::pascal_grammar()))
                               : sources.load(options.path);
  Diagnostics diagnostics;
  std::optional<Grammar> grammar = read_grammar(file, diagnostics, options.notation);
  frontend::print_diagnostics(diagnostics, sources, options.colour);
  if (!grammar) return ExitStatus::WrongInput;
  if (options.start) grammar = grammar->with_start(nonterminal_named(*grammar, *options.start));

  GrammarAnalysis analysis(*grammar, lr1_options(options));
  Diagnostics command_diagnostics;
  const auto [text, status, note] =
      execute(options, analysis, sources, command_diagnostics, make_page);
  frontend::print_diagnostics(command_diagnostics, sources, options.colour);
  if (!note.empty()) std::fprintf(stderr, "duet: note: %s\n", note.c_str());
  if (!command_diagnostics.has_errors()) write_file(options.output, text);
  return status;
}

}  // namespace duet::grammar
