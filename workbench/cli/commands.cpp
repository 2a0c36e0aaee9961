#include "workbench/cli/commands.h"

#include "web/record/grammar_page.h"
#include "workbench/reports/json.h"
#include "workbench/reports/dot.h"
#include "workbench/railroad/svg.h"
#include "frontend/views/output.h"
#include "parser/generator/emit/cpp_emitter.h"
#include "workbench/sentences/sentence.h"
#include "workbench/transforms/transform.h"
#include "workbench/notations/writer.h"
#include "support/spelling.h"

namespace duet::grammar {
namespace {

class Commands {
 public:
  Commands(const Request& request, Workbench& workbench)
      : request_(request),
        workbench_(workbench),
        grammar_(workbench.grammar()),
        method_(request.method.value_or(Method::Lalr)) {}

  std::string analyze() {
    const std::span<const Method> methods =
        request_.method ? std::span<const Method>(&method_, 1) : kMethods;
    // A method that was asked for by name must not quietly come out as unknown.
    if (request_.method == Method::Lr1) workbench_.table(Method::Lr1);
    if (!wants(Format::Json)) return set(analysis_report(workbench_, methods));
    write_analysis(json_, workbench_, methods);
    return finish_json();
  }

  std::string automaton() {
    if (wants_picture())
      return draw(automaton_graph(workbench_, request_.automaton), "choose states with --state");
    if (!wants(Format::Json)) return set(automaton_report(workbench_, request_.automaton));
    write_automaton(json_, workbench_, request_.automaton);
    return finish_json();
  }

  std::string table() {
    if (!wants(Format::Json)) return set(table_report(workbench_, method_));
    write_table(json_, workbench_, method_);
    return finish_json();
  }

  Answer parse() {
    const Trace trace = workbench_.parse(method_, read_input(request_, grammar_));
    const ExitStatus status = trace.accepted() ? ExitStatus::Success : ExitStatus::WrongInput;
    if (wants_picture()) {
      if (!trace.accepted())
        throw Failure(status, "there is no tree to draw. " + verdict_text(grammar_, trace));
      return {draw(tree_graph(grammar_, trace.tree), "try a shorter input")};
    }
    const ParseParts parts = request_.parts.value_or(usual_parts(trace));
    if (!wants(Format::Json)) return {set(parse_report(grammar_, method_, trace, parts)), status};
    write_parse(json_, grammar_, method_, trace, parts);
    return {finish_json(), status};
  }

  std::string conflicts() {
    if (wants_picture()) {
      return draw(
          ambiguities_graph(grammar_, explain_lr_conflicts(workbench_, method_, request_.limits)),
          "lower --max-conflicts");
    }
    if (!wants(Format::Json)) return set(conflicts_report(workbench_, method_, request_.limits));
    write_conflicts(json_, workbench_, method_, request_.limits);
    return finish_json();
  }

  Answer transform() {
    const bool does_both = !request_.left_recursion && !request_.left_factor && !request_.bnf;
    Grammar result = grammar_;
    if (does_both || request_.left_recursion) result = remove_left_recursion(result);
    if (does_both || request_.left_factor) result = left_factor(result);
    Answer answer;
    if (has_precedence(grammar_) && !has_precedence(result)) {
      answer.remark = "the precedence declarations do not carry over to the new rules";
    }
    if (wants(Format::Json)) write_grammar(json_, result);
    answer.text = wants(Format::Json)    ? finish_json()
                  : wants(Format::Bison) ? write_bison(result)
                                         : write_blackboard(result);
    return answer;
  }

  std::string diagram() const {
    std::vector<Symbol> wanted;
    wanted.reserve(request_.rules.size());
    for (const std::string& name : request_.rules)
      wanted.push_back(nonterminal_named(grammar_, name));
    const Inlining inlining =
        request_.inline_small_rules ? Inlining::SmallRules : Inlining::Brackets;
    Railway railway = build_railway(grammar_, inlining, wanted);
    if (request_.start && wanted.empty()) {
      std::erase_if(railway.diagrams,
                    [&](Diagram one) { return !grammar_.is_reachable(one.nonterminal); });
    }
    return railroad_svg(grammar_, railway);
  }

  std::string sample() {
    Sampler sampler(grammar_, request_.seed);
    std::vector<Sample> samples;
    std::string text;
    for (std::size_t i = 0; i < request_.count; ++i) {
      Sample next = sampler.next(request_.most_tokens);
      if (wants(Format::Json)) {
        samples.push_back(std::move(next));
      } else {
        text += grammar_.text(next.tokens) + '\n';
      }
    }
    if (!wants(Format::Json)) return text;
    write_samples(json_, grammar_, samples);
    return finish_json();
  }

  Answer generate(const Sources& sources, Diagnostics& diagnostics) {
    const CppOptions options{request_.name_space,
                             request_.output == "-" ? "<stdout>" : request_.output, true};
    std::optional<std::string> code =
        emit_cpp(grammar_, workbench_.table(method_), sources, options, diagnostics);
    return code ? Answer{std::move(*code)} : Answer{.status = ExitStatus::WrongInput};
  }

 private:
  bool wants(Format format) const { return request_.format == format; }
  bool wants_picture() const { return wants(Format::Dot) || wants(Format::Svg); }

  std::string finish_json() { return std::move(json_).finish(); }

  std::string set(const Document& document) const {
    if (wants(Format::Markdown)) return to_markdown(document);
    return wants(Format::Latex) ? to_latex(document) : to_plain_text(document);
  }

  std::string draw(Graph graph, std::string_view advice) const {
    if (wants(Format::Dot)) return std::move(graph.dot);
    if (graph.effort > Graph::kMaxEffort) {
      throw Failure(
          ExitStatus::WrongInput,
          fmt::format(
              "the picture is too large to lay out; {}, or take --format=dot to Graphviz yourself",
              advice));
    }
    return frontend::svg_from_dot(graph.dot);
  }

  // The derivation is the one that the method follows, if it is short enough to read.
  ParseParts usual_parts(const Trace& trace) const {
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

  const Request& request_;
  Workbench& workbench_;
  const Grammar& grammar_;
  Method method_;
  JsonWriter json_;
};

}  // namespace

Symbol nonterminal_named(const Grammar& grammar, const std::string& name) {
  SpellingGuess guess(name);
  for (const Symbol symbol : grammar.nonterminals()) {
    if (!grammar.is_productive(symbol)) continue;
    if (grammar.name(symbol) == name) return symbol;
    guess.consider(grammar.name(symbol));
  }
  throw Failure(
      ExitStatus::BadUsage,
      fmt::format("there is no nonterminal '{}'{}", name,
                  guess.best().empty() ? "" : fmt::format("; did you mean '{}'?", guess.best())));
}

std::vector<Symbol> read_input(const Request& request, const Grammar& grammar) {
  if (request.input) return read_sentence(grammar, *request.input);
  Sources sources(request.encoding);
  return read_sentence(grammar, sources.load(*request.input_path).text);
}

Answer answer(const Request& request, Workbench& workbench, const Sources& sources,
              Diagnostics& diagnostics) {
  Commands commands(request, workbench);
  switch (request.command) {
    case Command::Analyze: return {commands.analyze()};
    case Command::Automaton: return {commands.automaton()};
    case Command::Table: return {commands.table()};
    case Command::Parse: return commands.parse();
    case Command::Conflicts: return {commands.conflicts()};
    case Command::Transform: return commands.transform();
    case Command::Diagram: return {commands.diagram()};
    case Command::Sample: return {commands.sample()};
    case Command::Explain: return {grammar_page(request, workbench)};
    case Command::Generate: break;
  }
  return commands.generate(sources, diagnostics);
}

}  // namespace duet::grammar
