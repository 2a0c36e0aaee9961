// Compiler directives, which are comments that begin with `$`: switches such as {$R-}, the mode,
// and conditional compilation. This is the job of C's preprocessor, done inside the lexer: open
// {$ifdef}s are kept on a stack, and text is skipped while the top one is false.
#include <algorithm>

#include "lexer/scanner.h"

namespace duet::lexer {
namespace {

// These ask for what duet does anyway, or for what cannot change a program's results.
constexpr std::string_view kHarmlessDirectives[] = {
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

}  // namespace

void Scanner::obey_directive(std::string_view text, Span span) {
  const std::string name = to_lower(first_word(text));
  const std::string_view argument = trimmed(text.substr(name.size()));
  const std::string word = to_lower(first_word(argument));
  if (obey_conditional(name, word, span) || is_excluded()) return;

  bool known = true;
  if (argument.starts_with('+') || argument.starts_with('-')) {
    known = set_switches(text);
  } else if (name == "i" || name == "include") {
    include_file(trimmed(argument, "'\""), span);
  } else if (name == "define") {
    defined_.insert(word);
  } else if (name == "undef") {
    defined_.erase(word);
  } else if (name == "mode") {
    set_mode(word, span);
  } else {
    known = ((word == "on" || word == "off") && set_switch(name, word == "on")) ||
            std::ranges::count(kHarmlessDirectives, name) > 0;
  }
  if (!known) report(Code::IgnoredDirective, span, "duet ignores this directive");
}

// Returns false if `name` is some other kind of directive.
bool Scanner::obey_conditional(std::string_view name, std::string_view argument, Span span) {
  if (name == "ifdef" || name == "ifndef" || name == "if" || name == "ifopt") {
    const bool understood = name.ends_with("def");
    if (!understood && !is_excluded()) {
      report(Code::IgnoredDirective, span, "duet takes the condition of ${} to be false", name)
          .with_help("use $ifdef or $ifndef");
    }
    const bool holds = understood && defined_.contains(argument) == (name == "ifdef");
    conditionals_.push_back({span, holds && !is_excluded(), holds || is_excluded()});
    return true;
  }
  if (name != "else" && name != "endif" && name != "ifend") return false;
  if (conditionals_.empty()) {
    report(Code::BadDirective, span, "this ${} has no $ifdef before it", name);
  } else if (name == "else") {
    conditionals_.back().active = !conditionals_.back().branch_taken;
    conditionals_.back().branch_taken = true;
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

void Scanner::check_conditionals_closed() {
  if (conditionals_.empty() || stream_.cut_short) return;
  report(Code::BadDirective, conditionals_.back().span, "this condition is never closed")
      .with_help("put {{$endif}} where the conditional text ends");
  stream_.cut_short = true;
}

// A list such as R+,Q-,I+. Returns whether all of its switches are known.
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
    report(Code::IgnoredDirective, span, "duet has no mode '{}'", mode)
        .with_help("the modes are objfpc, fpc, tp, delphi and iso");
  }
}

}  // namespace duet::lexer
