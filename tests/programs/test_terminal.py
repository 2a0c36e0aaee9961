"""The unit crt on a pseudo-terminal. The codes expected are those of ECMA-48."""

import os
import select
import signal
import subprocess
import termios

from compilers import DUET, ROOT, ScratchTest

CONSOLE = ROOT / "tests/programs/subjects/console.pas"
RESTORE = b"\033[0m\033[?25h"  # the terminal's own colours, and a visible cursor


class TerminalTest(ScratchTest):
    def start(self, *command: object) -> None:
        self.keyboard, self.terminal = os.openpty()
        self.addCleanup(os.close, self.keyboard)
        self.addCleanup(os.close, self.terminal)
        termios.tcsetwinsize(self.terminal, (20, 60))
        self.settings = termios.tcgetattr(self.terminal)
        # A session of its own makes this the terminal whose Ctrl-C reaches the program.
        words = ["setsid", "--ctty", *map(str, command)]
        self.program = subprocess.Popen(
            words, stdin=self.terminal, stdout=self.terminal, stderr=self.terminal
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

    def test_colours_and_positions(self) -> None:
        self.start(DUET, "run", CONSOLE)
        shown = self.screen_until(b"ready")
        self.assertRegex(shown, rb"\033\[2J.*\033\[3;10H.*\033\[93m\033\[44mHello15,3")
        self.assertRegex(shown, rb"\033\[5;5H(\033\[0m)?wrapped \033\[6;5Hin a win")
        self.assertIn(b"erased text\033[8;7H\033[K", shown)
        self.assertIn(b"\033[91m60x20 12 FALSE ready", shown)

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

    def test_a_pipe_gets_only_the_text(self) -> None:
        self.assertEqual(
            self.output(DUET, "run", CONSOLE, stdin=b"lone line\nq"),
            "Hello15,3wrapped in a windowerased text80x25 12 TRUE ready\n<108>[one line]<113>",
        )
