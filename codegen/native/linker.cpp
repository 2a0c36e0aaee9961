// Linking, for `duet build`: the system's compiler joins the object files with the run-time
// library.
//
// duet carries that library twice: compiled for the host, and as source. For another target the
// cross compiler compiles the source when it is first needed, and the result is kept in the user's
// cache. So nobody needs a cross compiler to build duet itself.
#include "codegen/linker.h"

#include <fmt/format.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/xxhash.h>

#include <filesystem>

#include "codegen/native/target_machine.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/process.h"

namespace duet::embedded {
std::string_view runtime_archive();
std::string_view runtime_sources();
}  // namespace duet::embedded

namespace duet::codegen {
namespace {

namespace fs = std::filesystem;

void run_compiler(const Target& target, std::vector<std::string> arguments) {
  const bool is_host = &target == &host_target();
  const std::string compiler(is_host ? "cc" : target.cross_compiler);
  arguments.insert(arguments.begin(), compiler);
  const std::optional<ProcessResult> result = run_process(arguments);
  if (!result) {
    throw Failure(ExitStatus::BadUsage,
                  is_host ? "'build' links with 'cc', which is not installed; install gcc and "
                            "libc6-dev, or use 'duet run'"
                          : fmt::format("'build --target={}' links with '{}', which is not "
                                        "installed; on Debian and Ubuntu its package is {}",
                                        target.name, compiler, target.package));
  }
  require_success(compiler, *result);
}

// The sources are embedded as a path and a text by turns, each ended by a zero byte.
std::string cross_compile_runtime(const Target& target) {
  const TemporaryFolder folder;
  std::string includes;
  for (llvm::StringRef rest = embedded::runtime_sources(); !rest.empty();) {
    const auto [path, after_path] = rest.split('\0');
    const auto [text, after_text] = after_path.split('\0');
    folder.write(path, text);
    if (path.ends_with(".cpp")) includes += fmt::format("#include \"{}\"\n", path.str());
    rest = after_text;
  }
  run_compiler(target, {"@" + folder.file("codegen/runtime/flags.txt"), "-I", folder.path(), "-c",
                        folder.write("runtime.cpp", includes), "-o", folder.file("runtime.o")});
  return read_file(folder.file("runtime.o"));
}

// A cache that cannot be used costs only time. An entry ends with a hash of what comes before, so
// one that has been damaged is made again.
std::string cross_runtime(const Target& target) {
  const auto hash = [](std::string_view bytes) {
    return fmt::format("{:016x}", llvm::xxh3_64bits(llvm::StringRef(bytes)));
  };
  llvm::SmallString<128> cache;
  if (!llvm::sys::path::cache_directory(cache)) return cross_compile_runtime(target);
  const std::string version = hash(embedded::runtime_sources());
  const fs::path path = fmt::format("{}/duet/runtime-{}-{}", cache.c_str(), target.name, version);
  std::error_code ignored;
  if (fs::is_regular_file(path, ignored)) {
    const std::string entry = read_file(path);
    std::string object = entry.substr(0, entry.size() - version.size());
    if (entry == object + hash(object)) return object;
  }
  std::string object = cross_compile_runtime(target);
  fs::create_directories(path.parent_path(), ignored);
  try {
    write_file(path, object + hash(object));
  } catch (const Failure&) {
    return object;
  }
  return object;
}

// A static executable runs under an emulator with none of the target's libraries installed.
std::vector<std::string> linker_options(const Target& target) {
  if (&target != &host_target()) return {"-static", "-Wl,--gc-sections"};
  if (triple_of(target).isOSDarwin()) return {"-Wl,-dead_strip"};
  return {"-no-pie", "-static-libgcc", "-Wl,--gc-sections"};
}

}  // namespace

std::string link_with_runtime(const std::vector<std::string>& object_files, const Target& target) {
  const TemporaryFolder folder;
  std::vector<std::string> arguments = linker_options(target);
  const auto add = [&](const std::string& name, std::string_view bytes) {
    arguments.push_back(folder.write(name, bytes));
  };
  for (std::size_t i = 0; i < object_files.size(); ++i)
    add(fmt::format("program{}.o", i), object_files[i]);
  if (&target == &host_target()) {
    add("runtime.a", embedded::runtime_archive());
  } else {
    add("runtime.o", cross_runtime(target));
  }
  arguments.insert(arguments.end(), {"-lm", "-pthread", "-o", folder.file("program")});
  run_compiler(target, std::move(arguments));
  return read_file(folder.file("program"));
}

}  // namespace duet::codegen
