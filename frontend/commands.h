// The commands. Each prints its result and its diagnostics; trouble with files comes as a Failure.
#pragma once

#include "frontend/options.h"
#include "support/failure.h"

namespace duet::frontend {

// commands.cpp, which is part of the executable and not of the library
ExitStatus run_command(const Options& options);

// source_commands.cpp
ExitStatus check(const Options& options);
ExitStatus emit_tokens(const Options& options);
ExitStatus emit_ast(const Options& options);
ExitStatus trace(const Options& options);
ExitStatus compare(const Options& options);

// code_commands.cpp
ExitStatus run(const Options& options);
ExitStatus step(const Options& options);
ExitStatus build(const Options& options);
ExitStatus emit_symbols(const Options& options);
ExitStatus emit_checked(const Options& options);
ExitStatus emit_passes(const Options& options);
ExitStatus emit_code(const Options& options);

// help.cpp
ExitStatus help(const Options& options);

}  // namespace duet::frontend
