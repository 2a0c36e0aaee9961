// `duet explain`: runs every phase that the program allows, and records what each did on a page.
#include <array>

#include "codegen/module.h"
#include "frontend/compilation.h"
#include "frontend/views/output.h"
#include "frontend/views/trace.h"
#include "parser/comparison.h"
#include "support/diagnostic_text.h"
#include "web/page.h"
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

// All that only a correct program has.
void record_back_end(JsonWriter& json, const frontend::Compilation& compilation,
                     const frontend::Options& options, int level, const TokenWindow& window) {
  const sema::Program& program = *compilation.program();
  const Sources& sources = compilation.sources();
  record_checked_tree(json.key("checked"), program, window);
  codegen::Options chosen{.optimisation = level,
                          .checks = options.checks,
                          .check_unset = options.check_unset,
                          .target = options.target,
                          .cpu = options.cpu};
  record_passes(json.key("passes"),
                codegen::Module(program, sources, chosen)
                    .passes([](std::string_view) { return true; }, kMaxLinesOfPasses));
  record_run(json.key("run"), program, sources, chosen, window);
  chosen.locations = true;
  codegen::Module module(program, sources, chosen);
  module.verify();
  record_code(json.key("code"), std::move(module).listing(sources), window);
}

}  // namespace

ExitStatus explain(const frontend::Options& options) {
  frontend::Compilation compilation(options, options.files.front());
  const Sources& sources = compilation.sources();
  const TokenWindow window(compilation.tokens(), sources);
  const int level = options.optimisation.value_or(2);

  JsonWriter json;
  json.begin_object().field("optimisation", level);
  json.field("target", (options.target != nullptr ? *options.target : codegen::host_target()).name);
  const std::size_t token_count = compilation.tokens().tokens.size() - 1;  // less the end of file
  json.field("token_count", token_count);
  window.write(json);
  const bool agree = record_parsers(json, compilation, window);
  json.field("parsers_agree", agree);

  compilation.check();
  const bool right = !compilation.diagnostics().has_errors();
  frontend::print_diagnostics(compilation.diagnostics(), sources, options.colour);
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
      record_sema(json.key("meaning"), *compilation.program(), sources, window);
      if (right) record_back_end(json, compilation, options, level, window);
    }
  }
  frontend::write_result(options, make_page(Page::Program, std::move(json).finish()), sources);

  if (!agree)
    throw Failure(ExitStatus::InternalError, "the parsers disagree; 'duet compare' shows where");
  return right ? ExitStatus::Success : ExitStatus::WrongInput;
}

}  // namespace duet::web
