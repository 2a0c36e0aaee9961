// The commands that stop before code generation: `check`, `trace`, `compare`, and `emit` of the
// tokens and the syntax tree.
#include <algorithm>

#include "frontend/commands.h"
#include "frontend/compilation.h"
#include "frontend/views/comparison.h"
#include "frontend/views/diagnostics.h"
#include "frontend/views/output.h"
#include "frontend/views/tokens.h"
#include "frontend/views/trace.h"
#include "frontend/views/tree.h"
#include "support/files.h"

namespace duet::frontend {
namespace {

// Prints the diagnostics, and returns the status that they call for.
ExitStatus finish(const Options& options, const Compilation& compilation) {
  print_diagnostics(compilation.diagnostics(), compilation.sources(), options.colour);
  return compilation.diagnostics().has_errors() ? ExitStatus::WrongInput : ExitStatus::Success;
}

// One unreadable file does not stop the others. Returns the gravest status of all.
template <class Work, class Refused>
ExitStatus for_each_file(const Options& options, Work work, Refused refused) {
  ExitStatus status = ExitStatus::Success;
  for (const std::string& path : options.files) {
    try {
      Compilation compilation(options, path);
      status = std::max(status, work(compilation));
    } catch (const Failure& failure) {
      print_failure(failure);
      refused(path, failure);
      status = std::max(status, failure.status());
    }
  }
  return status;
}

}  // namespace

ExitStatus check(const Options& options) {
  CheckReport report;
  const ExitStatus status = for_each_file(
      options,
      [&](Compilation& compilation) {
        const bool right = compilation.check_only();
        if (options.format == Format::Text) return finish(options, compilation);
        report.add(compilation.diagnostics(), compilation.sources());
        return right ? ExitStatus::Success : ExitStatus::WrongInput;
      },
      [&](const std::string& path, const Failure& failure) { report.add(path, failure); });
  if (options.format == Format::Json) write_result(options, std::move(report).json());
  return status;
}

ExitStatus emit_tokens(const Options& options) {
  require_format(options, "tokens", {Format::Text, Format::Json});
  const Compilation compilation(options, options.files.front());
  const auto view = options.format == Format::Json ? tokens_as_json : tokens_as_text;
  if (!compilation.diagnostics().has_errors() || options.output.empty()) {
    write_result(options, view(compilation.tokens(), compilation.sources()), compilation.sources());
  }
  return finish(options, compilation);
}

ExitStatus emit_ast(const Options& options) {
  Compilation compilation(options, options.files.front());
  const ast::Program* tree = compilation.parse();
  const ExitStatus status = finish(options, compilation);
  if (status != ExitStatus::Success) return status;
  write_result(options, tree_as(options.format, *tree, compilation.names(), compilation.sources()),
               compilation.sources());
  return status;
}

ExitStatus trace(const Options& options) {
  Compilation compilation(options, options.files.front());
  parser::Input input = compilation.parser_input();
  input.goal = parser::guess_goal(compilation.tokens());
  parser::Trace steps(kMaxStepsShown);
  const parser::Outcome outcome =
      parser::parse(options.parser, input, compilation.arena(), compilation.diagnostics(), &steps);
  const auto view = options.format == Format::Json ? trace_as_json : trace_as_text;
  write_result(options, view(options.parser, input, steps, outcome), compilation.sources());
  compilation.diagnostics().sort_by_place();
  return finish(options, compilation);
}

ExitStatus compare(const Options& options) {
  ComparisonReport report(options.format);
  std::vector<std::string> files_read;
  const ExitStatus status = for_each_file(
      options,
      [&](Compilation& compilation) {
        const parser::Input input = compilation.parser_input();
        for (const SourceFile& file : input.sources.files()) files_read.push_back(file.path);
        const parser::Comparison comparison =
            parser::compare(input, compilation.arena(), compilation.diagnostics());
        report.add(input, comparison);
        if (comparison.disagreement) return ExitStatus::InternalError;
        return comparison.attempts[0].diagnostics.has_errors() ? ExitStatus::WrongInput
                                                               : ExitStatus::Success;
      },
      [&](const std::string& path, const Failure& failure) { report.add(path, failure); });
  for (const std::string& path : files_read) refuse_overwriting(path, options.output);
  write_result(options, std::move(report).finish());
  return status;
}

}  // namespace duet::frontend
