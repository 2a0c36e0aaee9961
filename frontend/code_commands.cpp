// The commands that need a checked program. `run` and `build` are the whole compiler: check, lower
// to IR, optimise, and then either run the code in this process or link it.
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "codegen/linker.h"
#include "codegen/module.h"
#include "codegen/stepping.h"
#include "frontend/breakpoints.h"
#include "frontend/commands.h"
#include "frontend/compilation.h"
#include "frontend/views/output.h"
#include "frontend/views/passes.h"
#include "frontend/views/step_changes.h"
#include "frontend/views/steps.h"
#include "frontend/views/symbols.h"
#include "frontend/views/tree.h"
#include "support/diagnostic_text.h"
#include "support/files.h"

namespace duet::frontend {
namespace {

using codegen::Destination;

// Prints the diagnostics, and returns whether there was no error.
bool passes(Compilation& compilation, const Options& options) {
  const bool right = compilation.check();
  print_diagnostics(compilation.diagnostics(), compilation.sources(), options.colour);
  return right;
}

codegen::Options settings(const Options& options, Destination destination, int default_level) {
  return {.destination = destination,
          .optimisation = options.optimisation.value_or(default_level),
          .checks = options.checks,
          .check_unset = options.check_unset,
          .debug_info = options.debug_info,
          .target = options.target,
          .cpu = options.cpu,
          .syntax = options.syntax.value_or(codegen::AssemblySyntax::Att),
          .locations = options.stage == Stage::Asm,
          .time_limit = std::llround(options.time_limit * 1000),
          .memory_limit = std::int64_t{options.memory_limit} << 20};
}

const codegen::Target& target_of(const Options& options) {
  return options.target != nullptr ? *options.target : codegen::host_target();
}

std::vector<std::string> arguments_for_program(const Options& options) {
  std::vector<std::string> arguments = options.program_arguments;
  arguments.insert(arguments.begin(), options.files.front());
  return arguments;
}

// `name` is the routine's own, or has some of its qualifiers: `Swap` and `Quick.Swap` both mean the
// function Sort.Quick.Swap. The main block is Sort.program.
bool denotes(std::string_view name, std::string_view function) {
  const std::string whole = '.' + to_lower(function);
  const std::string wanted = '.' + to_lower(name);
  return whole.ends_with(wanted) || whole == wanted + ".program";
}

std::string full_name(const sema::Routine& routine) {
  return (routine.is_main() ? "" : full_name(*routine.parent) + '.') +
         std::string(routine.spelling);
}

// prog.pas gives prog, beside it.
std::string executable_for(const std::string& source) {
  if (source == "-") return "a.out";
  const std::size_t name = source.find_last_of('/') + 1;
  const std::size_t dot = source.find_last_of('.');
  return dot != std::string::npos && dot > name ? source.substr(0, dot) : source + ".out";
}

}  // namespace

ExitStatus run(const Options& options) {
  if (&target_of(options) != &codegen::host_target()) {
    throw Failure(
        ExitStatus::BadUsage,
        fmt::format("this machine is {}, and cannot run code for {}; 'duet build "
                    "--target={}' makes an executable for an emulator such as QEMU",
                    codegen::host_target().name, options.target->name, options.target->name));
  }
  Compilation compilation(options, options.files.front());
  // A script that reads the first line of stderr wants the run-time error there, if there is one.
  const bool right = compilation.check();
  std::string warnings;
  if (right && isatty(STDERR_FILENO) == 0) {
    warnings = to_text(compilation.diagnostics(), compilation.sources(),
                       options.colour == ColourChoice::Always ? Colour::On : Colour::Off);
  } else {
    print_diagnostics(compilation.diagnostics(), compilation.sources(), options.colour);
  }
  if (!right) return ExitStatus::WrongInput;
  const codegen::Options chosen = settings(options, Destination::Jit, 1);
  if (options.interpret) {
    const codegen::Ending ending = codegen::interpret(*compilation.program(), compilation.sources(),
                                                      chosen, arguments_for_program(options));
    write_error_output(ending.error + warnings);
    return static_cast<ExitStatus>(ending.status.value_or(0));
  }
  codegen::Module module(*compilation.program(), compilation.sources(), chosen);
  std::move(module).run(arguments_for_program(options), warnings);
}

ExitStatus step(const Options& options) {
  constexpr std::size_t kMaxBytes = std::size_t{64} << 20;
  Compilation compilation(options, options.files.front());
  const Sources& sources = compilation.sources();
  for (const SourceFile& file : sources.files()) refuse_overwriting(file.path, options.output);
  if (!passes(compilation, options)) return ExitStatus::WrongInput;

  codegen::StepLimits limits{
      .steps = static_cast<std::size_t>(options.max_steps),
      .bytes = kMaxBytes,
      .breakpoints = find_breakpoints(options.breakpoints, *compilation.program(), sources),
      .skipped = static_cast<std::size_t>(options.max_skipped),
      .lists_parts = options.only_changes};

  // Text is shown as it comes, for a person who is typing the program's input.
  const bool is_json = options.format == Format::Json;
  const bool is_live = !is_json && options.output.empty();
  if (is_live && isatty(STDIN_FILENO) != 0) {
    limits.show_prompt = [&](std::string_view printed) {
      write_result(options, output_as_text(printed));
    };
  }
  std::string text;
  std::string output;
  codegen::Snapshot before;
  JsonWriter json;
  json.begin_object().key("steps").begin_array();
  const auto show = [&](codegen::Snapshot step) {
    output += step.printed;
    if (is_json) {
      options.only_changes ? write_changes(json, before, step, sources)
                           : write_step(json, step, sources);
    } else {
      text += options.only_changes ? changes_as_text(before, step, sources)
                                   : step_as_text(step, sources);
    }
    if (is_live) write_result(options, std::exchange(text, {}));
    before = std::move(step);
  };
  const codegen::Ending ending =
      codegen::step_through(*compilation.program(), sources, settings(options, Destination::Jit, 0),
                            arguments_for_program(options), limits, show);
  write_ending(json.end().field("output", output + ending.printed), ending);
  write_result(options, is_json ? std::move(json).finish() : text + ending_as_text(ending),
               sources);
  write_error_output(ending.error);
  if (before.number == 0 && !limits.breakpoints.empty())
    write_error_output("duet: note: no breakpoint was reached\n");
  return static_cast<ExitStatus>(ending.status.value_or(0));
}

ExitStatus build(const Options& options) {
  Compilation compilation(options, options.files.front());
  const std::string output =
      options.output.empty() ? executable_for(options.files.front()) : options.output;
  for (const SourceFile& file : compilation.sources().files())
    refuse_overwriting(file.path, output);
  if (!passes(compilation, options)) return ExitStatus::WrongInput;
  // Optimised code is hard to follow in a debugger.
  codegen::Module module(*compilation.program(), compilation.sources(),
                         settings(options, Destination::Executable, options.debug_info ? 0 : 2));
  write_file(output,
             codegen::link_with_runtime(std::move(module).object_files(), target_of(options)),
             FileMode::Executable);
  return ExitStatus::Success;
}

ExitStatus emit_symbols(const Options& options) {
  require_format(options, "symbols", {Format::Text, Format::Json});
  Compilation compilation(options, options.files.front());
  if (!passes(compilation, options)) return ExitStatus::WrongInput;
  const Sources& sources = compilation.sources();
  if (options.format == Format::Text) {
    write_result(options, symbols_as_text(*compilation.program(), sources), sources);
  } else {
    JsonWriter json;
    write_symbols(json.begin_object().key("blocks"), *compilation.program(), sources);
    write_result(options, std::move(json).finish(), sources);
  }
  return ExitStatus::Success;
}

ExitStatus emit_checked(const Options& options) {
  Compilation compilation(options, options.files.front());
  if (!passes(compilation, options)) return ExitStatus::WrongInput;
  const Sources& sources = compilation.sources();
  write_result(options, tree_as(options.format, *compilation.program(), sources), sources);
  return ExitStatus::Success;
}

ExitStatus emit_passes(const Options& options) {
  constexpr std::size_t kMaxLines = 1'000'000;
  require_format(options, "passes", {Format::Text, Format::Json});
  Compilation compilation(options, options.files.front());
  if (!passes(compilation, options)) return ExitStatus::WrongInput;
  const sema::Program& program = *compilation.program();
  const auto is_wanted = [&](std::string_view function) {
    return options.routine.empty() || denotes(options.routine, function);
  };
  if (std::ranges::none_of(program.routines, [&](const sema::Routine& routine) {
        return is_wanted(full_name(routine) + (routine.is_main() ? ".program" : ""));
      }))
    throw Failure(ExitStatus::BadUsage,
                  fmt::format("the program has no routine '{}'", options.routine));
  const codegen::PassHistory history =
      codegen::Module(program, compilation.sources(), settings(options, Destination::Text, 2))
          .passes(is_wanted, kMaxLines);
  const auto view = options.format == Format::Json ? passes_as_json : passes_as_text;
  write_result(options, view(history), compilation.sources());
  return ExitStatus::Success;
}

ExitStatus emit_code(const Options& options) {
  require_format(options, options.stage == Stage::Ir ? "IR" : "assembly", {Format::Text});
  if (options.syntax && target_of(options).name != "x86-64") {
    throw Failure(
        ExitStatus::BadUsage,
        fmt::format("{} has only one syntax for assembly; --syntax is for --target=x86-64",
                    target_of(options).name));
  }
  Compilation compilation(options, options.files.front());
  if (!passes(compilation, options)) return ExitStatus::WrongInput;
  codegen::Module module(*compilation.program(), compilation.sources(),
                         settings(options, Destination::Text, 0));
  module.verify();
  module.optimise();
  const Sources& sources = compilation.sources();
  const auto directives =
      options.directives ? codegen::Directives::Keep : codegen::Directives::Omit;
  write_result(
      options,
      options.stage == Stage::Ir ? module.ir() : std::move(module).assembly(sources, directives),
      sources);
  return ExitStatus::Success;
}

}  // namespace duet::frontend
