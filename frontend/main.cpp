// The duet executable: reads the command line, runs the command, and turns a failure into a message
// and an exit status.
#include <csignal>
#include <cstdio>
#include <exception>
#include <new>

#include "frontend/command_line.h"
#include "frontend/commands.h"
#include "support/failure.h"
#include "support/large_stack.h"

namespace {

int fail(duet::ExitStatus status, const char* prefix, const char* message) {
  std::fprintf(stderr, "duet: %s: %s\n", prefix, message);
  return static_cast<int>(status);
}

}  // namespace

int main(int argc, char** argv) {
  using duet::ExitStatus;
  std::signal(SIGXFSZ, SIG_IGN);  // to pass `ulimit -f` is then a failed write like any other
  try {
    ExitStatus status = ExitStatus::Success;
    if (const auto options = duet::frontend::parse_command_line({argv + 1, argv + argc})) {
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
