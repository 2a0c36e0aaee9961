// The keyboard of the unit crt. Without a terminal, keys are the characters of the input.
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>

#include "codegen/runtime/crt/terminal.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"
#include "codegen/runtime/signals.h"

namespace duet::runtime {
namespace {

constexpr int kEscape = 27;
constexpr int kEnter = 13;
constexpr int kBackspace = 8;

// A program may wait for "any key" after its input has ended. One that keeps waiting never ends.
constexpr int kMaxKeysAfterEnd = 1000;

// A special key gives #0 and then the PC's code for it.
struct SpecialKey {
  const char* sequence;  // after ESC [ or ESC O
  unsigned char code;
};

constexpr SpecialKey kSpecialKeys[] = {
    {"A", 72},   {"B", 80},   {"C", 77},   {"D", 75},  {"H", 71},   {"F", 79},
    {"1~", 71},  {"2~", 82},  {"3~", 83},  {"4~", 79}, {"5~", 73},  {"6~", 81},
    {"P", 59},   {"Q", 60},   {"R", 61},   {"S", 62},  {"15~", 63}, {"17~", 64},
    {"18~", 65}, {"19~", 66}, {"20~", 67}, {"21~", 68}};

// A signal may come between a change of mind and the call that tells the terminal, so its handler
// never asks which mode the terminal is in: only whether there is one to go back to.
termios cooked;
volatile std::sig_atomic_t knows_cooked;
volatile std::sig_atomic_t wants_raw;
unsigned char keys[256];
std::size_t key_count;

void push(int key) {
  if (key_count < sizeof keys) keys[key_count++] = static_cast<unsigned char>(key);
}

// -1 if none comes in time; a negative time waits for ever.
int next_byte(int milliseconds) {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  int ready = 0;
  while ((ready = poll(&input, 1, milliseconds)) < 0) continue;
  unsigned char byte = 0;
  return ready > 0 && read(STDIN_FILENO, &byte, 1) == 1 ? byte : -1;
}

// Reads one key into `keys`, or one report of the cursor into `report`. False if nothing came.
bool receive(int milliseconds, char (&report)[16]) {
  constexpr int kWithinSequence = 30;
  const int byte = next_byte(milliseconds);
  if (byte < 0) return false;
  const int second = byte == kEscape ? next_byte(kWithinSequence) : -1;
  if (second != '[' && second != 'O') {
    push(byte == '\n' ? kEnter : byte == 127 ? kBackspace : byte);
    if (second >= 0) push(second);
    return true;
  }
  char sequence[16] = {};
  for (std::size_t i = 0; i + 1 < sizeof sequence && (i == 0 || sequence[i - 1] < '@'); ++i) {
    const int next = next_byte(kWithinSequence);
    if (next < 0) break;
    sequence[i] = static_cast<char>(next);
  }
  if (std::strchr(sequence, ';') != nullptr && std::strchr(sequence, 'R') != nullptr) {
    std::memcpy(report, sequence, sizeof sequence);
  }
  for (const SpecialKey& key : kSpecialKeys) {
    if (std::strcmp(key.sequence, sequence) != 0) continue;
    push(0);
    push(key.code);
  }
  return true;
}

bool wait_for_key(int milliseconds) {
  flush_standard_output();
  set_raw_keyboard(true);
  char ignored[16];
  while (key_count == 0 && receive(milliseconds, ignored)) continue;
  return key_count > 0;
}

void make_raw() {
  termios settings = cooked;
  settings.c_lflag &= ~(ICANON | ECHO);
  settings.c_cc[VMIN] = 1;
  settings.c_cc[VTIME] = 0;
  tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

bool in_background() {
  const pid_t foreground = tcgetpgrp(STDIN_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

// In the background the terminal is another's, and touching it would stop a program that is ending.
void make_cooked() {
  if (knows_cooked != 0 && !in_background()) tcsetattr(STDIN_FILENO, TCSANOW, &cooked);
}

void on_suspend(int /*signal*/) {
  const int interrupted_errno = errno;
  make_cooked();
  suspend_screen();
  raise(SIGSTOP);
  if (wants_raw != 0) make_raw();
  resume_screen();
  errno = interrupted_errno;
}

}  // namespace

void catch_suspend_signal() {
  if (std::signal(SIGTSTP, on_suspend) == SIG_IGN) std::signal(SIGTSTP, SIG_IGN);
}

void set_raw_keyboard(bool raw) {
  if (raw == (wants_raw != 0)) return;
  if (!raw) {
    const CriticalSection critical_section;
    wants_raw = 0;
    make_cooked();
    return;
  }
  // A background job stops here until its turn, and so does not save the shell's own settings.
  tcdrain(STDIN_FILENO);
  if (tcgetattr(STDIN_FILENO, &cooked) != 0) return;
  catch_suspend_signal();
  knows_cooked = 1;
  wants_raw = 1;
  make_raw();
}

void ask_for_cursor(int& x, int& y) {
  if (!is_terminal(STDIN_FILENO)) return;
  set_raw_keyboard(true);
  write_all(STDOUT_FILENO, "\033[6n", 4);
  char report[16] = {};
  while (report[0] == 0 && receive(500, report)) continue;
  if (report[0] == 0) return;
  char* column = nullptr;
  y = static_cast<int>(std::strtol(report, &column, 10)) - 1;
  x = static_cast<int>(std::strtol(column + 1, nullptr, 10)) - 1;
}

Int duet_readkey(CallSite site) {
  static int keys_after_end;
  int key = -1;
  if (!is_terminal(STDIN_FILENO)) {
    File& input = standard_input();
    key = peek(input, site);
    if (key >= 0) ++input.next;
  } else if (const BlockingCall waiting(site); wait_for_key(-1)) {
    key = keys[0];
    std::memmove(keys, keys + 1, --key_count);
  }
  if (key < 0 && ++keys_after_end > kMaxKeysAfterEnd) {
    fail(site, static_cast<int>(IoError::Read),
         "'readkey' keeps waiting for a key, but the input has ended");
  }
  return key < 0 || key == '\n' ? kEnter : key;
}

// Input that is not a terminal is always there, or has ended: either way `readkey` will not wait.
Int duet_keypressed() { return !is_terminal(STDIN_FILENO) || wait_for_key(0) ? 1 : 0; }

}  // namespace duet::runtime
