// Naming, opening and closing files, and I/O errors.
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <initializer_list>

#include "codegen/runtime/counted.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/signals.h"
#include "support/system.h"

namespace duet::runtime {

int io_result;

namespace {

using Mode = File::Mode;

constexpr const char* kStandardNames[] = {"the input", "the output", "the error output"};

File* newest_file;
File* input_file;
char waiting_message[512];

char* copy_of(const char* text, Int length, CallSite site) {
  char* copy = static_cast<char*>(reallocate(nullptr, length + 1, site));
  if (length > 0) std::memcpy(copy, text, length);
  copy[length] = 0;
  return copy;
}

// Checked I/O reports an error that unchecked I/O left waiting, as in Free Pascal.
bool may_proceed(CallSite site) {
  if (io_result != 0 && static_cast<Int>(site) > 0) {
    fail(site, io_result, "%s; that was under {$I-}, and 'ioresult' was not asked",
         waiting_message);
  }
  return io_result == 0;
}

void system_error(CallSite site, const char* action, const char* name) {
  const IoError error = errno == ENOENT || errno == ENAMETOOLONG ? IoError::NotFound
                        : errno == EMFILE || errno == ENFILE     ? IoError::TooManyFiles
                        : errno == ENOSPC                        ? IoError::Write
                                                                 : IoError::AccessDenied;
  io_error(site, error, "cannot %s '%s': %s", action, name, std::strerror(errno));
}

bool flush(File& file, CallSite site) {
  if (file.mode == Mode::Closed) return true;
  if (file.component_size > 0) return flush_window(file, site);
  return file.mode != Mode::Writing || file.descriptor < 0 || flush_text(file, site);
}

void close_file(File& file, CallSite site) {
  flush(file, site);
  const CriticalSection critical_section;
  if (file.mode != Mode::Closed && !file.standard) close(file.descriptor);
  file.mode = Mode::Closed;
  file.next = file.read_end = file.write_end = file.data;
}

void start(File& file, Mode mode, int descriptor, Int component_size, CallSite site) {
  const CriticalSection critical_section;
  struct stat status{};
  fstat(descriptor, &status);
  file.device = status.st_dev;
  file.inode = status.st_ino;
  file.shared = false;
  for (File* other = newest_file; other != nullptr; other = other->older) {
    if (other != &file && other->mode != Mode::Closed && other->device == file.device &&
        other->inode == file.inode)
      file.shared = other->shared = true;
  }
  start_text(file, component_size == 0 ? mode : Mode::Both, descriptor, site);
  if (component_size == 0) return;
  file.mode = program.standard_files ? mode : Mode::Both;
  file.component_size = component_size;
  file.bytes = status.st_size;
  file.position = file.window_start = file.window_bytes = 0;
}

// A file with no name lives only as long as its descriptor, so it is rewound and not reopened.
void open_temporary(File& file, Mode mode, Int component_size, CallSite site) {
  if (file.mode == Mode::Closed && mode == Mode::Reading) {
    if (file.variable == nullptr) {
      io_error(site, IoError::NotOpen, "this file has never been written, so it cannot be reset");
    } else {
      io_error(site, IoError::NotAssigned, "no argument on the command line names the file '%s'",
               file.variable);
    }
    return;
  }
  if (!flush(file, site)) return;
  const int descriptor = file.mode == Mode::Closed ? os::open_anonymous_file() : file.descriptor;
  if (descriptor < 0 || (mode == Mode::Writing && ftruncate(descriptor, 0) != 0)) {
    return system_error(site, "create", "a temporary file");
  }
  lseek(descriptor, 0, SEEK_SET);
  file.temporary = true;
  start(file, mode, descriptor, component_size, site);
}

void open_file(File** variable, Mode mode, int flags, Int component_size, CallSite site) {
  if (!may_proceed(site)) return;
  File& file = file_at(variable, site);
  leave_component(file, site);
  if (file.standard && file.mode == mode) return;
  if (file.standard && program.standard_files) {
    io_error(site, IoError::AccessDenied, "%s cannot be %s", describe(file),
             mode == Mode::Reading ? "reset" : "rewritten");
    return;
  }
  if (file.name == nullptr && program.standard_files)
    return open_temporary(file, mode, component_size, site);
  if (file.name == nullptr) {
    io_error(site, IoError::NotAssigned, "this file has no name: call 'assign' first");
    return;
  }
  close_file(file, site);
  // Free Pascal does not buffer typed files, so what one variable has written another can read.
  for (File* other = newest_file; other != nullptr; other = other->older) {
    if (other->component_size > 0) flush(*other, other->site);
  }
  file.standard = file.name[0] == 0 && component_size == 0;
  if (file.standard) {
    flush_standard_output();
    return start_text(file, mode, mode == Mode::Reading ? STDIN_FILENO : STDOUT_FILENO, site);
  }
  const int access = mode == Mode::Reading ? O_RDONLY : O_WRONLY;
  int descriptor =
      open(file.name, flags | O_CLOEXEC | (component_size > 0 ? O_RDWR : access), 0666);
  if (descriptor < 0 && component_size > 0)
    descriptor = open(file.name, flags | O_CLOEXEC | access, 0666);
  if (descriptor < 0)
    return system_error(site, (flags & O_CREAT) != 0 ? "create" : "open", file.name);
  start(file, mode, descriptor, component_size, site);
}

const char* name_for(File** variable, CallSite site) {
  if (!may_proceed(site)) return nullptr;
  const File& file = file_at(variable, site);
  if (file.name == nullptr)
    return io_error(site, IoError::NotAssigned, "this file has no name: call 'assign' first");
  if (file.mode != Mode::Closed)
    return io_error(site, IoError::NotAssigned, "%s is still open: close it first", describe(file));
  return file.name;
}

}  // namespace

std::nullptr_t io_error(CallSite site, IoError error, const char* format, ...) {
  va_list arguments;
  va_start(arguments, format);
  std::vsnprintf(waiting_message, sizeof waiting_message, format, arguments);
  va_end(arguments);
  if (static_cast<Int>(site) >= 0) fail(site, static_cast<int>(error), "%s", waiting_message);
  io_result = static_cast<int>(error);
  return nullptr;
}

File& file_at(File** variable, CallSite site) {
  if (*variable != nullptr) return **variable;
  const CriticalSection critical_section;
  File* file = *variable = reinterpret_cast<File*>(new_counted(1, sizeof(File), true, site));
  file->older = newest_file;
  if (newest_file != nullptr) newest_file->newer = file;
  return *(newest_file = file);
}

File* file_with_buffer(const void* address) {
  for (File* file = newest_file; file != nullptr; file = file->older) {
    const auto offset = reinterpret_cast<std::uintptr_t>(address) -
                        reinterpret_cast<std::uintptr_t>(file->component);
    if (offset < static_cast<std::uintptr_t>(file->component_capacity)) return file;
  }
  return nullptr;
}

const char* describe(const File& file) {
  static char text[300];
  if (file.standard && file.mode != Mode::Closed) return kStandardNames[file.descriptor];
  if (file.name == nullptr || file.name[0] == 0) return "the file";
  std::snprintf(text, sizeof text, "the file '%s'", file.name);
  return text;
}

File* opened_for(File** variable, Mode use, CallSite site) {
  if (!may_proceed(site)) return nullptr;
  File& file = file_at(variable, site);
  file.site = site;
  if (file.mode == Mode::Closed) {
    return io_error(site, IoError::NotOpen, "%s is not open: call '%s' first", describe(file),
                    use == Mode::Writing ? "rewrite" : "reset");
  }
  if (file.mode == use || file.mode == Mode::Both || use == Mode::Both) return &file;
  return use == Mode::Reading
             ? io_error(site, IoError::NotReading, "%s is open for writing, so it cannot be read",
                        describe(file))
             : io_error(site, IoError::NotWriting,
                        "%s is open for reading, so it cannot be written", describe(file));
}

void start_text(File& file, Mode mode, int descriptor, CallSite site) {
  const CriticalSection critical_section;
  if (file.data == nullptr)
    file.data = static_cast<char*>(reallocate(nullptr, File::kBufferBytes, site));
  file.mode = mode;
  file.descriptor = descriptor;
  file.site = site;
  file.unbuffered = mode == Mode::Writing &&
                    (descriptor == STDERR_FILENO || (descriptor >= 0 && is_terminal(descriptor)));
  file.ended = file.pending_return = false;
  file.last = '\n';
  file.next = file.read_end = file.write_end = file.data;
  if (mode == Mode::Writing && !file.unbuffered) file.write_end += File::kBufferBytes;
}

void destroy(File& file) {
  close_file(file, file.site);
  const CriticalSection critical_section;
  (file.newer != nullptr ? file.newer->older : newest_file) = file.older;
  if (file.older != nullptr) file.older->newer = file.newer;
  if (input_file == &file) input_file = nullptr;
  duet_cancel_references(file.component, file.component_capacity);
  for (char* block : {file.data, file.name, file.component}) std::free(block);
}

void flush_all_files(bool report_errors) {
  for (File* file = newest_file; file != nullptr; file = file->older) {
    const Int place = std::abs(static_cast<Int>(file->site));
    flush(*file, CallSite{report_errors ? place : -1});
  }
}

void flush_standard_output() {
  for (File* file = newest_file; file != nullptr; file = file->older) {
    if (file->standard) flush(*file, file->site);
  }
}

File& standard_input() {
  static File* own;
  if (input_file == nullptr || input_file->mode != Mode::Reading || !input_file->standard) {
    if (own == nullptr) duet_open_standard(&own, STDIN_FILENO, CallSite{});
    input_file = own;
  }
  return *input_file;
}

void duet_open_standard(File** variable, Int descriptor, CallSite site) {
  File& file = file_at(variable, site);
  file.standard = true;
  file.name = copy_of("", 0, site);
  start_text(file, descriptor == STDIN_FILENO ? Mode::Reading : Mode::Writing,
             static_cast<int>(descriptor), site);
  if (descriptor == STDIN_FILENO) input_file = &file;
}

void duet_bind_file(File** variable, Int position, const char* name, Int length, CallSite site) {
  if (position >= program.argument_count) {
    file_at(variable, site).variable = copy_of(name, length, site);
  } else {
    duet_assign(variable, program.arguments[position],
                static_cast<Int>(std::strlen(program.arguments[position])), site);
  }
}

void duet_assign(File** variable, const char* name, Int length, CallSite site) {
  File& file = file_at(variable, site);
  close_file(file, site);
  std::free(file.name);
  file.name = copy_of(name, length, site);
  file.standard = false;
}

void duet_reset(File** variable, Int component_size, CallSite site) {
  open_file(variable, Mode::Reading, 0, component_size, site);
}

void duet_rewrite(File** variable, Int component_size, CallSite site) {
  open_file(variable, Mode::Writing, O_CREAT | O_TRUNC, component_size, site);
}

void duet_append(File** variable, CallSite site) {
  open_file(variable, Mode::Writing, O_APPEND, 0, site);
}

void duet_close(File** variable, CallSite site) {
  if (File* file = opened_for(variable, Mode::Both, site)) close_file(*file, site);
}

void duet_erase(File** variable, CallSite site) {
  const char* name = name_for(variable, site);
  if (name != nullptr && unlink(name) != 0) system_error(site, "erase", name);
}

void duet_rename(File** variable, const char* new_name, Int length, CallSite site) {
  const char* name = name_for(variable, site);
  if (name == nullptr) return;
  char* target = copy_of(new_name, length, site);
  if (std::rename(name, target) == 0) {
    duet_assign(variable, new_name, length, site);
  } else {
    system_error(site, "rename", name);
  }
  std::free(target);
}

Int duet_fileexists(const char* name, Int length, CallSite site) {
  char* path = copy_of(name, length, site);
  struct stat status{};
  const bool exists = stat(path, &status) == 0 && !S_ISDIR(status.st_mode);
  std::free(path);
  return exists ? 1 : 0;
}

Int duet_ioresult() {
  const int result = io_result;
  io_result = 0;
  return result;
}

}  // namespace duet::runtime
