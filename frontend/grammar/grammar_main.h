// `duet grammar`, which has a command line of its own.
#pragma once

namespace duet::frontend {

// argv[0] is "grammar". Returns the exit status, or throws Failure.
int grammar_main(int argc, char** argv);

}  // namespace duet::frontend
