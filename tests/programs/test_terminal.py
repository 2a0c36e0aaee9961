"""The unit crt on a pseudo-terminal. The codes expected are those of ECMA-48."""

import fcntl
import os
import select
import signal
import subprocess
import termios

from compilers import DUET, ROOT, ScratchTest

CONSOLE = ROOT / "tests/programs/subjects/console.pas"
RESTLESS = ROOT / "tests/programs/subjects/restless.pas"
ROWS = ROOT / "tests/programs/subjects/rows.pas"
RESTORE = b"\033[0m\033[?25h"  # the terminal's own colours, and a visible cursor
SCROLL_ALL = b"\0337\033[r\0338"  # no scrolling region, with the cursor kept where it is


class TerminalTest(ScratchTest):
    def start(self, *command: object, errors: int | None = None) -> None:
        self.keyboard, self.terminal = os.openpty()
        self.addCleanup(os.close, self.keyboard)
        self.addCleanup(os.close, self.terminal)
        termios.tcsetwinsize(self.terminal, (20, 60))
        self.settings = termios.tcgetattr(self.terminal)
        # A session of its own makes this the terminal whose Ctrl-C reaches the program, which
        # must not inherit the signals that whatever runs the tests ignores.
        words = ["env", "--default-signal", "setsid", "--ctty", *map(str, command)]
        self.program = subprocess.Popen(
            words, stdin=self.terminal, stdout=self.terminal, stderr=errors or self.terminal
        )
        self.addCleanup(self.program.wait)
        self.addCleanup(self.program.kill)

    def screen_until(self, wanted: bytes) -> bytes:
        shown = b""
        while not shown.endswith(wanted):
            self.assertTrue(select.select([self.keyboard], [], [], 60)[0], (wanted, shown))
            shown += os.read(self.keyboard, 1)
        return shown

    def press(self, keys: bytes, wanted: bytes) -> bytes:
        os.write(self.keyboard, keys)
        return self.screen_until(wanted)

    def assert_ends_sane(self, key: bytes, status: int) -> None:
        self.screen_until(b"ready")
        self.assertNotEqual(termios.tcgetattr(self.terminal), self.settings)
        self.press(key, RESTORE)
        self.assertEqual(self.program.wait(60), status)
        self.assertEqual(termios.tcgetattr(self.terminal), self.settings)

    def test_diagnostics_have_colour_unless_no_color_is_set(self) -> None:
        source = self.write("p.pas", "begin ) end.")
        for no_color, expected in ("", b"\033[1;31merror:"), ("1", b"7: error: "):
            self.start("env", "TERM=xterm", f"NO_COLOR={no_color}", DUET, "check", source)
            self.assertIn(expected, self.screen_until(b"\n"))

    def test_colours_and_positions(self) -> None:
        self.start(DUET, "run", CONSOLE)
        shown = self.screen_until(b"ready")
        self.assertRegex(shown, rb"\033\[2J.*\033\[3;10H.*\033\[93m\033\[44mHello15,3")
        self.assertRegex(shown, rb"\033\[5;5H(\033\[0m)?wrapped \033\[6;5Hin a win")
        self.assertIn(b"erased text\033[8;7H\033[K", shown)
        self.assertIn(b"\033[91m60x20 12 FALSE ready", shown)

    def test_deleting_and_inserting_rows_moves_only_those_of_the_window(self) -> None:
        self.start(DUET, "run", ROWS)
        shown = self.screen_until(b"ready")
        self.assertIn(b"\033[3H\033[M\033[20H\033[L\033[3;7H", shown)
        self.assertIn(b"\033[9H\033[M\033[6H\033[L\033[6;12H", shown)
        self.assertIn(b"60x20 2,2 ready", shown)

    def test_keys_come_at_once_and_are_not_echoed(self) -> None:
        self.start(DUET, "run", CONSOLE)
        self.screen_until(b"ready\r\n")
        for key, codes in (b"a", b"<97>"), (b"\r", b"<13>"), (b"\033[A", b"<0><72>"):
            self.assertEqual(self.press(key, codes), codes)

    def test_quitting_leaves_the_terminal_sane(self) -> None:
        self.start(DUET, "run", CONSOLE)
        self.assert_ends_sane(b"q", 0)

    def test_a_run_time_error_leaves_the_terminal_sane(self) -> None:
        self.start(DUET, "run", CONSOLE)
        self.assert_ends_sane(b"f", 200)

    def test_control_c_leaves_the_terminal_sane(self) -> None:
        for command in (DUET, "run", CONSOLE), (self.build(CONSOLE),):
            self.start(*command)
            self.assert_ends_sane(b"\x03", -signal.SIGINT)

    def test_a_busy_program_does_not_outrun_the_signal_that_ends_it(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP) * 5:
            self.start(DUET, "run", RESTLESS)
            self.screen_until(b"ready\r\n")
            self.program.send_signal(number)
            self.assertEqual(self.program.wait(60), -number)
            self.assertEqual(termios.tcgetattr(self.terminal), self.settings)

    def test_control_c_undoes_again_what_the_program_had_undone(self) -> None:
        # The key discards unread output, which may hold the program's own undoing.
        self.start(DUET, "run", RESTLESS)
        self.screen_until(b"ready\r\n")
        self.assertEqual(self.press(b"\x03", RESTORE), SCROLL_ALL + RESTORE)

    def test_control_z_lends_the_terminal_and_takes_it_back(self) -> None:
        self.start(DUET, "run", CONSOLE)
        self.screen_until(b"ready\r\n")
        raw = termios.tcgetattr(self.terminal)
        self.press(b"\x1a", RESTORE)
        self.assertTrue(os.WIFSTOPPED(os.waitpid(self.program.pid, os.WUNTRACED)[1]))
        self.assertEqual(termios.tcgetattr(self.terminal), self.settings)
        self.program.send_signal(signal.SIGCONT)
        self.screen_until(b"\033[?25l")
        self.assertEqual(termios.tcgetattr(self.terminal), raw)
        self.assertEqual(self.press(b"a", b"<97>"), b"\033[0m\033[91m<97>")

    def test_control_z_does_not_take_the_terminal_back_for_a_program_that_is_ending(self) -> None:
        # A full pipe holds the program between restoring the terminal and reporting its fault.
        drain, errors = os.pipe()
        self.addCleanup(os.close, drain)
        self.addCleanup(os.close, errors)
        filling = os.write(errors, bytes(fcntl.fcntl(errors, fcntl.F_GETPIPE_SZ)))
        self.start(DUET, "run", CONSOLE, errors=errors)
        self.screen_until(b"ready\r\n")
        self.press(b"f", RESTORE)
        self.program.send_signal(signal.SIGTSTP)
        self.assertTrue(os.WIFSTOPPED(os.waitpid(self.program.pid, os.WUNTRACED)[1]))
        self.program.send_signal(signal.SIGCONT)
        os.read(drain, filling)
        self.assertEqual(self.program.wait(60), 200)
        self.assertEqual(termios.tcgetattr(self.terminal), self.settings)
        os.write(self.terminal, b"prompt")
        self.assertEqual(self.screen_until(b"prompt"), SCROLL_ALL + RESTORE + b"prompt")

    def test_a_program_in_the_background_can_be_killed(self) -> None:
        # The first `wait` returns when the program is stopped for wanting the terminal.
        script = '"$0" & wait $!; kill $!; kill -CONT $!; while kill -0 $!; do :; done; echo gone'
        self.start("bash", "-m", "-c", script, self.build(RESTLESS))
        self.screen_until(b"gone")
        self.assertEqual(termios.tcgetattr(self.terminal), self.settings)

    def test_a_pipe_gets_only_the_text(self) -> None:
        self.assertEqual(
            self.output(DUET, "run", CONSOLE, stdin=b"lone line\nq"),
            "Hello15,3wrapped in a windowerased text80x25 12 TRUE ready\n<108>[one line]<113>",
        )
