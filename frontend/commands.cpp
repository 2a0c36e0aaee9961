// Runs the command that the command line names. This is the only file in which the compiler meets
// the tools that are built on it, workbench/ and web/.
#include "frontend/commands.h"

#include "frontend/command_line.h"
#include "frontend/views/output.h"
#include "support/assert.h"
#include "web/page.h"
#include "workbench/cli/commands.h"

namespace duet::frontend {
namespace {

ExitStatus emit(const Options& options) {
  switch (options.stage) {
    case Stage::Tokens: return emit_tokens(options);
    case Stage::Ast: return emit_ast(options);
    case Stage::Symbols: return emit_symbols(options);
    case Stage::Checked: return emit_checked(options);
    case Stage::Passes: return emit_passes(options);
    case Stage::Ir:
    case Stage::Asm: return emit_code(options);
  }
  DUET_UNREACHABLE();
}

// `duet grammar` and `duet regex` have a command line of their own.
ExitStatus run_grammar(const Options& options) {
  const auto grammar_options = grammar::parse_command_line(options.program_arguments);
  return grammar_options ? grammar::run(*grammar_options, {web::grammar_page, web::regex_page})
                         : ExitStatus::Success;
}

// The man page and the completions describe the tools' commands too.
ExitStatus describe_commands(const Options& options) {
  std::vector<CommandUsage> commands = command_usages();
  std::ranges::copy(grammar::command_usages(), std::back_inserter(commands));
  switch (options.help_format) {
    case HelpFormat::Text: return help(options);
    case HelpFormat::Man: write_result(options, man_page(commands, DUET_VERSION)); break;
    case HelpFormat::Bash: write_result(options, bash_completions(commands)); break;
    case HelpFormat::Zsh: write_result(options, zsh_completions(commands)); break;
  }
  return ExitStatus::Success;
}

}  // namespace

ExitStatus run_command(const Options& options) {
  switch (options.command) {
    case Command::Check: return check(options);
    case Command::Emit: return emit(options);
    case Command::Compare: return compare(options);
    case Command::Trace: return trace(options);
    case Command::Grammar:
    case Command::Regex: return run_grammar(options);
    case Command::Help: return describe_commands(options);
    case Command::Run: return run(options);
    case Command::Step: return step(options);
    case Command::Build: return build(options);
    case Command::Explain: return web::explain(options);
  }
  DUET_UNREACHABLE();
}

}  // namespace duet::frontend
