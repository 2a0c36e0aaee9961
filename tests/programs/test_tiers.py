"""Programs that run long enough to be optimised, by `duet run` on the way or by `duet build`."""

import itertools
import os
import re
import shutil
import signal
import subprocess
import time

from compilers import DUET, Result, ScratchTest, run

# Each fails in the middle of a loop whose checks could be hoisted. Derived by hand.
LOOPS = {
    "for i := 1 to n do begin a[i + 3] := i; last := i end": "index 101",
    "for i := n downto 1 do a[i - 110] := i": "index 0",
    "for i := 1 to n do a[i * 1000000000 div 1000000000] := i": "index 101",
    "for i := 1 to n do b := 130 + i": "256",
    "for i := 1 to n do begin if i > 150 then a[i] := i; a[1] := i end": "index 151",
    "for i := 1 to n do a[i * 21474837 - 21474836] := i": "index 21474838",
}

NEVER_FAILS = """
var a: array[1..100] of integer; i, n, sum: integer;
begin
  read(n);
  for i := 1 to n do begin if i > 100 then break; a[i] := i end;
  sum := 0;
  for i := 1 to n do if i <= 100 then sum := sum + a[i];
  writeln(sum)
end.
"""

# Every kind of state that a loop can have when it moves to other code, and every way out of it.
LONG_LOOPS = """
{$goto on}
program Long;
label 1, 2, 9;
type Step = function(x: integer): integer;
var total: int64; n: integer; x: double; s: set of 0..255; text: ansistring; f: Step;

function Next(x: integer): integer; begin Next := (x * 13 + 7) mod 1000 end;

function Nested(rounds: integer): integer;
var shared, i: integer; counts: array[0..999] of integer;
  procedure Add(k: integer); begin shared := Next(shared + k) end;
begin
  shared := 0;
  for i := 0 to 999 do counts[i] := 0;
  for i := 1 to 2 * rounds do
  begin
    Add(i mod 5); inc(counts[shared]);
    if i = rounds then exit(shared + counts[7])
  end;
  Nested := -1
end;

begin
  total := 0; n := 0; x := 0; s := []; text := ''; f := @Next;
1: n := n + 1;
  if odd(n) then goto 2;
  total := total + f(n mod 1000);
2: x := x + 0.25; s := s + [n mod 200];
  if n mod 500000 = 0 then text := text + '*';
  if n < 4000000 then goto 1;
  repeat
    for n := 1 to 1000 do
    begin
      total := total + Nested(n mod 3 + 1);
      if total mod 40000 = 17 then goto 9
    end
  until false;
9: writeln(total, ' ', x:0:2, ' ', 199 in s, ' ', text, ' ', Nested(5000000))
end.
"""

# It goes round until the file `done` exists, so it runs for as long as a test needs.
UNTIL_TOLD = """
program Hot; uses sysutils;
var x, i: integer;
function Down(n: integer): integer; begin if n = 0 then Down := 0 else Down := Down(n - 1) + 1 end;
begin
  write('start '); x := 1;
  repeat for i := 1 to 100000 do x := (x * 3) mod 7 + Down(2) - 2 until fileexists('done');
  writeln(Down(20000), ' ', x in [1..6])
end.
"""

# 3 has the order 6 modulo 7, so x ends as it began.
HOT_LOOP = """
var x, i: integer;
begin write('start '); x := 1; for i := 1 to 600000 do x := x * 3 mod 7; writeln(x) end.
"""


def large_program(routines: int) -> str:
    """Routines that mostly write, each with a tight loop in the middle."""
    report = "".join(f"if n mod {k} = 1 then writeln('{k} ', n div {k} + sum);" for k in range(2, 22))
    bodies = "".join(
        f"""procedure P{i}(n: integer); var j, sum: integer; begin sum := 0; {report}
            for j := 1 to n do begin sum := Mix(sum, j); if sum = {i} then break end;
            writeln(sum, ' ', a[n]) end;
        """
        for i in range(routines)
    )
    calls = "".join(f"P{i}({7 * i + 1});" for i in range(routines))
    return f"""var a: array[1..{7 * routines - 7}] of integer;
        function Mix(x, y: integer): integer; begin a[1] := y; Mix := (x * 31 + y) mod 1009 end;
        {bodies} begin {calls} end."""


class TierTest(ScratchTest):
    def ways(self, text: str) -> list[Result]:
        """The outcome of the program in each way of optimising it."""
        self.write("p.pas", text)
        self.output(DUET, "build", "p.pas")
        commands: list[tuple[object, ...]] = [("./p",), (DUET, "run", "p.pas")]
        commands += [("env", f"DUET_COMPILE_AFTER={n}", DUET, "run", "p.pas") for n in (0, 3)]
        return [run(self.scratch, *command, stdin=b"200") for command in commands]

    def test_a_hoisted_check_fails_where_it_did(self) -> None:
        for loop, value in LOOPS.items():
            text = f"var a: array[1..100] of integer; i, n, last: integer; b: byte;\nbegin read(n);\n{loop}\nend."
            results = self.ways(text)
            plain = run(self.scratch, DUET, "run", "-O0", "p.pas", stdin=b"200")
            self.assertRegex(plain.stderr.decode(), rf"^p.pas:3:\d+: runtime error: .*{value}\b")
            for result in results:
                self.assertEqual(result.returncode, plain.returncode)
                self.assertEqual(result.stderr.splitlines()[0], plain.stderr.splitlines()[0])

    def test_a_check_that_is_never_reached_does_not_fail(self) -> None:
        for result in self.ways(NEVER_FAILS):
            self.assertEqual((result.returncode, result.stdout), (0, b"5050\n"))

    def test_long_loops_keep_their_state(self) -> None:
        results = self.ways(LONG_LOOPS)
        expected = self.output(self.build_peer(self.scratch / "p.pas"))
        for result in results:
            self.assertEqual((result.returncode, result.stdout.decode()), (0, expected))

    def test_each_tier_can_be_forced(self) -> None:
        self.write("p.pas", LONG_LOOPS)
        forced = "env", "DUET_SHOW_TIERS=1", "DUET_COMPILE_AFTER=3"
        events = run(self.scratch, *forced, DUET, "run", "p.pas").stderr.decode().splitlines()
        self.assertEqual(events[0], "duet: compiled the program")
        for region in "Long.Next", "a loop of Long.Nested", "a loop of Long.program":
            self.assertIn(f"duet: optimised {region}", events)

    def test_a_set_is_aligned_in_any_frame(self) -> None:
        for others in "i", "i, j", "i, j, k", "i, j, k, l":
            uses = "".join(f"read({name}); " for name in others.split(", "))
            text = f"""var s, t: set of char; {others}: int64; begin {uses} s := []; t := ['a'..'z'];
                for i := 1 to 300 do s := s + [chr(i mod 256)] * t; writeln(s = t) end."""
            for result in self.ways(text):
                self.assertEqual(result.stdout, b"TRUE\n", result.stderr)

    def test_the_compiler_holds_no_file_of_the_program_open(self) -> None:
        self.write("p.pas", """var f: text; i: integer;
            begin assign(f, 'pipe'); rewrite(f); for i := 1 to 9 do write(f, i); close(f); readln end.""")
        os.mkfifo(self.scratch / "pipe")
        command = "env", "DUET_COMPILE_AFTER=3", DUET, "run", "p.pas"
        with subprocess.Popen(command, cwd=self.scratch, stdin=subprocess.PIPE):
            self.assertEqual(self.output("cat", "pipe"), "123456789")

    def test_a_short_run_compiles_nothing(self) -> None:
        self.write("p.pas", NEVER_FAILS)
        result = run(self.scratch, "env", "DUET_SHOW_TIERS=1", DUET, "run", "p.pas", stdin=b"200")
        self.assertEqual((result.stdout, result.stderr), (b"5050\n", b""))

    def start(self) -> subprocess.Popen[bytes]:
        command = "env", "DUET_SHOW_TIERS=1", DUET, "run", self.write("p.pas", UNTIL_TOLD)
        pipe = subprocess.PIPE
        process = subprocess.Popen(command, cwd=self.scratch, stdout=pipe, stderr=pipe)
        self.addCleanup(process.communicate)
        self.addCleanup(process.kill)
        return process

    def wait_for(self, process: subprocess.Popen[bytes], event: bytes) -> None:
        assert process.stderr
        self.assertTrue(any(event in line for line in process.stderr), event)

    def worker_of(self, process: subprocess.Popen[bytes]) -> int:
        while not (found := run(self.scratch, "pgrep", "-P", process.pid).stdout):
            self.assertIsNone(process.poll())
            time.sleep(0.001)
        return int(found)

    def assert_ends_well(self, process: subprocess.Popen[bytes]) -> None:
        self.write("done", "")
        assert process.stdout
        self.assertEqual((process.stdout.read(), process.wait()), (b"start 20000 TRUE\n", 0))

    def test_a_long_run_reaches_each_tier_and_leaves_no_process(self) -> None:
        process = self.start()
        self.wait_for(process, b"compiled the program")
        self.wait_for(process, b"optimised")
        worker = self.worker_of(process)
        self.assert_ends_well(process)
        self.assertRaises(ProcessLookupError, os.kill, worker, 0)

    def test_a_program_outlives_its_compiler(self) -> None:
        process = self.start()
        os.kill(self.worker_of(process), signal.SIGKILL)
        assert process.stderr
        # Unless the kill came too late to matter, when all was optimised.
        events = (line for line in process.stderr if b"cannot" in line or b"Hot.Down" in line)
        self.assertTrue(next(events))
        self.assert_ends_well(process)

    def test_a_program_runs_where_no_second_process_can(self) -> None:
        self.write("p.pas", HOT_LOOP)
        # The first leaves no descriptor for the worker's socket. The second does not bind root.
        for limits in ["--nofile=4"], ["--nproc=1"], ["--as=536870912", "--stack=268435456"]:
            result = run(self.scratch, "prlimit", *limits, DUET, "run", "p.pas")
            plain = run(self.scratch, "prlimit", *limits, DUET, "run", "-O0", "p.pas")
            self.assertEqual((result.returncode, result.stdout), (plain.returncode, plain.stdout))
        self.assertEqual(result.stdout, b"start 1\n")

    def test_any_address_space_that_suits_O0_will_do(self) -> None:
        self.write("p.pas", HOT_LOOP)
        passed = 0
        for megabytes in *range(60, 400, 7), *range(400, 1500, 50):
            limited = "prlimit", f"--as={megabytes << 20}", DUET, "run", "p.pas"
            if run(self.scratch, *limited, "-O0").returncode == 0:
                result = run(self.scratch, *limited)
                self.assertEqual((result.stdout, result.stderr), (b"start 1\n", b""), megabytes)
                passed += 1
        self.assertGreater(passed, 20)

    def test_under_a_limit_all_is_compiled_first(self) -> None:
        self.write("p.pas", HOT_LOOP)
        forced = "env", "DUET_SHOW_TIERS=1", "DUET_COMPILE_AFTER=1"
        for limit in "--time-limit=60", "--memory-limit=8":
            result = run(self.scratch, *forced, DUET, "run", limit, "p.pas")
            self.assertEqual((result.stdout, result.stderr), (b"start 1\n", b""))

    def test_the_time_limit_blames_the_endless_loop(self) -> None:
        routines = "".join(f"procedure P{k}; var i: integer; begin for i := 1 to 9 do x := i end;\n" for k in range(300))
        calls = "".join(f"P{k};" for k in range(300))
        self.write("p.pas", f"var x: integer;\n{routines}begin {calls}\nwhile x > 0 do P0 end.")
        result = run(self.scratch, DUET, "run", "--time-limit=0.3", "p.pas")
        self.assertRegex(result.stderr, rb"^p.pas:303:1: runtime error: the time limit")

    def test_a_recursion_that_O0_has_room_for_does_not_overflow(self) -> None:
        self.write("p.pas", UNTIL_TOLD.replace("20000", "3000000"))
        self.write("done", "")
        for level in "-O0", "-O1":
            self.assertEqual(self.output(DUET, "run", level, "p.pas"), "start 3000000 TRUE\n")

    def test_a_crash_of_duet_is_not_the_programs_bad_pointer(self) -> None:
        """The signal comes while duet waits for its compiler, which has been stopped."""
        self.write("p.pas", large_program(200))
        command = "env", "DUET_COMPILE_AFTER=0", DUET, "run", "p.pas"
        with subprocess.Popen(command, cwd=self.scratch, stderr=subprocess.PIPE) as process:
            os.kill(self.worker_of(process), signal.SIGSTOP)
            time.sleep(0.2)
            process.send_signal(signal.SIGSEGV)
            self.assertIn(b"internal error: duet has crashed", process.communicate()[1])
        self.assertEqual(process.returncode, 3)

    def test_a_large_program_is_built_in_parts(self) -> None:
        spy = self.write("cc", f'#!/bin/sh\necho "$@" > linked\nexec {shutil.which("cc")} "$@"\n')
        spy.chmod(0o755)
        path = f"PATH={self.scratch}:{os.environ['PATH']}"
        self.write("p.pas", large_program(40))
        plain = run(self.scratch, DUET, "run", "-O0", "p.pas")
        self.assertIn(b"index 274", plain.stderr)
        for level, cores in itertools.product(("-O1", "-O2"), ((), ("taskset", "-c", str(min(os.sched_getaffinity(0)))))):
            self.output("env", path, *cores, DUET, "build", level, "p.pas")
            parts = re.findall(r"program\d+\.o", (self.scratch / "linked").read_text())
            self.assertGreater(len(parts), 1)
            built = run(self.scratch, "./p")
            self.assertEqual(built.stdout, plain.stdout)
            self.assertEqual(built.stderr, plain.stderr[: len(built.stderr)])
            self.assertIn(b"\n  in P39 at p.pas:", built.stderr)
