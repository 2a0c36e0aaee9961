#include "codegen/linker.h"

#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"

namespace duet::embedded {
std::string_view runtime_archive();
}

namespace duet::codegen {

std::string link_with_runtime(std::string_view object_code) {
  const TemporaryFolder folder;
  const std::string object = folder.file("program.o");
  const std::string runtime = folder.file("runtime.a");
  const std::string executable = folder.file("program");
  write_file(object, object_code);
  write_file(runtime, embedded::runtime_archive());
  const std::optional<ProcessResult> linked =
      run_process({"cc", "-no-pie", "-Wl,--gc-sections", "-o", executable, object, runtime, "-lm"});
  if (!linked) {
    throw Failure(ExitStatus::BadUsage,
                  "'build' links with 'cc', which is not installed; install gcc and libc6-dev, or "
                  "use 'duet run'");
  }
  if (linked->status != 0)
    throw Failure(ExitStatus::InternalError, "the linker failed:\n" + linked->errors);
  return read_file(executable);
}

}  // namespace duet::codegen
