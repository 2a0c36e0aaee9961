// Files as sequences of components: typed files, and the buffer variable of any file.
//
// A typed file is its components' bytes one after another, with no header, as in Free Pascal.
// Input is lazy: f^ is loaded when the program looks at it, not when the file moves.
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cinttypes>
#include <cstring>

#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/signals.h"

namespace duet::runtime {
namespace {

using Mode = File::Mode;

Int components_in(File& file) {
  struct stat status{};
  if (file.shared && fstat(file.descriptor, &status) == 0) file.bytes = status.st_size;
  return file.bytes / file.component_size;
}

bool at_end(File& file) { return file.position >= components_in(file); }

char* component_of(File& file, Int size, CallSite site) {
  if (size > file.component_capacity) {
    file.component = static_cast<char*>(reallocate(file.component, size, site));
    file.component_capacity = size;
    std::memset(file.component, 0, size);
  }
  return file.component;
}

// Moves the window, if need be, so that it holds `offset` or ends just before it.
bool seek_window(File& file, Int offset, bool writing, CallSite site) {
  const Int inside = offset - file.window_start;
  if (inside >= 0 && inside < std::min(file.window_bytes + (writing ? 1 : 0), File::kBufferBytes))
    return true;
  if (!flush_window(file, site)) return false;
  // A jump suggests more of them, for which a full window would be wasted.
  const Int wanted = inside == file.window_bytes && !file.shared ? File::kBufferBytes : 4096;
  file.window_start = offset;
  file.window_bytes =
      writing ? 0 : std::max<Int>(pread(file.descriptor, file.data, wanted, offset), 0);
  if (writing || file.window_bytes > 0) return true;
  io_error(site, IoError::Read, "cannot read %s", describe(file));
  return false;
}

// Copies the buffer variable to or from the file, at its position.
void transfer(File& file, bool writing, CallSite site) {
  const CriticalSection critical_section;
  if (file.shared) file.window_bytes = 0;
  Int offset = file.position * file.component_size;
  for (Int done = 0; done < file.component_size && seek_window(file, offset, writing, site);) {
    const Int inside = offset - file.window_start;
    const Int count = std::min(file.component_size - done,
                               (writing ? File::kBufferBytes : file.window_bytes) - inside);
    if (writing) {
      std::memcpy(file.data + inside, file.component + done, count);
      file.window_bytes = std::max(file.window_bytes, inside + count);
      file.window_changed = true;
      file.bytes = std::max(file.bytes, offset + count);
    } else {
      std::memcpy(file.component + done, file.data + inside, count);
    }
    done += count;
    offset += count;
  }
  if (file.shared) flush_window(file, site);
}

void load(File& file, Int size, CallSite site) {
  const bool readable = file.mode == Mode::Reading || file.mode == Mode::Both;
  bool loaded = false;
  if (readable && file.component_size > 0) {
    loaded = !at_end(file);
    if (loaded) transfer(file, false, site);
  } else if (const int c = readable ? peek(file, site) : -1; c >= 0) {
    *file.component = static_cast<char>(c == '\n' ? ' ' : c);
    loaded = true;
  }
  if (program.defined_flags == nullptr) return;
  if (!loaded) {
    std::memset(file.component, kUndefinedByte, size);
  } else if (!file.temporary) {
    duet_note_defined(file.component, size);
  }
}

}  // namespace

bool flush_window(File& file, CallSite site) {
  if (!file.window_changed) return true;
  const CriticalSection critical_section;
  file.window_changed = false;
  lseek(file.descriptor, file.window_start, SEEK_SET);
  if (write_all(file.descriptor, file.data, file.window_bytes)) return true;
  io_error(site, errno == EBADF ? IoError::AccessDenied : IoError::Write, "cannot write to %s: %s",
           describe(file), errno == EBADF ? "it is read-only" : std::strerror(errno));
  return false;
}

void leave_component(File& file, CallSite site) {
  if (file.component_current && program.annex_d_checks &&
      duet_is_referenced(file.component, file.component_capacity) != 0)
    fail(site, 201, "the file changes while a 'with' or a 'var' parameter refers to its buffer");
  file.component_current = false;
}

void* duet_buffer(File** variable, Int size, CallSite site) {
  File& file = file_at(variable, site);
  char* component = component_of(file, size, site);
  if (!file.component_current) load(file, size, site);
  file.component_current = true;
  return component;
}

// A reference or a pointer looks at f^ without naming it, and then the load that was put off is
// due.
void duet_refresh_buffer(const void* address, CallSite site) {
  if (File* file = file_with_buffer(address)) duet_buffer(&file, file->component_capacity, site);
}

void* duet_read_component(File** variable, Int size, CallSite site) {
  if (opened_for(variable, Mode::Reading, site) == nullptr)
    return component_of(file_at(variable, site), size, site);
  void* component = duet_buffer(variable, size, site);
  duet_get(variable, site);
  return component;
}

void* duet_blank_component(File** variable, Int size, CallSite site) {
  File& file = file_at(variable, site);
  file.component_current = true;
  return component_of(file, size, site);
}

void duet_get(File** variable, CallSite site) {
  File* file = opened_for(variable, Mode::Reading, site);
  if (file == nullptr) return;
  leave_component(*file, site);
  if (file->component_size > 0 ? at_end(*file) : peek(*file, site) < 0)
    return fail_at_end(*file, site);
  if (file->component_size > 0) {
    ++file->position;
  } else {
    ++file->next;
  }
}

void duet_put(File** variable, CallSite site) {
  File* file = opened_for(variable, Mode::Writing, site);
  if (file == nullptr) return;
  if (!file->component_current && program.annex_d_checks) {
    fail(site, 201, "'put' needs a value in the file's buffer variable, and it has none");
  }
  const char* component = component_of(*file, std::max<Int>(file->component_size, 1), site);
  leave_component(*file, site);
  if (file->component_size == 0) return duet_write_char(variable, *component, kNotGiven, site);
  transfer(*file, true, site);
  ++file->position;
}

Int duet_eof(File** variable, CallSite site) {
  if (const File* file = *variable;
      file != nullptr && file->next < file->read_end && io_result == 0)
    return 0;
  File* file = opened_for(variable, program.standard_files ? Mode::Both : Mode::Reading, site);
  if (file == nullptr || file->mode == Mode::Writing) return 1;
  return (file->component_size > 0 ? at_end(*file) : peek(*file, site) < 0) ? 1 : 0;
}

void duet_seek(File** variable, Int position, CallSite site) {
  File* file = opened_for(variable, Mode::Both, site);
  if (file == nullptr) return;
  if (position < 0 || position > INT64_MAX / 2 / file->component_size) {
    io_error(site, IoError::BadPosition, "a file has no position %" PRId64, position);
    return;
  }
  leave_component(*file, site);
  file->position = position;
}

Int duet_filepos(File** variable, CallSite site) {
  const File* file = opened_for(variable, Mode::Both, site);
  return file != nullptr ? file->position : 0;
}

Int duet_filesize(File** variable, CallSite site) {
  File* file = opened_for(variable, Mode::Both, site);
  return file != nullptr ? components_in(*file) : 0;
}

void duet_truncate(File** variable, CallSite site) {
  File* file = opened_for(variable, Mode::Writing, site);
  if (file == nullptr || !flush_window(*file, site)) return;
  if (ftruncate(file->descriptor, file->position * file->component_size) != 0) {
    io_error(site, errno == EFBIG ? IoError::Write : IoError::AccessDenied,
             "cannot truncate %s: %s", describe(*file), std::strerror(errno));
    return;
  }
  leave_component(*file, site);
  file->bytes = file->position * file->component_size;
  file->window_bytes = 0;
}

}  // namespace duet::runtime
