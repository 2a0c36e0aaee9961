// The screen of the unit crt: ANSI codes on a terminal, and nothing but the text anywhere else.
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstring>

#include "codegen/runtime/crt/terminal.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"

namespace duet::runtime {
namespace {

constexpr unsigned char kNormal = 7;  // light grey on black, shown as the terminal's own colours
constexpr int kBright = 8;
constexpr int kBlink = 128;

struct Rectangle {
  int left, top, right, bottom;
};

// All zero at the start, so that a program that never uses the unit pays nothing for it.
struct Screen {
  bool started;
  bool is_terminal;
  bool cursor_known;
  bool cursor_hidden;
  bool windowed;
  int width, height;
  Rectangle window;
  int x, y;  // from 0, on the whole screen
  unsigned char attribute;
  unsigned char shown;  // the attribute that the terminal has been told of
  // These are never cleared. What the program undid may be yet to be written, or be among the
  // output that Ctrl-C discards.
  bool ever_coloured, ever_hidden, ever_scrolled;
  char out[4096];
  std::size_t out_length;
} screen;

void flush() {
  write_all(STDOUT_FILENO, screen.out, static_cast<Int>(screen.out_length));
  screen.out_length = 0;
}

void put(char c) {
  if (!screen.is_terminal) return;
  if (screen.out_length == sizeof screen.out) flush();
  screen.out[screen.out_length++] = c;
}

void send(const char* format, int first = 0, int second = 0) {
  char code[32];
  std::snprintf(code, sizeof code, format, first, second);
  for (const char* c = code; *c != 0; ++c) put(*c);
}

void move_to(int x, int y) {
  screen.x = x;
  screen.y = y;
  screen.cursor_known = true;
  send("\033[%d;%dH", y + 1, x + 1);
}

// The PC numbers its colours blue, green, red; ANSI has them the other way round.
int ansi_colour(int colour) { return (colour & 1) << 2 | (colour & 2) | (colour & 4) >> 2; }

void show_attribute() {
  if (screen.shown == screen.attribute) return;
  const int attribute = screen.shown = screen.attribute;
  screen.ever_coloured = true;
  send("\033[0m");
  if ((attribute & 15) != kNormal)
    send("\033[%dm", ((attribute & kBright) != 0 ? 90 : 30) + ansi_colour(attribute));
  if ((attribute & 0x70) != 0) send("\033[%dm", 40 + ansi_colour(attribute >> 4));
  if ((attribute & kBlink) != 0) send("\033[5m");
}

// Every call that uses the screen goes through one of these.
class ScreenUpdate {
 public:
  ScreenUpdate() {
    if (!screen.started) start();
    flush_standard_output();
  }
  ScreenUpdate(const ScreenUpdate&) = delete;
  ScreenUpdate& operator=(const ScreenUpdate&) = delete;
  ~ScreenUpdate() { flush(); }

 private:
  static void start() {
    winsize size{};
    screen.started = true;
    screen.is_terminal = is_terminal(STDOUT_FILENO);
    const bool measured =
        screen.is_terminal && ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    screen.width = measured ? size.ws_col : 80;
    screen.height = measured ? size.ws_row : 25;
    screen.window = {0, 0, screen.width - 1, screen.height - 1};
    screen.attribute = screen.shown = kNormal;
    if (screen.is_terminal) catch_suspend_signal();
  }
};

// A terminal can scroll only whole rows, so a narrow window takes its neighbours along.
void new_line() {
  const Rectangle& window = screen.window;
  if (screen.y == window.bottom) {
    screen.ever_scrolled = true;
    send("\033[%d;%dr\033[S\033[r", window.top + 1, window.bottom + 1);
  }
  move_to(window.left, std::min(screen.y + 1, window.bottom));
}

void advance(char c) {
  const bool continues_character = (c & 0xC0) == 0x80;
  const bool wraps =
      screen.x > screen.window.right && !continues_character && c != '\r' && c != '\b';
  if (c == '\n' || wraps) {
    if (screen.windowed) {
      new_line();
    } else {
      screen.x = 0;
      screen.y = std::min(screen.y + 1, screen.height - 1);
    }
  }
  if (c == '\r') screen.x = screen.window.left;
  if (c == '\b') screen.x = std::max(screen.x - 1, screen.window.left);
  if (c == '\t') screen.x = std::min(screen.x / 8 * 8 + 8, screen.window.right);
  if (static_cast<unsigned char>(c) >= ' ' && !continues_character) ++screen.x;
}

void locate_cursor() {
  if (!screen.cursor_known && screen.is_terminal) ask_for_cursor(screen.x, screen.y);
  screen.cursor_known = true;
}

// Takes one row out and puts a blank one in, so that only the rows between the two move.
void exchange_rows(int deleted, int inserted) {
  show_attribute();
  send("\033[%dH\033[M\033[%dH\033[L", deleted + 1, inserted + 1);
  move_to(screen.x, screen.y);
}

Rectangle current_window() {
  const ScreenUpdate update;
  return screen.window;
}

void change_attribute(int kept, Int added) {
  const ScreenUpdate update;
  screen.attribute = static_cast<unsigned char>((screen.attribute & kept) | added);
}

}  // namespace

bool show_on_screen(View text) {
  if (!screen.started) return false;
  show_attribute();
  for (const char* c = text.text; c != text.text + text.length; ++c) {
    advance(*c);
    if (screen.windowed && *c == '\r') move_to(screen.x, screen.y);
    if (!screen.windowed || (*c != '\n' && *c != '\r')) put(*c);
  }
  flush();
  return screen.is_terminal;
}

void before_reading_line() {
  flush_standard_output();
  set_raw_keyboard(false);
  show_attribute();
  flush();
}

void after_reading_line(View typed) {
  if (!screen.is_terminal || !is_terminal(STDIN_FILENO)) return;
  for (Int i = 0; i < typed.length; ++i) advance(typed.text[i]);
  flush();
}

void restore_terminal() {
  set_raw_keyboard(false);
  screen.cursor_hidden = false;
  suspend_screen();
}

void suspend_screen() {
  if (!screen.is_terminal) return;
  // Ending a scrolling region moves the cursor, so that is saved and put back.
  if (screen.ever_scrolled) write_all(STDOUT_FILENO, "\0337\033[r\0338", 7);
  if (screen.ever_coloured) write_all(STDOUT_FILENO, "\033[0m", 4);
  if (screen.ever_hidden) write_all(STDOUT_FILENO, "\033[?25h", 6);
  screen.shown = kNormal;
}

void resume_screen() {
  if (screen.is_terminal && screen.cursor_hidden) write_all(STDOUT_FILENO, "\033[?25l", 6);
}

void duet_clrscr() {
  const ScreenUpdate update;
  const Rectangle& window = screen.window;
  show_attribute();
  if (!screen.windowed) send("\033[2J");
  for (int y = window.top; screen.windowed && y <= window.bottom; ++y) {
    move_to(window.left, y);
    send("\033[%dX", window.right - window.left + 1);
  }
  move_to(window.left, window.top);
}

void duet_clreol() {
  const ScreenUpdate update;
  show_attribute();
  send(screen.windowed ? "\033[%dX" : "\033[K", screen.window.right - screen.x + 1);
}

void duet_delline() {
  const ScreenUpdate update;
  locate_cursor();
  exchange_rows(screen.y, screen.window.bottom);
}

void duet_insline() {
  const ScreenUpdate update;
  locate_cursor();
  exchange_rows(screen.window.bottom, screen.y);
}

// A terminal has only one mode.
void duet_textmode(Int /*mode*/) { duet_clrscr(); }

void duet_gotoxy(Int x, Int y) {
  const ScreenUpdate update;
  const Rectangle& window = screen.window;
  if (x < 1 || y < 1 || x > window.right - window.left + 1 || y > window.bottom - window.top + 1)
    return;
  move_to(window.left + static_cast<int>(x) - 1, window.top + static_cast<int>(y) - 1);
}

Int duet_wherex() {
  const ScreenUpdate update;
  locate_cursor();
  return screen.x - screen.window.left + 1;
}

Int duet_wherey() {
  const ScreenUpdate update;
  locate_cursor();
  return screen.y - screen.window.top + 1;
}

void duet_window(Int left, Int top, Int right, Int bottom) {
  const ScreenUpdate update;
  if (left < 1 || top < 1 || left > right || top > bottom || right > screen.width ||
      bottom > screen.height)
    return;
  screen.window = {static_cast<int>(left) - 1, static_cast<int>(top) - 1,
                   static_cast<int>(right) - 1, static_cast<int>(bottom) - 1};
  screen.windowed = left > 1 || top > 1 || right < screen.width || bottom < screen.height;
  move_to(screen.window.left, screen.window.top);
}

Int duet_windminx() { return current_window().left + 1; }
Int duet_windminy() { return current_window().top + 1; }
Int duet_windmaxx() { return current_window().right + 1; }
Int duet_windmaxy() { return current_window().bottom + 1; }
Int duet_windmin() { return current_window().top * 256 + current_window().left; }
Int duet_windmax() { return current_window().bottom * 256 + current_window().right; }

void duet_textcolor(Int colour) {
  change_attribute(0x70, (colour & 15) | (colour > 15 ? kBlink : 0));
}
void duet_textbackground(Int colour) { change_attribute(0x8F, (colour & 7) << 4); }
void duet_normvideo() { change_attribute(0, kNormal); }
void duet_highvideo() { change_attribute(0xFF, kBright); }
void duet_lowvideo() { change_attribute(~kBright, 0); }

void* duet_textattr() {
  const ScreenUpdate update;
  return &screen.attribute;
}

void duet_cursoron() {
  const ScreenUpdate update;
  screen.cursor_hidden = false;
  send("\033[?25h");
}

void duet_cursoroff() {
  const ScreenUpdate update;
  screen.cursor_hidden = screen.ever_hidden = true;
  send("\033[?25l");
}

Int duet_screenwidth() {
  const ScreenUpdate update;
  return screen.width;
}

Int duet_screenheight() {
  const ScreenUpdate update;
  return screen.height;
}

void duet_delay(Int milliseconds, CallSite site) { duet_sleep(milliseconds, site); }

// A terminal has no loudspeaker.
void duet_sound(Int /*hertz*/) {}
void duet_nosound() {}

}  // namespace duet::runtime
