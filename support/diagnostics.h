// Errors and warnings as data. A phase reports one with a code, a span and a message, and carries
// on. Nothing is printed here: a view turns the list into text or JSON afterwards.
#pragma once

#include <fmt/format.h>

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.h"

namespace duet {

enum class Severity { Warning, Error };

constexpr std::string_view name_of(Severity severity) {
  return severity == Severity::Error ? "error" : "warning";
}

enum class Code {
#define DUET_DIAGNOSTIC(id, name, severity) id,
#include "support/grammar_codes.def"
#include "support/pascal_codes.def"
#include "support/sema_codes.def"
#undef DUET_DIAGNOSTIC
};

struct CodeInfo {
  Code code;
  std::string_view name;  // stable: scripts match on it, and `duet help` takes it
  Severity severity;
};

std::span<const CodeInfo> all_codes();
const CodeInfo& info(Code code);

struct Note {
  Span span;
  std::string message;
};

struct Diagnostic {
  Code code;
  Span span;
  std::string message;
  std::string help;  // what to do about it, if that is clear
  std::vector<Note> notes;

  bool is_error() const { return info(code).severity == Severity::Error; }

  template <class... Args>
  Diagnostic& with_help(fmt::format_string<Args...> format, Args&&... args) {
    help = fmt::format(format, std::forward<Args>(args)...);
    return *this;
  }

  template <class... Args>
  Diagnostic& with_note(Span where, fmt::format_string<Args...> format, Args&&... args) {
    notes.push_back({where, fmt::format(format, std::forward<Args>(args)...)});
    return *this;
  }
};

// Two errors that several phases make, worded here so that they read alike.
Diagnostic extension_error(Span span, std::string_view feature);
Diagnostic unsupported_error(Span span, std::string_view features);

class Diagnostics {
 public:
  // Past this many errors, or this many warnings, the rest are only counted.
  static constexpr std::size_t kMaxKept = 100;

  // The reference is good until the next report.
  template <class... Args>
  Diagnostic& report(Code code, Span span, fmt::format_string<Args...> format, Args&&... args) {
    return add({code, span, fmt::format(format, std::forward<Args>(args)...), {}, {}});
  }

  // Drops a diagnostic that repeats an earlier one in code, place and message.
  Diagnostic& add(Diagnostic diagnostic);
  void sort_by_place();

  // The latest report, for a caller that has more to add to it. Null if it was not kept.
  Diagnostic* last() { return last_was_kept_ ? &kept_.back() : nullptr; }

  // Drops whatever is reported inside `span` from now on. The text there was wrong, and has been
  // repaired by a guess, so a second error there would probably be about the guess.
  void suppress(Span span) { suppressed_.push_back(span); }

  // Takes back the errors reported inside `span`, once they turn out to have one common cause.
  void withdraw_errors(Span span);

  const std::vector<Diagnostic>& all() const { return kept_; }
  std::size_t error_count() const { return errors_; }
  std::size_t warning_count() const { return warnings_; }
  bool has_errors() const { return errors_ > 0; }
  std::size_t left_out() const { return errors_ + warnings_ - kept_.size(); }

 private:
  std::vector<Diagnostic> kept_;
  std::vector<Span> suppressed_;
  Diagnostic dropped_{};
  bool last_was_kept_ = false;
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
};

}  // namespace duet
