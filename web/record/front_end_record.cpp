// Runs the front end as far as the program allows, and records what each phase did.
#include <array>

#include "frontend/views/output.h"
#include "frontend/views/trace.h"
#include "parser/comparison.h"
#include "support/diagnostic_text.h"
#include "web/record/records.h"

namespace duet::web {
namespace {

// Returns whether the parsers agree. It must come before any other parse has added its diagnostics.
bool record_parsers(JsonWriter& json, frontend::Compilation& compilation,
                    const TokenWindow& window) {
  const parser::Input input = compilation.parser_input();
  std::vector<parser::Outcome> outcomes;
  for (const parser::Strategy strategy : parser::kStrategies) {
    Diagnostics diagnostics = compilation.diagnostics();
    parser::Trace trace(frontend::kMaxStepsShown);
    outcomes.push_back(parser::parse(strategy, input, compilation.arena(), diagnostics, &trace));
    record_parser(json.key(name_of(strategy)), strategy, input, trace, outcomes.back(), window);
    if (strategy == parser::Strategy::Lalr) record_lalr_items(json.key("lalr_items"), trace);
  }
  record_descent_rules(json.key("descent_rules"));
  return !parser::find_disagreement(input, outcomes[0], outcomes[1]);
}

void record_diagnostics(JsonWriter& json, const frontend::Compilation& compilation,
                        const TokenWindow& window) {
  json.begin_array();
  for (const Diagnostic& diagnostic : compilation.diagnostics().all()) {
    // What is missing is marked on the token that it should follow.
    const auto [begin, end] = diagnostic.span;
    const TokenRange range = window.range_of({begin == end && begin > 0 ? begin - 1 : begin, end});
    json.begin_object().field("is_error", diagnostic.is_error());
    json.field("place", frontend::place_text(diagnostic.span.begin, compilation.sources()));
    json.field("message", diagnostic.message).field("first", range.first).field("end", range.end);
    json.field("text", to_text(diagnostic, compilation.sources(), Colour::Off)).end();
  }
  json.end();
}

}  // namespace

FrontEndOutcome record_front_end(JsonWriter& json, frontend::Compilation& compilation,
                                 const TokenWindow& window) {
  const std::size_t token_count = compilation.tokens().tokens.size() - 1;  // less the end of file
  json.field("token_count", token_count);
  window.write(json);
  FrontEndOutcome outcome{.parsers_agree = record_parsers(json, compilation, window)};
  json.field("parsers_agree", outcome.parsers_agree);

  const bool is_right = compilation.check();
  record_diagnostics(json.key("diagnostics"), compilation, window);
  if (!window.is_whole()) {
    json.field("left_out",
               fmt::format("A page holds at most {} tokens and {} MB of source. This one stops "
                           "after {} of the {} tokens, and leaves out the tree, the symbols and "
                           "the code, which 'duet emit' prints.",
                           TokenWindow::kMaxTokens, TokenWindow::kMaxBytes / 1'000'000,
                           window.token_count(), token_count));
  } else if (const ast::Node* root = compilation.root()) {
    record_forest(json.key("tree"), std::array{root}, compilation.names(), window);
    if (compilation.program() == nullptr) {
      json.field("left_out",
                 "This is a fragment, with no declarations, so it goes no further than the tree.");
    } else {
      record_sema(json.key("meaning"), *compilation.program(), compilation.sources(), window);
      outcome.reaches_code = is_right;
    }
  }
  if (outcome.reaches_code)
    record_checked_tree(json.key("checked"), *compilation.program(), window);
  return outcome;
}

}  // namespace duet::web
