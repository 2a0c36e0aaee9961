// The playground's engine: duet without its optimiser and back ends, compiled to WebAssembly.
//
// It talks to the page through files, which Emscripten keeps in memory. The page writes the user's
// text to a file, and to /request the words of a command line, each ended by a zero byte. It then
// calls duet_answer(), and reads the result from standard output, and JSON from /reply and
// /diagnostics. web/playground/protocol.d.ts describes the requests and the reply.
#pragma once

#include <span>
#include <string>

#include "frontend/views/json_writer.h"
#include "support/diagnostics.h"
#include "support/failure.h"

extern "C" void duet_answer();

namespace duet::web {

using Words = std::span<const std::string>;

// Adds to the diagnostics of the reply.
void report(const Diagnostics& diagnostics, const Sources& sources);

// program_requests.cpp. Each takes a file's name and then options. The run-time library's state is
// global, so an instance of the engine can start only one run.
ExitStatus check_program(Words words);
ExitStatus record_program(Words words);
enum class RunKind { Straight, InSteps };
ExitStatus start_run(Words words, RunKind kind);

// Takes the run further, and adds a field to the reply that says how far.
void resume_run(frontend::JsonWriter& reply);

}  // namespace duet::web
