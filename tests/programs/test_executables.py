"""Built programs among other programs: gdb, the dynamic linker, Free Pascal's builds and pipes."""

import re
import subprocess
from pathlib import Path

from compilers import DUET, ROOT, ScratchTest, run

SUBJECTS = ROOT / "tests/programs/subjects"
DEBUGGED = SUBJECTS / "debugged.pas"


def line_of(comment: str) -> int:
    return DEBUGGED.read_text().partition(comment)[0].count("\n") + 1


class DebuggerTest(ScratchTest):
    def gdb(self, *commands: str) -> str:
        script = [word for command in commands for word in ("-ex", command)]
        return self.output("gdb", "-nx", "-batch", *script, self.build(DEBUGGED, "-g"))

    def test_a_breakpoint_shows_the_line_and_the_calls(self) -> None:
        line = line_of("stop here")
        session = self.gdb(f"break debugged.pas:{line}", "run", "backtrace")
        self.assertRegex(session, rf"\n{line}\s+sum := sum \+ p.x \* step")
        self.assertEqual(
            re.findall(r"^#\d .*?(\w+ \(.*\)) at ", session, re.MULTILINE),
            ["Inner (p=...)", "Outer (depth=2, sum=7)", "Outer (depth=1, sum=7)", "Debugged ()"],
        )

    def test_values_are_printed_as_pascal_has_them(self) -> None:
        values = {
            "total": "7",
            "step": "20",
            "ratio": "2.5",
            "letter": "113 'q'",
            "done": "true",
            "shade": "blue",
            "p": "{x = 3, y = -4}",
            "squares": "{9, 16, 25}",
            "squares[4]": "16",
            "grid": "{{0, 0}, {6, 0}}",
            "title": "'Pascal'",
            "note[0]": "108 'l'",
            "shades": "[red, blue]",
            "head^.next^.value": "2",
            "sizes[1]": "8",
        }
        prints = [f"print {each}" for each in values]
        stop = f"break debugged.pas:{line_of('stop here')}"
        session = self.gdb(stop, "run", *prints, "up", "print depth")
        printed = re.findall(r"^\$\d+ = (.*)", session, re.MULTILINE)
        self.assertEqual(printed, [*values.values(), "2"])

    def test_a_run_time_error_can_be_caught(self) -> None:
        session = self.gdb("break duet::runtime::fail", "run", "backtrace")
        self.assertRegex(session, rf"in Debugged \(\) at .*debugged.pas:{line_of('fault here')}")

    def test_dispose_is_still_checked(self) -> None:
        result = run(self.scratch, self.build(DEBUGGED, "-g"))
        self.assertEqual((result.returncode, result.stdout), (216, b"67\n"))
        self.assertRegex(result.stderr.decode(), rf":{line_of('fault here')}:\d+: .* disposed")


class LargeProgramTest(ScratchTest):
    """Large enough for its calls to share stubs, and for `build` to divide it among processes."""

    HEAD = """{$modeswitch nonlocalgoto} program Large;
label 9;
var table: array[1..9] of integer; other: array[0..3] of byte; total: int64; name: string;
"""
    ROUTINE = """procedure Step{n}(i: integer);
var p: ^integer; s: string;
begin
  new(p); p^ := abs(i - {n}); s := copy('{n}abc', 2, i); name := name + s;
  table[i] := p^ + round(i / 4); other[i mod 4] := i; dispose(p);
  total := total + table[i] + length(name);
  if total < 0 then Step{n}(i) else if i = {n} - 390 then goto 9
end;
"""

    def source(self, last_argument: int) -> Path:
        routines = "".join(self.ROUTINE.format(n=n) for n in range(400))
        calls = "".join(f"Step{n}({n % 8 + 1 if n < 391 else last_argument});" for n in range(400))
        text = f"{self.HEAD}{routines}begin {calls} total := 0; 9: writeln(total) end.\n"
        return self.write("large.pas", text)

    def test_it_prints_what_free_pascal_prints(self) -> None:
        source = self.source(9)
        expected = self.output(self.build_peer(source))
        self.assertNotEqual(expected, "0\n")
        for level in "-O0", "-O1":
            self.assertEqual(self.output(self.build(source, level)), expected)
        self.assertEqual(self.output(DUET, "run", source), expected)

    def test_a_fault_keeps_its_place_and_its_bounds(self) -> None:
        result = run(self.scratch, self.build(self.source(10), "-O0"))
        line = 3 + 8 * 391 + 5
        self.assertEqual(result.returncode, 201)
        self.assertRegex(result.stderr.decode(), rf"large.pas:{line}:9: .* 10 .* 1\.\.9")


class NeighboursTest(ScratchTest):
    def test_typed_files_go_both_ways_with_free_pascal(self) -> None:
        ours, theirs = self.build(SUBJECTS / "ledger.pas"), self.build_peer(SUBJECTS / "ledger.pas")
        self.output(theirs, "write")
        expected = self.output(theirs, "read")
        self.assertEqual(len(expected.splitlines()), 4)
        self.assertEqual(self.output(ours, "read"), expected)
        (self.scratch / "ledger.dat").unlink()
        self.output(ours, "write")
        self.assertEqual(self.output(theirs, "read"), expected)

    def test_only_libc_and_libm_are_needed(self) -> None:
        for source in SUBJECTS / "console.pas", ROOT / "examples/integrate.pas":
            needed = re.findall(r"NEEDED +(\S+)", self.output("objdump", "-p", self.build(source)))
            self.assertEqual(set(needed) - {"libm.so.6"}, {"libc.so.6"})

    def test_a_prompt_comes_before_the_read_waits(self) -> None:
        source = self.write("p.pas", "var n: byte; begin write('n? '); read(n); write(2 * n) end.")
        command = ["timeout", "60", str(DUET), "run", str(source)]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as program:
            assert program.stdout is not None
            self.assertEqual(program.stdout.read(3), b"n? ")
            self.assertEqual(program.communicate(b"21\n")[0], b"42")

    def test_crlf_input_is_read_as_lf(self) -> None:
        for name in "grades", "expressions", "word_count":
            source = ROOT / f"examples/{name}.pas"
            typed = source.with_suffix(".in").read_bytes().replace(b"\n", b"\r\n")
            printed = self.output(DUET, "run", "-O0", source, stdin=typed)
            self.assertEqual(printed, source.with_suffix(".out").read_text())

    def test_output_to_a_full_disk_is_an_error(self) -> None:
        built = self.build(ROOT / "examples/gcd.pas")
        with open("/dev/full", "wb") as full:
            result = subprocess.run([built], stdout=full, stderr=subprocess.PIPE, check=False)
        self.assertEqual(result.returncode, 101)
        self.assertRegex(result.stderr, rb"gcd.pas:\d+:\d+: runtime error: .*the disk is full")

    def test_a_file_left_open_is_flushed(self) -> None:
        text = "var f: text; begin assign(f, 'left'); rewrite(f); write(f, 'kept'); {} end."
        for ending in "", "halt(3)", "reset(f); write(f, 1)":
            run(self.scratch, DUET, "run", self.write("p.pas", text.format(ending)))
            self.assertEqual((self.scratch / "left").read_text(), "kept")
            (self.scratch / "left").unlink()

    def test_a_run_time_error_comes_before_warnings_in_a_pipe(self) -> None:
        source = self.write("p.pas", "var spare: byte; begin writeln(1 div paramcount) end.")
        said = run(self.scratch, DUET, "run", source).stderr.decode()
        self.assertRegex(said, r"\A.*runtime error: division by zero\n.*\[unused-variable\]")

    def test_no_checks_lets_integers_wrap(self) -> None:
        source = self.write("p.pas", "var b: byte; begin b := 255; inc(b); write(b) end.")
        self.assertEqual(self.output(self.build(source, "--no-checks")), "0")

    def test_no_checks_still_stops_at_nil(self) -> None:
        source = self.write("p.pas", "var p: ^byte; begin p := nil; p^ := 1 end.")
        self.assertEqual(run(self.scratch, self.build(source, "--no-checks")).returncode, 216)

    def test_an_error_in_an_included_file_names_that_file(self) -> None:
        self.write("part.inc", "\nwriteln(1 div paramcount)")
        result = run(self.scratch, DUET, "run", self.write("p.pas", "begin {$I part.inc} end."))
        self.assertRegex(result.stderr, rb"part.inc:2:\d+: runtime error")
