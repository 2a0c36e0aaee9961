#include "frontend/commands.h"

#include <algorithm>

#include "frontend/grammar/grammar_main.h"

namespace duet::frontend {
namespace {

int grammar(std::vector<std::string> words) {
  words.insert(words.begin(), "grammar");
  std::vector<char*> argv(words.size());
  std::ranges::transform(words, argv.begin(), [](std::string& word) { return word.data(); });
  return grammar_main(static_cast<int>(argv.size()), argv.data());
}

ExitStatus emit(const Options& options) {
  switch (options.stage) {
    case Stage::Tokens: return emit_tokens(options);
    case Stage::Ast: return emit_ast(options);
    case Stage::Symbols: return emit_symbols(options);
    case Stage::Ir:
    case Stage::Asm: break;
  }
  return emit_code(options);
}

}  // namespace

int run_command(const Options& options) {
  switch (options.command) {
    case Command::Check: return static_cast<int>(check(options));
    case Command::Emit: return static_cast<int>(emit(options));
    case Command::Compare: return static_cast<int>(compare(options));
    case Command::Trace: return static_cast<int>(trace(options));
    case Command::Grammar: return grammar(options.program_arguments);
    case Command::Help: return static_cast<int>(help(options));
    case Command::Run: return static_cast<int>(run(options));
    case Command::Build: return static_cast<int>(build(options));
    case Command::Explain: break;
  }
  return static_cast<int>(explain(options));
}

}  // namespace duet::frontend
