"""Programs that run long enough to be optimised, by `duet run` on the way or by `duet build`."""

import itertools
import os
from pathlib import Path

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

    def test_llvm_says_nothing_of_a_loop_that_it_cannot_unroll(self) -> None:
        orbits = Path(__file__).resolve().parents[1] / "bench/programs/orbits.pas"
        built = run(self.scratch, DUET, "build", orbits, "-o", "built")
        self.assertEqual((built.returncode, built.stderr), (0, b""))

    def test_a_check_that_is_never_reached_does_not_fail(self) -> None:
        for result in self.ways(NEVER_FAILS):
            self.assertEqual((result.returncode, result.stdout), (0, b"5050\n"))

    def test_long_loops_keep_their_state(self) -> None:
        results = self.ways(LONG_LOOPS)
        expected = self.output(self.build_peer(self.scratch / "p.pas"))
        for result in results:
            self.assertEqual((result.returncode, result.stdout.decode()), (0, expected))

    def test_a_large_program_is_built_in_parts(self) -> None:
        self.write("p.pas", large_program(40))
        plain = run(self.scratch, DUET, "run", "-O0", "p.pas")
        self.assertIn(b"index 274", plain.stderr)
        for level, cores in itertools.product(("-O1", "-O2"), ((), ("taskset", "-c", str(min(os.sched_getaffinity(0)))))):
            self.output(*cores, DUET, "build", level, "p.pas")
            built = run(self.scratch, "./p")
            self.assertEqual(built.stdout, plain.stdout)
            self.assertEqual(built.stderr.splitlines()[0], plain.stderr.splitlines()[0])
