// Writing text, in Free Pascal's formats or the standard's (ISO 7185, 6.9.3).
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cinttypes>
#include <cmath>
#include <cstring>

#include "codegen/runtime/counted.h"
#include "codegen/runtime/crt/terminal.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/host.h"
#include "codegen/runtime/numerals.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/signals.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

// The widths that the standard leaves to the implementation.
constexpr Int kIntegerWidth = 11;
constexpr Int kBooleanWidth = 5;
constexpr Int kRealWidth = 24;

// Free Pascal builds a real in a short string, and gives up on the fixed form if that is too short.
constexpr Int kMaxNumeralLength = 255;

File* scratch;
char* scratch_overflow;

// Writes one argument of `write`, in its field.
class FieldWriter {
 public:
  FieldWriter(File** variable, CallSite site) : file_(*variable), site_(site) {
    if (variable != &scratch &&
        (file_ == nullptr || file_->next >= file_->write_end || io_result != 0)) {
      file_ = opened_for(variable, File::Mode::Writing, site);
    }
    if (file_ == nullptr) return;
    file_->site = site;
    if (file_->component_current) leave_component(*file_, site);
  }

  FieldWriter(const FieldWriter&) = delete;
  FieldWriter& operator=(const FieldWriter&) = delete;

  ~FieldWriter() {
    if (file_ != nullptr && file_->unbuffered) flush_text(*file_, site_);
  }

  void add(View text) {
    emit(text.length,
         [&](char* out, Int done, Int count) { std::memcpy(out, text.text + done, count); });
  }

  void add(char c, Int times = 1) {
    emit(times, [c](char* out, Int, Int count) { std::memset(out, c, count); });
  }

  void add_in_field(View text, Int width) {
    if (width > text.length) add(' ', width - text.length);
    add(text);
  }

  bool in_line() const {
    return file_ != nullptr && (file_->next > file_->data ? file_->next[-1] : file_->last) != '\n';
  }

 private:
  Int room() const { return file_->data + File::kBufferBytes - file_->next; }

  // A signal may write the buffer out at any moment, so the bytes must be there first.
  void advance(Int count) {
    std::atomic_signal_fence(std::memory_order_release);
    file_->next += count;
  }

  template <class Copy>
  [[gnu::always_inline]] void emit(Int length, Copy copy) {
    if (file_ == nullptr || length <= 0) return;
    Int done = 0;
    while (length - done > room()) {
      const Int count = room();
      copy(file_->next, done, count);
      advance(count);
      done += count;
      if (!flush_text(*file_, site_)) return;
    }
    copy(file_->next, done, length - done);
    advance(length - done);
  }

  File* file_;
  CallSite site_;
};

// In the standard a width must be positive, and each type has one by default.
Int checked_width(Int width, Int by_default, CallSite site) {
  if (!program.standard_files) return width;
  if (width == kNotGiven) return by_default;
  if (width < 1) fail(site, 201, "a width must be at least 1, but this one is %" PRId64, width);
  return width;
}

void write_numeral(File** variable, const char* start, const char* end, Int width, CallSite site) {
  FieldWriter(variable, site)
      .add_in_field({start, end - start}, checked_width(width, kIntegerWidth, site));
}

// ISO 7185, 6.9.3.4. Digits past those that a double has are zeros.
void write_standard_real(File** variable, double value, Int width, Int decimals, CallSite site) {
  width = checked_width(width, kRealWidth, site);
  if (decimals != kNotGiven && decimals < 1) {
    fail(site, 201, "a number of decimals must be at least 1, but this one is %" PRId64, decimals);
  }
  Decimal number(value, Decimal::kDoubleDigits);
  FieldWriter writer(variable, site);
  char text[2 * kMaxRealLength];
  if (decimals == kNotGiven) {
    const Int digits = std::max<Int>(width - 7, 2);
    const int shown = static_cast<int>(std::min<Int>(digits, Decimal::kDoubleDigits));
    const char* end = format_exponential(number, shown, 3, text);
    writer.add(value < 0 ? '-' : ' ');
    writer.add({text, shown + 1});
    writer.add('0', digits - shown);
    writer.add('e');
    writer.add({text + shown + 2, end - text - shown - 2});
    return;
  }
  const int shown = static_cast<int>(std::min<Int>(decimals, kMaxRealLength));
  char* end = format_fixed(number, shown, text + 1);
  text[0] = '-';
  const bool negative = value < 0 && std::any_of(text + 1, end, [](char c) { return c > '0'; });
  const char* start = negative ? text : text + 1;
  writer.add_in_field({start, end - start}, width - (decimals - shown));
  writer.add('0', decimals - shown);
}

void write_floating(File** variable, double value, Int width, Int decimals, int precision,
                    CallSite site) {
  const int exponent_digits = precision == Decimal::kSingleDigits ? 2 : 3;
  const int beside_digits = 4 + exponent_digits;  // two signs, the point and the E
  if (!std::isfinite(value)) {
    const char* name = name_of_special(value);
    FieldWriter(variable, site)
        .add_in_field({name, static_cast<Int>(std::strlen(name))},
                      width == kNotGiven ? precision + beside_digits : width);
    return;
  }
  if (program.standard_files) return write_standard_real(variable, value, width, decimals, site);
  const Decimal number(value, precision);
  char text[kMaxRealLength];
  text[0] = number.negative ? '-' : ' ';
  const char* start = number.negative ? text : text + 1;
  const char* end =
      decimals >= 0
          ? format_fixed(number, static_cast<int>(std::min<Int>(decimals, kMaxDecimals)), text + 1)
          : nullptr;
  if (end == nullptr || end - start > kMaxNumeralLength) {
    const Int digits =
        width == kNotGiven
            ? precision
            : std::clamp<Int>(width, 2 + beside_digits, precision + beside_digits) - beside_digits;
    start = text;
    end = format_exponential(number, static_cast<int>(digits), exponent_digits, text + 1);
  }
  FieldWriter(variable, site).add_in_field({start, end - start}, width);
}

}  // namespace

bool should_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd ready{descriptor, event, 0};
  poll(&ready, 1, -1);
  return true;
}

bool write_all(int descriptor, const char* bytes, Int count) {
  if (is_screen_captured() && (descriptor == STDOUT_FILENO || descriptor == STDERR_FILENO)) {
    host->show(descriptor, {bytes, count});
    return true;
  }
  while (count > 0) {
    const Int written = write(descriptor, bytes, count);
    if (written < 0 && should_retry(descriptor, POLLOUT)) continue;
    if (written < 0) return false;
    bytes += written;
    count -= written;
  }
  return true;
}

bool flush_text(File& file, CallSite site) {
  const View text{file.data, file.next - file.data};
  if (text.length == 0) return true;
  {
    const CriticalSection critical_section;
    file.last = file.next[-1];
    file.next = file.data;
    if (&file == scratch) {
      append_string(&scratch_overflow, text, site);
      return true;
    }
    if (file.descriptor == STDERR_FILENO) flush_standard_output();
    if (file.descriptor == STDOUT_FILENO && show_on_screen(text)) return true;
    if (write_all(file.descriptor, text.text, text.length)) return true;
  }
  io_error(site, IoError::Write, "cannot write to %s: %s", describe(file),
           errno == ENOSPC ? "the disk is full" : std::strerror(errno));
  return false;
}

void duet_write_char(File** variable, Int c, Int width, CallSite site) {
  FieldWriter writer(variable, site);
  if (width != kNotGiven) writer.add(' ', std::max<Int>(checked_width(width, 1, site), 1) - 1);
  writer.add(static_cast<char>(c));
}

// The standard cuts a string to fit its field.
void duet_write_string(File** variable, const char* text, Int length, Int width, CallSite site) {
  width = checked_width(width, length, site);
  FieldWriter(variable, site)
      .add_in_field({text, program.standard_files ? std::min(length, width) : length}, width);
}

void duet_write_integer(File** variable, Int value, Int width, CallSite site) {
  char text[24];
  write_numeral(variable, format_signed(value, std::end(text)), std::end(text), width, site);
}

void duet_write_unsigned(File** variable, Int value, Int width, CallSite site) {
  char text[24];
  write_numeral(variable, format_unsigned(value, std::end(text)), std::end(text), width, site);
}

void duet_write_real(File** variable, double value, Int width, Int decimals, CallSite site) {
  write_floating(variable, value, width, decimals, Decimal::kDoubleDigits, site);
}

void duet_write_single(File** variable, double value, Int width, Int decimals, CallSite site) {
  write_floating(variable, value, width, decimals, Decimal::kSingleDigits, site);
}

void duet_write_boolean(File** variable, Int value, Int width, CallSite site) {
  const View name =
      nth_name(program.standard_files ? "false true " : "FALSE TRUE ", value != 0 ? 1 : 0);
  duet_write_string(variable, name.text, name.length, checked_width(width, kBooleanWidth, site),
                    site);
}

// Free Pascal puts the blanks after the name of an enumeration.
void duet_write_name(File** variable, Int value, const char* names, Int /*length*/, Int width,
                     CallSite site) {
  const View name = nth_name(names, value);
  FieldWriter writer(variable, site);
  if (name.length == 0 && io_result == 0) {
    io_error(site, IoError::BadEnumeration, "no value of this enumeration has the number %" PRId64,
             value);
    return;
  }
  writer.add(name);
  if (width > name.length) writer.add(' ', width - name.length);
}

void duet_write_line(File** variable, CallSite site) { FieldWriter(variable, site).add('\n'); }

void duet_page(File** variable, CallSite site) {
  FieldWriter writer(variable, site);
  if (writer.in_line()) writer.add('\n');
  writer.add('\f');
}

void duet_flush(File** variable, CallSite site) {
  if (File* file = opened_for(variable, File::Mode::Writing, site)) flush_text(*file, site);
}

File** duet_scratch_file(CallSite site) {
  if (scratch == nullptr) start_text(file_at(&scratch, site), File::Mode::Writing, -1, site);
  return &scratch;
}

void duet_scratch_text(char** result, CallSite site) {
  const View parts[] = {{scratch_overflow, length_of(scratch_overflow)},
                        {scratch->data, scratch->next - scratch->data}};
  duet_join(result, parts, 2, site);
  scratch->next = scratch->data;
  set_string(&scratch_overflow, {}, site);
}

}  // namespace duet::runtime
