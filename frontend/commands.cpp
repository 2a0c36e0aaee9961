#include "frontend/commands.h"

#include "frontend/grammar/grammar_main.h"

namespace duet::frontend {
namespace {

ExitStatus emit(const Options& options) {
  switch (options.stage) {
    case Stage::Tokens: return emit_tokens(options);
    case Stage::Ast: return emit_ast(options);
    case Stage::Symbols: return emit_symbols(options);
    case Stage::Checked: return emit_checked(options);
    case Stage::Ir:
    case Stage::Asm: break;
  }
  return emit_code(options);
}

}  // namespace

ExitStatus run_command(const Options& options) {
  switch (options.command) {
    case Command::Check: return check(options);
    case Command::Emit: return emit(options);
    case Command::Compare: return compare(options);
    case Command::Trace: return trace(options);
    case Command::Grammar: return grammar_main(options.program_arguments);
    case Command::Help: return help(options);
    case Command::Run: return run(options);
    case Command::Build: return build(options);
    case Command::Explain: break;
  }
  return explain(options);
}

}  // namespace duet::frontend
