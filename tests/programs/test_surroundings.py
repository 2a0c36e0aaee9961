"""Programs as a grading script meets them: limits, signals, odd descriptors and output paths."""

import os
import resource
import shutil
import signal
import subprocess
from pathlib import Path

from compilers import DUET, ROOT, Result, ScratchTest, run

GCD = ROOT / "examples/gcd.pas"


class LimitTest(ScratchTest):
    def limited(self, option: str, text: str, *more: str) -> Result:
        return run(self.scratch, DUET, "run", option, *more, self.write("p.pas", text))

    def assert_stops_at_mark(self, text: str) -> None:
        line = text.partition("{here}")[0].count("\n") + 1
        for level in "-O0", "-O2":
            result = self.limited("--time-limit=0.3", text, level)
            self.assertEqual((result.returncode, result.stdout), (124, b"so far"), result.stderr)
            self.assertRegex(result.stderr.decode(), rf"\A\S*p.pas:{line}:\d+: .*time limit of 0.3 s")

    def test_the_loop_that_does_not_end_is_named(self) -> None:
        self.assert_stops_at_mark(
            """var i, n: integer;
            procedure Work; var k: integer; begin for k := 1 to 100 do n := (n + k) mod 7 end;
            procedure Search; begin
              while n >= 0 do {here}
                for i := 1 to 10 do Work
            end;
            var round: integer;
            begin write('so far'); n := 0; for round := 1 to 3 do Search end."""
        )

    def test_every_way_of_not_ending(self) -> None:
        head = "uses sysutils; label 1; function F(n: integer): integer; begin\n"
        for function, main in (
            ("F := n", "repeat {here} until false"),
            ("F := n", "1: {here} goto 1"),
            ("F := n", "sleep(60000) {here}"),
            ("if n < 2 then F := 1 else F := F(n - 1) xor F(n - 2) {here}", "write(F(99))"),
        ):
            with self.subTest(main):
                self.assert_stops_at_mark(f"{head}{function} end;\nbegin write('so far');\n{main} end.")

    def test_a_program_within_its_limits_is_left_alone(self) -> None:
        printed = self.output(DUET, "run", "--time-limit=60", "--memory-limit=1", GCD)
        self.assertEqual(printed, GCD.with_suffix(".out").read_text())
        text = """var s: ansistring; p: ^int64; i: integer;
            begin for i := 1 to 9000 do begin setlength(s, 99999); s := ''; new(p); dispose(p) end end."""
        self.assertEqual(self.limited("--memory-limit=4", text).returncode, 0)

    def test_every_kind_of_memory_counts(self) -> None:
        for text in (
            "var p: ^int64; begin repeat new(p) until false end.",
            "var s: ansistring = 'a'; begin repeat s := s + s until false end.",
            "var a: array of int64; begin setlength(a, 3000000) end.",
            "var a: array[1..3000000] of int64; begin a[1] := 1 end.",
            "procedure P; begin P end; begin P end.",
        ):
            result = self.limited("--memory-limit=16", text)
            self.assertEqual(result.returncode, 203, text)
            self.assertRegex(result.stderr, rb"out of memory.* 16 MB")

    def test_a_limit_must_be_a_positive_number(self) -> None:
        for option in "--time-limit=0", "--time-limit=nan", "--time-limit=2s", "--memory-limit=-1":
            result = run(self.scratch, DUET, "run", option, GCD)
            self.assertEqual((result.returncode, result.stdout), (2, b""))
            self.assertIn(b"must be a number", result.stderr)


class StreamTest(ScratchTest):
    COUNTER = "var i: integer; begin for i := 1 to 100000 do writeln(i) end."
    COUNTED = "".join(f"{i}\n" for i in range(1, 100001)).encode()

    def test_a_signal_loses_no_output(self) -> None:
        source = self.write(
            "p.pas",
            """var t: text; f: file of byte;
            begin
              assign(t, 'text'); rewrite(t); assign(f, 'typed'); rewrite(f);
              writeln('ready'); flush(output);
              write('shown'); write(t, 'kept'); write(f, 65);
              assign(input, 'signal'); reset(input); repeat until false
            end.""",
        )
        os.mkfifo(self.scratch / "signal")
        for command in (DUET, "run", source), (self.build(source),):
            for number in signal.SIGINT, signal.SIGTERM:
                with subprocess.Popen(
                    [str(word) for word in command],
                    cwd=self.scratch,
                    stdout=subprocess.PIPE,
                    preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
                ) as program:
                    # Opening the pipe waits until the program has written all that it will.
                    with open(self.scratch / "signal", "w"):
                        program.send_signal(number)
                    self.assertEqual(program.communicate(timeout=60)[0], b"ready\nshown")
                self.assertEqual(program.returncode, -number)
                saved = [(self.scratch / name).read_text() for name in ("text", "typed")]
                self.assertEqual(saved, ["kept", "A"])

    def test_a_signal_in_the_middle_of_writing_repeats_and_drops_nothing(self) -> None:
        built = self.build(self.write("p.pas", "var i: int64; begin repeat inc(i); writeln(i) until false end."))
        with subprocess.Popen([built], stdout=subprocess.PIPE, bufsize=0) as program:
            assert program.stdout is not None
            start = program.stdout.read(1)
            program.terminate()
            printed = start + program.communicate(timeout=60)[0]
        self.assertGreaterEqual(len(printed), 1 << 16)
        self.assertEqual(printed, self.COUNTED[: len(printed)])

    def through_non_blocking_pipe(self, *command: object) -> bytes:
        reading, writing = os.pipe()
        os.set_blocking(writing, False)
        with subprocess.Popen([str(word) for word in command], stdout=writing) as program:
            os.close(writing)
            # One byte at a time keeps the pipe full.
            start = b"".join(os.read(reading, 1) for _ in range(20000))
            with open(reading, "rb") as rest:
                printed = start + rest.read()
        self.assertEqual(program.returncode, 0)
        return printed

    def test_a_non_blocking_pipe_takes_all_the_output(self) -> None:
        printed = self.through_non_blocking_pipe(DUET, "run", self.write("p.pas", self.COUNTER))
        self.assertEqual(printed, self.COUNTED)
        command = DUET, "emit", "ir", ROOT / "examples/pl0.pas"
        self.assertEqual(self.through_non_blocking_pipe(*command).decode(), self.output(*command))

    def test_non_blocking_input_is_waited_for(self) -> None:
        source = self.write("p.pas", "var n: byte; begin write('?'); read(n); write(n) end.")
        reading, writing = os.pipe()
        os.set_blocking(reading, False)
        with subprocess.Popen([DUET, "run", source], stdin=reading, stdout=subprocess.PIPE) as program:
            assert program.stdout is not None
            self.assertEqual(program.stdout.read(1), b"?")
            os.write(writing, b"42\n")
            self.assertEqual(program.stdout.read(), b"42")
        os.close(reading)
        os.close(writing)

    def test_closed_output_does_not_go_to_a_file(self) -> None:
        text = "var f: text; begin assign(f, 'own'); rewrite(f); write(f, 'own'); write('screen') end."
        source = self.write("p.pas", text)
        for command in (DUET, "run", source), (self.build(source),):
            result = run(self.scratch, "sh", "-c", '"$@" >&-', "sh", *command)
            self.assertEqual(result.returncode, 101)
            self.assertEqual((self.scratch / "own").read_text(), "own")


class OutputPathTest(ScratchTest):
    def emit_to(self, path: Path) -> None:
        self.output(DUET, "emit", "tokens", GCD, "-o", path)

    def test_a_descriptor_is_appended_to(self) -> None:
        tokens = self.output(DUET, "emit", "tokens", GCD)
        for path, redirection in ("/dev/stdout", ">>"), ("/dev/stderr", "2>>"), ("/dev/fd/5", "5>>"):
            log = self.write("log", "earlier\n")
            self.output("sh", "-c", f'"$@" {redirection} log', "sh", DUET, "emit", "tokens", GCD, "-o", path)
            self.assertEqual(log.read_text(), "earlier\n" + tokens)

    def test_a_file_keeps_its_permissions(self) -> None:
        private = self.write("built", "")
        private.chmod(0o640)
        self.emit_to(private)
        self.assertEqual(private.stat().st_mode & 0o777, 0o640)
        self.assertEqual(self.build(GCD).stat().st_mode & 0o777, 0o750)

    def test_a_link_is_followed_even_to_nothing(self) -> None:
        link = self.scratch / "link"
        link.symlink_to("target")
        self.emit_to(link)
        self.assertTrue(link.is_symlink())
        self.assertIn("Program", (self.scratch / "target").read_text())

    def test_a_cycle_of_links_is_an_error(self) -> None:
        link = self.scratch / "link"
        link.symlink_to("link")
        self.assertEqual(run(self.scratch, DUET, "emit", "tokens", GCD, "-o", link).returncode, 2)
        self.assertTrue(link.is_symlink())


class RefusalTest(ScratchTest):
    """The system refuses duet something. TMPDIR and the output are in `work`, which must stay empty."""

    def setUp(self) -> None:
        super().setUp()
        self.work = self.scratch / "work"
        self.work.mkdir()

    def start(self, *command: object, file_size: int | None = None) -> subprocess.Popen[str]:
        def prepare() -> None:
            for number in signal.SIGINT, signal.SIGHUP, signal.SIGXFSZ:
                signal.signal(number, signal.SIG_DFL)
            if file_size is not None:
                resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))

        return subprocess.Popen(
            [str(word) for word in command],
            cwd=self.work,
            env=os.environ | {"TMPDIR": str(self.work), "PATH": f"{self.scratch}:{os.environ['PATH']}"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            preexec_fn=prepare,
        )

    def refusal(self, *command: object, status: int = 2, file_size: int | None = None) -> str:
        program = self.start(*command, "-o", "result", file_size=file_size)
        said = program.communicate(timeout=120)[1]
        self.assertEqual((program.returncode, os.listdir(self.work)), (status, []), said)
        return said

    def fake(self, name: str, text: str, mode: int = 0o755) -> None:
        self.write(name, text).chmod(mode)

    def test_duet_reports_the_limit_on_a_file(self) -> None:
        for words in ["build"], ["emit", "ir"], ["step"], ["trace"], ["compare"], ["explain"]:
            for size in 0, 100:
                self.assertIn("ulimit -f", self.refusal(DUET, *words, GCD, file_size=size))
        self.assertIn("ulimit -f", self.refusal(DUET, "regex", "(a|b)*abb", file_size=10))

    def test_the_linker_meets_the_limit_on_a_file(self) -> None:
        source = self.write("p.pas", "begin end.")
        self.fake("cc", f'#!/bin/sh\nulimit -f 1; exec {shutil.which("cc")} "$@"')
        self.assertIn("File too large", self.refusal(DUET, "build", source))

    def test_what_another_program_prints_is_no_file(self) -> None:
        self.fake("dot", "#!/bin/sh\nexec cat")
        program = self.start(DUET, "emit", "ast", "--format=svg", GCD, file_size=0)
        self.assertEqual(program.communicate()[0], self.output(DUET, "emit", "ast", "--format=dot", GCD))

    def test_a_program_that_passes_the_limit_has_an_io_error(self) -> None:
        for kind, item in ("text", "'x'"), ("file of byte", "1"):
            loop = f"var f: {kind}; begin assign(f, '../data'); rewrite(f); repeat write(f, {item}) until"
            source = self.write("p.pas", f"{loop} false end.")
            for command in (
                (DUET, "run", source),
                (DUET, "run", "--interpret", source),
                (DUET, "step", "--max-steps=999999", "--changes", source),
                (self.build(source),),
            ):
                program = self.start(*command, file_size=1000)
                self.assertRegex(program.communicate(timeout=120)[1], "cannot write to the file")
                self.assertEqual(program.returncode, 101)

    def test_the_reason_why_a_program_cannot_start_is_given(self) -> None:
        for name, words in ("cc", ["build"]), ("dot", ["emit", "ast", "--format=svg"]):
            command = "env", f"PATH={self.scratch}", DUET, *words, GCD
            self.assertIn("install", self.refusal(*command))
            for text, mode, reason in (
                ("#!/bin/sh\n", 0o644, "Permission denied"),
                ("\0\0\0\0", 0o755, "Exec format error"),
                ("#!/no/such/shell\n", 0o755, "interpreter"),
            ):
                self.fake(name, text, mode)
                self.assertRegex(self.refusal(*command), f"cannot start '{name}': .*{reason}")

    def test_only_a_failure_that_may_be_duets_is_an_internal_error(self) -> None:
        for script, status, said in (
            ("echo 'ld: final link failed: No space left on device' >&2; exit 1", 2, "No space left"),
            ("kill -9 $$", 2, "Killed"),
            ("echo 'undefined reference to x' >&2; exit 1", 3, "undefined reference"),
        ):
            self.fake("cc", f"#!/bin/sh\n{script}")
            self.assertIn(said, self.refusal(DUET, "build", GCD, status=status))

    def test_a_signal_while_linking_leaves_nothing(self) -> None:
        os.mkfifo(self.scratch / "started")
        self.fake("cc", "#!/bin/sh\nexec cat ../started")
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            program = self.start(DUET, "build", GCD, "-o", "result")
            with open(self.scratch / "started", "w"):
                self.assertNotEqual(os.listdir(self.work), [])
                program.send_signal(number)
                program.communicate(timeout=60)
            self.assertEqual((program.returncode, os.listdir(self.work)), (-number, []))
