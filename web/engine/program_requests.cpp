// The engine's forms of `duet check`, `explain`, `run` and `step`.
#include <algorithm>
#include <memory>

#include "frontend/views/steps.h"
#include "support/files.h"
#include "web/engine/engine.h"
#include "web/record/records.h"

namespace duet::web {
namespace {

// There is no back end to ask. The IR is that for x86-64, and the other targets' differs in
// nothing but these two lines.
constexpr const codegen::Target& kTarget = codegen::kTargets[0];
constexpr const char* kDataLayout =
    "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128";

const codegen::StepLimits kStepLimits{.steps = 10'000, .bytes = 16 << 20};

// After a "--" come the program's arguments.
frontend::Options options_of(Words words) {
  const auto dashes = std::ranges::find(words, "--");
  const auto has = [&](const char* word) {
    return std::find(words.begin() + 1, dashes, word) != dashes;
  };
  frontend::Options options{.files = {words.front()},
                            .dialect = has("--std=iso") ? kIso7185 : kFreePascal,
                            .checks = !has("--no-checks"),
                            .check_unset = has("--check-unset")};
  if (has("--encoding=raw")) options.encoding = "raw";
  if (dashes != words.end()) options.program_arguments.assign(dashes + 1, words.end());
  return options;
}

codegen::Options code_options(const frontend::Options& options) {
  return {.optimisation = 2, .checks = options.checks, .check_unset = options.check_unset};
}

ExitStatus verdict_on(const frontend::Compilation& compilation) {
  report(compilation.diagnostics(), compilation.sources());
  return compilation.diagnostics().has_errors() ? ExitStatus::WrongInput : ExitStatus::Success;
}

struct Run {
  std::unique_ptr<frontend::Compilation> compilation;
  RunKind kind = RunKind::Straight;
  std::vector<codegen::Snapshot> steps;
  codegen::ResumableRun resume;
};

Run the_run;

}  // namespace

ExitStatus check_program(Words words) {
  frontend::Compilation compilation(options_of(words), words.front());
  compilation.check_only();
  return verdict_on(compilation);
}

ExitStatus record_program(Words words) {
  const frontend::Options options = options_of(words);
  const codegen::Options chosen = code_options(options);
  frontend::Compilation compilation(options, words.front());
  const TokenWindow window(compilation.tokens(), compilation.sources());
  JsonWriter json;
  json.begin_object().field("optimisation", chosen.optimisation).field("target", kTarget.name);
  if (record_front_end(json, compilation, window).reaches_code) {
    record_code(json.key("code"),
                list_lowered(*compilation.program(), compilation.sources(), chosen,
                             {std::string(kTarget.triple), kDataLayout}),
                std::nullopt, window);
  }
  write_file("-", std::move(json).finish());
  return verdict_on(compilation);
}

ExitStatus start_run(Words words, RunKind kind) {
  const frontend::Options options = options_of(words);
  the_run = {std::make_unique<frontend::Compilation>(options, words.front()), kind};
  if (the_run.compilation->check()) {
    const sema::Program& program = *the_run.compilation->program();
    const Sources& sources = the_run.compilation->sources();
    std::vector<std::string> arguments = options.program_arguments;
    arguments.insert(arguments.begin(), words.front());
    const auto keep = [](const codegen::Snapshot& step) { the_run.steps.push_back(step); };
    the_run.resume =
        kind == RunKind::Straight
            ? start_interpreting(program, sources, code_options(options), arguments)
            : start_stepping(program, sources, code_options(options), arguments, kStepLimits, keep);
  }
  return verdict_on(*the_run.compilation);
}

void resume_run(JsonWriter& reply) {
  const codegen::Ending ending = the_run.resume();
  reply.field("wants_input", ending.wants_input);
  if (ending.resume_after) reply.field("resume_after", *ending.resume_after);
  const Sources& sources = the_run.compilation->sources();
  reply.key("run");
  if (the_run.kind == RunKind::InSteps) {
    return record_run(reply, the_run.steps, ending, sources,
                      TokenWindow(the_run.compilation->tokens(), sources));
  }
  frontend::write_ending(reply.begin_object(), ending);
  reply.end();
}

}  // namespace duet::web
