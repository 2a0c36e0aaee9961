// `duet grammar explain`: records all five methods on one grammar and one input. The recording is
// made of the objects that the other commands print with --format=json, and
// web/grammar/recorded.d.ts describes it.
#include <fmt/format.h>

#include "web/record/records.h"
#include "workbench/cli/commands.h"

namespace duet::web {
namespace {

using grammar::Grammar, grammar::GrammarAnalysis, grammar::kMethods, grammar::Method,
    grammar::Symbol;

constexpr std::size_t kMaxStates = 1000;
constexpr std::size_t kMaxCells = 200'000;
constexpr std::size_t kMaxClosureEntries = 200'000;  // items and their lookaheads
constexpr std::size_t kMaxSteps = 2000;
constexpr std::size_t kSampleTokens = 7;

// The longest of a few, since the first is often a single token.
std::vector<Symbol> sample_sentence(const Grammar& grammar) {
  constexpr int kTries = 8;
  if (grammar.is_fragment()) return {};
  grammar::Sampler sampler(grammar, 1);
  std::vector<Symbol> longest;
  for (int i = 0; i < kTries; ++i) {
    grammar::Sample sample = sampler.next(kSampleTokens);
    if (sample.tokens.size() > longest.size()) longest = std::move(sample.tokens);
  }
  return longest;
}

bool closures_fit(GrammarAnalysis& analysis, Method method) {
  std::size_t entries = 0;
  for (const grammar::StateId id : analysis.table(method).automaton().ids()) {
    for (const grammar::StateItem& item : analysis.items(method, id))
      entries += 4 + (item.lookaheads ? item.lookaheads->members().size() : 0);
    if (entries > kMaxClosureEntries) return false;
  }
  return true;
}

void write_tables(JsonWriter& json, GrammarAnalysis& analysis, Method method) {
  const Grammar& grammar = analysis.grammar();
  const bool top_down = method == Method::Ll1;
  const std::size_t rows =
      top_down ? grammar.nonterminals().size() : analysis.table(method).automaton().states.size();
  const std::size_t cells = rows * (top_down ? grammar.terminal_count() : grammar.symbol_count());
  if (rows > kMaxStates || cells > kMaxCells) {
    json.field("too_large",
               fmt::format("The {} table has {} rows and {} cells, and a page holds at most {} and "
                           "{}. 'duet grammar table' prints it.",
                           title(method), rows, cells, kMaxStates, kMaxCells));
    return;
  }
  write_table(json.key("table"), analysis, method);
  if (top_down) return;
  const bool kernels_only = !closures_fit(analysis, method);
  json.field("kernels_only", kernels_only);
  write_automaton(json.key("automaton"), analysis,
                  {.method = method, .kernels_only = kernels_only});
}

void write_trace(JsonWriter& json, GrammarAnalysis& analysis, Method method,
                 const std::vector<Symbol>& input) {
  const Grammar& grammar = analysis.grammar();
  const grammar::Trace trace = analysis.parse(method, input);
  std::string verdict = verdict_text(grammar, trace);
  if (trace.steps.size() <= kMaxSteps) {
    write_parse(json.key("parse"), grammar, method, trace, {.steps = true});
  } else {
    verdict += fmt::format(
        " The {} steps are left out: a page holds at most {}. 'duet grammar parse' prints them.",
        trace.steps.size(), kMaxSteps);
  }
  json.field("verdict", verdict);
}

}  // namespace

std::string record_grammar(const grammar::GrammarOptions& options, GrammarAnalysis& analysis) {
  const bool is_sample = !options.input && !options.input_path;
  const std::vector<Symbol> input =
      is_sample ? sample_sentence(analysis.grammar()) : read_input(options, analysis.grammar());
  JsonWriter json;
  json.begin_object()
      .field("name", options.path == "-" ? "<stdin>" : options.path)
      .field("method", key(options.method.value_or(Method::Lalr)))
      .field("is_sample", is_sample);
  write_analysis(json.key("analysis"), analysis, kMethods);
  json.key("methods").begin_array();
  for (const Method method : kMethods) {
    json.begin_object().field("key", key(method)).field("title", title(method));
    if (method != Method::Ll1 && analysis.try_table(method) == nullptr) {
      const std::string why =
          fmt::format("The {} automaton has over {} states (--max-states), so it was not built.",
                      title(method), analysis.max_lr1_states());
      json.field("too_large", why).field("verdict", why);
    } else {
      write_tables(json, analysis, method);
      write_trace(json, analysis, method, input);
      write_conflicts(json.key("conflicts"), analysis, method, options.limits);
    }
    json.end();
  }
  return std::move(json).finish();
}

}  // namespace duet::web
