// The duet executable: reads the command line, runs the command, and turns a failure into a message
// and an exit status.
#include <csignal>
#include <cstdio>
#include <exception>
#include <new>
#include <string>
#include <vector>

#include "frontend/command_line.h"
#include "frontend/commands.h"
#include "support/failure.h"
#include "support/large_stack.h"

namespace {

int fail(duet::ExitStatus status, const char* prefix, const char* message) {
  std::fprintf(stderr, "duet: %s: %s\n", prefix, message);
  return static_cast<int>(status);
}

// Under a name such as duet-bison, duet is that command, for builds that want a tool of one word.
std::vector<std::string> words_of(int argc, char** argv) {
  std::vector<std::string> words(argv + 1, argv + argc);
  for (const char* tool : {"bison", "yacc"}) {
    if (std::string_view(argv[0]).ends_with(tool)) words.emplace(words.begin(), tool);
  }
  return words;
}

}  // namespace

int main(int argc, char** argv) {
  using duet::ExitStatus;
  std::signal(SIGXFSZ, SIG_IGN);  // to pass `ulimit -f` is then a failed write like any other
  try {
    ExitStatus status = ExitStatus::Success;
    if (const auto options = duet::frontend::parse_command_line(words_of(argc, argv))) {
      duet::run_on_large_stack([&] { status = duet::frontend::run_command(*options); });
    }
    return static_cast<int>(status);
  } catch (const duet::Failure& failure) {
    return fail(failure.status(), "error", failure.what());
  } catch (const std::bad_alloc&) {
    return fail(ExitStatus::InternalError, "error", "out of memory");
  } catch (const std::exception& error) {
    return fail(ExitStatus::InternalError, "internal error", error.what());
  }
}
