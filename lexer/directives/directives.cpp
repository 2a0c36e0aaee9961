// Comments that begin with `$`: switches, conditional text, included files and the mode.
#include <algorithm>
#include <filesystem>

#include "lexer/scanner.h"
#include "support/failure.h"

namespace duet::lexer {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMaxFiles = 500;

// These ask for what duet does anyway, or for what cannot change a program's results.
constexpr std::string_view kHarmless[] = {
    "apptype",  "assertions", "codepage", "coperators",   "debuginfo", "goto",
    "hints",    "inline",     "m",        "optimization", "memory",    "notes",
    "warnings", "warn",       "region",   "endregion",    "smartlink", "writeableconst"};

std::string_view trimmed(std::string_view text, std::string_view junk = " \t\n") {
  text.remove_prefix(std::min(text.find_first_not_of(junk), text.size()));
  return text.substr(0, text.find_last_not_of(junk) + 1);
}

std::string_view first_word(std::string_view text) {
  return {text.begin(), std::ranges::find_if_not(text, is_word_character)};
}

// Beside the including file. Programs from Windows are careless of case, and of `\`.
fs::path find_included(const std::string& includer, std::string name) {
  std::ranges::replace(name, '\\', '/');
  const fs::path folder = fs::path(includer).parent_path();
  for (const char* extension : {"", ".inc", ".pas", ".pp"}) {
    for (const std::string& spelt : {name, to_lower(name)}) {
      std::error_code unreadable;
      fs::path path = folder / (spelt + extension);
      if (fs::is_regular_file(path, unreadable)) return path;
    }
  }
  return {};
}

}  // namespace

void Scanner::directive(std::string_view text, Span span) {
  const std::string name = to_lower(first_word(text));
  const std::string_view argument = trimmed(text.substr(name.size()));
  const std::string word = to_lower(first_word(argument));
  if (conditional_directive(name, word, span) || excluding()) return;

  bool known = true;
  if (argument.starts_with('+') || argument.starts_with('-')) {
    known = set_switches(text);
  } else if (name == "i" || name == "include") {
    include(trimmed(argument, "'\""), span);
  } else if (name == "define") {
    defined_.insert(word);
  } else if (name == "undef") {
    defined_.erase(word);
  } else if (name == "mode") {
    set_mode(word, span);
  } else {
    known = ((word == "on" || word == "off") && set_switch(name, word == "on")) ||
            std::ranges::count(kHarmless, name) > 0;
  }
  if (!known) {
    context_.diagnostics.report(Code::IgnoredDirective, span, "duet ignores this directive");
  }
}

bool Scanner::conditional_directive(std::string_view name, std::string_view argument, Span span) {
  if (name == "ifdef" || name == "ifndef" || name == "if" || name == "ifopt") {
    const bool understood = name.ends_with("def");
    if (!understood && !excluding()) {
      context_.diagnostics
          .report(Code::IgnoredDirective, span, "duet takes the condition of ${} to be false", name)
          .with_help("use $ifdef or $ifndef");
    }
    const bool holds = understood && defined_.contains(argument) == (name == "ifdef");
    conditionals_.push_back({span, holds && !excluding(), holds || excluding()});
    return true;
  }
  if (name != "else" && name != "endif" && name != "ifend") return false;
  if (conditionals_.empty()) {
    context_.diagnostics.report(Code::BadDirective, span, "this ${} has no $ifdef before it", name);
  } else if (name == "else") {
    conditionals_.back().active = !conditionals_.back().settled;
    conditionals_.back().settled = true;
  } else {
    conditionals_.pop_back();
  }
  return true;
}

// A string in excluded text may hold a `{`, which opens no comment.
void Scanner::skip_excluded_text() {
  if (*next_++ != '\'') return;
  next_ += std::min(rest().find_first_of("'\n"), rest().size());
  if (*next_ == '\'') ++next_;
}

// R+,Q-,I+
bool Scanner::set_switches(std::string_view list) {
  bool known = true;
  while (!list.empty()) {
    const std::string_view item = trimmed(list.substr(0, list.find(',')));
    known &= set_switch(to_lower(first_word(item)), item.find('+') != std::string_view::npos);
    list.remove_prefix(std::min(list.find(','), list.size() - 1) + 1);
  }
  return known;
}

bool Scanner::set_switch(std::string_view name, bool on) {
  if (name == "r" || name == "rangechecks") {
    switches_.range_checks = on;
  } else if (name == "q" || name == "overflowchecks") {
    switches_.overflow_checks = on;
  } else if (name == "i" || name == "iochecks") {
    switches_.io_checks = on;
  } else if (name == "h" || name == "longstrings") {
    switches_.long_strings = on;
  } else if (name == "b" || name == "booleval") {
    switches_.full_booleans = on;
  } else {
    // Turbo Pascal's switches for the 8087, far calls, debugging and so on.
    return name.size() == 1 && std::string_view("cdefgjlmnostvwxy").find(name) != std::string::npos;
  }
  stream_.switches.set_from(offset(next_), switches_);
  return true;
}

void Scanner::set_mode(std::string_view mode, Span span) {
  if (mode == "iso") {
    stream_.dialect = kIso7185;
  } else if (mode == "delphi" || mode == "tp") {
    stream_.dialect.comments_nest = false;
    set_switch("h", mode == "delphi");
  } else if (mode != "objfpc" && mode != "fpc" && mode != "default") {
    context_.diagnostics.report(Code::IgnoredDirective, span, "duet has no mode '{}'", mode)
        .with_help("the modes are objfpc, fpc, tp, delphi and iso");
  }
}

void Scanner::include(std::string_view name, Span span) {
  const auto refuse = [&](const std::string& why) {
    context_.diagnostics.report(Code::BadInclude, span, "cannot include '{}': {}", name, why);
    // What the file would have declared is missing, so reading on would only breed errors.
    includers_.clear();
    next_ = end_;
    stream_.cut_short = true;
  };
  const fs::path path = find_included(file_->path, std::string(name));
  if (path.empty()) return refuse("there is no such file beside this one");
  if (context_.sources.files().size() > kMaxFiles) {
    return refuse(fmt::format("a program may include files at most {} times", kMaxFiles));
  }
  includers_.push_back({file_, next_});
  for (const Includer& includer : includers_) {
    std::error_code unreadable;
    if (fs::equivalent(includer.file->path, path, unreadable)) {
      return refuse("it is already being read, so the files include each other in a cycle");
    }
  }
  try {
    const SourceFile& file = context_.sources.load(path);
    enter(file, file.text.data());
  } catch (const Failure& failure) {
    refuse(failure.what());
  }
}

void Scanner::enter(const SourceFile& file, const char* position) {
  file_ = &file;
  next_ = position;
  end_ = file.text.data() + file.text.size();
  stream_.switches.set_from(offset(next_), switches_);
}

bool Scanner::leave_included_file() {
  if (includers_.empty() || stream_.cut_short) return false;
  enter(*includers_.back().file, includers_.back().resume_at);
  includers_.pop_back();
  return true;
}

}  // namespace duet::lexer
