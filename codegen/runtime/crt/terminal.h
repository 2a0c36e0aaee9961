// What the rest of the runtime needs of the unit crt. Until a program calls that unit, and whenever
// there is no terminal, these leave the terminal alone.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

// ---- screen.cpp

// Follows the cursor through text on its way to standard output. Returns whether it has written the
// text itself, as it does to keep it in colour and inside the window.
bool show_on_screen(View text);

void before_reading_line();
void after_reading_line(View typed);

// Undoes for good all that the unit has done to the terminal. Safe in a signal handler.
void restore_terminal();

// Hand the screen back, and take it again if the program goes on. Safe in a signal handler.
void suspend_screen();
void resume_screen();

// ---- keyboard.cpp

// Keys come one by one and unseen, or a line at a time with an echo.
void set_raw_keyboard(bool raw);

// Has Ctrl-Z restore the terminal before it stops the program.
void catch_suspend_signal();

// Asks the terminal where its cursor is. Changes nothing if it does not answer.
void ask_for_cursor(int& x, int& y);

}  // namespace duet::runtime
