// Linking, for `duet build`: the system's C compiler joins the object files with the runtime's
// archive, of which duet carries a copy inside itself.
#include "codegen/linker.h"

#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"

namespace duet::embedded {
std::string_view runtime_archive();
}

namespace duet::codegen {

std::string link_with_runtime(const std::vector<std::string>& object_files) {
  const TemporaryFolder folder;
  const std::string executable = folder.file("program");
  std::vector<std::string> command{"cc", "-no-pie", "-Wl,--gc-sections", "-o", executable};
  const auto add = [&](const std::string& name, std::string_view bytes) {
    write_file(command.emplace_back(folder.file(name)), bytes);
  };
  for (std::size_t i = 0; i < object_files.size(); ++i)
    add("program" + std::to_string(i) + ".o", object_files[i]);
  add("runtime.a", embedded::runtime_archive());
  command.emplace_back("-lm");
  const std::optional<ProcessResult> linked = run_process(command);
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
