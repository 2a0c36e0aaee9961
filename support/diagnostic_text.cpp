// Prints a diagnostic as GCC and Clang do: `file:line:column`, the message, and the source line
// with a caret under the place.
#include "support/diagnostic_text.h"

#include <algorithm>

#include "support/utf8.h"

namespace duet {
namespace {

constexpr std::string_view kBold = "1", kRed = "1;31", kGreen = "1;32", kMagenta = "1;35",
                           kCyan = "1;36";

std::string paint(std::string_view text, std::string_view style, Colour colour) {
  return colour == Colour::On ? fmt::format("\x1B[{}m{}\x1B[0m", style, text) : std::string(text);
}

// Tabs become spaces, so that the caret lines up, and control characters become visible, so that
// a source file cannot command the terminal.
void append_printable(std::string& line, std::string_view text) {
  constexpr std::size_t kTabStop = 4;
  constexpr char32_t kControlPictures = 0x2400;
  while (!text.empty()) {
    const Utf8Character character = first_character(text);
    if (character.code == '\t') {
      line.append(kTabStop - display_width(line) % kTabStop, ' ');
    } else if (character.code < ' ') {
      append_utf8(line, kControlPictures + character.code);
    } else {
      append_utf8(line, character.is_printable() ? character.code : U'\uFFFD');
    }
    text.remove_prefix(character.length);
  }
}

// Moves `index` back to the start of the character that it is in.
std::size_t character_start(std::string_view text, std::size_t index) {
  for (int step = 0; step < 3 && index > 0 && index < text.size(); ++step) {
    if ((text[index] & 0xC0) == 0x80) --index;
  }
  return std::min(index, text.size());
}

std::string excerpt(Span span, const Sources& sources, Colour colour) {
  constexpr std::size_t kContext = 120;  // bytes of a long line shown on each side
  const Location place = sources.locate(span.begin);
  const std::string_view line = place.file->line(place.line);
  const std::size_t begin = span.begin - place.file->line_starts[place.line - 1];
  const std::size_t from = character_start(line, begin - std::min(begin, kContext));
  const std::size_t to = std::max(begin, character_start(line, begin + kContext));
  const std::size_t end = std::min<std::size_t>(to, begin + Offset{span.end - span.begin});

  std::string shown = from > 0 ? "..." : "";
  append_printable(shown, line.substr(from, begin - from));
  const std::size_t indent = display_width(shown);
  append_printable(shown, line.substr(begin, end - begin));
  const std::size_t width = std::max<std::size_t>(display_width(shown) - indent, 1);
  append_printable(shown, line.substr(end, to - end));
  if (to < line.size()) shown += "...";

  const std::string number = fmt::format("{:5}", place.line);
  return fmt::format("{} | {}\n{:{}} | {:{}}{}\n", number, shown, "", number.size(), "", indent,
                     paint('^' + std::string(width - 1, '~'), kGreen, colour));
}

std::string location_text(Span span, const Sources& sources, Colour colour) {
  const Location place = sources.locate(span.begin);
  return paint(fmt::format("{}:{}:{}:", printable(place.file->path), place.line, place.column),
               kBold, colour);
}

}  // namespace

std::string printable(std::string_view text) {
  std::string line;
  append_printable(line, text);
  return line;
}

std::string to_text(const Diagnostic& diagnostic, const Sources& sources, Colour colour) {
  std::string text = fmt::format(
      "{} {} {} [{}]\n{}", location_text(diagnostic.span, sources, colour),
      diagnostic.is_error() ? paint("error:", kRed, colour) : paint("warning:", kMagenta, colour),
      paint(printable(diagnostic.message), kBold, colour), info(diagnostic.code).name,
      excerpt(diagnostic.span, sources, colour));
  for (const Note& note : diagnostic.notes) {
    text += fmt::format("{} {} {}\n{}", location_text(note.span, sources, colour),
                        paint("note:", kCyan, colour), printable(note.message),
                        excerpt(note.span, sources, colour));
  }
  if (!diagnostic.help.empty()) {
    text += fmt::format("{} {}\n", paint("help:", kCyan, colour), printable(diagnostic.help));
  }
  return text;
}

std::string to_text(const Diagnostics& diagnostics, const Sources& sources, Colour colour) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    // A file that is included twice has each of its mistakes at two offsets, but on one line.
    const std::string entry = to_text(diagnostic, sources, colour);
    if (text.find(entry) == std::string::npos) text += entry;
  }
  if (diagnostics.left_out() > 0) {
    text += fmt::format("... and {} more, not shown\n", diagnostics.left_out());
  }
  return text;
}

}  // namespace duet
