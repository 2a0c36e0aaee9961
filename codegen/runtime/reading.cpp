// Reading text. CR LF becomes LF as the buffer is filled, so nothing after that need know of it.
#include <poll.h>
#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>

#include "codegen/runtime/crt/terminal.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/host.h"
#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/signals.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

// What Free Pascal reads as a char at the end of a file.
constexpr int kControlZ = 26;

// A CR alone ends a line too, but the standard knows of one kind of line end only.
bool ends_line(int c) { return c == '\n' || (c == '\r' && !program.standard_files); }

File* readable(File** variable, CallSite site) {
  File* file = *variable;
  if (file != nullptr && file->next < file->read_end && io_result == 0) return file;
  return opened_for(variable, File::Mode::Reading, site);
}

// As `readable`, for an operation that moves the file.
File* consumable(File** variable, CallSite site) {
  File* file = readable(variable, site);
  if (file != nullptr && file->component_current) leave_component(*file, site);
  return file;
}

char* without_returns(char* start, char* end) {
  char* out = static_cast<char*>(std::memchr(start, '\r', end - start));
  if (out == nullptr) return end;
  for (const char* in = out; in != end; ++in) {
    if (*in != '\r' || in + 1 == end || in[1] != '\n') *out++ = *in;
  }
  return out;
}

int skip_blanks(File& file, bool across_lines, CallSite site) {
  for (;; ++file.next) {
    const int c = peek(file, site);
    if (c < 0 || c > ' ' || (!across_lines && ends_line(c))) return c;
  }
}

// Collects the characters of one number or name.
class TokenScanner {
 public:
  TokenScanner(File& file, CallSite site) : file_(file), site_(site) {}

  template <class Test>
  bool take(Test test) {
    if (length_ == sizeof text_ || !test(peek(file_, site_))) return false;
    text_[length_++] = *file_.next++;
    return true;
  }

  template <class Test>
  bool take_all(Test test) {
    const Int before = length_;
    while (take(test)) continue;
    return length_ > before;
  }

  // Free Pascal takes all up to the next blank. The standard takes only what a number can hold.
  bool take_number(bool real) {
    if (!program.standard_files) return take_rest();
    const auto is_sign = [](int c) { return c == '+' || c == '-'; };
    take(is_sign);
    if (!take_all(is_digit)) return false;
    if (real && take([](int c) { return c == '.'; }) && !take_all(is_digit)) return false;
    if (!real || !take([](int c) { return (c | 32) == 'e'; })) return true;
    take(is_sign);
    return take_all(is_digit);
  }

  bool take_rest() {
    return take_all([](int c) { return c > ' '; });
  }
  View view() const { return {text_, length_}; }

  void reject(const char* wanted) {
    take_rest();
    io_error(site_, IoError::BadNumber, "%s was expected, but %s has '%.*s'", wanted,
             describe(file_), static_cast<int>(length_), text_);
  }

 private:
  File& file_;
  CallSite site_;
  char text_[255];
  Int length_ = 0;
};

// The file at the start of a token. At the end of the file, Free Pascal reads a number as 0.
File* at_token(File** variable, CallSite site) {
  File* file = consumable(variable, site);
  if (file == nullptr || skip_blanks(*file, true, site) >= 0) return file;
  if (program.standard_files) fail_at_end(*file, site);
  return nullptr;
}

Int read_whole_number(File** variable, bool is_unsigned, CallSite site) {
  File* file = at_token(variable, site);
  if (file == nullptr) return 0;
  // Most numbers are a few plain digits, all in the buffer.
  char* const first = file->next + (*file->next == '-' && !is_unsigned ? 1 : 0);
  const char* const limit = std::min(file->read_end, first + 18);
  char* next = first;
  Int value = 0;
  for (; next < limit && is_digit(*next); ++next) value = value * 10 + (*next - '0');
  if (next > first && next < limit && static_cast<unsigned char>(*next) <= ' ') {
    const bool negative = first != file->next;
    file->next = next;
    return negative ? -value : value;
  }
  TokenScanner token(*file, site);
  if (token.take_number(false) && parse_integer(token.view(), is_unsigned, value) == 0)
    return value;
  token.reject("an integer");
  return 0;
}

// Up to `limit` characters, not past the end of the line. `take` gets them in pieces.
template <class Take>
void read_up_to(File** variable, Int limit, CallSite site, Take take) {
  File* file = consumable(variable, site);
  while (file != nullptr && limit > 0 && peek(*file, site) >= 0 && !ends_line(*file->next)) {
    Int count = std::min<Int>(limit, file->read_end - file->next);
    for (const char end : {'\n', '\r'}) {
      if (const void* found = std::memchr(file->next, end, count))
        count = static_cast<const char*>(found) - file->next;
    }
    take(View{file->next, count});
    file->next += count;
    limit -= count;
  }
}

Int read_into(File** variable, char* characters, Int limit, CallSite site) {
  Int length = 0;
  read_up_to(variable, limit, site, [&](View piece) {
    std::memcpy(characters + length, piece.text, piece.length);
    length += piece.length;
  });
  return length;
}

}  // namespace

int fill(File& file, CallSite site) {
  while (file.next >= file.read_end && !file.ended) {
    if (file.standard) before_reading_line();
    if (file.standard && host != nullptr) host->before_reading_input();
    // A CR at the end of one read is kept for the next, which may begin with its LF.
    const Int kept = file.pending_return ? 1 : 0;
    file.data[0] = '\r';
    const BlockingCall waiting(site);
    const Int count = read(file.descriptor, file.data + kept, File::kBufferBytes - 2);
    if (count < 0 && should_retry(file.descriptor, POLLIN)) continue;
    if (count < 0)
      io_error(site, IoError::Read, "cannot read %s: %s", describe(file), std::strerror(errno));
    file.ended = count <= 0;
    char* end = without_returns(file.data, file.data + kept + std::max<Int>(count, 0));
    file.pending_return = !file.ended && end[-1] == '\r';
    if (file.pending_return) --end;
    if (end > file.data) file.last = end[-1];
    // In the standard's view, every line has an end.
    if (file.ended && program.standard_files && file.last != '\n') *end++ = '\n';
    file.next = file.data;
    file.read_end = end;
    duet_note_defined(file.data, end - file.data);
    if (file.standard) after_reading_line({file.data, end - file.data});
  }
  return file.next < file.read_end ? static_cast<unsigned char>(*file.next) : -1;
}

void fail_at_end(const File& file, CallSite site) {
  io_error(site, IoError::Read, "there is nothing more to read in %s", describe(file));
}

Int duet_eoln(File** variable, CallSite site) {
  File* file = readable(variable, site);
  if (file == nullptr) return 1;
  const int c = peek(*file, site);
  if (c < 0 && program.standard_files)
    io_error(site, IoError::Read, "'eoln' is asked at the end of %s", describe(*file));
  return c < 0 || ends_line(c) ? 1 : 0;
}

Int duet_seekeof(File** variable, CallSite site) {
  File* file = consumable(variable, site);
  return file == nullptr || skip_blanks(*file, true, site) < 0 ? 1 : 0;
}

Int duet_seekeoln(File** variable, CallSite site) {
  File* file = consumable(variable, site);
  return file == nullptr || skip_blanks(*file, false, site) <= ' ' ? 1 : 0;
}

Int duet_read_char(File** variable, CallSite site) {
  const bool in_buffer = *variable != nullptr && (*variable)->component_current;
  File* file = consumable(variable, site);
  const int c = file != nullptr ? peek(*file, site) : -1;
  if (c < 0) {
    if (file != nullptr && program.standard_files) fail_at_end(*file, site);
    return kControlZ;
  }
  ++file->next;
  if (!program.standard_files) return c;
  return in_buffer ? static_cast<unsigned char>(*file->component) : c == '\n' ? ' ' : c;
}

Int duet_read_integer(File** variable, CallSite site) {
  return read_whole_number(variable, false, site);
}

Int duet_read_unsigned(File** variable, CallSite site) {
  return read_whole_number(variable, true, site);
}

double duet_read_real(File** variable, CallSite site) {
  // Free Pascal gives a real 0 only if there were blanks before the end, and so only once.
  static bool is_past_first_character;  // in a call that the host has abandoned among the blanks
  File* file = readable(variable, site);
  if (file != nullptr && !is_past_first_character && peek(*file, site) < 0 &&
      !program.standard_files) {
    io_error(site, IoError::BadNumber, "a number was expected, but %s has ended", describe(*file));
  }
  is_past_first_character = true;
  file = at_token(variable, site);
  is_past_first_character = false;
  if (file == nullptr) return 0;
  TokenScanner token(*file, site);
  double value = 0;
  if (!token.take_number(true) || parse_real(token.view(), value) != 0) token.reject("a number");
  return checked_real(value, site);
}

Int duet_read_name(File** variable, const char* names, Int /*length*/, CallSite site) {
  File* file = at_token(variable, site);
  if (file == nullptr) return 0;
  TokenScanner token(*file, site);
  token.take_rest();
  for (Int n = 0; *names != 0; ++n) {
    const View name = nth_name(names, 0);
    if (name.length == token.view().length &&
        strncasecmp(name.text, token.view().text, name.length) == 0)
      return n;
    names += name.length + 1;
  }
  token.reject("the name of a value of the enumeration");
  return 0;
}

void duet_read_chars(File** variable, char* characters, Int size, CallSite site) {
  const Int length = read_into(variable, characters, size, site);
  std::memset(characters + length, 0, size - length);
}

void duet_read_string(File** variable, void* string, Int capacity, CallSite site) {
  if (capacity > 0) {
    *static_cast<unsigned char*>(string) =
        read_into(variable, static_cast<char*>(string) + 1, capacity, site);
    return;
  }
  set_string(static_cast<char**>(string), {}, site);
  read_up_to(variable, INT64_MAX, site,
             [&](View piece) { append_string(static_cast<char**>(string), piece, site); });
}

void duet_read_line(File** variable, CallSite site) {
  File* file = consumable(variable, site);
  if (file == nullptr) return;
  for (int c = 0; (c = peek(*file, site)) >= 0;) {
    ++file->next;
    if (ends_line(c)) return;
  }
  if (program.standard_files) fail_at_end(*file, site);
}

}  // namespace duet::runtime
