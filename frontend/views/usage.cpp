// A command's `--help`, and the man page.
#include "frontend/views/usage.h"

#include <fmt/format.h>

namespace duet::frontend {
namespace {

// "-o,--output PATH"
std::string heading(const OptionUsage& option) {
  const bool has_both = !option.short_name.empty() && !option.name.empty();
  return fmt::format("{}{}{}{}{}", option.short_name, has_both ? "," : "", option.name,
                     option.value.empty() ? "" : " ", option.value);
}

std::string help_line(const OptionUsage& option) {
  constexpr std::size_t kWidth = 28;
  const std::string left = heading(option);
  return left.size() < kWidth ? fmt::format("  {:{}}{}\n", left, kWidth, option.help)
                              : fmt::format("  {}\n  {:{}}{}\n", left, "", kWidth, option.help);
}

// To roff, a line that starts with a dot or a quote is a request, and a plain '-' is a hyphen.
std::string roff(std::string_view text) {
  std::string escaped = text.starts_with('.') ? "\\&" : "";
  for (const char c : text) {
    switch (c) {
      case '\\': escaped += "\\e"; break;
      case '-': escaped += "\\-"; break;
      case '\'': escaped += "\\(aq"; break;
      default: escaped += c;
    }
  }
  return escaped;
}

constexpr std::string_view kManOpening = R"(.SH NAME
duet \- a Pascal compiler with two parsers, made to be read and watched
.SH SYNOPSIS
.B duet
.I COMMAND
.RI [ OPTIONS ]
.I FILE
.SH DESCRIPTION
duet compiles the Pascal that is taught, through a recursive\-descent or an LALR(1) parser, to native code.
It shows each phase, and analyses any grammar.
.PP
.B duet
.I FILE
means
.B duet run
.IR FILE ,
and a
.I FILE
of \- is standard input.
.SH COMMANDS
)";

constexpr std::string_view kManClosing = R"(.SH EXIT STATUS
0 for success, 1 if the input has an error, 2 for bad usage, and 3 for an internal error.
Once the program has started,
.B run
ends with the program's status.
.SH SEE ALSO
The manual and the examples are installed in
.IR share/doc/duet .
)";

}  // namespace

std::string help_text(const CommandUsage& command) {
  std::string operands;
  std::string options = help_line({"--help", "-h", "", "Print this help"});
  for (const OptionUsage& option : command.options)
    (option.is_operand() ? operands : options) += help_line(option);
  return fmt::format("{}\nUsage: duet {} [OPTIONS] {}\n\n{}\nOptions:\n{}{}", command.summary,
                     command.name, command.operands, operands, options,
                     command.footer.empty() ? "" : '\n' + command.footer + '\n');
}

std::string man_page(std::span<const CommandUsage> commands, std::string_view version) {
  std::string page =
      fmt::format(".TH DUET 1 \"\" \"duet {}\" \"User Commands\"\n.ad l\n{}", version, kManOpening);
  for (const CommandUsage& command : commands) {
    page += fmt::format(".SS duet {} {}\n{}.\n", command.name, roff(command.operands),
                        roff(command.summary));
    if (!command.footer.empty()) page += roff(command.footer) + '\n';
    for (const OptionUsage& option : command.options)
      page += fmt::format(".TP\n.B {}\n{}\n", roff(heading(option)), roff(option.help));
  }
  return page.append(kManClosing);
}

}  // namespace duet::frontend
