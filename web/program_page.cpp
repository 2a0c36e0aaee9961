// `duet explain`: runs every phase that the program allows, and records what each did on a page.
#include "codegen/module.h"
#include "frontend/views/output.h"
#include "web/page.h"
#include "web/record/records.h"

namespace duet::web {
namespace {

void record_back_end(JsonWriter& json, const sema::Program& program, const Sources& sources,
                     codegen::Options options, const TokenWindow& window) {
  record_passes(json.key("passes"),
                codegen::Module(program, sources, options)
                    .passes([](std::string_view) { return true; }, kMaxLinesOfPasses));

  std::vector<codegen::Snapshot> steps;
  const codegen::Ending ending =
      codegen::step_through(program, sources, options, {sources.files().front().path},
                            {.steps = 2000, .bytes = 4 << 20, .is_unattended = true},
                            [&](const codegen::Snapshot& step) { steps.push_back(step); });
  record_run(json.key("run"), steps, ending, sources, window);

  options.locations = true;
  codegen::Module module(program, sources, options);
  module.verify();
  const codegen::Listing::Ir lowered = list_lowered(program, sources, options, module.machine());
  record_code(json.key("code"), lowered, std::move(module).listing(sources), window);
}

}  // namespace

ExitStatus explain(const frontend::Options& options) {
  frontend::Compilation compilation(options, options.files.front());
  const Sources& sources = compilation.sources();
  const TokenWindow window(compilation.tokens(), sources);
  const codegen::Options chosen{.optimisation = options.optimisation.value_or(2),
                                .checks = options.checks,
                                .check_unset = options.check_unset,
                                .target = options.target,
                                .cpu = options.cpu};

  JsonWriter json;
  json.begin_object().field("optimisation", chosen.optimisation);
  json.field("target", (options.target != nullptr ? *options.target : codegen::host_target()).name);
  const FrontEndOutcome outcome = record_front_end(json, compilation, window);
  frontend::print_diagnostics(compilation.diagnostics(), sources, options.colour);
  if (outcome.reaches_code) record_back_end(json, *compilation.program(), sources, chosen, window);
  frontend::write_result(options, make_page(Page::Program, std::move(json).finish()), sources);

  if (!outcome.parsers_agree)
    throw Failure(ExitStatus::InternalError, "the parsers disagree; 'duet compare' shows where");
  return compilation.diagnostics().has_errors() ? ExitStatus::WrongInput : ExitStatus::Success;
}

}  // namespace duet::web
